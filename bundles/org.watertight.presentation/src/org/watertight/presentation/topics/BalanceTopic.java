package org.watertight.presentation.topics;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.BalanceLayout;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.FigureRows;
import org.watertight.presentation.text.Captions;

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
    writeVolumes(results, section);
    var bars = new FigureBars(results);
    if (results.get(Figure.NRW).isKnown()) {
      section.bars(
          "losses",
          Labels.text("report.balance.losses"),
          Stream.of(Figure.UNBILLED, Figure.APPARENT_LOSSES, Figure.REAL_LOSSES, Figure.UARL_VOLUME)
              .flatMap(
                  figure ->
                      bars
                          .bar(
                              figure == Figure.UARL_VOLUME
                                  ? Labels.text("report.bar.unavoidable")
                                  : figure.label(),
                              figure)
                          .stream())
              .toList(),
          Sentences.join(
              bars.rangeNote(Figure.REAL_LOSSES),
              results.get(Figure.UARL_VOLUME).isKnown() ? Labels.text("report.bar.grey") : ""));
    }
  }

  /** The diagram, and the same volumes as a table. */
  public static void writeVolumes(Results results, SectionWriter section) {
    section.diagram(
        switch (BalanceLayout.of(results.rules())) {
          case IWA -> "diagram.iwa";
          case AWWA -> "diagram.awwa";
        },
        Sentences.join(
            Labels.text("report.balance.unit", results.formats().unit(Measure.VOLUME)),
            Captions.limits(results)));
    section.table("volumes", "", FigureRows.table(results, VOLUMES, TOTALS));
  }
}
