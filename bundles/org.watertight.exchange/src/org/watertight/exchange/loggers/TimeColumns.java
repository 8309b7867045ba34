package org.watertight.exchange.loggers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Gauge;
import org.watertight.exchange.table.Table;
import org.watertight.model.text.DateReader;

/**
 * The columns that together give the time of a reading. A file has several sets of them where each
 * logger brings its own.
 *
 * @param date one column, or those of the year, the month and the day
 * @param clock none where the date has its time; else one column, or those of the hour and the
 *     minute
 */
record TimeColumns(List<Integer> date, List<Integer> clock) {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)\\d{1,4}:\\d\\d(:\\d\\d([.,]\\d+)?)?( ?[a-z+-].{0,12})?|\\d\\d?h(\\d\\d)?( ?[-–] ?\\d\\d?h(\\d\\d)?)?|\\d\\d?:\\d\\d ?[-–] ?\\d\\d?:\\d\\d|\\d\\d? ?[ap]\\.? ?m\\.?|(1899-12-3.|3./12/1899|12/3./1899) .*");
  private static final Pattern CLOCK_TITLE =
      Pattern.compile(
          "(end |start )?(hours?|hr|he|hhmm|time|hora|heure|uhr(zeit)?|stunde|zeit|uur|tijd|ora|godzina)( ?(ending|beginning|of day|\\(.*\\)|\\[.*]))?");
  private static final Pattern DATE_TITLE =
      Pattern.compile("date|time|stamp|epoch|unix|fecha|data|datum|zeit|hora|tijd|^ts$");
  private static final Pattern NOT_OF_READING =
      Pattern.compile("upload|receiv|insert|modif|updat|export|sync|transmit|calibrat|install");
  private static final List<String> DATE_PARTS =
      List.of("year|yr|ano|annee|jahr|jaar", "month|mes|mois|monat|maand", "day|dia|jour|tag|dag");

  /** The sets, by the column at which each starts. */
  record Found(NavigableMap<Integer, TimeColumns> sets, Set<Integer> columns) {
    /**
     * The time columns that belong to a measurement. They are the nearest on its left, or on its
     * right if the file starts with a measurement and ends with a time.
     */
    TimeColumns of(int column, NavigableSet<Integer> measured) {
      boolean areOnTheRight =
          measured.first() < sets.firstKey() && measured.last() < sets.lastKey();
      return Objects.requireNonNullElse(
              areOnTheRight ? sets.ceilingEntry(column) : sets.floorEntry(column),
              sets.firstEntry())
          .getValue();
    }
  }

  static Found in(Table table, List<ColumnSample> samples) {
    List<Integer> plain =
        IntStream.range(0, samples.size())
            .filter(
                column ->
                    Gauge.ofTitle(table.titles().get(column)).isEmpty()
                        || samples.get(column).title().matches("(hour|hora|heure).*"))
            .boxed()
            .toList();
    List<Integer> clocks = plain.stream().filter(column -> isClock(samples.get(column))).toList();
    List<Integer> dates =
        dates(samples, plain.stream().filter(column -> !clocks.contains(column)).toList(), clocks);
    List<Integer> parts =
        DATE_PARTS.stream().flatMap(title -> titled(samples, title).stream()).toList();
    var found = new Found(new TreeMap<>(), new HashSet<>(clocks));
    found.columns.addAll(dates);
    if (parts.size() == DATE_PARTS.size()) {
      found.columns.addAll(parts);
    }
    Optional<Integer> minute = titled(samples, "min(ut[eo]?)?s?");
    minute.ifPresent(found.columns::add);
    List<Integer> date =
        dates.isEmpty() && parts.size() == DATE_PARTS.size()
            ? parts
            : dates.stream().limit(1).toList();
    for (List<Integer> group : adjacent(found.columns, samples)) {
      // Of a time in UTC and one beside it, the other is the local one.
      List<Integer> own =
          group.stream()
              .filter(dates::contains)
              .sorted(
                  Comparator.comparing(
                      column -> samples.get(column).title().matches(".*(utc|gmt).*")))
              .toList();
      Optional<Integer> timed =
          own.stream().filter(column -> hasTimes(samples.get(column))).findFirst();
      date = timed.or(() -> own.stream().findFirst()).map(List::of).orElse(date);
      Optional<Integer> clock =
          group.stream().filter(clocks::contains).findFirst().or(() -> clocks.stream().findFirst());
      boolean isTimed = date.size() == 1 && hasTimes(samples.get(date.getFirst()));
      if (!date.isEmpty()) {
        found.sets.put(
            group.getFirst(),
            new TimeColumns(
                date,
                isTimed || clock.isEmpty()
                    ? List.of()
                    : Stream.concat(clock.stream(), minute.stream()).toList()));
      }
    }
    return found;
  }

  /**
   * The columns that hold the readings' dates. A serial number or a day of installation also looks
   * like a date, but does not advance from row to row.
   */
  private static List<Integer> dates(
      List<ColumnSample> samples, List<Integer> columns, List<Integer> clocks) {

    List<Integer> all =
        columns.stream()
            .filter(column -> samples.get(column).mostly(CellReader::mayBeDate))
            .toList();
    List<Integer> likely =
        all.stream()
            .filter(column -> !NOT_OF_READING.matcher(samples.get(column).title()).find())
            .filter(
                column ->
                    DATE_TITLE.matcher(samples.get(column).title()).find()
                        || !samples
                            .get(column)
                            .mostly(
                                text -> text.matches("[\\d.,]+") && !text.matches(".*\\..*\\..*")))
            .filter(
                column ->
                    samples.get(column).varies()
                        || clocks.contains(column + 1)
                        || clocks.contains(column - 1))
            .toList();
    return likely.isEmpty() ? all.stream().limit(1).toList() : likely;
  }

  private static boolean isClock(ColumnSample sample) {
    return (sample.mostly(CLOCK.asMatchPredicate()) && !sample.mostly(CellReader::isDate))
        || (CLOCK_TITLE.matcher(sample.title()).matches()
            && sample.mostly(text -> text.matches("\\d{1,4}([-.,]\\d+)?")));
  }

  private static boolean hasTimes(ColumnSample sample) {
    return sample.cells().stream()
            .anyMatch(
                text ->
                    Stream.of(DateReader.values())
                        .flatMap(order -> order.tryRead(text, Set.of()).stream())
                        .anyMatch(moment -> !moment.time().isZero()))
        || sample.mostly(
            text -> text.contains(":") && !text.contains("00:00") && !text.contains("12:00"));
  }

  private static Optional<Integer> titled(List<ColumnSample> samples, String title) {
    return IntStream.range(0, samples.size())
        .filter(
            column ->
                samples.get(column).title().matches(title) && samples.get(column).holdsNumbers())
        .boxed()
        .findFirst();
  }

  /** Runs of these columns with no column of figures between them. */
  private static List<List<Integer>> adjacent(Set<Integer> columns, List<ColumnSample> samples) {
    List<List<Integer>> groups = new ArrayList<>();
    boolean isOpen = false;
    for (int column = 0; column < samples.size(); column++) {
      if (columns.contains(column)) {
        if (!isOpen) {
          groups.add(new ArrayList<>());
        }
        groups.getLast().add(column);
        isOpen = true;
      } else if (samples.get(column).holdsNumbers()) {
        isOpen = false;
      }
    }
    return groups;
  }
}
