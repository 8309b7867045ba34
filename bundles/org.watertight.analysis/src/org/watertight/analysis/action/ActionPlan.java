package org.watertight.analysis.action;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;

/** Ranks the measures, and works out what each adds to those before it. */
public final class ActionPlan {
  private static final Constant USUAL_RATE = Constant.of(6, Unit.PERCENT);
  private static final Constant USUAL_HORIZON = Interventions.years(10);
  private static final Constant NO_CHANGE = Constant.of(0, Unit.PERCENT);

  private record Candidate(Intervention measure, Gains alone, double price) {}

  /** The order of the rows plays no part. */
  private static final Comparator<Candidate> ORDER =
      Comparator.comparing((Candidate each) -> !each.measure.isChosen())
          .thenComparingInt(each -> each.measure.timing().start())
          .thenComparingDouble(Candidate::price)
          .thenComparingDouble(each -> -each.alone.water().value().orElseThrow())
          .thenComparing(each -> each.measure.name());

  private ActionPlan() {}

  public static void calculate(OpenSheet sheet) {
    Audit audit = sheet.audit();
    sheet.putOrDefault(audit, Field.DISCOUNT_RATE, USUAL_RATE);
    sheet.putOrDefault(audit, Field.BREAK_GROWTH, Renewal.USUAL_GROWTH);
    Estimate horizon = sheet.putOrDefault(audit, Field.HORIZON, USUAL_HORIZON);
    Estimate change = sheet.putOrDefault(audit, Field.BASELINE_CHANGE, NO_CHANGE);
    MeterReplacement.fillIn(sheet);
    List<Candidate> candidates = new ArrayList<>();
    Map<Intervention, Estimate> incomplete = new LinkedHashMap<>();
    for (Intervention measure : new Interventions(sheet).all()) {
      Gains alone = Programme.alone(sheet, measure);
      if (!alone.water().isKnown()) {
        incomplete.put(measure, alone.water());
      } else if (alone.water().is(volume -> volume > 0)
          || (measure.settings().isEmpty() && measure.capital().isKnown())) {
        candidates.add(
            new Candidate(
                measure, alone, Action.price(measure, alone).value().orElse(Double.MAX_VALUE)));
      }
    }
    List<Action> all = new ArrayList<>();
    if (!candidates.isEmpty()) {
      var programme =
          new Programme(
              sheet,
              change.is(share -> share < 0)
                  ? Constant.ONE.plus(change).toThe(horizon)
                  : Constant.ONE);
      candidates.stream()
          .sorted(ORDER)
          .forEach(each -> all.add(programme.next(each.measure, each.alone)));
    }
    List<Action> plan =
        all.stream().filter(action -> action.alone().is(volume -> volume > 0)).toList();
    sheet.put(Action.ALL, all);
    sheet.put(Action.PLAN, plan);
    sheet.put(Action.INCOMPLETE, incomplete);
    sheet.put(
        Figure.PLAN_SAVING,
        Estimate.sumOfKnown(
            plan.stream().filter(Action::isChosen).map(Action::added).toList(),
            sheet.need("figures.need.saving-measure", Literals.ACTION_INPUTS__SCENARIOS)));
  }
}
