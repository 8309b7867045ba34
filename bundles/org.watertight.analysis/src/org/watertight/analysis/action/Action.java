package org.watertight.analysis.action;

import java.util.List;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Sheet;

/**
 * One measure of the action plan. Its figures are for a year.
 *
 * @param alone the water that it would save by itself
 * @param added what it adds to the measures above it
 * @param price its cost for the water that it would save by itself
 * @param net the worth of the water that it adds, and of its part of the repairs avoided, less its
 *     cost
 */
public record Action(
    String name, Estimate alone, Estimate added, Estimate cost, Estimate price, Estimate net) {
  /** The cheapest water comes first, and measures without a cost last. */
  public static final Sheet.Detail<List<Action>> PLAN = new Sheet.Detail<>(List.of());
}
