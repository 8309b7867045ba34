package org.watertight.presentation.topics;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.BalanceLayout;
import org.watertight.presentation.chart.StackedBars;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.table.FigureRows;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.text.Narrative;

/** The water balance. */
public record BalanceTopic() implements Topic {
  private static final List<Figure> VOLUMES =
      List.of(
          Figure.OWN_SOURCES,
          Figure.IMPORTED,
          Figure.SYSTEM_INPUT,
          Figure.EXPORTED,
          Figure.WATER_SUPPLIED,
          Figure.BILLED_METERED,
          Figure.BILLED_UNMETERED,
          Figure.BILLED_AUTHORISED,
          Figure.UNBILLED_METERED,
          Figure.UNBILLED_UNMETERED,
          Figure.UNBILLED,
          Figure.AUTHORISED,
          Figure.NRW,
          Figure.WATER_LOSSES,
          Figure.UNAUTHORISED,
          Figure.METER_INACCURACIES,
          Figure.DATA_HANDLING,
          Figure.APPARENT_LOSSES,
          Figure.REAL_LOSSES);
  private static final Set<Figure> TOTALS =
      Set.of(
          Figure.SYSTEM_INPUT,
          Figure.AUTHORISED,
          Figure.NRW,
          Figure.WATER_LOSSES,
          Figure.APPARENT_LOSSES,
          Figure.REAL_LOSSES);

  @Override
  public String key() {
    return "balance";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return results.get(Figure.SYSTEM_INPUT).isKnown();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    section.conclusion(
        "balance.conclusion",
        Sentences.join(
            Narrative.headline(results),
            results.get(Figure.REAL_LOSSES).is(volume -> volume > 0)
                    && !results.get(Figure.APPARENT_LOSSES).isKnown()
                ? Labels.text("display.briefing.all-as-leakage")
                : ""));
    writeDiagram(results, section, DataTable.EMPTY);
    section.table("volumes", Labels.text("report.title.volumes"), volumes(results));
    if (results.get(Figure.NRW).isKnown()
        && Stream.of(Figure.UNBILLED, Figure.APPARENT_LOSSES, Figure.UARL_VOLUME)
            .anyMatch(part -> results.get(part).isKnown())) {
      var bars = new FigureBars(results);
      FigureBars.write(
          section,
          "losses",
          Labels.text("report.balance.losses"),
          new StackedBars(
              results.formats().titled(Figure.NRW.label(), Measure.VOLUME),
              results.get(Figure.UARL_VOLUME).isKnown() ? Labels.text("report.bar.grey") : "",
              Stream.of(
                      bars.bar(Figure.UNBILLED.label(), Figure.UNBILLED, Surface.Ink.UNBILLED),
                      bars.bar(
                          Figure.APPARENT_LOSSES.label(),
                          Figure.APPARENT_LOSSES,
                          Surface.Ink.APPARENT),
                      bars.bar(Figure.REAL_LOSSES.label(), Figure.REAL_LOSSES, Surface.Ink.REAL),
                      bars.bar(
                          Labels.text("report.bar.unavoidable"),
                          Figure.UARL_VOLUME,
                          Surface.Ink.PALE))
                  .flatMap(Optional::stream)
                  .toList(),
              Optional.empty()));
    }
  }

  /**
   * @param figures for formats that cannot draw it
   */
  public static void writeDiagram(Results results, SectionWriter section, DataTable figures) {
    section.diagram(
        switch (BalanceLayout.of(results.rules())) {
          case IWA -> "diagram.iwa";
          case AWWA -> "diagram.awwa";
        },
        Labels.text("report.title.balance"),
        Sentences.join(
            Labels.text("report.balance.unit", results.formats().unit(Measure.VOLUME)),
            Captions.limits(results)),
        figures);
  }

  public static DataTable volumes(Results results) {
    return FigureRows.table(results, VOLUMES, TOTALS);
  }
}
