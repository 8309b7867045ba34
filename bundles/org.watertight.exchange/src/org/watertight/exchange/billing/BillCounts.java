package org.watertight.exchange.billing;

import java.util.Arrays;
import java.util.List;
import org.watertight.model.audit.Tallied;

/** How many bills, of one account or of all, have each mark. */
final class BillCounts {
  /** What the list of suspect accounts says of each. */
  static final List<Tallied> LISTED =
      List.of(
          Tallied.BILLS,
          Tallied.ESTIMATED,
          Tallied.ZERO,
          Tallied.CREDITS,
          Tallied.DUPLICATES,
          Tallied.OUTLIERS,
          Tallied.CHANGED_METERS);

  private final long[] counts = new long[Tallied.VALUES.size()];

  void add(Tallied item, long count) {
    counts[item.ordinal()] += count;
  }

  void addIf(boolean applies, Tallied item) {
    add(item, applies ? 1 : 0);
  }

  void addAll(BillCounts others) {
    Arrays.setAll(counts, item -> counts[item] + others.counts[item]);
  }

  long get(Tallied item) {
    return counts[item.ordinal()];
  }

  /** One estimated reading is ordinary. */
  boolean isSuspect() {
    return get(Tallied.ESTIMATED) > 1
        || get(Tallied.ZERO)
                + get(Tallied.CREDITS)
                + get(Tallied.DUPLICATES)
                + get(Tallied.OUTLIERS)
                + get(Tallied.CHANGED_METERS)
            > 0;
  }
}
