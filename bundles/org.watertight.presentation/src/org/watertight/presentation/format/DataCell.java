package org.watertight.presentation.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.model.units.Measure;

/**
 * What stands in one cell of a table. Its figures keep their numbers, so that a spreadsheet need
 * not read them back from the text.
 *
 * @param numbers none for a text; two for a range, and for a figure with its limit
 */
public record DataCell(String text, List<Printed> numbers) {
  /**
   * A number, and the text on either side of it, such as "± " and "%".
   *
   * @param exact before it was rounded
   * @param decimals as many as are printed
   * @param rounding empty for a number whose digits must stay as they are
   */
  public record Printed(
      String before,
      String digits,
      String after,
      double exact,
      int decimals,
      Optional<Rounding> rounding) {
    Printed bare() {
      return new Printed("", digits, "", exact, decimals, rounding);
    }

    Printed between(String first, String last) {
      return new Printed(first + before, digits, after + last, exact, decimals, rounding);
    }
  }

  /**
   * @param decimals negative for tens and above
   */
  public record Rounding(Measure measure, int decimals, Locale locale) {}

  public static final DataCell BLANK = of("");

  public static DataCell of(String text) {
    return new DataCell(text, List.of());
  }

  static DataCell of(List<Printed> numbers) {
    var text = new StringBuilder();
    numbers.forEach(
        number -> text.append(number.before).append(number.digits).append(number.after));
    return new DataCell(text.toString(), numbers);
  }

  /** The same with text on either side. */
  public DataCell between(String before, String after) {
    if (numbers.isEmpty()) {
      return of(before + text + after);
    }
    List<Printed> framed = new ArrayList<>(numbers);
    framed.set(0, framed.getFirst().between(before, ""));
    framed.set(framed.size() - 1, framed.getLast().between("", after));
    return of(framed);
  }

  /** This figure, followed by its limit or by the high end of its range. */
  public DataCell and(DataCell second) {
    return numbers.isEmpty() || second.numbers.isEmpty()
        ? between("", second.text)
        : of(Stream.concat(numbers.stream(), second.numbers.stream()).toList());
  }

  /** Without its limit, or the high end of its range. */
  public DataCell first() {
    return numbers.size() < 2
        ? this
        : of(List.of(hasLimit() ? numbers.getFirst() : numbers.getFirst().bare()));
  }

  /** Its limit, or the high end of its range. */
  public DataCell second() {
    return numbers.size() < 2
        ? BLANK
        : of(List.of(hasLimit() ? numbers.getLast() : numbers.getLast().bare()));
  }

  /** Whether its second number is a limit, and not the high end of a range. */
  public boolean hasLimit() {
    return numbers.size() > 1 && numbers.getLast().before.contains("±");
  }
}
