package org.watertight.report.content;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Charts;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.table.DataTable.Kind;

/**
 * The tables of a portfolio report that have a row for each audit. The named client's rows are
 * bold.
 */
record PortfolioTables(Portfolio portfolio, Formats formats) {
  static final int MOST_LISTED = 25;

  DataTable of(
      List<String> titles,
      List<AuditDigest> audits,
      Function<AuditDigest, Stream<DataCell>> cells) {
    return DataTable.of(
        Stream.concat(Stream.of(Labels.text("report.column.audit")), titles.stream()).toList(),
        audits.stream()
            .limit(MOST_LISTED)
            .map(
                audit ->
                    DataRow.of(Charts.marked(audit), cells.apply(audit))
                        .strongIf(portfolio.isOwn(audit))));
  }

  DataCell show(String key, AuditDigest audit) {
    return Facet.named(key).orElseThrow().printed(audit, formats);
  }

  DataCell withLimit(Figure figure, AuditDigest audit) {
    return formats
        .cells()
        .plusMinus(
            audit.value(figure).orElseThrow(), audit.limit(Metric.of(figure)), figure.measure());
  }

  DataTable league(Predicate<AuditDigest> listed, boolean marksOwn) {
    List<AuditDigest> ranked = Facet.named("ili").orElseThrow().sorted(portfolio.counted(), false);
    return DataTable.of(
            List.of(
                Labels.text("report.column.rank"),
                Labels.text("report.column.audit"),
                Labels.text("report.column.connections"),
                Figure.ILI.label(),
                Labels.text("report.column.band"),
                formats.titled(Figure.REAL_LOSSES.label(), Measure.PER_CONNECTION),
                Labels.text("report.column.nrw-percent")),
            IntStream.range(0, ranked.size())
                .filter(index -> listed.test(ranked.get(index)))
                .mapToObj(
                    index -> {
                      AuditDigest audit = ranked.get(index);
                      return DataRow.of(
                              List.of(
                                  audit.value(Figure.ILI).isPresent()
                                      ? formats.cells().decimal(index + 1, 0)
                                      : DataCell.BLANK,
                                  DataCell.of(Charts.marked(audit)),
                                  show("connections", audit),
                                  show("ili", audit),
                                  show("wbi_band", audit),
                                  show("real_l_per_connection_day", audit),
                                  show("nrw_percent", audit)))
                          .strongIf(marksOwn && portfolio.isOwn(audit));
                    }))
        .kinds(
            Kind.NUMBER, Kind.TEXT, Kind.NUMBER, Kind.NUMBER, Kind.NUMBER, Kind.NUMBER, Kind.NUMBER)
        .widths(7, 36, 14, 8, 8, 16, 11);
  }

  /** Explains the star, if any audit has one. */
  String smallNote() {
    return portfolio.counted().stream().anyMatch(AuditDigest::isTooSmall)
        ? Labels.text(
            "report.portfolio.small", formats.number(AuditDigest.FEWEST_CONNECTIONS, Measure.COUNT))
        : "";
  }

  /** The label has the number as {1}, with its digits grouped, and the rest after it. */
  String count(String key, long number, Object... more) {
    return Labels.count(
        key,
        number,
        Stream.concat(Stream.of(formats.number(number, Measure.COUNT)), Stream.of(more)).toArray());
  }
}
