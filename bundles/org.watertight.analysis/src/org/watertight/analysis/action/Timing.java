package org.watertight.analysis.action;

/**
 * When a measure works. Years are counted from 1, which is the year after the audit's.
 *
 * @param ramp the years that it takes to reach its full effect
 * @param life the years after which its capital is paid again
 */
public record Timing(int start, double ramp, int life) {
  /** The share of its full effect that it has in this year. */
  public double effect(int year) {
    return year < start ? 0 : Math.min(1, (year - start + 1) / Math.max(1, ramp));
  }

  public boolean buysIn(int year) {
    return year >= start && (year - start) % life == 0;
  }

  /** The share of the last purchase that is not used up at the end of this year. */
  public double unusedAfter(int year) {
    return year < start ? 0 : (life - 1 - (year - start) % life) / (double) life;
  }

  public Timing from(int otherStart) {
    return new Timing(otherStart, ramp, life);
  }
}
