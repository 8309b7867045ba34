package org.watertight.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/**
 * Remembers the reports that this user has had written, so that one that was edited since is not
 * replaced unasked.
 */
public final class WrittenReports {
  private WrittenReports() {}

  /** Failing to remember only means that she is asked next time. */
  public static void remember(byte[] report) {
    try {
      SafeFiles.replace(mark(report), new byte[0]);
    } catch (IOException readOnlyHome) {
      return;
    }
  }

  /** False also for a file that a colleague had written, or that cannot be read. */
  public static boolean isUntouched(Path file) {
    try {
      return Files.exists(mark(Files.readAllBytes(file)));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static Path mark(byte[] report) {
    return UserFolders.cache()
        .resolve("reports")
        .resolve(UUID.nameUUIDFromBytes(report).toString());
  }
}
