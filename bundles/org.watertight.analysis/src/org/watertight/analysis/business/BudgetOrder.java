package org.watertight.analysis.business;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputWriter;
import org.watertight.model.units.Unit;

/**
 * A start for one chosen measure, such that no year's capital exceeds the budget.
 *
 * @param start empty if the measure fits into no year of the horizon
 */
public record BudgetOrder(Action action, OptionalInt start) {
  /**
   * The measures that give most for their capital choose first, and each takes the earliest year
   * with room. What a year leaves unspent is not carried over. Empty without a budget.
   */
  public static List<BudgetOrder> of(Sheet sheet) {
    Optional<BusinessCase> found = sheet.get(BusinessCase.FOUND);
    OptionalDouble budget = sheet.input(Field.CAPITAL_BUDGET).value();
    if (found.isEmpty() || budget.isEmpty()) {
      return List.of();
    }
    int horizon = found.get().horizon();
    double[] spent = new double[horizon + 1];
    List<BudgetOrder> order = new ArrayList<>();
    for (Action action :
        sheet.get(Action.ALL).stream()
            .filter(each -> each.isChosen() && each.capital().isKnown())
            .sorted(Comparator.comparingDouble(each -> -returnOf(each)))
            .toList()) {
      // Its whole capital, since in another order it may be the first of two alternatives.
      double capital =
          action.capital().is(charged -> charged == 0) && action.added().is(volume -> volume <= 0)
              ? 0
              : action.measure().capital().value().orElseThrow();
      IntFunction<IntStream> purchases =
          start ->
              IntStream.rangeClosed(1, horizon)
                  .filter(action.measure().timing().from(start)::buysIn);
      OptionalInt start =
          IntStream.rangeClosed(1, horizon)
              .filter(
                  year ->
                      purchases
                          .apply(year)
                          .noneMatch(
                              paid ->
                                  Thresholds.isOver(spent[paid] + capital, budget.getAsDouble())))
              .findFirst();
      start.ifPresent(year -> purchases.apply(year).forEach(paid -> spent[paid] += capital));
      order.add(new BudgetOrder(action, start));
    }
    return order.stream()
        .sorted(Comparator.comparingInt(each -> each.start.orElse(Integer.MAX_VALUE)))
        .toList();
  }

  /**
   * The net gain of a year for each unit of capital. It does not depend on the start that the
   * measure has now.
   */
  private static double returnOf(Action action) {
    return action
        .net()
        .over(action.capital())
        .value()
        .orElse(action.net().isKnown() ? Double.MAX_VALUE : -Double.MAX_VALUE);
  }

  /** Whether the measure starts in another year now. */
  public boolean moves() {
    return start.isPresent() && start.getAsInt() != action.measure().timing().start();
  }

  public void apply(Audit audit) {
    if (moves()) {
      InputWriter.DIRECT.put(
          action.measure().rowIn(audit),
          Field.START_YEAR,
          BigDecimal.valueOf(start.getAsInt()),
          Unit.NONE);
    }
  }
}
