package org.watertight.presentation.topics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.Piece;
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
    section.introduction("components.text", Labels.text("report.components.text"));
    section.figures(
        "components",
        "",
        results,
        Figure.BACKGROUND,
        Figure.REPORTED,
        Figure.UNREPORTED,
        Figure.STORAGE,
        Figure.COMPONENT_REAL_LOSSES,
        Figure.REAL_LOSSES,
        Figure.HIDDEN_LOSSES,
        Figure.RECONCILED_REAL_LOSSES);
    writeComparison(results, section);
    var sum = new LeakageTable(results);
    DataTable lines = sum.table();
    section.table("classes", Labels.text("display.classes.title"), lines);
    section.note("classes.note", lines.rows().isEmpty() ? "" : sum.note());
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

  public static void writeComparison(Results results, SectionWriter section) {
    if (!results.get(Figure.HIDDEN_LOSSES).isKnown()) {
      return;
    }
    var bars = new FigureBars(results);
    section.heading("comparison", Labels.text("report.components.comparison"));
    section.paragraph("comparison.verdict", Comparison.verdict(results), Piece.Role.VERDICT);
    section.bars(
        "estimates",
        "",
        Stream.of(
                bars.bar(Labels.text("report.bar.top-down"), Figure.REAL_LOSSES),
                bars.bar(Labels.text("report.bar.bottom-up"), Figure.COMPONENT_REAL_LOSSES),
                bars.bar(Labels.text("report.bar.night-flow"), Figure.NIGHT_REAL_LOSSES),
                bars.bar(Labels.text("report.bar.unavoidable"), Figure.UARL_VOLUME))
            .flatMap(Optional::stream)
            .toList(),
        bars.rangeNote(Figure.REAL_LOSSES, Figure.COMPONENT_REAL_LOSSES));
    section.paragraph("comparison.details", String.join(" ", Comparison.details(results)));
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
