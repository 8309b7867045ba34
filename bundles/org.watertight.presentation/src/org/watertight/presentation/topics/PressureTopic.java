package org.watertight.presentation.topics;

import java.time.LocalTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.analysis.action.Hydraulics;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Control;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** What a valve would save in each zone, the largest saving first. */
public record PressureTopic() implements Topic {
  @Override
  public String key() {
    return "pressure";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !results.schemes().isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    List<Scheme> schemes =
        results.schemes().stream()
            .sorted(
                Comparator.comparingDouble(
                    scheme ->
                        -scheme
                            .chosen()
                            .map(outcome -> outcome.water().value().orElse(0))
                            .orElse(0.0)))
            .toList();
    schemes.stream()
        .findFirst()
        .ifPresent(
            best -> section.conclusion("pressure.conclusion", conclusion(best, results.formats())));
    section.paragraph("pressure.text", Labels.text("report.pressure.text"));
    var charts = new ActionCharts(results);
    for (int index = 0; index < schemes.size(); index++) {
      Scheme scheme = schemes.get(index);
      String key = "valve." + (index + 1);
      section.heading(key, scheme.zone().name());
      section.introduction(key + ".text", settings(scheme, results.formats()));
      section.table(
          key + ".savings",
          Labels.text("report.title.valve", scheme.zone().name()),
          outcomes(scheme, results.formats()));
      scheme
          .chosen()
          .filter(outcome -> outcome.control().isPresent())
          .ifPresent(
              outcome -> {
                section.picture(key + ".inflow", charts.inflow(scheme, outcome), 42);
                section.picture(key + ".pressure", charts.pressure(scheme, outcome), 42);
              });
    }
  }

  private static String conclusion(Scheme best, Formats formats) {
    return best.chosen()
        .filter(outcome -> outcome.water().is(volume -> volume > 0))
        .map(
            outcome ->
                Sentences.join(
                    Labels.text(
                        "report.conclusion.valve",
                        best.zone().name(),
                        formats.plusMinus(outcome.water(), Measure.VOLUME)),
                    outcome.money().is(gain -> gain < 0)
                        ? Labels.text("report.conclusion.valve-loses")
                        : ""))
        .orElse(Labels.text("report.conclusion.no-valve"));
  }

  /** What each kind of control would do in one zone. */
  public static DataTable outcomes(Scheme scheme, Formats formats) {
    Cells cells = formats.cells();
    String zone = scheme.zone().district().getId();
    return DataTable.of(
            List.of(
                Labels.text("display.common.each-year"),
                formats.titled(Labels.text("display.valve.water"), Measure.VOLUME),
                Labels.text("display.common.limit"),
                Labels.text("display.valve.fewer-bursts"),
                Labels.text("display.valve.revenue-lost"),
                formats.titled(Labels.text("display.valve.net"), Measure.MONEY),
                Labels.text("display.valve.payback")),
            scheme.outcomes().stream()
                .map(
                    outcome ->
                        DataRow.of(
                                outcome.name(),
                                cells.number(outcome.water(), Measure.VOLUME),
                                cells.limit(outcome.water(), Measure.VOLUME),
                                cells.number(outcome.bursts(), Measure.RATIO),
                                cells.number(outcome.lostRevenue(), Measure.MONEY),
                                cells.number(outcome.money(), Measure.MONEY),
                                cells.decimal(outcome.payback().value().orElse(Double.NaN), 1))
                            .explaining(saving(zone, outcome.control()))))
        .widths(18, 17, 13, 13, 13, 14, 12);
  }

  private static Function<Results, Optional<Estimate>> saving(
      String zoneId, Optional<Control> control) {
    return later ->
        later.schemes().stream()
            .filter(scheme -> zoneId.equals(scheme.zone().district().getId()))
            .flatMap(scheme -> scheme.outcomes().stream())
            .filter(outcome -> outcome.control().equals(control))
            .findFirst()
            .map(outcome -> outcome.money().or(outcome.water()));
  }

  /** The valve's settings in sentences, or why there are none. */
  public static String settings(Scheme scheme, Formats formats) {
    return !scheme.obstacle().isEmpty()
        ? scheme.obstacle()
        : scheme.outcomes().stream()
            .map(outcome -> setting(outcome, formats))
            .collect(Collectors.joining(" "));
  }

  private static String setting(Scheme.Outcome outcome, Formats formats) {
    if (outcome.control().isEmpty()) {
      return Labels.text("display.valve.quick");
    }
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
}
