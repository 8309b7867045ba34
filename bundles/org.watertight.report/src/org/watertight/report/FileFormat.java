package org.watertight.report;

/** The formats of a report. The names are the command line's values, and the files' extensions. */
public enum FileFormat {
  pdf,
  docx,
  xlsx,
  html
}
