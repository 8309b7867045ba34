package org.watertight.analysis.action;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.components.LeakageModel;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.night.NightFlow;
import org.watertight.analysis.night.Series;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.analysis.sheet.Assumption;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Control;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Hour;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** What a pressure-reducing valve would save in one zone. */
public final class PressureManagement {
  private static final double BURST_FACTOR = 1.4;
  private static final Constant MOST_FEWER_BURSTS = new Constant(0.9, "90%");
  private static final double USE_EXPONENT = 0.25;
  private static final List<Field> LEVELS =
      List.of(
          Field.DISTRICT_INLET_LEVEL,
          Field.DISTRICT_AVERAGE_LEVEL,
          Field.DISTRICT_CRITICAL_LEVEL,
          Field.DISTRICT_MINIMUM_PRESSURE);

  private final Sheet sheet;
  private final ZoneLeakage zone;
  private final District district;

  private PressureManagement(Sheet sheet, ZoneLeakage zone) {
    this.sheet = sheet;
    this.zone = zone;
    district = zone.district();
  }

  public static List<Scheme> schemes(Sheet sheet) {
    List<Scheme> schemes = new ArrayList<>();
    for (ZoneLeakage zone : sheet.get(NightFlow.ZONES)) {
      new PressureManagement(sheet, zone).calculate().ifPresent(schemes::add);
    }
    return schemes;
  }

  private Optional<Scheme> calculate() {
    if (LEVELS.stream().anyMatch(field -> field.isGiven(district))) {
      return Optional.of(missing().map(this::none).orElseGet(this::hourly));
    }
    return Field.DISTRICT_NEW_PRESSURE.isGiven(district) ? Optional.of(quick()) : Optional.empty();
  }

  private Scheme quick() {
    Estimate ratio = in(Field.DISTRICT_NEW_PRESSURE).over(in(Field.DISTRICT_NIGHT_PRESSURE));
    Estimate leakage = in(Field.DISTRICT_LEAKAGE).times(in(Field.DISTRICT_DAY_FACTOR));
    if (!ratio.times(leakage).isKnown()) {
      return none(Labels.text("figures.valve.no-night"));
    }
    if (ratio.is(value -> value >= 1) || leakage.is(flow -> flow <= 0)) {
      return none(Labels.text("figures.valve.no-gain"));
    }
    Estimate use =
        sheet
            .get(Figure.BILLED)
            .over(sheet.get(Figure.DAYS))
            .times(NightFlow.share(sheet, List.of(zone)));
    return new Scheme(
        zone,
        List.of(),
        List.of(
            outcome(
                Optional.empty(),
                List.of(),
                leakage,
                Constant.ONE.minus(ratio.toThe(in(Field.DISTRICT_N1))),
                ratio,
                use.times(lessUse(sheet, ratio)))),
        "");
  }

  private Optional<String> missing() {
    List<Hour> hours = district.getHours();
    List<String> needs = new ArrayList<>();
    Stream.concat(LEVELS.stream(), Stream.of(Field.DISTRICT_LEAKAGE))
        .filter(field -> !in(field).isKnown())
        .forEach(
            field ->
                needs.add(Labels.text("figures.need.input", Texts.uncapitalise(field.label()))));
    if (hours.size() != Series.HOURS_A_DAY
        || !hours.stream()
            .allMatch(
                hour ->
                    Field.HOUR_INFLOW.isGiven(hour) && Field.HOUR_INLET_PRESSURE.isGiven(hour))) {
      needs.add(Labels.text("figures.need.hours"));
    }
    if (hours.stream().noneMatch(Field.HOUR_AVERAGE_PRESSURE::isGiven)) {
      needs.add(Labels.text("figures.need.average-point"));
    }
    if (hours.stream().noneMatch(Field.HOUR_CRITICAL_PRESSURE::isGiven)) {
      needs.add(Labels.text("figures.need.critical-point"));
    }
    return needs.isEmpty()
        ? Optional.empty()
        : Optional.of(Labels.text("figures.valve.needs", Texts.list(needs)));
  }

