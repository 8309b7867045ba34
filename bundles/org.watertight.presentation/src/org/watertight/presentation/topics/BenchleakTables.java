package org.watertight.presentation.topics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.watertight.analysis.balance.KeyComponent;
import org.watertight.analysis.bands.Guideline;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** The figures of BENCHLEAK's summary sheet, and the ratings that the guidelines give. */
record BenchleakTables(Results results) {
  DataTable ratings() {
    Formats formats = results.formats();
    Stream<DataRow> rated =
        Arrays.stream(Guideline.values())
            .flatMap(
                guideline ->
                    guideline.rate(results.sheet()).stream()
                        .map(
                            rating ->
                                row(
                                    results.label(guideline.figure()),
                                    results.get(guideline.figure()),
                                    guideline.figure().measure(),
                                    Texts.capitalise(rating),
                                    guideline.describe(formats))));
    Stream<DataRow> unrated =
        Stream.of("uarl_l_per_connection_day", "authorised_l_per_connection_day")
            .map(key -> Metric.named(key).orElseThrow())
            .filter(metric -> metric.in().apply(results.sheet()).isKnown())
            .map(
                metric ->
                    row(
                        metric.label(),
                        metric.in().apply(results.sheet()),
                        metric.measure(),
                        "",
                        ""));
    return DataTable.of(
            Stream.of(
                    "report.column.figure",
                    "report.column.value",
                    "report.column.unit",
                    "report.column.rating",
                    "report.column.guideline")
                .map(Labels::text)
                .toList(),
            Stream.concat(rated, unrated))
        .kinds(
            DataTable.Kind.TEXT,
            DataTable.Kind.NUMBER,
            DataTable.Kind.TEXT,
            DataTable.Kind.TERM,
            DataTable.Kind.REMARK)
        .widths(32, 10, 12, 12, 34);
  }

  private DataRow row(String label, Estimate figure, Measure measure, String rating, String rule) {
    return DataRow.of(
        label,
        results.formats().cells().number(figure, measure),
        DataCell.of(results.formats().unit(measure)),
        DataCell.of(rating),
        DataCell.of(rule));
  }

  DataTable keyComponents() {
    Formats formats = results.formats();
    Cells cells = formats.cells();
    List<KeyComponent> parts = KeyComponent.of(results.sheet());
    return DataTable.of(
            List.of(
                Labels.text("report.column.part"),
                formats.titled(Labels.text("report.column.volume"), Measure.VOLUME),
                formats.unit(Measure.PER_CONNECTION),
                Labels.text("report.column.of-input")),
            parts.stream()
                .map(
                    part ->
                        DataRow.of(
                                part.label(),
                                cells.number(part.volume(), Measure.VOLUME),
                                part.perConnection().isKnown()
                                    ? cells.number(part.perConnection(), Measure.PER_CONNECTION)
                                    : DataCell.BLANK,
                                cells.share(part.share().value().orElseThrow()))
                            .strongIf(part == parts.getLast())))
        .withoutBlankColumns();
  }
}
