package org.watertight.exchange.production;

import java.time.Month;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.UnreadableException;

/**
 * Gives a year to months that are named without one.
 *
 * @param first the month that the table names first
 */
record MonthYears(Month first, Dates period) {
  private static final Pattern YEAR =
      Pattern.compile("(?<![\\d.,])((?:19|20)\\d\\d)( ?[-–/] ?(?:20)?\\d\\d)?(?![\\d/-])");

  /** The calendar or financial year in a text, such as "2023" or "2023/24". */
  static Optional<String> in(String text) {
    return YEAR.matcher(text).results().map(MatchResult::group).findFirst();
  }

  /**
   * @param isOwn whether the year is that of this very row, and not of the whole table
   */
  YearMonth of(Month month, String year, boolean isOwn) throws UnreadableException {
    Matcher parts = YEAR.matcher(year);
    if (!parts.find()) {
      throw new UnreadableException(Labels.text("sources.production.bad-year", year));
    }
    int named = Integer.parseInt(parts.group(1));
    boolean isFinancial = parts.group(2) != null;
    if (!isFinancial && (isOwn || first == Month.JANUARY)) {
      return YearMonth.of(named, month);
    }
    // A financial year does not start in January, even if its table does.
    YearMonth start =
        YearMonth.of(
            named,
            Stream.of(first, period.start().getMonth())
                .filter(each -> each != Month.JANUARY)
                .findFirst()
                .orElse(Month.JULY));
    // A financial year that is named by one year may start in it or end in it.
    if (!isFinancial && shared(start.minusYears(1)) > shared(start)) {
      start = start.minusYears(1);
    }
    return start.plusMonths(Math.floorMod(month.getValue() - start.getMonthValue(), 12));
  }

  private long shared(YearMonth start) {
    return period.daysShared(Dates.yearFrom(start.atDay(1)));
  }
}
