package org.watertight.exchange.importing;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.labels.Labels;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.UnreadableException;

/** Reads the numbers in a client's table, where a unit may follow the digits. */
public final class Numbers {
  private static final Pattern UNIT =
      Pattern.compile("(?<=[\\d.,)]) ?(%|(?![eE]\\d*$)\\p{L}[\\p{L}³3 /]*)$");

  /** Whole numbers below this need no closer look. */
  private static final long SANE = 1_000_000_000_000L;

  private static final Pattern CURRENCY_SIGN = Pattern.compile("\\h?(\\p{Sc})\\h?");

  private Numbers() {}

  static String withoutCurrency(String text) {
    return CURRENCY_SIGN.matcher(text).replaceFirst("");
  }

  static String withoutUnit(String text) {
    return text.isEmpty()
            || (Character.isDigit(text.charAt(text.length() - 1)) && !text.endsWith("m3"))
        ? text
        : UNIT.matcher(text).replaceFirst("");
  }

  /**
   * Empty for a blank cell, and for no column.
   *
   * @param isItsUnit whether a text after the digits is the column's unit. Any other makes the cell
   *     unreadable
   */
  public static OptionalDouble read(
      CellReader cells, Line line, int column, Predicate<String> isItsUnit)
      throws UnreadableException {
    long whole = line.wholeNumber(column);
    if (whole >= 0 && whole < SANE) {
      return OptionalDouble.of(whole);
    }
    Optional<String> text = line.given(column);
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }

    Matcher sign = CURRENCY_SIGN.matcher(text.get());
    if (sign.find() && isItsUnit.test(sign.group(1))) {
      text = text.map(Numbers::withoutCurrency);
    }
    String digits = withoutUnit(text.get());
    boolean fits =
        digits.length() == text.get().length()
            || isItsUnit.test(text.get().substring(digits.length()).strip());
    BigDecimal number = cells.number(fits ? digits : text.get(), line.isNumber(column));
    if (!NumberReader.isSane(number)) {
      throw new UnreadableException(Labels.text("model.not-a-number", text.get()));
    }
    return OptionalDouble.of(number.doubleValue());
  }

  /** For a cell that must have a number, and no negative one. */
  public static double required(OptionalDouble number) throws UnreadableException {
    if (number.isEmpty() || number.getAsDouble() < 0) {
      throw new UnreadableException(
          Labels.text(number.isEmpty() ? "sources.cell.blank" : "sources.cell.negative"));
    }
    return number.getAsDouble();
  }
}
