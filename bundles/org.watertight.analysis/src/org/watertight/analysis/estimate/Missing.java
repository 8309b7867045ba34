package org.watertight.analysis.estimate;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** A figure that cannot be calculated. Arithmetic passes its needs on. */
public final class Missing extends Estimate {
  public Missing(Need need) {
    this(Set.of(need));
  }

  Missing(Set<Need> needs) {
    super(Double.NaN, Map.of(), needs);
  }

  @Override
  public List<Estimate> operands() {
    return List.of();
  }
}
