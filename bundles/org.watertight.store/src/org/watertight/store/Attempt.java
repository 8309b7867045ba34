package org.watertight.store;

/** What could not be done with a file: it "cannot be read", and so on. */
public enum Attempt {
  DELETED,
  LOCKED,
  MADE_A_FOLDER,
  MOVED,
  READ,
  REMOVED,
  SAVED,
  USED,
  WRITTEN_TO,
  WRITTEN
}
