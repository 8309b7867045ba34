package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.watertight.testing.Checkout;

/** The product, started through its own script in a folder of the test's. */
record Product(Path folder, Path script) {
  static final Duration PATIENCE = Duration.ofMinutes(2);

  /** As the build leaves it. */
  Product(Path folder) {
    this(
        folder,
        Checkout.path(
            "releng/org.watertight.product/target/products/watertight/linux/gtk/x86_64/watertight"));
  }

  /** As a user gets it: the Linux package with its own Java, unpacked into a new folder. */
  static Product packaged(Path folder, String name) throws Exception {
    Path dist = Checkout.path("tests/org.watertight.product.tests/target").resolve("dist");
    if (!Files.exists(dist)) {
      Path log = folder.resolve("package.txt");
      String script = Checkout.path("releng/package").toString();
      // The first run downloads a JDK, so it is given all the time that it takes.
      Process packaging =
          new ProcessBuilder(script, "--no-build", "--out", dist.toString(), "linux-java")
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      assertEquals(0, packaging.waitFor(), Files.readString(log));
    }
    Programs.run(new ProcessBuilder("sha256sum", "-c", "SHA256SUMS").directory(dist.toFile()), 0);
    Path programs = Files.createDirectory(folder.resolve(name));
    Programs.run("tar", "xzf", only(dist, "*.tar.gz").toString(), "-C", programs.toString());
    return new Product(folder, only(programs, "*").resolve("watertight"));
  }

  private static Path only(Path folder, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      files.forEach(found::add);
    }
    return only(found);
  }

  static Path only(List<Path> found) {
    assertEquals(1, found.size(), found.toString());
    return found.getFirst();
  }

  Path home() {
    return script.resolveSibling("");
  }

  ProcessBuilder command(String... arguments) {
    var builder =
        new ProcessBuilder(
                Stream.concat(Stream.of("bash", script.toString()), Stream.of(arguments)).toList())
            .directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "LC_ALL",
                "C",
                "XDG_DATA_HOME",
                folder.resolve("data").toString(),
                "XDG_CACHE_HOME",
                folder.resolve("cache").toString()));
    return builder;
  }
}