  private Scheme hourly() {
    double averageRise =
        value(district, Field.DISTRICT_AVERAGE_LEVEL) - value(district, Field.DISTRICT_INLET_LEVEL);
    double criticalRise =
        value(district, Field.DISTRICT_CRITICAL_LEVEL)
            - value(district, Field.DISTRICT_INLET_LEVEL);
    List<Hydraulics.State> before =
        before(
            pressures(Field.HOUR_AVERAGE_PRESSURE, averageRise),
            pressures(Field.HOUR_CRITICAL_PRESSURE, criticalRise));
    double minimum = value(district, Field.DISTRICT_MINIMUM_PRESSURE);
    for (int hour = 0; hour < Series.HOURS_A_DAY; hour++) {
      Hydraulics.State state = before.get(hour);
      String obstacleKey =
          state.average() <= 0 || state.critical() < minimum
              ? "figures.valve.infeasible"
              : state.leakage() <= 0 || state.leakage() > state.flow()
                  ? "figures.valve.leakage"
                  : state.inlet() + 0.5
                          < Math.max(state.average() + averageRise, state.critical() + criticalRise)
                      ? "figures.valve.levels"
                      : "";
      if (!obstacleKey.isEmpty()) {
        return new Scheme(zone, before, List.of(), Labels.text(obstacleKey, LocalTime.of(hour, 0)));
      }
    }
    var model =
        new Hydraulics(before, averageRise, criticalRise, value(district, Field.DISTRICT_N1));
    return new Scheme(
        zone,
        before,
        model.settings(minimum).entrySet().stream()
            .map(
                control ->
                    outcome(
                        control.getKey(),
                        before,
                        IntStream.range(0, Series.HOURS_A_DAY)
                            .mapToObj(hour -> model.at(hour, control.getValue()[hour]))
                            .toList()))
            .toList(),
        "");
  }

  private List<Hydraulics.State> before(double[] average, double[] critical) {
    List<Hour> hours = district.getHours();
    int night =
        IntStream.range(0, hours.size())
            .boxed()
            .min(Comparator.comparingDouble(hour -> value(hours.get(hour), Field.HOUR_INFLOW)))
            .orElseThrow();
    return IntStream.range(0, hours.size())
        .mapToObj(
            hour ->
                new Hydraulics.State(
                    value(hours.get(hour), Field.HOUR_INLET_PRESSURE),
                    value(hours.get(hour), Field.HOUR_INFLOW),
                    value(district, Field.DISTRICT_LEAKAGE)
                        * Math.pow(
                            Math.max(0, average[hour] / average[night]),
                            value(district, Field.DISTRICT_N1)),
                    average[hour],
                    critical[hour]))
        .toList();
  }

  /**
   * The pressure at a point in each hour. An hour without a measurement takes the friction factor K
   * of the busiest measured hour, in which friction shows best.
   */
  private double[] pressures(Field point, double rise) {
    Hour measured =
        district.getHours().stream()
            .filter(point::isGiven)
            .max(Comparator.comparingDouble(hour -> value(hour, Field.HOUR_INFLOW)))
            .orElseThrow();
    double k =
        (value(measured, Field.HOUR_INLET_PRESSURE) - rise - value(measured, point))
            / Math.pow(value(measured, Field.HOUR_INFLOW), 2);
    return district.getHours().stream()
        .mapToDouble(
            hour ->
                sheet
                    .get(hour, point)
                    .value()
                    .orElse(
                        value(hour, Field.HOUR_INLET_PRESSURE)
                            - rise
                            - k * Math.pow(value(hour, Field.HOUR_INFLOW), 2)))
        .toArray();
  }

  /**
   * What one control would save. The share of leakage that it saves counts as exact, so the
   * saving's limit comes from the night leakage alone.
   */
  private Scheme.Outcome outcome(
      Control control, List<Hydraulics.State> before, List<Hydraulics.State> after) {
    double leakage = before.stream().mapToDouble(Hydraulics.State::leakage).average().orElseThrow();
    double factor = leakage / value(district, Field.DISTRICT_LEAKAGE);
    double lessUse =
        IntStream.range(0, Series.HOURS_A_DAY)
            .mapToDouble(
                hour ->
                    (before.get(hour).flow() - before.get(hour).leakage())
                        * (1
                            - Math.pow(
                                Math.max(0, after.get(hour).average()) / before.get(hour).average(),
                                USE_EXPONENT)))
            .average()
            .orElseThrow();
    ToDoubleFunction<List<Hydraulics.State>> highest =
        day -> day.stream().mapToDouble(Hydraulics.State::average).max().orElseThrow();
    return outcome(
        Optional.of(control),
        after,
        in(Field.DISTRICT_LEAKAGE).times(worked("figures.step.day-factor", Measure.HOURS, factor)),
        worked(
            "figures.step.share-saved",
            Measure.PERCENT,
            1
                - after.stream().mapToDouble(Hydraulics.State::leakage).average().orElseThrow()
                    / leakage),
        worked(
            "figures.step.pressure-left",
            Measure.PERCENT,
            highest.applyAsDouble(after) / highest.applyAsDouble(before)),
        // The fall is nearly proportional to the exponent, and so takes on its limit.
        worked("figures.step.fall-in-use", Measure.DAILY_VOLUME, lessUse)
            .times(
                ruleOfThumb(sheet, "business.step.use-exponent", USE_EXPONENT)
                    .over(Constant.of(USE_EXPONENT))));
  }

