package org.watertight.analysis.action;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.components.LeakageModel;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** Ranks the options, valves and surveys, and works out what they save together. */
public final class ActionPlan {
  private static final Constant NOTHING = new Constant(0, "0");
  private static final Constant LIFE =
      new Constant(10, () -> Labels.text("figures.constant.years", 10));

  /**
   * A measure that may enter the plan: an option, a zone's valve or, if it has neither, the survey.
   */
  private record Candidate(
      String name,
      Estimate water,
      Estimate cost,
      Optional<Scenario> option,
      Optional<Scheme.Outcome> valve) {}

  /**
   * What the options and the survey do together.
   *
   * @param left the share of the leakage that they leave
   * @param leftByPressure the share that their lower pressure alone would leave
   */
  private record Effect(Estimate saved, Estimate left, Estimate leftByPressure) {
    /**
     * What a valve adds to the other measures. Only its cut below their pressure counts, and only
     * on the leakage that they leave.
     */
    Estimate addedBy(Scheme.Outcome valve) {
      return valve
          .water()
          .over(valve.share())
          .times(left)
          .times(
              atLeastNothing(
                  Constant.ONE.minus(Constant.ONE.minus(valve.share()).over(leftByPressure))));
    }

    Estimate savedWith(List<Scheme.Outcome> valves) {
      return Estimate.sum(
          Stream.concat(Stream.of(saved), valves.stream().map(this::addedBy)).toList());
    }
  }

  private final OpenSheet sheet;

  public ActionPlan(OpenSheet sheet) {
    this.sheet = sheet;
  }

  public List<Action> calculate() {
    sheet.putOrDefault(sheet.audit(), Field.EQUIPMENT_LIFE, LIFE);
    List<Action> plan = new ArrayList<>();
    List<Candidate> networkWide = new ArrayList<>();
    List<Scheme.Outcome> valves = new ArrayList<>();
    Effect effect = new Effect(NOTHING, Constant.ONE, Constant.ONE);
    for (Candidate next : ranked()) {
      Estimate adds;
      // A valve does not change what the other measures save, so their sum need not be worked out
      // again for each zone.
      if (next.valve.isPresent()) {
        valves.add(next.valve.get());
        adds = effect.addedBy(next.valve.get());
      } else {
        Estimate before = effect.savedWith(valves);
        networkWide.add(next);
        effect = effectOf(networkWide);
        adds = plan.isEmpty() ? effect.saved : effect.savedWith(valves).minus(before);
      }
      Estimate added =
          adds.named("figures.step.added-by", Measure.VOLUME, Texts.uncapitalise(next.name));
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
    sheet.put(
        Figure.PLAN_SAVING,
        plan.isEmpty()
            ? new Missing(
                sheet.need("figures.need.saving-measure", Literals.ACTION_INPUTS__SCENARIOS))
            : effect.savedWith(valves));
    return plan;
  }

  private List<Candidate> ranked() {
    if (sheet.audit().getAction().getScenarios().isEmpty()
        && sheet.get(Scheme.ALL).isEmpty()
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
    return sheet.get(Components.FOUND).stream()
        .flatMap(components -> components.savings().stream())
        .map(
            saving ->
                new Candidate(
                    Components.optionName(saving.option()),
                    sheet.yearly(saving.volume()),
                    sheet.get(saving.option(), Field.OPTION_COST),
                    Optional.of(saving.option()),
                    Optional.empty()));
  }

  private Stream<Candidate> valves() {
    return sheet.get(Scheme.ALL).stream()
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

  /**
   * The saving from surveying at the economic interval. The rate of rise gives the losses at both
   * intervals. The burst classes give another figure for today's losses, but that difference
   * between two models is no saving.
   */
  private Stream<Candidate> survey() {
    Estimate best = sheet.get(Figure.ECONOMIC_INTERVAL);
    if (!best.isKnown()) {
      return Stream.empty();
    }
    var economics = new Economics(sheet);
    Estimate today = economics.todaysInterval();
    return Stream.of(
        new Candidate(
            Labels.count(
                "figures.action.survey", Math.max(1, Math.round(best.value().orElseThrow()))),
            economics.lost(today).minus(economics.lost(best)),
            economics.budget(best).minus(economics.budget(today)),
            Optional.empty(),
            Optional.empty()));
  }

  /**
   * The joint effect of some measures. For each setting, such as pressure, the option that changes
   * it most counts. A survey adds only what its interval saves beyond the options' shortest one.
   */
  private Effect effectOf(List<Candidate> chosen) {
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
    if (options.size() < chosen.size()) {
      var economics = new Economics(sheet);
      Estimate shortened =
          economics.todaysInterval().minusIfKnown(merged.change(Field.INTERVAL_SAVED));
      Estimate leftByOthers =
          new LeakageModel(sheet, options, Set.of(Field.NEW_PRESSURE, Field.FEWER_BURSTS))
              .unreported()
              .over(today.unreported())
              .or(leftByPressure);
      saved =
          saved.plus(
              atLeastNothing(
                  economics
                      .lost(shortened)
                      .minus(economics.lost(sheet.get(Figure.ECONOMIC_INTERVAL)))
                      .times(leftByOthers)));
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
    return new Effect(saved, left, leftByPressure);
  }

  private static Estimate atLeastNothing(Estimate estimate) {
    return estimate.is(value -> value > 0) ? estimate : NOTHING;
  }
}
