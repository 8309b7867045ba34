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

/** A file that could not be read or written. The message names the file and the cause. */
public class StoreException extends Exception {
  private final transient Path file;

  public StoreException(Path file, String cause) {
    super(file + ": " + cause);
    this.file = file;
  }

  public StoreException(Path file, Attempt attempt, IOException cause) {
    super(file + ": " + Labels.text(Labels.key("store.cannot-be", attempt), reason(cause)), cause);
    this.file = file;
  }

  public Path file() {
    return file;
  }

  /** Java's messages for these are just the path. */
  private static String reason(IOException cause) {
    return switch (cause) {
      case NoSuchFileException e -> "no such file or folder";
      case AccessDeniedException e -> "permission denied";
      case FileAlreadyExistsException e -> e.getFile() + " is in the way";
      case NotDirectoryException e -> "it is not a folder";
      case FileSystemException e when e.getReason() != null -> Texts.uncapitalise(e.getReason());
      default -> String.valueOf(cause.getMessage());
    };
  }
}
