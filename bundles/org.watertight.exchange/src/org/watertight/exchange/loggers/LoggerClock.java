package org.watertight.exchange.loggers;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.night.Series;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.Moment;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** Reads the times in one set of columns, on the local clock. */
final class LoggerClock {
  private static final Duration DAY = Duration.ofDays(1);
  private static final Pattern ELAPSED = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern UTC =
      Pattern.compile("(?:utc|gmt)(?!\\p{L}) ?([-+]\\d\\d?(?::?\\d\\d)?)?");
  private static final Pattern ENDING = Pattern.compile("\\b(end|ending|fin|ende)\\b|^he$");

  /** Such as "00:00-00:15" or "0h-1h", which is read by its start. */
  private static final Pattern RANGE =
      Pattern.compile("(\\d\\d?(?::\\d\\d|h\\d*)?) ?[-–] ?\\d\\d?(?::\\d\\d|h\\d*)?");

  private static final Pattern TWO_DIGITS_EACH =
      Pattern.compile("\\d\\d[-/.]\\d\\d[-/.]\\d\\d(?!\\d).*");
  private static final Duration LATE = Duration.ofHours(22);
  private static final String ANY_DAY = "2000-01-01 ";

  private final TimeColumns columns;
  private final CellReader cells;
  private final List<String> titles;
  private final Optional<ZoneOffset> titledOffset;

  /** Zones that stand one below the other repeat each time. */
  private final Map<String, Long> known = new HashMap<>();

  private final boolean repeatsTimes;
  private double largestNumber;
  private boolean runsOn;
  private boolean isYearFirst;
  private String lastDate = "";
  private Optional<LocalDateTime> last = Optional.empty();
  private boolean isAscending;
  private boolean anyMidnight;
  private boolean anyEndOfDay;
  private boolean anyOffset;

  LoggerClock(Table table, TimeColumns columns, CellReader cells, boolean repeatsTimes) {

    this.columns = columns;
    this.cells = cells;
    this.repeatsTimes = repeatsTimes;
    titles =
        Stream.concat(columns.date().stream(), columns.clock().stream())
            .map(column -> Texts.fold(table.titles().get(column)).replace('_', ' '))
            .toList();
    titledOffset =
        titles.stream()
            .flatMap(title -> UTC.matcher(title).results())
            .findFirst()
            .flatMap(
                found -> DateReader.DAY_FIRST.tryRead(ANY_DAY + "00:00 " + found.group(), Set.of()))
            .flatMap(Moment::offset);
  }

  /** Takes rows from all over the table, as evidence of how it writes its times. */
  void note(List<Line> sample) {
    isYearFirst =
        isYearFirst(
            sample.stream()
                .map(line -> line.text(column()))
                .filter(TWO_DIGITS_EACH.asMatchPredicate())
                .toList());
    for (Line line : sample) {
      cells.noteDate(date(line));
      String clock = clock(line);
      Matcher elapsed = ELAPSED.matcher(clock);
      runsOn |= elapsed.matches() && duration(elapsed).compareTo(DAY) > 0;
      largestNumber = Math.max(largestNumber, number(clock).orElse(0));
    }
    // A time that was filled down in a spreadsheet runs past 24:00. If the date column moves on
    // too, those extra days must not count twice.
    runsOn &= sample.stream().map(this::date).distinct().count() > 1;
  }

  /**
   * Refuses a column whose order of day and month is unclear. That gives one error for the file,
   * and not one for each row.
   */
  void refuseOpenOrder(List<Line> sample) throws UnreadableException {
    for (Line line : List.of(sample.getFirst(), sample.get(sample.size() / 2), sample.getLast())) {
      if (Stream.of(DateReader.values()).allMatch(order -> order.tryRead(date(line)).isPresent())) {
        cells.date(date(line));
      }
    }
  }

  /** In 24/06/13, 24/06/14 and 24/06/15 it is the days that run on, and not the years. */
  private boolean isYearFirst(List<String> dates) {
    IntToLongFunction values =
        at -> dates.stream().map(date -> date.substring(at, at + 2)).distinct().count();
    return !dates.isEmpty()
        && (titles.getFirst().matches(".*yy.mm.dd.*")
            || (values.applyAsLong(6) > 1
                && values.applyAsLong(6) > Math.max(values.applyAsLong(0), values.applyAsLong(3))));
  }

  /** The column to name for a fault in the time of day. */
  int clockColumn() {
    return columns.clock().isEmpty() ? column() : columns.clock().getFirst();
  }

  int column() {
    return columns.date().getFirst();
  }

  boolean isBlank(Line line) {
    return line.text(column()).isEmpty() && clock(line).isEmpty();
  }

