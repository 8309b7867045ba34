package org.watertight.presentation.topics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.watertight.analysis.action.Economics;
import org.watertight.analysis.action.Hydraulics;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.night.NightFlowSteps;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.Curves;

/** The charts of night flow, pressure management and economics, for the screen and the report. */
public record ActionCharts(Results results) {
  private static final double MONTH = 365 / 12.0;

  /** Empty if no night is whole. */
  public Optional<Curves> nights(ZoneLeakage zone, Nights logged) {
    List<Nights.Night> nights = logged.nights();
    if (nights.isEmpty()) {
      return Optional.empty();
    }
    long first = nights.getFirst().date().toEpochDay();
    double[] days =
        java.util.stream.LongStream.rangeClosed(first, nights.getLast().date().toEpochDay())
            .asDoubleStream()
            .toArray();
    double[] flows = new double[days.length];
    Arrays.fill(flows, Double.NaN);
    nights.forEach(
        night ->
            flows[(int) (night.date().toEpochDay() - first)] =
                shown(night.flow(), Measure.BURST_FLOW));
    List<Curves.Curve> curves =
        new ArrayList<>(
            List.of(
                new Curves.Curve(
                    Labels.text("display.night.minimum"), Curves.Style.HEAVY, days, flows)));
    Estimate use = results.sheet().get(zone.district(), Field.DISTRICT_NIGHT_USE);
    use.value()
        .ifPresent(
            flow ->
                curves.add(
                    level(
                        Labels.text("display.common.night-use"),
                        Curves.Style.LIGHT,
                        days,
                        shown(flow, Measure.BURST_FLOW))));
    use.plus(zone.background())
        .value()
        .ifPresent(
            flow ->
                curves.add(
                    level(
                        Labels.text("display.night.with-background"),
                        Curves.Style.DOTTED,
                        days,
                        shown(flow, Measure.BURST_FLOW))));
    List<Nights.Night> rises = NightFlowSteps.of(nights, 1).stream().map(nights::get).toList();
    curves.add(
        new Curves.Curve(
            Labels.text("display.night.likely-burst", rises.size()),
            Curves.Style.RINGS,
            rises.stream().mapToDouble(night -> night.date().toEpochDay()).toArray(),
            rises.stream()
                .mapToDouble(night -> shown(night.flow(), Measure.BURST_FLOW))
                .toArray()));
    return Optional.of(
        new Curves(
            titled(Labels.text("display.night.title", zone.name()), Measure.BURST_FLOW),
            logged.accounting() + ".",
            curves,
            first - 1,
            first + days.length,
            true));
  }

  public Curves inflow(Scheme scheme, Scheme.Outcome outcome) {
    return new Curves(
        titled(Labels.text("display.valve.inflow", scheme.zone().name()), Measure.BURST_FLOW),
        "",
        List.of(
            hourly(
                Labels.text("display.valve.now"),
                Curves.Style.LIGHT,
                scheme.before(),
                Hydraulics.State::flow,
                Measure.BURST_FLOW),
            hourly(
                outcome.name(),
                Curves.Style.HEAVY,
                outcome.after(),
                Hydraulics.State::flow,
                Measure.BURST_FLOW)),
        0,
        Series.HOURS_A_DAY,
        false);
  }

  public Curves pressure(Scheme scheme, Scheme.Outcome outcome) {
    return new Curves(
        titled(Labels.text("display.valve.pressure"), Measure.PRESSURE),
        "",
        List.of(
            hourly(
                Labels.text("display.valve.now"),
                Curves.Style.LIGHT,
                scheme.before(),
                Hydraulics.State::critical,
                Measure.PRESSURE),
            hourly(
                Labels.text("display.valve.after"),
                Curves.Style.HEAVY,
                outcome.after(),
                Hydraulics.State::critical,
                Measure.PRESSURE),
            level(
                Labels.text("display.valve.minimum"),
                Curves.Style.DOTTED,
                new double[] {0, Series.HOURS_A_DAY},
                shown(
                    results
                        .sheet()
                        .get(scheme.zone().district(), Field.DISTRICT_MINIMUM_PRESSURE)
                        .value()
                        .orElseThrow(),
                    Measure.PRESSURE))),
        0,
        Series.HOURS_A_DAY,
        false);
  }

  /** From a quarter of the economic interval to three times it. */
  public Optional<Curves> costs() {
    var economics = new Economics(results.sheet());
    return results.get(Figure.ECONOMIC_INTERVAL).value().stream()
        .mapToObj(
            best -> {
              double[] months =
                  IntStream.rangeClosed(5, 60).mapToDouble(i -> i * best / 20 / MONTH).toArray();
              UnaryOperator<Estimate> total =
                  days -> economics.budget(days).plus(economics.lostValue(days));
              return new Curves(
                  titled(Labels.text("display.costs.title"), Measure.MONEY),
                  "",
                  List.of(
                      cost(Labels.text("display.costs.both"), Curves.Style.HEAVY, months, total),
                      cost(
                          Labels.text("display.costs.surveys"),
                          Curves.Style.LIGHT,
                          months,
                          economics::budget),
                      cost(
                          Labels.text("display.costs.water-lost"),
                          Curves.Style.DOTTED,
                          months,
                          economics::lostValue),
                      cost(
                          Labels.text(
                              "display.costs.least", results.formats().decimal(best / MONTH, 1)),
                          Curves.Style.RINGS,
                          new double[] {best / MONTH},
                          total)),
                  0,
                  months[months.length - 1],
                  false);
            })
        .findFirst();
  }

  private static Curves.Curve cost(
      String name, Curves.Style style, double[] months, UnaryOperator<Estimate> cost) {
    return new Curves.Curve(
        name,
        style,
        months,
        Arrays.stream(months)
            .map(each -> cost.apply(new Constant(each * MONTH, "")).value().orElse(Double.NaN))
            .toArray());
  }

  private static Curves.Curve level(String name, Curves.Style style, double[] days, double level) {
    return new Curves.Curve(name, style, days, Arrays.stream(days).map(day -> level).toArray());
  }

  /** As steps, since each value holds for its hour. */
  private Curves.Curve hourly(
      String name,
      Curves.Style style,
      List<Hydraulics.State> day,
      ToDoubleFunction<Hydraulics.State> value,
      Measure measure) {
    return new Curves.Curve(
        name,
        style,
        IntStream.range(0, 2 * day.size()).map(i -> (i + 1) / 2).asDoubleStream().toArray(),
        IntStream.range(0, 2 * day.size())
            .mapToDouble(i -> shown(value.applyAsDouble(day.get(i / 2)), measure))
            .toArray());
  }

  private double shown(double base, Measure measure) {
    return results.formats().shown(base, measure);
  }

  private String titled(String title, Measure measure) {
    return results.formats().titled(title, measure);
  }
}
