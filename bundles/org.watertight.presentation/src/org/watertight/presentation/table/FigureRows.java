package org.watertight.presentation.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;

/** Results as a table of values, units and limits. */
public final class FigureRows {
  private FigureRows() {}

  /**
   * A figure that is not known is left out, and so are the columns of limits where none has one.
   */
  public static DataTable table(Results results, List<Figure> figures, Set<Figure> totals) {
    Formats formats = results.formats();
    Stream<DataRow> rows =
        figures.stream()
            .filter(figure -> results.get(figure).isKnown())
            .map(
                figure -> {
                  Estimate estimate = results.get(figure);
                  Measure measure = figure.measure();
                  return DataRow.of(
                          results.label(figure),
                          formats.cells().number(estimate, measure),
                          DataCell.of(
                              Cells.unitAfter(
                                  formats.cells().number(estimate, measure),
                                  formats.unit(measure))),
                          formats.cells().limit(estimate, measure),
                          formats.cells().range(estimate, measure))
                      .strongIf(totals.contains(figure))
                      .explaining(later -> Optional.of(later.get(figure)));
                });
    DataTable table =
        DataTable.of(
                List.of(
                    Labels.text("report.column.figure"),
                    Labels.text("report.column.value"),
                    Labels.text("report.column.unit"),
                    Labels.text("report.column.limit-95"),
                    Labels.text("report.column.range-95")),
                rows)
            .kinds(
                DataTable.Kind.TEXT,
                DataTable.Kind.NUMBER,
                DataTable.Kind.TEXT,
                DataTable.Kind.NUMBER,
                DataTable.Kind.REMARK)
            .widths(36, 12, 15, 13, 24);
    return figures.stream().anyMatch(figure -> results.get(figure).limit().orElse(0) > 0)
        ? table
        : table.only(List.of(0, 1, 2)).widths(36, 12, 52);
  }
}
