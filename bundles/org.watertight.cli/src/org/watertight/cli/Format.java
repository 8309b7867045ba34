package org.watertight.cli;

import java.util.Locale;
import org.watertight.model.text.NumberReader;

/** How results are printed. The names are the option's values. */
enum Format {
  table,
  csv,
  json;

  private static final Locale FOR_PROGRAMS = NumberReader.POINT.imposeOn(Locale.ENGLISH);

  /** Text for programs must not change with the machine's locale. */
  Locale locale() {
    return this == table ? Locale.getDefault(Locale.Category.FORMAT) : FOR_PROGRAMS;
  }
}
