package org.watertight.analysis.night;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Texts;

/**
 * Each night's minimum flow, and what was amiss with the readings.
 *
 * @param leftOut nights with a gap, a blank or a negative flow in the window
 * @param gaps places where readings are missing
 */
public record Nights(
    List<Night> nights, int leftOut, int gaps, int blanks, int negatives, int clockChanges) {
  /** The hours of the night in which the minimum is sought. It may start before midnight. */
  public record Window(int from, int to) {
    public static final Window USUAL = new Window(0, 6);

    private long start() {
      return (long) Series.HOUR * (from < to ? from : from - 24);
    }
  }

  /** The lowest mean of an hour, with that hour's pressure. The date is that of the morning. */
  public record Night(LocalDate date, double flow, OptionalDouble pressure) {}

  /**
   * How many nights on either side help to find the logger's usual step. One night has too few
   * readings to tell a gap from uneven steps.
   */
  private static final int NIGHTS_AROUND = 1;

  /**
   * The longest step between readings that can give a night flow. A longer step mixes the night
   * with the morning, and a day's mean would pass for its minimum.
   */
  private static final int LONGEST_STEP = 2 * Series.HOUR;

  public static Nights of(Series series, Window window) {
    long interval = series.longestUsualStep(0, series.size());
    long length = (long) Series.HOUR * window.to - window.start();
    List<Night> nights = new ArrayList<>();
    long[] times = series.times();
    for (int from = 0, to; from < series.size(); from = to) {
      long day = Math.floorDiv(times[from] - window.start(), Series.DAY);
      long start = day * Series.DAY + window.start();
      to = from + 1;
      if (times[from] < start + length) {
        while (to < series.size() && times[to] < start + length) {
          to++;
        }
        int around = NIGHTS_AROUND * (to - from);
        long usual =
            Math.max(
                series.interval(from, to),
                series.longestUsualStep(
                    Math.max(0, from - around), Math.min(series.size(), to + around)));
        NightReadings.of(
                series,
                from,
                to,
                start,
                start + length,
                Math.min(usual, Math.clamp(interval, Series.HOUR, LONGEST_STEP)))
            .ifPresent(night -> nights.add(night.lowestHour(LocalDate.ofEpochDay(day))));
      }
    }
    long spanned =
        series.size() == 0
            ? 0
            : Math.floorDiv(times[series.size() - 1] - window.start(), Series.DAY)
                - Math.floorDiv(times[0] - window.start() - length, Series.DAY);
    return new Nights(
        nights,
        (int) Math.max(0, spanned - nights.size()),
        count(
            series.size() - 1, i -> Series.isGap(series.step(i), interval) && !isSteady(series, i)),
        count(series.size(), i -> Double.isNaN(series.flows()[i])),
        count(series.size(), i -> series.flows()[i] < 0),
        count(series.size() - 1, i -> series.step(i) != times[i + 1] - times[i]));
  }

  /**
   * The nights within the period. It gives all nights if there is no period, or if no night lies in
   * it.
   */
  public List<Night> within(Optional<Dates> period) {
    Predicate<LocalDate> counts = daysThatCount(period);
    return nights.stream().filter(night -> counts.test(night.date)).toList();
  }

  /**
   * Tests whether a day lies in the period. Every day passes if there is no period, or if no night
   * lies in it.
   */
  Predicate<LocalDate> daysThatCount(Optional<Dates> period) {
    return period
        .filter(dates -> nights.stream().anyMatch(night -> dates.contains(night.date)))
        .<Predicate<LocalDate>>map(dates -> dates::contains)
        .orElse(day -> true);
  }

  /** Such as "780 nights, 40 left out; 2 gaps, 310 blank readings". */
  public String accounting() {
    String faults =
        Stream.of(
                Map.entry(gaps, "figures.night.gaps"),
                Map.entry(blanks, "figures.night.blank-readings"),
                Map.entry(negatives, "figures.night.negative-flows"),
                Map.entry(
                    (int) nights.stream().filter(night -> night.flow == 0).count(),
                    "figures.night.flowless-hours"),
                Map.entry(clockChanges, "figures.night.clock-changes"))
            .filter(fault -> fault.getKey() > 0)
            .map(fault -> Labels.count(fault.getValue(), fault.getKey()))
            .collect(Collectors.joining(", "));
    String used =
        Labels.count("figures.night.nights", nights.size())
            + ", "
            + Labels.count("figures.night.left-out", leftOut);
    return faults.isEmpty() ? used : Texts.clauses(List.of(used, faults));
  }

  /**
   * Whether this step equals the one before or after it. The logger was then set to another
   * interval, and no reading is missing.
   */
  private static boolean isSteady(Series series, int index) {
    return IntStream.of(index - 1, index + 1)
        .anyMatch(i -> i >= 0 && i < series.size() - 1 && series.step(i) == series.step(index));
  }

  private static int count(int size, IntPredicate test) {
    return (int) IntStream.range(0, size).filter(test).count();
  }
}
