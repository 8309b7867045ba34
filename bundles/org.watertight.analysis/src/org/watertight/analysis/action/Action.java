package org.watertight.analysis.action;

import java.util.List;
import java.util.Map;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/**
 * One measure of the action plan. Its figures are for a year at its full effect.
 *
 * @param alone the water that it would save by itself
 * @param added what it adds to the chosen measures above it
 * @param cost what it adds to their cost: its capital spread over its life, its yearly cost and the
 *     revenue that it loses
 * @param price its cost by itself, for the water that it would save by itself
 * @param net the worth of what it adds, less that cost
 * @param gains with {@code capital} and {@code yearlyCost}, what it adds, part by part
 * @param isCapped whether it would save more than is left of the losses, and so is credited only
 *     with that
 */
public record Action(
    Intervention measure,
    Estimate alone,
    Estimate added,
    Estimate cost,
    Estimate price,
    Estimate net,
    Gains gains,
    Estimate capital,
    Estimate yearlyCost,
    boolean isCapped) {
  /**
   * Those that save water. The chosen ones come first, by their start, and then the cheapest water.
   * Measures without a cost come last.
   */
  public static final Sheet.Detail<List<Action>> PLAN = new Sheet.Detail<>(List.of());

  /** In the same order, with those that only cost money. */
  public static final Sheet.Detail<List<Action>> ALL = new Sheet.Detail<>(List.of());

  /** The measures whose saving cannot be worked out, each with that missing saving. */
  public static final Sheet.Detail<Map<Intervention, Estimate>> INCOMPLETE =
      new Sheet.Detail<>(Map.of());

  static Action of(
      Sheet sheet,
      Intervention measure,
      Gains alone,
      Gains gains,
      Estimate capital,
      Estimate yearlyCost,
      boolean isCapped) {
    Estimate cost = yearly(measure, capital, yearlyCost, gains);
    return new Action(
        measure,
        alone.water(),
        gains
            .water()
            .named("figures.step.added-by", Measure.VOLUME, Texts.uncapitalise(measure.name())),
        cost,
        price(measure, alone),
        gains.worth(sheet).minus(cost),
        gains,
        capital,
        yearlyCost,
        isCapped);
  }

  static Estimate price(Intervention measure, Gains alone) {
    return yearly(measure, measure.capital(), measure.yearlyCost(), alone).over(alone.water());
  }

  private static Estimate yearly(
      Intervention measure, Estimate capital, Estimate yearlyCost, Gains gains) {
    return Gains.sum(
        List.of(
            capital == Constant.ZERO
                ? capital
                : capital.over(Interventions.years(measure.timing().life())),
            yearlyCost,
            gains.lostRevenue()),
        each -> each);
  }

  public String name() {
    return measure.name();
  }

  public boolean isChosen() {
    return measure.isChosen();
  }
}
