package org.watertight.analysis.portfolio;

import java.util.Locale;
import org.watertight.analysis.bands.Thresholds;
import org.watertight.model.text.Texts;

/** BENCHLEAK's groups, by the number of connections. */
public enum SizeGroup {
  LARGE("over 50,000"),
  MEDIUM("10,000 to 50,000"),
  SMALL("under 10,000");

  private final String range;

  SizeGroup(String range) {
    this.range = range;
  }

  public static SizeGroup of(double connections) {
    return Thresholds.isOver(connections, 50_000)
        ? LARGE
        : Thresholds.isUnder(connections, 10_000) ? SMALL : MEDIUM;
  }

  public String label() {
    return Texts.capitalise(name().toLowerCase(Locale.ROOT));
  }

  public String range() {
    return range + " connections";
  }
}
