package org.watertight.analysis.estimate;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A figure that cannot be calculated. Arithmetic passes its needs on. */
public final class Missing extends Estimate {
  /** Gathered only when asked for, which most never are. */
  private final Supplier<Set<Need>> gather;

  private @Nullable Set<Need> needs;

  public Missing(Need need) {
    this(() -> Set.of(need));
  }

  Missing(Supplier<Set<Need>> gather) {
    super(Double.NaN, Errors.NONE);
    this.gather = gather;
  }

  /** All that these lack, in their order. */
  static Missing among(List<Estimate> operands) {
    return new Missing(
        () -> {
          Set<Need> needs = new LinkedHashSet<>();
          operands.forEach(operand -> needs.addAll(operand.needs()));
          return Collections.unmodifiableSet(needs);
        });
  }

  @Override
  public Set<Need> needs() {
    Set<Need> known = needs;
    if (known == null) {
      known = gather.get();
      needs = known;
    }
    return known;
  }

  @Override
  public List<Estimate> operands() {
    return List.of();
  }
}
