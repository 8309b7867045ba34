package org.watertight.model.text;

/** Text that does not give a usable value. The message is the cause, in words for the user. */
public final class UnreadableException extends Exception {
  public UnreadableException(String cause) {
    super(cause, null, false, false);
  }
}
