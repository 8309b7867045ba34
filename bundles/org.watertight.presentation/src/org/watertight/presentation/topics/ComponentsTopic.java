package org.watertight.presentation.topics;

import java.util.List;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.Comparison;
import org.watertight.presentation.text.GapAdvice;

/** Real losses built up from their components, beside those of the balance. */
public record ComponentsTopic() implements Topic {
  @Override
  public String key() {
    return "components";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return results.get(Figure.COMPONENT_REAL_LOSSES).isKnown();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    section.conclusion(
        "components.conclusion",
        Comparison.largestComponent(results)
            .map(
                largest ->
                    Sentences.join(
                        Labels.text(
                            "report.conclusion.components",
                            results
                                .formats()
                                .plusMinus(
                                    results.get(Figure.COMPONENT_REAL_LOSSES), Measure.VOLUME),
                            Texts.uncapitalise(largest.label()),
                            results.show(largest)),
                        results.agreement().estimates().size() > 2
                            ? Comparison.headline(results) + "."
                            : Comparison.verdict(results)))
            .orElse(""));
    section.paragraph("components.text", Labels.text("report.components.text"));
    writeEstimates(results, section, "comparison.chart");
    section.paragraph(
        "comparison.details",
        Sentences.join(
            results.agreement().estimates().size() > 2 ? Comparison.verdict(results) : "",
            String.join(" ", Comparison.details(results))));
    section.figures(
        "components",
        Labels.text("report.title.components"),
        results,
        Figure.BACKGROUND,
        Figure.REPORTED,
        Figure.UNREPORTED,
        Figure.STORAGE,
        Figure.COMPONENT_REAL_LOSSES,
        Figure.REAL_LOSSES,
        Figure.HIDDEN_LOSSES,
        Figure.RECONCILED_REAL_LOSSES);

    var sum = new LeakageTable(results);
    DataTable lines = sum.table();
    section.table("classes", Labels.text("display.classes.title"), lines);
    section.note("classes.note", lines.rows().isEmpty() ? "" : sum.note());
    section.table(
        "factors",
        Labels.text("report.title.factors"),
        lines.rows().isEmpty() ? DataTable.EMPTY : sum.factors());
    section.note(
        "factors.note",
        lines.rows().isEmpty() ? "" : Labels.text("report.components.factors-note"));
    var advice = new GapAdvice(results);
    section.list(
        "gap",
        advice.heading(),
        advice.ofComponents().stream().map(GapAdvice.Item::text).toList(),
        false);
    results
        .components()
        .ifPresent(
            found -> {
              section.table(
                  "byPart", Labels.text("report.components.by-part"), byPart(results, found));
              section.table(
                  "frequencies",
                  Labels.text("report.components.frequencies"),
                  frequencies(results.formats().cells(), found));
            });
  }

  static void writeEstimates(Results results, SectionWriter section, String key) {
    new LossCharts(results)
        .estimates()
        .filter(chart -> chart.bars().size() > 1)
        .ifPresent(chart -> section.picture(key, Comparison.headline(results), chart));
  }

  private static DataTable byPart(Results results, Components found) {
    Formats formats = results.formats();
    Cells cells = formats.cells();
    return DataTable.of(
        List.of(
            Labels.text("report.column.leakage"),
            formats.titled(Labels.text("report.column.volume"), Measure.VOLUME),
            Labels.text("report.column.limit-95"),
            Field.REAL_LOSS_COST.isGiven(results.audit())
                ? formats.titled(Labels.text("report.column.money-value"), Measure.MONEY)
                : ""),
        found.losses().stream()
            .map(
                loss ->
                    DataRow.of(
                        Labels.text(
                            "report.components.loss-on-part",
                            loss.kind().total().label(),
                            Texts.uncapitalise(Place.label(loss.part()))),
                        cells.number(loss.volume(), Measure.VOLUME),
                        cells.limit(loss.volume(), Measure.VOLUME),
                        loss.value().isKnown()
                            ? cells.number(loss.value(), Measure.MONEY)
                            : DataCell.BLANK)));
  }

  /** The bursts that were counted, beside those of a network in good condition. */
  public static DataTable frequencies(Cells cells, Components found) {
    return DataTable.of(
        List.of(
            Labels.text("report.column.bursts"),
            Labels.text("report.column.counted"),
            Labels.text("report.column.reference"),
            Labels.text("report.column.times-as-many")),
        found.frequencies().stream()
            .map(
                each ->
                    DataRow.of(
                        Labels.text(
                            "report.components.bursts-on-part",
                            each.kind().label(),
                            Texts.uncapitalise(Place.label(each.part()))),
                        cells.number(each.count(), Measure.COUNT),
                        cells.number(each.reference(), Measure.COUNT),
                        cells.number(each.ratio(), Measure.RATIO))));
  }
}
