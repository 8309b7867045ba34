package org.watertight.cli;

import java.util.Locale;

/** How results are printed. The names are the option's values. */
enum Format {
  table,
  csv,
  json;

  /** Text for programs must not change with the machine's locale. */
  Locale locale() {
    return this == table ? Locale.getDefault() : Locale.ENGLISH;
  }
}