  /** Ask for the rows in their order. */
  long seconds(Line line) throws UnreadableException {
    // A sheet may give the date only on each day's first row.
    String own = date(line);
    lastDate = own.isEmpty() && !clock(line).isEmpty() ? lastDate : own;
    if (!repeatsTimes) {
      return read(lastDate, clock(line));
    }
    String text = lastDate + " " + clock(line);
    Long before = known.get(text);
    long seconds = before != null ? before : read(lastDate, clock(line));
    known.put(text, seconds);
    return seconds;
  }

  /** Once all rows are read: whether the times run from 01:00 to 24:00, or their title says so. */
  boolean marksEnds() {
    return (anyEndOfDay && !anyMidnight) || titles.stream().anyMatch(ENDING.asPredicate());
  }

  /** Once all rows are read: whether the times are in UTC or give their offset from it. */
  boolean hasOffset() {
    return anyOffset;
  }

  private long read(String date, String clock) throws UnreadableException {
    Moment moment = cells.written(date);
    Moment time = columns.clock().isEmpty() ? moment : timeOfDay(clock, moment);
    Duration sinceMidnight = runsOn ? time.time().minusDays(time.time().toDays()) : time.time();
    if (sinceMidnight.isZero() && endsItsDay(moment.date())) {
      sinceMidnight = DAY;
    }
    LocalDateTime written = moment.date().atStartOfDay().plus(sinceMidnight);
    isAscending = last.filter(written::isAfter).isPresent();
    last = Optional.of(written);
    anyMidnight |= sinceMidnight.isZero();
    anyEndOfDay |= sinceMidnight.equals(DAY);
    Optional<ZoneOffset> offset = time.offset().or(() -> titledOffset);
    anyOffset |= offset.isPresent();
    return Series.seconds(cells.local(new Moment(moment.date(), sinceMidnight, offset)));
  }

  /** A spreadsheet shows 24:00 as 00:00, under the date of the day that it ends. */
  private boolean endsItsDay(LocalDate date) {
    return !anyMidnight
        && isAscending
        && last.filter(
                before ->
                    before.toLocalDate().equals(date)
                        && !before.isBefore(date.atStartOfDay().plus(LATE)))
            .isPresent();
  }

  private Moment timeOfDay(String text, Moment day) throws UnreadableException {
    Matcher elapsed = ELAPSED.matcher(text);
    OptionalDouble number = number(text);
    if (text.isEmpty() || elapsed.matches() || number.isPresent()) {
      return new Moment(
          day.date(),
          text.isEmpty()
              ? Duration.ZERO
              : number.isPresent() ? duration(number.getAsDouble(), text) : duration(elapsed),
          Optional.empty());
    }
    return DateReader.DAY_FIRST
        .tryRead(ANY_DAY + text.replaceFirst("^\\S*1899\\S* ", ""), Set.of())
        .orElseThrow(() -> notATime(text));
  }

  /**
   * Reads a time that is a plain number. The column's highest value tells whether it is a share of
   * the day, hours, or hours and minutes run together.
   */
  private Duration duration(double number, String text) throws UnreadableException {
    if (largestNumber <= 24) {
      return Duration.ofSeconds(
          Math.round(number * (largestNumber <= 1 ? DAY : Duration.ofHours(1)).toSeconds()));
    }
    if (number > 2400 || number % 100 >= 60) {
      throw notATime(text);
    }
    return Duration.ofHours((long) number / 100).plusMinutes((long) number % 100);
  }

  private static Duration duration(Matcher elapsed) {
    return Duration.ofHours(Integer.parseInt(elapsed.group(1)))
        .plusMinutes(Integer.parseInt(elapsed.group(2)))
        .plusSeconds(elapsed.group(3) == null ? 0 : Integer.parseInt(elapsed.group(3)));
  }

  private static OptionalDouble number(String text) {
    return text.indexOf(':') < 0 && text.matches("\\d{1,4}([.,]\\d+)?")
        ? OptionalDouble.of(Double.parseDouble(text.replace(',', '.')))
        : OptionalDouble.empty();
  }

  private static UnreadableException notATime(String text) {
    return new UnreadableException(Labels.text("exchange.logger.not-a-time", text));
  }

  private String date(Line line) {
    return columns.date().size() == 1
        ? (isYearFirst && !line.text(column()).isEmpty() ? "20" : "") + line.text(column())
        : columns.date().stream().map(line::text).collect(Collectors.joining("/"));
  }

  private String clock(Line line) {
    List<Integer> clock = columns.clock();
    if (clock.size() < 2) {
      String text = clock.isEmpty() ? "" : line.text(clock.getFirst());
      Matcher range = RANGE.matcher(text);
      return text.length() > 4 && range.matches() ? range.group(1) : text;
    }
    String minute = line.text(clock.getLast());
    return line.text(clock.getFirst()) + (minute.length() == 1 ? ":0" : ":") + minute;
  }
}
