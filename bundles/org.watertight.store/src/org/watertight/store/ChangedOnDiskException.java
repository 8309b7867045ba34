package org.watertight.store;

import java.nio.file.Path;
import org.watertight.labels.Labels;

/** The file is no longer the one that was opened, so saving would undo somebody's work. */
public final class ChangedOnDiskException extends StoreException {
  private final transient Version theirs;

  ChangedOnDiskException(Path file, Version theirs) {
    super(file, Labels.text("store.file.changed", theirs.author()));
    this.theirs = theirs;
  }

  public Version theirs() {
    return theirs;
  }
}
