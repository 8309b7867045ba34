package org.watertight.report.content;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.Curves;
import org.watertight.presentation.topics.ActionCharts;
import org.watertight.presentation.topics.ActionTables;

/** The full report's sections on night flow, pressure management and economics. */
record ActionSections(Content content, Results results, Function<String, Optional<Nights>> series) {
  /** The design has room for so many zones' charts and valves. */
  private static final int MOST_DRAWN = 4;

  void plan() {
    List<List<String>> rows = new ActionTables(results).plan();
    content.table(
        "plan",
        Labels.text("report.plan.heading"),
        new Content.Rows(rows, column -> column > 0, Set.of(rows.size() - 2)));
    content.paragraph("plan.note", rows.size() > 1 ? new ActionTables(results).planNote() : "");
  }

  void night() {
    content.paragraph("night.text", Labels.text("report.night.text"));
    content.table("zones", "", new ActionTables(results).zones());
    new AuditParts(content, results)
        .figures(
            "nightTotals",
            "",
            Figure.ZONE_LEAKAGE,
            Figure.ZONE_COVERAGE,
            Figure.NIGHT_REAL_LOSSES,
            Figure.REAL_LOSSES,
            Figure.COMPONENT_REAL_LOSSES,
            Figure.NIGHT_ICF);
    List<Curves> charts =
        results.zones().stream()
            .filter(zone -> zone.district().getSeries() != null)
            .limit(MOST_DRAWN)
            .flatMap(
                zone ->
                    series
                        .apply(zone.district().getSeries())
                        .flatMap(nights -> new ActionCharts(results).nights(zone, nights))
                        .stream())
            .toList();
    IntStream.range(0, charts.size())
        .forEach(i -> content.picture("nights." + (i + 1), charts.get(i), 50));
  }

  void pressure() {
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
    content.paragraph(
        "pressure.text",
        Sentences.join(
            Labels.text("report.pressure.text"),
            schemes.size() > MOST_DRAWN ? Labels.text("report.pressure.more", MOST_DRAWN) : ""));
    var tables = new ActionTables(results);
    for (int i = 0; i < Math.min(MOST_DRAWN, schemes.size()); i++) {
      Scheme scheme = schemes.get(i);
      String key = "valve." + (i + 1);
      content.heading(key, scheme.zone().name());
      content.paragraph(key + ".text", tables.settings(scheme));
      content.table(key + ".savings", "", tables.outcomes(scheme));
      scheme
          .chosen()
          .filter(outcome -> outcome.control().isPresent())
          .ifPresent(
              outcome -> {
                content.picture(
                    key + ".inflow", new ActionCharts(results).inflow(scheme, outcome), 42);
                content.picture(
                    key + ".pressure", new ActionCharts(results).pressure(scheme, outcome), 42);
              });
    }
  }

  void economics() {
    content.paragraph("economics.text", Labels.text("report.economics.text"));
    new AuditParts(content, results)
        .figures(
            "economics",
            "",
            Figure.RATE_OF_RISE,
            Figure.ECONOMIC_INTERVAL,
            Figure.SURVEY_BUDGET,
            Figure.ECONOMIC_UNREPORTED,
            Figure.ECONOMIC_LEVEL,
            Figure.REAL_LOSSES,
            Figure.UARL_VOLUME);
    new ActionCharts(results).costs().ifPresent(chart -> content.picture("costs", chart, 55));
  }
}
