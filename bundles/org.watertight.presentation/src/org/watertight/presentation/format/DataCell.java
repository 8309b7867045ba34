package org.watertight.presentation.format;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * What stands in one cell of a table. A figure keeps its number, so that a spreadsheet need not
 * read it back from the text.
 */
public record DataCell(String text, Optional<Printed> number) {
  /**
   * A number with as many decimals as are printed, and the text on either side of it, such as "± "
   * and "%".
   */
  public record Printed(String before, BigDecimal value, String after) {}

  public static final DataCell BLANK = of("");

  public static DataCell of(String text) {
    return new DataCell(text, Optional.empty());
  }

  /** The same with text on either side. */
  public DataCell between(String before, String after) {
    return new DataCell(
        before + text + after,
        number.map(
            figure -> new Printed(before + figure.before, figure.value, figure.after + after)));
  }
}
