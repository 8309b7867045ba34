package org.watertight.analysis.portfolio;

import org.watertight.analysis.estimate.Thresholds;
import org.watertight.labels.Labels;

/** BENCHLEAK's groups, by the number of connections. */
public enum SizeGroup {
  LARGE,
  MEDIUM,
  SMALL;

  public static SizeGroup of(double connections) {
    return Thresholds.isOver(connections, 50_000)
        ? LARGE
        : Thresholds.isUnder(connections, 10_000) ? SMALL : MEDIUM;
  }

  public String label() {
    return Labels.of("portfolio.size", this);
  }

  public String range() {
    return Labels.text(Labels.key("portfolio.size", this) + ".range");
  }

  /** Which systems belong to it, in a sentence. */
  public String definition() {
    return Labels.text(Labels.key("portfolio.size", this) + ".definition");
  }
}
