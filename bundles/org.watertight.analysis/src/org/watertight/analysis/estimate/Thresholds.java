package org.watertight.analysis.estimate;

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

  /**
   * Whether two volumes look a slipped zero apart. A factor of eight is enough, since the volume
   * may also have changed a little.
   */
  public static boolean areTenfoldApart(double one, double other) {
    return one > 0 && other > 0 && Math.max(one, other) >= 8 * Math.min(one, other);
  }
}
