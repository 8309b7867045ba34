package org.watertight.report.content;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/**
 * What a portfolio's losses cost, and how much of them is apparent. It takes each system's latest
 * audit, and a year's figures.
 */
record PortfolioMoney(PortfolioTables tables) {
  private static final List<Figure> VALUES =
      List.of(Figure.REAL_VALUE, Figure.APPARENT_VALUE, Figure.UNBILLED_VALUE, Figure.NRW_VALUE);

  /** Sums in different currencies are never added up. */
  String conclusion() {
    List<AuditDigest> priced = largestFirst(Figure.NRW_VALUE);
    List<AuditDigest> apparent = largestFirst(Figure.APPARENT_LOSSES);
    return Sentences.join(
        priced.isEmpty()
            ? ""
            : tables.count(
                "report.portfolio.cost",
                priced.size(),
                Texts.list(
                    byCurrency().entrySet().stream()
                        .map(
                            group ->
                                (total(group.getValue(), Figure.NRW_VALUE).text()
                                        + " "
                                        + group.getKey())
                                    .strip())
                        .toList())),
        apparent.isEmpty()
            ? ""
            : tables.count(
                "report.portfolio.apparent",
                apparent.size(),
                total(apparent, Figure.APPARENT_LOSSES).text()
                    + " "
                    + tables.formats().unit(Measure.VOLUME)));
  }

  Optional<Section> section() {
    var section = new SectionWriter();
    section.conclusion("money.conclusion", conclusion());
    byCurrency()
        .forEach(
            (currency, audits) -> {
              DataTable listed =
                  tables.of(
                      VALUES.stream().map(Figure::label).toList(),
                      audits,
                      audit -> VALUES.stream().map(figure -> total(List.of(audit), figure)));
              DataRow total =
                  DataRow.of(
                          Labels.text("report.portfolio.all", audits.size()),
                          VALUES.stream().map(figure -> total(audits, figure)))
                      .strongIf(true);
              section.table(
                  "money.in." + currency,
                  Labels.text("report.portfolio.dearest")
                      + (currency.isEmpty() ? "" : ", " + currency),
                  DataTable.of(
                      listed.titles(),
                      Stream.concat(
                          listed.rows().stream(),
                          Stream.of(total).filter(any -> audits.size() > 1))));
            });
    Formats formats = tables.formats();
    List<AuditDigest> apparent = largestFirst(Figure.APPARENT_LOSSES);
    section.table(
        "money.apparent",
        Labels.text("report.portfolio.largest-apparent"),
        tables.of(
            List.of(
                formats.titled(Figure.APPARENT_LOSSES.label(), Measure.VOLUME),
                formats.unit(Measure.PER_CONNECTION),
                Labels.text("report.column.percent-of-input"),
                Figure.ALI.label()),
            apparent,
            audit ->
                Stream.concat(
                    Stream.of(total(List.of(audit), Figure.APPARENT_LOSSES)),
                    Stream.of("apparent_l_per_connection_day", "apparent_percent", "ali")
                        .map(key -> tables.show(key, audit)))));
    section.note(
        "money.note",
        Math.max(apparent.size(), largestFirst(Figure.NRW_VALUE).size())
                > PortfolioTables.MOST_LISTED
            ? Labels.text("report.portfolio.at-most", PortfolioTables.MOST_LISTED)
            : "");
    return Optional.of(section.finish("money", Labels.text("report.portfolio.money")))
        .filter(written -> !written.pieces().isEmpty());
  }

  private Map<String, List<AuditDigest>> byCurrency() {
    return largestFirst(Figure.NRW_VALUE).stream()
        .collect(Collectors.groupingBy(AuditDigest::currency, TreeMap::new, Collectors.toList()));
  }

  private List<AuditDigest> largestFirst(Figure figure) {
    Set<AuditDigest> latest = Portfolio.latest(tables.portfolio().counted());
    return tables.portfolio().counted().stream()
        .filter(audit -> latest.contains(audit) && audit.yearly(figure).orElse(0) > 0)
        .sorted(Comparator.comparingDouble(audit -> -audit.yearly(figure).orElseThrow()))
        .toList();
  }

  private DataCell total(List<AuditDigest> audits, Figure figure) {
    return Portfolio.total(audits, figure).stream()
        .mapToObj(sum -> tables.formats().cells().roughly(sum, figure.measure()))
        .findFirst()
        .orElse(DataCell.of(Formats.NONE));
  }
}
