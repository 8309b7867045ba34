package org.watertight.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The user's own folders, for what must never go into a shared workspace. */
public final class UserFolders {
  private UserFolders() {}

  public static Path data() {
    String folder = System.getProperty("watertight.data");
    return folder != null
        ? Path.of(folder)
        : data(System.getProperty("os.name", ""), System.getenv());
  }

  static Path data(String system, Map<String, String> environment) {
    Path home = home(system, environment);
    if (system.startsWith("Windows")) {
      return folder(environment, "APPDATA")
          .orElseGet(() -> home.resolve("AppData/Roaming"))
          .resolve("Watertight");
    }
    Optional<Path> chosen = folder(environment, "XDG_DATA_HOME");
    Path shared = chosen.orElse(home.resolve(".local/share")).resolve("watertight");
    // A Mac that already has the folder of the other systems keeps it.
    return system.startsWith("Mac") && chosen.isEmpty() && !Files.isDirectory(shared)
        ? home.resolve("Library/Application Support/Watertight")
        : shared;
  }

  /** Where reports go until the user chooses. */
  public static Path reports() {
    return home(System.getProperty("os.name", ""), System.getenv()).resolve("Watertight reports");
  }

  private static Optional<Path> folder(Map<String, String> environment, String variable) {
    String value = environment.getOrDefault(variable, "");
    return value.isEmpty() ? Optional.empty() : Optional.of(Path.of(value));
  }

  private static Path home(String system, Map<String, String> environment) {
    // Java's own user.home ignores $HOME.
    Optional<Path> named =
        system.startsWith("Windows") ? Optional.empty() : folder(environment, "HOME");
    return named.orElseGet(() -> Path.of(System.getProperty("user.home")));
  }

  /**
   * The folder for caches. The start script names it, since it keeps Java's and Equinox's caches
   * there too.
   */
  public static Path cache() {
    String folder = System.getProperty("watertight.cache");
    return folder != null ? Path.of(folder) : data().resolve("cache");
  }

  /** The workspace to open when none is named. */
  public static Path defaultWorkspace() {
    return data().resolve("workspace");
  }
}
