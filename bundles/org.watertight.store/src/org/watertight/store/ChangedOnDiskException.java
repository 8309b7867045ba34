package org.watertight.store;

import java.nio.file.Path;

/** The file is no longer the one that was opened, so saving would undo somebody's work. */
public final class ChangedOnDiskException extends StoreException {
  private final transient Version theirs;

  ChangedOnDiskException(Path file, Version theirs) {
    super(file, "was changed by " + theirs.author() + " since it was opened");
    this.theirs = theirs;
  }

  public Version theirs() {
    return theirs;
  }
}
