package org.watertight.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;

/**
 * How long a colleague's lock has stayed the same, by this computer's clock alone. Two computers'
 * clocks may be hours apart, so the lock's own time says nothing.
 */
final class Heartbeats {
  private static final Duration KEPT = Duration.ofDays(30);

  private Heartbeats() {}

  /**
   * The state is whatever changes with each beat. It is noted in the user's cache, to outlast a
   * restart.
   */
  static Duration silence(Path lock, String state) {
    Path note =
        folder().resolve(Version.fingerprint(lock.toString().getBytes(StandardCharsets.UTF_8)));
    try {
      if (Files.exists(note) && Files.readString(note).equals(state)) {
        return age(note);
      }
      Files.createDirectories(folder());
      Files.writeString(note, state);
      Files.setLastModifiedTime(note, FileTime.from(Instant.now()));
      return Duration.ZERO;
    } catch (IOException cannotTell) {
      return Duration.ZERO;
    }
  }

  static void forgetOld() {
    for (Path note : SafeFiles.listOrNone(folder())) {
      try {
        if (age(note).compareTo(KEPT) > 0) {
          Files.delete(note);
        }
      } catch (IOException goneAlready) {
        continue;
      }
    }
  }

  static Path folder() {
    return UserFolders.cache().resolve("locks");
  }

  private static Duration age(Path note) throws IOException {
    return Duration.between(Files.getLastModifiedTime(note).toInstant(), Instant.now());
  }
}
