package org.watertight.analysis.estimate;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A figure that cannot be calculated. Arithmetic passes its needs on. */
public final class Missing extends Estimate {
  public Missing(Need need) {
    this(Set.of(need));
  }

  private Missing(Set<Need> needs) {
    super(Double.NaN, Map.of(), needs);
  }

  /** All that these lack, in their order. */
  static Missing among(List<Estimate> operands) {
    Set<Need> needs = new LinkedHashSet<>();
    for (Estimate operand : operands) {
      needs.addAll(operand.needs());
    }
    return new Missing(Collections.unmodifiableSet(needs));
  }

  @Override
  public List<Estimate> operands() {
    return List.of();
  }
}
