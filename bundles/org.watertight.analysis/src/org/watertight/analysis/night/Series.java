package org.watertight.analysis.night;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.stream.IntStream;

/**
 * A zone's logger readings, in the order that they were taken.
 *
 * @param times seconds from 1970 by the local clock, each the start of its interval
 * @param flows in m³ a day; NaN where there is none
 * @param pressures in metres; NaN where there is none
 */
public record Series(long[] times, double[] flows, double[] pressures) {
  public static final int HOURS_A_DAY = 24;

  static final int HOUR = 3600;
  static final int DAY = HOURS_A_DAY * HOUR;

  /**
   * In metres. No distribution network comes near it, and every logger's fault code lies beyond it.
   */
  private static final double HIGHEST_PRESSURE = 400;

  /** A step is a gap if it is so many times as long as the usual ones. */
  private static final double GAP = 1.5;

  /** False for a blank, and for a fault code such as 9999 or -1. */
  public static boolean isPressure(double metres) {
    return metres >= 0 && metres < HIGHEST_PRESSURE;
  }

  public static boolean isGap(long step, long usual) {
    return step > GAP * usual;
  }

  public static long seconds(LocalDateTime moment) {
    return moment.toEpochSecond(ZoneOffset.UTC);
  }

  public int size() {
    return times.length;
  }

  /** The seconds that really passed from this reading to the next. */
  public long step(int index) {
    return ClockChanges.elapsed(times[index], times[index + 1]);
  }

  /** The usual step; an hour for a single reading. */
  public long interval() {
    return interval(0, size());
  }

  long interval(int from, int to) {
    return stepAt(0.5, from, to);
  }

  /** The longest step that is still common. Where a logger's steps are uneven, it is no gap. */
  public long longestUsualStep(int from, int to) {
    return stepAt(0.9, from, to);
  }

  private long stepAt(double rank, int from, int to) {
    long[] steps =
        IntStream.range(from, to - 1)
            .mapToLong(this::step)
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? HOUR : steps[(int) (rank * (steps.length - 1))];
  }
}
