package org.watertight.exchange.series;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.watertight.analysis.night.ClockChanges;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.model.units.Dimension;

/** One zone's readings as they stand in the file, and how they become a series. */
final class Readings {
  /**
   * A counter falls only when it is reset. Volumes that fall more often are those of each interval.
   */
  private static final double MOST_FALLS = 0.1;

  private final String heading;
  private final Gauge gauge;
  private final LongStream.Builder times = LongStream.builder();
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final DoubleStream.Builder pressures = DoubleStream.builder();

  Readings(String heading, Gauge gauge) {
    this.heading = heading;
    this.gauge = gauge;
  }

  void add(long time, double value, double pressure) {
    times.add(time);
    values.add(value * gauge.size());
    pressures.add(pressure);
  }

  LoggedZone finish(Nights.Window window) {
    var read =
        new Series(times.build().toArray(), values.build().toArray(), pressures.build().toArray());
    Series series = withoutRepeats(inOrder(read));
    int resets = gauge.dimension() == Dimension.VOLUME ? toFlows(series) : 0;
    return new LoggedZone(
        heading,
        Gauge.name(heading),
        series,
        Nights.of(series, window),
        resets,
        read.size() - series.size());
  }

  /** The hour that the clock repeats keeps its place. */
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

  /** Two values for one time leave it blank. */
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

  /** In place. Returns the number of resets. */
  private static int toFlows(Series series) {
    double[] flows = series.flows();
    long interval = series.interval();
    int falls = (int) IntStream.range(1, flows.length).filter(i -> flows[i] < flows[i - 1]).count();
    long rises = IntStream.range(1, flows.length).filter(i -> flows[i] > flows[i - 1]).count();
    boolean isCounter = rises > 0 && falls <= MOST_FALLS * rises;
    double day = Duration.ofDays(1).toSeconds();
    for (int i = 0; i < flows.length; i++) {
      if (!isCounter) {
        flows[i] *= day / interval;
      } else {
        flows[i] =
            i + 1 < flows.length && flows[i + 1] >= flows[i] && series.step(i) < 2 * interval
                ? (flows[i + 1] - flows[i]) * day / series.step(i)
                : Double.NaN;
      }
    }
    return isCounter ? falls : 0;
  }

  private static Series pick(Series series, int[] order) {
    return new Series(
        Arrays.stream(order).mapToLong(i -> series.times()[i]).toArray(),
        Arrays.stream(order).mapToDouble(i -> series.flows()[i]).toArray(),
        Arrays.stream(order).mapToDouble(i -> series.pressures()[i]).toArray());
  }
}
