package org.watertight.exchange.table;

import org.watertight.labels.Labels;

/** A fault in a table. An error costs a row or the file; a warning costs nothing. */
public record Problem(boolean isError, String file, String where, String cause) {
  public static Problem error(String file, String where, String cause) {
    return new Problem(true, file, where, cause);
  }

  public static Problem warning(String file, String where, String cause) {
    return new Problem(false, file, where, cause);
  }

  /** Such as "audits.csv: row 4, column C (mains [km]): 'x' is not a number". */
  public String message() {
    return Labels.text("exchange.problem.at", file, placeAndCause());
  }

  public String placeAndCause() {
    String said = isError ? cause : Labels.text("exchange.problem.warning", cause);
    return where.isEmpty() ? said : Labels.text("exchange.problem.at", where, said);
  }
}
