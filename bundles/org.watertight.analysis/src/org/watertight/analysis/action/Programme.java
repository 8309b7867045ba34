package org.watertight.analysis.action;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.components.LeakageModel;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;

/**
 * The measures that have been taken so far, and what one more would add to them, in water and in
 * cost.
 */
final class Programme {
  /** The losses that measures draw on, of which none can give more than it has. */
  private static final List<Figure> POOLS =
      List.of(
          Figure.REAL_LOSSES,
          Figure.APPARENT_LOSSES,
          Figure.METER_INACCURACIES,
          Figure.UNAUTHORISED,
          Figure.UNBILLED);

  private final Sheet sheet;
  private final List<Scenario> options = new ArrayList<>();
  private final Map<District, Scheme> valves = new LinkedHashMap<>();
  private final List<Gains> renewals = new ArrayList<>();
  private final Map<Set<Object>, List<Action>> bySettings = new HashMap<>();
  private final Map<Figure, Estimate> left = new EnumMap<>(Figure.class);
  private NetworkEffect network = NetworkEffect.NONE;
  private boolean surveys;

  /**
   * @param least the share of today's losses that the baseline has in its lowest year
   */
  Programme(Sheet sheet, Estimate least) {
    this.sheet = sheet;
    POOLS.forEach(
        pool ->
            left.put(
                pool,
                Gains.times(
                        sheet.yearly(sheet.get(pool)),
                        pool == Figure.UNBILLED ? Constant.ONE : least)
                    .atLeastZero()));
  }

  /** What the measure would do by itself, if there were losses enough. */
  static Gains alone(Sheet sheet, Intervention measure) {
    var empty = new Programme(sheet, Constant.ONE);
    empty.left.clear();
    return empty.new Step(measure).gains();
  }

  /** Appraises a measure on top of those before it, and takes it in if it is chosen. */
  Action next(Intervention measure, Gains alone) {
    var step = new Step(measure);
    Gains gains = step.gains();
    Set<Object> settings = measure.settings();
    List<Action> rivals =
        settings.isEmpty()
            ? List.of()
            : settings.size() == 1
                ? bySettings.getOrDefault(settings, List.of())
                : bySettings.entrySet().stream()
                    .filter(earlier -> settings.containsAll(earlier.getKey()))
                    .flatMap(earlier -> earlier.getValue().stream())
                    .toList();
    // A measure that others have made needless is not carried out.
    boolean isNeedless =
        !settings.isEmpty()
            && !step.isCapped
            && alone.water().is(volume -> volume > 0)
            && gains.water().is(volume -> volume <= 0);
    Estimate yearlyCost =
        measure.surveys() && measure.row().filter(Field.OPTION_COST::isGiven).isEmpty()
            ? surveyBudget()
            : beyond(measure.yearlyCost(), rivals, Action::yearlyCost);
    var action =
        Action.of(
            sheet,
            measure,
            alone,
            gains,
            isNeedless ? Constant.ZERO : beyond(measure.capital(), rivals, Action::capital),
            isNeedless ? Constant.ZERO : yearlyCost,
            step.isCapped);
    if (measure.isChosen()) {
      step.take();
      // A measure that sets nothing, such as new meters, is an alternative to no other.
      if (!settings.isEmpty()) {
        bySettings.computeIfAbsent(settings, any -> new ArrayList<>()).add(action);
      }
    }
    return action;
  }

  /** An alternative that goes further is charged what it costs more. */
  private static Estimate beyond(
      Estimate cost, List<Action> rivals, Function<Action, Estimate> charged) {
    return rivals.isEmpty() || cost == Constant.ZERO
        ? cost
        : Gains.less(cost, Gains.sum(rivals, rival -> charged.apply(rival).or(Constant.ZERO)))
            .atLeastZero();
  }

  /** The difference between the budgets at the economic interval and at the shortest so far. */
  private Estimate surveyBudget() {
    var economics = new Economics(sheet);
    return economics
        .budget(sheet.get(Figure.ECONOMIC_INTERVAL))
        .minus(economics.budget(NetworkEffect.interval(sheet, options)))
        .atLeastZero();
  }

