package org.watertight.product;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An ordinary user with an empty home folder, no network, no locale, and no Java on the PATH. */
record Stranger(Path home, Path programs) {
  private static final String NOBODY = "65534";

  /** All that the start script may count on. */
  private static final List<String> PROGRAMS =
      List.of("bash", "find", "mkdir", "mv", "readlink", "rm", "sed");

  static Stranger in(Path folder) throws Exception {
    var stranger =
        new Stranger(
            Files.createDirectory(folder.resolve("José Ñandú")),
            Files.createDirectory(folder.resolve("bin")));
    for (String name : PROGRAMS) {
      Path real = Path.of(Programs.run("bash", "-c", "type -P " + name).strip());
      Files.createSymbolicLink(stranger.programs.resolve(name), real);
    }
    String key = System.getenv("XAUTHORITY");
    if (key != null) {
      Files.copy(Path.of(key), stranger.home.resolve(".Xauthority"));
    }
    if (isRoot()) {
      Programs.run("chown", "-R", NOBODY, stranger.home.toString());
    }
    return stranger;
  }

  private static boolean isRoot() {
    return "root".equals(System.getProperty("user.name"));
  }

  /** The command that takes the network away, and root's rights. */
  static Stream<String> isolation() {
    return isRoot()
        ? Stream.of(
            "unshare", "--net", "setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups")
        : Stream.of("unshare", "--map-current-user", "--net");
  }

  ProcessBuilder command(Path script, Map<String, String> variables, String... arguments) {
    Stream<String> environment =
        Stream.concat(
            Stream.of("env", "-i", "HOME=" + home, "PATH=" + programs),
            variables.entrySet().stream().map(each -> each.getKey() + "=" + each.getValue()));
    return Programs.command(
            Stream.concat(Stream.concat(isolation(), environment), Stream.of(script.toString())),
            arguments)
        .directory(home.toFile());
  }
}
