package org.watertight.analysis.estimate;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** A coefficient or a default of the method, with the way that a derivation writes it. */
public final class Constant extends Estimate {
  public static final Constant ONE = new Constant(1, "1");

  public static final Constant TWO = new Constant(2, "2");
  public static final Constant YEAR = new Constant(365, "365 days");

  private final String text;

  public Constant(double baseValue, String text) {
    super(baseValue, Map.of(), Set.of());
    this.text = text;
  }

  public String text() {
    return text;
  }

  @Override
  public List<Estimate> operands() {
    return List.of();
  }
}