  /** The programme with one more measure. */
  private final class Step {
    private final Optional<Scenario> row;
    private final Optional<Scenario> option;
    private final Optional<Scheme> valve;
    private final Optional<Gains> renewal;
    private final boolean startsSurveys;
    private final NetworkEffect after;
    private final Map<Figure, Estimate> leftAfter = new EnumMap<>(left);
    private boolean isCapped;

    Step(Intervention measure) {
      row = measure.row();
      option = row.filter(LeakageModel::isChangedBy);
      valve = measure.valve().filter(scheme -> !valves.containsKey(scheme.zone().district()));
      renewal = row.filter(Field.RENEWED_LENGTH::isGiven).map(own -> Renewal.gains(sheet, own));
      startsSurveys = measure.surveys() && !surveys;
      after =
          option.isEmpty() && !startsSurveys
              ? network
              : NetworkEffect.of(
                  sheet,
                  Stream.concat(options.stream(), option.stream()).toList(),
                  surveys || startsSurveys);
    }

    /** Call it once. */
    Gains gains() {
      List<Gains> parts = new ArrayList<>();
      // A valve or a renewal does not change what the others save, so their sum need not be worked
      // out again for it.
      if (after != network) {
        parts.add(together(after).beyond(together(network)));
      }
      valve.ifPresent(scheme -> parts.add(after.addedBy(sheet, scheme)));
      renewal.ifPresent(gains -> parts.add(after.addedBy(gains)));
      Gains modelled = Gains.sum(parts);
      Estimate meters =
          draw(
              Figure.METER_INACCURACIES,
              given(Field.METERS_REPLACED, own -> MeterReplacement.recovered(sheet, own)));
      Estimate unauthorised =
          draw(Figure.UNAUTHORISED, share(Field.UNAUTHORISED_CUT, Figure.UNAUTHORISED));
      return new Gains(
          draw(
              Figure.REAL_LOSSES,
              Gains.sum(List.of(modelled.real(), typed(Field.REAL_SAVED)), each -> each)),
          draw(
              Figure.APPARENT_LOSSES,
              Gains.sum(
                  List.of(meters, unauthorised, typed(Field.APPARENT_RECOVERED)), each -> each)),
          draw(Figure.UNBILLED, share(Field.UNBILLED_CUT, Figure.UNBILLED)),
          modelled.repairs(),
          modelled.lostRevenue(),
          modelled.pressureFall());
    }

    void take() {
      option.ifPresent(options::add);
      valve.ifPresent(scheme -> valves.put(scheme.zone().district(), scheme));
      renewal.ifPresent(renewals::add);
      surveys |= startsSurveys;
      network = after;
      left.putAll(leftAfter);
    }

    private Gains together(NetworkEffect effect) {
      return Gains.sum(
          Stream.of(
                  Stream.of(effect.gains()),
                  valves.values().stream().map(scheme -> effect.addedBy(sheet, scheme)),
                  renewals.stream().map(effect::addedBy))
              .flatMap(some -> some)
              .toList());
    }

    private Estimate given(Field field, Function<Scenario, Estimate> volume) {
      return row.filter(field::isGiven).map(volume).orElse(Constant.ZERO);
    }

    private Estimate typed(Field field) {
      return given(field, own -> sheet.get(own, field));
    }

    private Estimate share(Field field, Figure of) {
      return given(field, own -> sheet.get(own, field).times(sheet.yearly(sheet.get(of))));
    }

    /** At most what is left of that loss, where it is known. */
    private Estimate draw(Figure pool, Estimate wanted) {
      Estimate there = leftAfter.get(pool);
      if (there == null || !there.isKnown() || !wanted.isKnown() || wanted == Constant.ZERO) {
        return wanted;
      }
      boolean isTooMuch =
          Thresholds.isOver(wanted.value().orElseThrow(), there.value().orElseThrow());
      isCapped |= isTooMuch;
      leftAfter.put(pool, isTooMuch ? Constant.ZERO : there.minus(wanted).atLeastZero());
      return isTooMuch ? there : wanted;
    }
  }
}
