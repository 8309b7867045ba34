package org.watertight.analysis.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.display.Comparison;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** Ranks the options, valves and surveys, and works out what they save together. */
final class ActionPlan {
  private static final Constant NOTHING = new Constant(0, "0");
  private static final Constant LIFE =
      new Constant(10, () -> Labels.text("figures.constant.years", 10));

  /** With neither an option nor a scheme, it is the survey. */
  private record Candidate(
      String name,
      Estimate water,
      Estimate cost,
      Optional<Scenario> option,
      Optional<Scheme.Outcome> valve) {}

  private final Sheet sheet;

  ActionPlan(Sheet sheet) {
    this.sheet = sheet;
  }

  List<Action> calculate() {
    sheet.putOrDefault(sheet.audit(), Field.EQUIPMENT_LIFE, LIFE);
    List<Candidate> ranked = ranked();
    List<Action> plan = new ArrayList<>();
    Estimate saved =
        new Missing(sheet.need("figures.need.saving-measure", Literals.AUDIT__SCENARIOS));
    for (Candidate next : ranked) {
      Estimate before = saved;
      saved = together(ranked.subList(0, plan.size() + 1));
      Estimate added =
          saved
              .minusIfKnown(before)
              .named("figures.step.added-by", Measure.VOLUME, Texts.uncapitalise(next.name));
      Estimate worth = added.times(sheet.input(Field.REAL_LOSS_COST));
      Estimate gain =
          next.valve
              .map(
                  valve ->
                      worth.plusIfKnown(
                          valve
                              .bursts()
                              .times(sheet.input(Field.REPAIR_COST))
                              .times(added.over(next.water))))
              .orElse(worth);
      plan.add(
          new Action(
              next.name,
              next.water,
              added,
              next.cost,
              next.cost.over(next.water),
              gain.minus(next.cost)));
    }
    sheet.put(Figure.PLAN_SAVING, saved);
    return plan;
  }

  private List<Candidate> ranked() {
    if (sheet.audit().getScenarios().isEmpty()
        && sheet.schemes().isEmpty()
        && !sheet.get(Figure.ECONOMIC_INTERVAL).isKnown()) {
      return List.of();
    }
    return Stream.of(options(), valves(), survey())
        .flatMap(Function.identity())
        .filter(candidate -> candidate.water.is(volume -> volume > 0))
        .sorted(
            Comparator.comparingDouble(
                    (Candidate candidate) ->
                        candidate.cost.over(candidate.water).value().orElse(Double.MAX_VALUE))
                .thenComparingDouble(candidate -> -candidate.water.value().orElseThrow()))
        .toList();
  }

  private Stream<Candidate> options() {
    return sheet.components().stream()
        .flatMap(components -> components.savings().stream())
        .map(
            saving ->
                new Candidate(
                    Comparison.optionName(saving.option()),
                    sheet.yearly(saving.volume()),
                    sheet.get(saving.option(), Field.OPTION_COST),
                    Optional.of(saving.option()),
                    Optional.empty()));
  }

  private Stream<Candidate> valves() {
    return sheet.schemes().stream()
        .flatMap(
            scheme ->
                scheme.chosen().stream()
                    .map(
                        outcome ->
                            new Candidate(
                                Labels.text(
                                    outcome
                                        .control()
                                        .map(control -> Labels.key("figures.action.valve", control))
                                        .orElse("figures.action.lower-pressure"),
                                    scheme.zone().name()),
                                outcome.water(),
                                sheet
                                    .get(scheme.zone().district(), Field.DISTRICT_COST)
                                    .over(sheet.get(sheet.audit(), Field.EQUIPMENT_LIFE))
                                    .plusIfKnown(outcome.lostRevenue()),
                                Optional.empty(),
                                Optional.of(outcome))));
  }

  /** Against today's interval, or else against today's unreported losses at no cost. */
  private Stream<Candidate> survey() {
    Estimate best = sheet.get(Figure.ECONOMIC_INTERVAL);
    if (!best.isKnown()) {
      return Stream.empty();
    }
    var economics = new Economics(sheet);
    Estimate today = sheet.input(Field.SURVEY_INTERVAL);
    return Stream.of(
        new Candidate(
            Labels.count(
                "figures.action.survey", Math.max(1, Math.round(best.value().orElseThrow()))),
            economics
                .lost(today)
                .or(sheet.yearly(sheet.get(Figure.UNREPORTED)))
                .minus(economics.lost(best)),
            economics.budget(best).minusIfKnown(economics.budget(today)),
            Optional.empty(),
            Optional.empty()));
  }

  /**
   * Options merge lever by lever. A survey or a valve then adds only what goes beyond them, on the
   * leakage that is left.
   */
  private Estimate together(List<Candidate> chosen) {
    List<Scenario> options =
        chosen.stream().flatMap(candidate -> candidate.option.stream()).toList();
    Estimate icf = sheet.get(Figure.ICF);
    var today = new LeakageModel(sheet, List.of());
    var merged = new LeakageModel(sheet, options);
    Estimate now = sheet.yearly(today.networkLosses(icf));
    Estimate saved =
        options.isEmpty()
            ? NOTHING
            : now.minus(sheet.yearly(merged.networkLosses(icf)))
                .named("figures.step.saved-together", Measure.VOLUME);
    Estimate leftByPressure =
        sheet
            .yearly(new LeakageModel(sheet, options, Set.of(Field.NEW_PRESSURE)).networkLosses(icf))
            .over(now)
            .or(Constant.ONE);
    for (Candidate survey :
        chosen.stream()
            .filter(candidate -> candidate.option.isEmpty() && candidate.valve.isEmpty())
            .toList()) {
      Estimate asOften =
          new LeakageModel(
                  sheet,
                  options,
                  Set.of(Field.NEW_PRESSURE, Field.REPAIR_SAVED, Field.FEWER_BURSTS))
              .unreported();
      saved =
          saved.plus(
              atLeastNothing(
                  survey
                      .water
                      .times(asOften.over(today.unreported()).or(leftByPressure))
                      .minusIfKnown(sheet.yearly(asOften.minus(merged.unreported())))));
    }
    Estimate left =
        atLeastNothing(
            Constant.ONE.minusIfKnown(
                saved.over(
                    now.or(
                        sheet.yearly(
                            sheet
                                .get(Figure.NIGHT_REAL_LOSSES)
                                .or(sheet.get(Figure.REAL_LOSSES)))))));
    List<Estimate> terms = new ArrayList<>(List.of(saved));
    chosen.stream()
        .flatMap(candidate -> candidate.valve.stream())
        .forEach(
            valve ->
                terms.add(
                    valve
                        .water()
                        .over(valve.share())
                        .times(left)
                        .times(
                            atLeastNothing(
                                Constant.ONE.minus(
                                    Constant.ONE.minus(valve.share()).over(leftByPressure))))));
    return Estimate.sum(terms);
  }

  private static Estimate atLeastNothing(Estimate estimate) {
    return estimate.is(value -> value > 0) ? estimate : NOTHING;
  }
}
