package org.watertight.report;

/** The kinds of report. The names are the command line's values, and those of the designs. */
public enum Kind {
  summary,
  full,
  portfolio
}
