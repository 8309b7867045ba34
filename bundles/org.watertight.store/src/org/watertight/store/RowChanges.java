package org.watertight.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;

/**
 * What two people have each done to the figures in one list of rows, since the version that both
 * started from.
 */
record RowChanges(List<Row> base, List<Row> mine, List<Row> theirs) {
  /** One side's changes. A row that was there is known by its id, and a new one by its name. */
  private record Side(
      Set<String> added, Set<String> removed, Set<String> changed, boolean anyUnnamed) {
    Set<String> all() {
      return Stream.of(added, removed, changed).flatMap(Set::stream).collect(Collectors.toSet());
    }

    /**
     * Whether it has put new rows in the place of one that the other side has changed or replaced
     * too.
     */
    boolean replacesRowOf(Side other) {
      return !added.isEmpty()
          && (!Collections.disjoint(removed, other.changed)
              || (!other.added.isEmpty() && !Collections.disjoint(removed, other.removed)));
    }
  }

  /**
   * Whether merging row by row could count the same thing twice. A row without a name may stand for
   * the whole item, and so may whatever is put into an empty one.
   */
  boolean mayOverlap() {
    return Stream.of(mine, theirs)
        .flatMap(List::stream)
        .map(RowChanges::item)
        .distinct()
        .map(this::within)
        .anyMatch(RowChanges::overlapInOneItem);
  }

  /** Rows that two people have added apart are one row if they have this in common. */
  static String identity(Row row) {
    return item(row) + "/" + Texts.fold(row.getName());
  }

  /** A list of bursts holds one item for each part of the network. */
  static String item(Row row) {
    return row instanceof BurstClass bursts ? bursts.getPart().getName() : "";
  }

  private RowChanges within(String item) {
    UnaryOperator<List<Row>> only =
        rows ->
            rows.stream().filter(row -> item(row).equals(item) && !figures(row).isEmpty()).toList();
    return new RowChanges(
        base.stream().filter(row -> item(row).equals(item)).toList(),
        only.apply(mine),
        only.apply(theirs));
  }

  private boolean overlapInOneItem() {
    Side me = changes(mine);
    Side they = changes(theirs);
    if (me.all().isEmpty() || they.all().isEmpty() || me.all().equals(they.all())) {
      return false;
    }
    boolean wasEmpty = base.stream().allMatch(row -> figures(row).isEmpty());
    return me.anyUnnamed
        || they.anyUnnamed
        || (wasEmpty && !(me.added.isEmpty() && they.added.isEmpty()))
        || me.replacesRowOf(they)
        || they.replacesRowOf(me);
  }

  private Side changes(List<Row> rows) {
    Map<String, Row> left = new HashMap<>();
    base.forEach(row -> left.put(row.getId(), row));
    Set<String> added = new HashSet<>();
    Set<String> changed = new HashSet<>();
    List<Row> touched = new ArrayList<>();
    for (Row row : rows) {
      Row before = left.remove(row.getId());
      if (before == null) {
        String key = identity(row);
        while (!added.add(key)) {
          key += "+";
        }
        touched.add(row);
      } else if (!figures(before).equals(figures(row))) {
        changed.add(row.getId());
        touched.add(row);
      }
    }
    left.values().removeIf(row -> figures(row).isEmpty());
    touched.addAll(left.values());
    return new Side(
        added,
        left.keySet(),
        changed,
        touched.stream().anyMatch(row -> Texts.tidy(row.getName()).isEmpty()));
  }

  /** Limits and notes add to no total. */
  private static List<String> figures(Row row) {
    List<String> figures = new ArrayList<>();
    row.eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Quantity quantity && quantity.getValue() != null) {
                figures.add(
                    quantity.eContainmentFeature().getName()
                        + "="
                        + Audits.baseValue(quantity).orElseThrow());
              }
            });
    return figures;
  }
}
