package org.watertight.presentation.topics;

import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Economics;
import org.watertight.analysis.action.Hydraulics;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Control;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/**
 * Zones, valves and the action plan as tables of text, for the screen, the report and the terminal.
 * The first row is the header.
 */
public record ActionTables(Results results) {
  public String planNote() {
    boolean lowersPressure =
        results.audit().getScenarios().stream().anyMatch(Field.NEW_PRESSURE::isGiven);
    return Sentences.join(
        Labels.text("display.plan.note"),
        surveyNote(),
        lowersPressure ? Labels.text("display.plan.pressure-option") : "");
  }

  /** Says so where today's survey interval was not entered; else empty. */
  public String surveyNote() {
    if (Field.SURVEY_INTERVAL.isGiven(results.audit())
        || !results.get(Figure.ECONOMIC_INTERVAL).isKnown()) {
      return "";
    }
    Estimate today = new Economics(results.sheet()).todaysInterval();
    return today.isKnown()
        ? Labels.text(
            "display.plan.interval-assumed", results.formats().withUnit(today, Measure.DAYS))
        : Labels.text("checks.plan.survey-today");
  }

  public List<List<String>> zones() {
    return Texts.table(
        List.of(
            Labels.text("display.zones.zone"),
            titled(Labels.text("display.common.night-use"), Measure.BURST_FLOW),
            Labels.text("display.zones.background"),
            Labels.text("display.zones.excess"),
            Labels.text("display.zones.bursts"),
            titled(Labels.text("display.zones.leakage"), Measure.VOLUME),
            Labels.text("display.common.limit")),
        results.zones().stream()
            .filter(zone -> zone.leakage().isKnown())
            .map(
                zone ->
                    List.of(
                        zone.name(),
                        number(
                            results.sheet().get(zone.district(), Field.DISTRICT_NIGHT_USE),
                            Measure.BURST_FLOW),
                        number(zone.background(), Measure.BURST_FLOW),
                        number(zone.excess(), Measure.BURST_FLOW),
                        number(zone.bursts(), Measure.RATIO),
                        number(zone.volume(), Measure.VOLUME),
                        limit(zone.volume()))));
  }

  public List<List<String>> outcomes(Scheme scheme) {
    return Texts.table(
        List.of(
            Labels.text("display.common.each-year"),
            titled(Labels.text("display.valve.water"), Measure.VOLUME),
            Labels.text("display.common.limit"),
            Labels.text("display.valve.fewer-bursts"),
            Labels.text("display.valve.revenue-lost"),
            titled(Labels.text("display.valve.net"), Measure.MONEY),
            Labels.text("display.valve.payback")),
        scheme.outcomes().stream()
            .map(
                outcome ->
                    List.of(
                        outcome.name(),
                        number(outcome.water(), Measure.VOLUME),
                        limit(outcome.water()),
                        number(outcome.bursts(), Measure.RATIO),
                        number(outcome.lostRevenue(), Measure.MONEY),
                        number(outcome.money(), Measure.MONEY),
                        results
                            .formats()
                            .decimal(outcome.payback().value().orElse(Double.NaN), 1))));
  }

  /** The valve's settings in sentences, or why there are none. */
  public String settings(Scheme scheme) {
    return !scheme.obstacle().isEmpty()
        ? scheme.obstacle()
        : scheme.outcomes().stream().map(this::setting).collect(Collectors.joining(" "));
  }

  public List<List<String>> plan() {
    List<Action> plan = results.plan();
    return Texts.table(
        List.of(
            Labels.text("display.common.each-year"),
            titled(Labels.text("display.plan.alone"), Measure.VOLUME),
            Labels.text("display.plan.adds"),
            Labels.text("display.common.limit"),
            titled(Labels.text("display.plan.cost"), Measure.MONEY),
            titled(Labels.text("display.plan.price-alone"), Measure.PRICE),
            Labels.text("display.plan.net-gain")),
        Stream.concat(
            plan.stream()
                .map(
                    action ->
                        List.of(
                            action.name(),
                            number(action.alone(), Measure.VOLUME),
                            number(action.added(), Measure.VOLUME),
                            limit(action.added()),
                            number(action.cost(), Measure.MONEY),
                            number(action.price(), Measure.PRICE),
                            number(action.net(), Measure.MONEY))),
            plan.stream()
                .limit(1)
                .map(
                    any ->
                        List.of(
                            Labels.text("display.plan.together"),
                            "",
                            number(results.get(Figure.PLAN_SAVING), Measure.VOLUME),
                            limit(results.get(Figure.PLAN_SAVING)),
                            "",
                            "",
                            ""))));
  }

  private String setting(Scheme.Outcome outcome) {
    if (outcome.control().isEmpty()) {
      return Labels.text("display.valve.quick");
    }
    Formats formats = results.formats();
    List<Double> inlets = outcome.after().stream().map(Hydraulics.State::inlet).toList();
    double low = Collections.min(inlets);
    String high = formats.withUnit(Collections.max(inlets), Measure.PRESSURE);
    IntPredicate isLow = hour -> inlets.get(Math.floorMod(hour, inlets.size())) == low;
    OptionalInt start =
        IntStream.range(0, inlets.size())
            .filter(hour -> isLow.test(hour) && !isLow.test(hour - 1))
            .findFirst();
    if (start.isEmpty() || outcome.control().get() == Control.FIXED) {
      return Labels.text("display.valve.fixed", outcome.name(), high);
    }
    int end =
        IntStream.iterate(start.getAsInt(), hour -> hour + 1)
                .filter(isLow.negate())
                .findFirst()
                .orElseThrow()
            % inlets.size();
    String lowest = formats.withUnit(low, Measure.PRESSURE);
    return outcome.control().get() == Control.FLOW_MODULATED
        ? Labels.text("display.valve.by-flow", outcome.name(), lowest, high)
        : Labels.text(
            "display.valve.by-time",
            outcome.name(),
            lowest,
            LocalTime.of(start.getAsInt(), 0),
            LocalTime.of(end, 0),
            high);
  }

  private String number(Estimate estimate, Measure measure) {
    return results.formats().number(estimate, measure);
  }

  private String limit(Estimate volume) {
    return results.formats().limit(volume, Measure.VOLUME);
  }

  private String titled(String title, Measure measure) {
    return results.formats().titled(title, measure);
  }
}
