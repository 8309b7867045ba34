package org.watertight.report;

/** A report that could not be rendered. */
public final class ReportException extends Exception {
  ReportException(String title, Throwable cause) {
    super("the report of '" + title + "' could not be made: " + cause.getMessage(), cause);
  }
}
