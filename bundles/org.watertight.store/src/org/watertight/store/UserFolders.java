package org.watertight.store;

import java.nio.file.Path;

/** The user's own folders, for what must never go into a shared workspace. */
public final class UserFolders {
  private UserFolders() {}

  /** The start script sets the property, since Java ignores {@code $HOME}. */
  public static Path data() {
    String folder = System.getProperty("watertight.data");
    return folder != null
        ? Path.of(folder)
        : Path.of(System.getProperty("user.home"), ".local", "share", "watertight");
  }

  public static Path cache() {
    String folder = System.getProperty("watertight.cache");
    return folder != null ? Path.of(folder) : data().resolve("cache");
  }

  /** The workspace to open when none is named. */
  public static Path defaultWorkspace() {
    return data().resolve("workspace");
  }
}
