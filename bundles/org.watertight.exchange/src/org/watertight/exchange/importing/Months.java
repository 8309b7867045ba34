package org.watertight.exchange.importing;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.DateReader;

/** Reads the months of a client's table, however they are written. */
public final class Months {
  private static final Pattern BRACKETS = Pattern.compile("\\s*[(\\[].*[)\\]]$");
  private static final Pattern PACKED = Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])");
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d\\d)[- ](\\p{L}{3,})\\.?");
  private static final Pattern SHORT = Pattern.compile("(0[1-9]|1[0-2])[/-](\\d\\d)");

  private Months() {}

  /**
   * A month with its year and without a day, such as "Jul-23", "07/2023" or "202307". A unit in
   * brackets may follow.
   */
  public static Optional<YearMonth> withYear(String cell) {
    String text = BRACKETS.matcher(cell).replaceFirst("");
    // A figure such as 2023.10 is a volume.
    if (text.length() > 20 || text.matches("\\d{3,}[.,]\\d+")) {
      return Optional.empty();
    }
    Matcher packed = PACKED.matcher(text);
    Matcher yearFirst = YEAR_FIRST.matcher(text);
    Matcher brief = SHORT.matcher(text);
    return DateReader.tryReadMonth(
        packed.matches()
            ? packed.replaceFirst("$1-$2")
            : yearFirst.matches()
                ? yearFirst.replaceFirst("$2 $1")
                : brief.matches() ? brief.replaceFirst("20$2-$1") : text);
  }

  /** A month's name alone, in any language. */
  public static Optional<Month> named(String cell) {
    String text = BRACKETS.matcher(cell).replaceFirst("");
    return text.matches("\\p{L}{3,12}\\.?")
        ? DateReader.tryReadMonth(text + " 2000").map(YearMonth::getMonth)
        : Optional.empty();
  }

  /** Its name, or its number from 1 to 12. */
  public static Optional<Month> alone(String cell) {
    return cell.matches("(0?[1-9]|1[0-2])(\\.0+)?")
        ? Optional.of(Month.of((int) Double.parseDouble(cell)))
        : named(cell);
  }

  /** The year of a cell that holds a year or a whole date. */
  public static OptionalInt yearIn(String cell) {
    return cell.length() <= 6 && cell.matches("(1[89]|20)\\d\\d(\\.0)?")
        ? OptionalInt.of(Integer.parseInt(cell.substring(0, 4)))
        : cell.length() < 5
            ? OptionalInt.empty()
            : DateReader.DAY_FIRST
                .tryRead(cell)
                .or(() -> DateReader.MONTH_FIRST.tryRead(cell))
                .stream()
                .mapToInt(LocalDate::getYear)
                .findFirst();
  }

  public static Dates days(YearMonth month) {
    return new Dates(month.atDay(1), month.atEndOfMonth());
  }

  /** Whether the cell is a month or a date, and not a number that could pass for one. */
  public static boolean isWhen(String cell) {
    return withYear(cell).isPresent()
        || named(cell).isPresent()
        || (!cell.matches("[-+]?\\d*[.,]?\\d*|\\d{1,3}([., ]\\d{3})+([.,]\\d+)?")
            && CellReader.mayBeDate(cell));
  }

  /**
   * Dates such as 01/07/2023 and 01/08/2023 do not show their order, but as the first days of
   * months they can have only one.
   */
  public static ReadOptions withOrderOfFirstDays(ReadOptions options, List<String> dates) {
    List<String> different =
        dates.stream().filter(CellReader::isDate).distinct().limit(200).toList();
    return options.or(
        new ReadOptions(
            Optional.empty(),
            Stream.of(DateReader.values())
                .filter(
                    order ->
                        different.size() > 2
                            && different.stream()
                                .allMatch(
                                    text ->
                                        order
                                            .tryRead(text)
                                            .filter(date -> date.getDayOfMonth() == 1)
                                            .isPresent()))
                .findFirst(),
            Optional.empty()));
  }
}
