package org.watertight.analysis.balance;

import java.util.stream.Stream;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.model.units.Unit;

/**
 * What a density of connections looks like on the ground, after BENCHLEAK's Table 3.1. It takes
 * houses on both sides of a street with one main.
 */
public enum PlotWidth {
  RURAL(30),
  SUBURBAN(70),
  SMALL(100),
  DENSE(135),
  VERY_DENSE(Double.POSITIVE_INFINITY);

  private final double mostPerKilometre;

  PlotWidth(double mostPerKilometre) {
    this.mostPerKilometre = mostPerKilometre;
  }

  /** The density is in base units. */
  public static PlotWidth of(double density) {
    return Stream.of(values())
        .filter(
            kind -> !Thresholds.isOver(density, Unit.PER_KILOMETRE.toBase(kind.mostPerKilometre)))
        .findFirst()
        .orElseThrow();
  }

  public static double metres(double density) {
    return 2 / density;
  }
}
