package org.watertight.analysis.estimate;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** A figure that cannot be calculated. Arithmetic passes its needs on. */
public final class Missing extends Estimate {
  private final @Nullable Need own;
  private final List<Estimate> causes;

  /**
   * The needs are gathered only when they are asked for, since most missing figures are never
   * shown.
   */
  private @Nullable Set<Need> needs;

  public Missing(Need need) {
    this(need, List.of());
  }

  private Missing(@Nullable Need own, List<Estimate> causes) {
    super(Double.NaN, Errors.NONE, false);
    this.own = own;
    this.causes = causes;
  }

  /** All the inputs that these estimates lack, in the estimates' order. */
  static Missing among(List<Estimate> operands) {
    return new Missing(null, operands);
  }

  @Override
  public Set<Need> needs() {
    Set<Need> known = needs;
    if (known == null) {
      Set<Need> all = new LinkedHashSet<>();
      Optional.ofNullable(own).ifPresent(all::add);
      causes.forEach(cause -> all.addAll(cause.needs()));
      known = Collections.unmodifiableSet(all);
      needs = known;
    }
    return known;
  }

  @Override
  public List<Estimate> operands() {
    return List.of();
  }
}
