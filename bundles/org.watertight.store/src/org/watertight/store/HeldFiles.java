package org.watertight.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.watertight.model.text.Texts;

/**
 * Windows lets nobody move or replace a file that another program has open. A virus scanner, an
 * indexer or a colleague's Watertight lets go within moments, so such work is tried again.
 */
final class HeldFiles {
  private static final List<Integer> PAUSES_MS = List.of(10, 20, 50, 100, 200, 400, 600, 600);

  /** How Linux and macOS report a held file on a Windows share. */
  private static final Pattern BUSY = Pattern.compile("(?i)busy|another process");

  /** One operation on a file. */
  interface Operation<T> {
    T run() throws IOException;
  }

  /** The file was still held after every try. */
  static final class StillHeldException extends IOException {
    StillHeldException(IOException last) {
      super(last);
    }
  }

  private HeldFiles() {}

  /** For opening a file, where "access denied" means what it says. */
  static <T> T opening(Path file, Operation<T> operation) throws IOException {
    return retry(operation, failure -> isSharingViolation(file, failure));
  }

  /** Windows also answers "access denied" to a move onto a file that is open. */
  static Path move(Path from, Path to, CopyOption... options) throws IOException {
    return retry(
        () -> Files.move(from, to, options),
        failure ->
            isSharingViolation(from, failure)
                || (failure instanceof AccessDeniedException
                    && (isWindows(from) || Files.exists(to))));
  }

  /**
   * Whether the failure means that another program has the file open. Java has no exception for
   * that, and Windows words it in the user's language. A lost drive fails alike, but then the file
   * no longer exists.
   */
  static boolean isSharingViolation(Path file, IOException failure) {
    return failure.getClass() == FileSystemException.class
        && (BUSY.matcher(Texts.orEmpty(((FileSystemException) failure).getReason())).find()
            || (isWindows(file) && Files.isRegularFile(file)));
  }

  static boolean isWindows(Path file) {
    return !file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static <T> T retry(Operation<T> operation, Predicate<IOException> isHeld)
      throws IOException {
    for (Iterator<Integer> pauses = PAUSES_MS.iterator();
        ;
        LockSupport.parkNanos(Duration.ofMillis(pauses.next()).toNanos())) {
      try {
        return operation.run();
      } catch (IOException failure) {
        if (!isHeld.test(failure)) {
          throw failure;
        }
        if (!pauses.hasNext()) {
          throw new StillHeldException(failure);
        }
      }
    }
  }
}
