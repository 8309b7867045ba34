package org.watertight.analysis.night;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The readings that cover one night's window. Each holds until the next. */
final class NightReadings {
  private final Series series;
  private final int first;

  /**
   * The seconds at which each reading begins to count, and at last those at which the window ends.
   */
  private final long[] bounds;

  private NightReadings(Series series, int first, long[] bounds) {
    this.series = series;
    this.first = first;
    this.bounds = bounds;
  }

  /**
   * Empty for a night with a gap, a blank or a negative flow.
   *
   * @param from the first reading that is stamped within the window
   * @param to the first after it
   * @param usual the longest step that is no gap
   */
  static Optional<NightReadings> of(
      Series series, int from, int to, long start, long end, long usual) {
    long[] times = series.times();
    // A logger's clock may be some seconds out. A reading that reaches into the night by only those
    // seconds is left out.
    long sliver = Math.min(series.interval(from, to), usual) / 10;
    long lead = ClockChanges.elapsed(start - 1, times[from]) - 1;
    boolean startsEarlier =
        from > 0 && lead > sliver && !Series.isGap(series.step(from - 1), usual);
    int first = startsEarlier ? from - 1 : from;
    int last = to - 1 > first && end - times[to - 1] <= sliver ? to - 2 : to - 1;
    if ((!startsEarlier && lead >= usual - sliver)
        || Series.isGap(end - times[last] + 1, usual)
        || IntStream.rangeClosed(first, last)
            .anyMatch(
                i ->
                    !(series.flows()[i] >= 0)
                        || (i < last && Series.isGap(series.step(i), usual)))) {
      return Optional.empty();
    }
    long[] bounds = new long[last - first + 2];
    for (int i = first; i < last; i++) {
      bounds[i - first + 1] = bounds[i - first] + (i < from ? lead : series.step(i));
    }
    bounds[last - first + 1] = bounds[last - first] + end - times[last];
    return Optional.of(new NightReadings(series, first, bounds))
        .filter(night -> night.length() >= Series.HOUR - 2 * sliver);
  }

  Nights.Night lowestHour(LocalDate date) {
    long width = Math.min(Series.HOUR, length());
    double[] volumes = new double[bounds.length];
    for (int i = 1; i < bounds.length; i++) {
      volumes[i] = volumes[i - 1] + series.flows()[first + i - 1] * (bounds[i] - bounds[i - 1]);
    }
    // The lowest hour begins or ends with a reading.
    long[] starts =
        Arrays.stream(bounds)
            .flatMap(bound -> LongStream.of(bound - width, bound))
            .filter(start -> start >= 0 && start + width <= length())
            .sorted()
            .toArray();
    long best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (long start : starts) {
      double volume = volumeBy(start + width, volumes) - volumeBy(start, volumes);
      if (volume < least * (1 - 1e-9)) {
        least = volume;
        best = start;
      }
    }
    return new Nights.Night(
        date,
        mean(series.flows(), flow -> true, best, best + width).orElseThrow(),
        mean(
            series.pressures(),
            pressure -> pressure > 0 && Series.isPressure(pressure),
            best,
            best + width));
  }

  private long length() {
    return bounds[bounds.length - 1];
  }

  private double volumeBy(long second, double[] volumes) {
    int found = Arrays.binarySearch(bounds, second);
    int running = -found - 2;
    return found >= 0
        ? volumes[found]
        : volumes[running] + series.flows()[first + running] * (second - bounds[running]);
  }

  private OptionalDouble mean(double[] values, DoublePredicate counts, long from, long to) {
    double sum = 0;
    long seconds = 0;
    for (int i = 0; i + 1 < bounds.length; i++) {
      long shared = Math.min(to, bounds[i + 1]) - Math.max(from, bounds[i]);
      if (shared > 0 && counts.test(values[first + i])) {
        sum += values[first + i] * shared;
        seconds += shared;
      }
    }
    return seconds == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / seconds);
  }
}
