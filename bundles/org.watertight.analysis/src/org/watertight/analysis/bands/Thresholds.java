package org.watertight.analysis.bands;

/**
 * Compares with published thresholds, so that the last bit of a unit conversion decides nothing.
 */
public final class Thresholds {
  private static final double SLACK = 1e-9;

  private Thresholds() {}

  public static boolean isUnder(double value, double threshold) {
    return value < threshold - SLACK * Math.abs(threshold);
  }

  public static boolean isOver(double value, double threshold) {
    return value > threshold + SLACK * Math.abs(threshold);
  }
}