  private Scheme.Outcome outcome(
      Optional<Control> control,
      List<Hydraulics.State> after,
      Estimate dailyLeakage,
      Estimate share,
      Estimate pressureLeft,
      Estimate lessUse) {
    Estimate water =
        dailyLeakage
            .times(share)
            .times(Constant.YEAR)
            .named("figures.step.water-saved", Measure.VOLUME, zone.name());

    Estimate bursts =
        LeakageModel.burstsAYear(sheet)
            .times(NightFlow.share(sheet, List.of(zone)))
            .times(fewerBursts(sheet, pressureLeft));
    Estimate revenue = lostRevenue(sheet, lessUse.times(Constant.YEAR));
    Estimate price = price(control);
    Estimate money =
        water
            .times(sheet.input(Field.REAL_LOSS_COST))
            .plusIfKnown(bursts.times(sheet.input(Field.REPAIR_COST)))
            .minusIfKnown(revenue)
            .named("figures.step.money-saved", Measure.MONEY, zone.name());
    return new Scheme.Outcome(
        control,
        after,
        share,
        water,
        bursts,
        revenue,
        money,
        money.is(saved -> saved <= 0)
            ? new Missing(new Need("figures.need.saving", Optional.empty()))
            : price.over(money),
        price);
  }

  /**
   * The zone's own price is that of the control that it names. The others take the audit's price
   * for their kind.
   */
  private Estimate price(Optional<Control> control) {
    Control kind = control.orElse(district.getControl());
    Estimate usual =
        sheet.input(
            switch (kind) {
              case FIXED -> Field.FIXED_VALVE_COST;
              case TIME_MODULATED -> Field.TIME_VALVE_COST;
              case FLOW_MODULATED -> Field.FLOW_VALVE_COST;
            });
    Estimate own = in(Field.DISTRICT_COST);
    return (kind == district.getControl() ? own.or(usual) : usual.or(own)).or(own);
  }

  /** The share of bursts that no longer happen, at this share of today's highest pressure. */
  public static Estimate fewerBursts(Sheet sheet, Estimate pressureLeft) {
    Estimate fewer =
        Constant.ONE
            .minus(pressureLeft)
            .times(ruleOfThumb(sheet, "business.step.burst-factor", BURST_FACTOR));
    return fewer.minus(MOST_FEWER_BURSTS).is(excess -> excess > 0) ? MOST_FEWER_BURSTS : fewer;
  }

  /** The share of customers' use that falls away, at this share of today's pressure. */
  static Estimate lessUse(Sheet sheet, Estimate pressureLeft) {
    return Constant.ONE.minus(
        pressureLeft.toThe(ruleOfThumb(sheet, "business.step.use-exponent", USE_EXPONENT)));
  }

  private static Estimate ruleOfThumb(Sheet sheet, String key, double value) {
    return Assumption.FACTOR.mark(
        sheet.audit(),
        Variable.implied(
            () -> Labels.text(key),
            Measure.RATIO,
            value,
            Place.of(sheet.audit(), Assumption.FACTOR.field())),
        key);
  }

  /** Water that customers no longer use is not sold, but neither is it produced. */
  static Estimate lostRevenue(Sheet sheet, Estimate lessUse) {
    return lessUse.times(
        sheet.input(Field.APPARENT_LOSS_COST).minus(sheet.input(Field.REAL_LOSS_COST)));
  }

  private Estimate worked(String key, Measure measure, double value) {
    return Variable.implied(
        () -> Labels.text(key), measure, value, new Place(district, Literals.DISTRICT__HOURS));
  }

  private Scheme none(String obstacle) {
    return new Scheme(zone, List.of(), List.of(), obstacle);
  }

  private Estimate in(Field field) {
    return sheet.get(district, field);
  }

  private double value(Row row, Field field) {
    return sheet.get(row, field).value().orElseThrow();
  }
}
