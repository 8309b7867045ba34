package org.watertight.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** A file that could not be read or written. The message names the file and the cause. */
public class StoreException extends Exception {
  private final transient Path file;

  public StoreException(Path file, String cause) {
    super(message(file, cause));
    this.file = file;
  }

  public StoreException(Path file, Attempt attempt, IOException cause) {
    super(
        message(file, Labels.text(Labels.key("store.cannot-be", attempt), reason(file, cause))),
        cause);
    this.file = file;
  }

  /** Work that reads somebody else's file. */
  public interface Reading<T> {
    T run() throws IOException, UnreadableException;
  }

  /** Puts the file's name to whatever goes wrong. */
  public static <T> T reading(Path file, Reading<T> work) throws StoreException {
    try {
      return work.run();
    } catch (UnreadableException fault) {
      throw new StoreException(file, String.valueOf(fault.getMessage()));
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.READ, failure);
    }
  }

  /** For whatever else stops the work on one file, so that the other files are still done. */
  public static StoreException unexpected(Path file, Throwable failure) {
    return new StoreException(
        file,
        failure instanceof OutOfMemoryError
            ? Labels.text("store.file.out-of-memory")
            : Labels.text("store.file.unexpected", failure));
  }

  public Path file() {
    return file;
  }

  private static String message(Path file, String cause) {
    return Labels.text("store.file.problem", file, cause);
  }

  /** Java's messages for these are just the path. */
  private static String reason(Path file, IOException cause) {
    return switch (cause) {
      case HeldFiles.StillHeldException e -> Labels.text("store.reason.held");
      case FileSystemException e when HeldFiles.isSharingViolation(file, e) ->
          Labels.text("store.reason.held");
      case NoSuchFileException e -> Labels.text("store.reason.absent");
      case AccessDeniedException e -> Labels.text("store.reason.denied");
      case FileAlreadyExistsException e -> Labels.text("store.reason.in-the-way", e.getFile());
      case NotDirectoryException e -> Labels.text("store.reason.no-folder");
      case FileSystemException e when e.getReason() != null -> Texts.uncapitalise(e.getReason());
      default -> String.valueOf(cause.getMessage());
    };
  }
}
