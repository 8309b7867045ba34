package org.watertight.exchange.loggers;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.watertight.analysis.night.ClockChanges;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.exchange.table.Gauge;
import org.watertight.model.units.Dimension;

/** One zone's readings as they stand in the file, and how they become a series. */
final class Readings {
  /**
   * A counter falls only when it is reset. Volumes that fall more often are those of each interval.
   */
  private static final double MOST_FALLS = 0.1;

  /** What loggers write in place of a flow that they could not measure. */
  private static final Set<Double> FAULT_CODES = Set.of(9999.0, 99_999.0, 32_767.0, 65_535.0);

  private final String heading;
  private final String name;
  private final Dimension dimension;
  private boolean marksEnds;
  private final LongStream.Builder times = LongStream.builder();
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final DoubleStream.Builder pressures = DoubleStream.builder();

  Readings(String heading, String name, Dimension dimension) {
    this.heading = heading;
    this.name = name;
    this.dimension = dimension;
  }

  String heading() {
    return heading;
  }

  String name() {
    return name;
  }

  /** Says that each time is the end of its reading's interval. */
  void markEnds() {
    marksEnds = true;
  }

  void add(long time, double value, Gauge gauge, double pressure) {
    times.add(time);
    values.add(
        gauge.dimension() == Dimension.FLOW && FAULT_CODES.contains(Math.abs(value))
            ? Double.NaN
            : value * gauge.size());
    pressures.add(pressure);
  }

  LoggedZone finish(Nights.Window window) {
    var read =
        new Series(times.build().toArray(), values.build().toArray(), pressures.build().toArray());
    Series series = withoutRepeats(inOrder(read));
    int repeats = read.size() - series.size();
    int resets = 0;
    if (dimension == Dimension.VOLUME) {
      double[] volumes = series.flows();
      int falls =
          (int) IntStream.range(1, volumes.length).filter(i -> volumes[i] < volumes[i - 1]).count();
      long rises =
          IntStream.range(1, volumes.length).filter(i -> volumes[i] > volumes[i - 1]).count();
      boolean isCounter = rises > 0 && falls <= MOST_FALLS * rises;
      resets = isCounter ? falls : 0;
      // A counter is read at an instant, which has no start and no end.
      series = toFlows(marksEnds && !isCounter ? fromStarts(series) : series, isCounter);
    } else if (marksEnds) {
      series = fromStarts(series);
    }
    return new LoggedZone(heading, name, series, Nights.of(series, window), resets, repeats);
  }

  /**
   * Sorts the readings by time. Those of the hour that repeats at the end of summer time stay in
   * their order.
   */
  private static Series inOrder(Series read) {
    IntPredicate isBack = i -> read.step(i) < 0;
    if (IntStream.range(0, read.size() - 1).noneMatch(isBack)) {
      return read;
    }
    int last = read.size() - 1;
    Series reversed = pick(read, IntStream.rangeClosed(0, last).map(i -> last - i).toArray());
    return IntStream.range(0, last).allMatch(i -> reversed.step(i) >= 0)
        ? reversed
        : pick(
            read,
            IntStream.rangeClosed(0, last)
                .boxed()
                .sorted(Comparator.comparingLong(i -> read.times()[i]))
                .mapToInt(i -> i)
                .toArray());
  }

  /** Each interval starts where the last has ended, unless readings are missing between them. */
  private static Series fromStarts(Series ends) {
    long interval = ends.interval();
    long usual = ends.longestUsualStep(0, ends.size());
    long[] starts =
        IntStream.range(0, ends.size())
            .mapToLong(
                i ->
                    i > 0 && !Series.isGap(ends.step(i - 1), usual)
                        ? ends.times()[i - 1]
                        : ends.times()[i] - interval)
            .toArray();
    return new Series(starts, ends.flows(), ends.pressures());
  }

  /**
   * Keeps one reading for each time. If two readings of one time differ, that time is left blank.
   */
  private static Series withoutRepeats(Series series) {
    boolean isHourly = series.interval() >= Duration.ofHours(1).toSeconds();
    IntStream.Builder kept = IntStream.builder();
    int last = -1;
    for (int i = 0; i < series.size(); i++) {
      if (last < 0
          || series.times()[i] != series.times()[last]
          || (isHourly && ClockChanges.isRepeated(series.times()[i]))) {
        kept.add(i);
        last = i;
      } else if (series.flows()[i] != series.flows()[last]) {
        series.flows()[last] = Double.NaN;
      }
    }
    return pick(series, kept.build().toArray());
  }

  /**
   * Turns volumes into flows. Each is divided by its own step, since a logger's interval can be
   * changed. The last reading gives no flow.
   */
  private static Series toFlows(Series volumes, boolean isCounter) {
    Series flows = pick(volumes, IntStream.range(0, volumes.size() - 1).toArray());
    long longest = Math.max(volumes.interval(), Duration.ofHours(1).toSeconds());
    for (int i = 0; i < flows.size(); i++) {
      double volume = isCounter ? volumes.flows()[i + 1] - volumes.flows()[i] : volumes.flows()[i];
      long step = volumes.step(i);
      flows.flows()[i] =
          (isCounter && volume < 0) || step <= 0 || step >= 2 * longest
              ? Double.NaN
              : volume * Duration.ofDays(1).toSeconds() / step;
    }
    return flows;
  }

  private static Series pick(Series series, int[] order) {
    return new Series(
        Arrays.stream(order).mapToLong(i -> series.times()[i]).toArray(),
        Arrays.stream(order).mapToDouble(i -> series.flows()[i]).toArray(),
        Arrays.stream(order).mapToDouble(i -> series.pressures()[i]).toArray());
  }
}
