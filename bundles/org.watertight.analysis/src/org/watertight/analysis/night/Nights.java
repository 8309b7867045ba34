package org.watertight.analysis.night;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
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

  private static final double GAP = 1.5;

  public static Nights of(Series series, Window window) {
    long interval = series.interval();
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
        long step = Math.min(series.interval(from, to), Math.max(interval, Series.HOUR));
        if (isWhole(series, from, to, step)
            && ClockChanges.elapsed(start - 1, times[from]) <= step
            && times[to - 1] + GAP * step > start + length) {
          nights.add(lowest(series, from, to, step, LocalDate.ofEpochDay(day)));
        }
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
        count(series.size() - 1, i -> series.step(i) > GAP * interval && !isSteady(series, i)),
        count(series.size(), i -> Double.isNaN(series.flows()[i])),
        count(series.size(), i -> series.flows()[i] < 0),
        count(series.size() - 1, i -> series.step(i) != times[i + 1] - times[i]));
  }

  /** Those of the period, or all where there is none or it has none. */
  public List<Night> within(Optional<Dates> period) {
    List<Night> inside =
        period
            .map(
                dates ->
                    nights.stream()
                        .filter(
                            night ->
                                !night.date.isBefore(dates.start())
                                    && !night.date.isAfter(dates.end()))
                        .toList())
            .orElse(nights);
    return inside.isEmpty() ? nights : inside;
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

  /** Equal steps in a row are another interval, and not gaps. */
  private static boolean isSteady(Series series, int index) {
    return IntStream.of(index - 1, index + 1)
        .anyMatch(i -> i >= 0 && i < series.size() - 1 && series.step(i) == series.step(index));
  }

  private static boolean isWhole(Series series, int from, int to, long step) {
    return (long) (to - from) * step >= Series.HOUR
        && IntStream.range(from, to)
            .allMatch(i -> series.flows()[i] >= 0 && (i == to - 1 || series.step(i) <= GAP * step));
  }

  private static Night lowest(Series series, int from, int to, long step, LocalDate date) {
    int width = Math.clamp(Math.round((double) Series.HOUR / step), 1, to - from);
    int best = from;
    double sum = Arrays.stream(series.flows(), from, from + width).sum();
    double least = sum;
    for (int i = from + width; i < to; i++) {
      sum += series.flows()[i] - series.flows()[i - width];
      if (sum < least) {
        least = sum;
        best = i - width + 1;
      }
    }
    return new Night(
        date,
        Arrays.stream(series.flows(), best, best + width).average().orElseThrow(),
        Arrays.stream(series.pressures(), best, best + width)
            .filter(pressure -> pressure > 0)
            .average());
  }

  private static int count(int size, IntPredicate test) {
    return (int) IntStream.range(0, size).filter(test).count();
  }
}
