package org.watertight.store;

import java.nio.file.Path;

/** The file is no longer the one that was opened, so saving would undo somebody's work. */
public final class ChangedOnDiskException extends StoreException {
  ChangedOnDiskException(Path file) {
    super(file, "was changed by someone else since it was opened");
  }
}
