package org.watertight.ui.portfolio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.Spread;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;

/** A line of a list: an audit, or the title of a group with the audits that its means are of. */
record PortfolioRow(Optional<AuditDigest> audit, String group, List<AuditDigest> counted) {
  static List<PortfolioRow> of(
      Portfolio portfolio, List<AuditDigest> inOrder, Optional<Facet> grouping) {
    if (grouping.isEmpty()) {
      return inOrder.stream().map(PortfolioRow::of).toList();
    }
    Map<String, List<AuditDigest>> groups =
        inOrder.stream().collect(Collectors.groupingBy(grouping.get().text()));
    return Texts.sorted(groups.keySet(), name -> name.isEmpty() ? "~" : name).stream()
        .flatMap(
            name ->
                Stream.concat(
                    Stream.of(
                        new PortfolioRow(
                            Optional.empty(),
                            name,
                            groups.get(name).stream().filter(portfolio::counts).toList())),
                    groups.get(name).stream().map(PortfolioRow::of)))
        .toList();
  }

  private static PortfolioRow of(AuditDigest audit) {
    return new PortfolioRow(Optional.of(audit), "", List.of());
  }

  /** As the screen shows them. */
  List<String> texts(List<Facet> facets, Formats formats) {
    return facets.stream()
        .map(
            facet ->
                audit
                    .map(one -> facet.show(one, formats))
                    .orElseGet(
                        () -> facet == facets.getFirst() ? title() : facet.mean(counted, formats)))
        .toList();
  }

  /** With numbers as numbers, for a spreadsheet. */
  List<Object> cells(List<Facet> facets, Formats formats) {
    return facets.stream()
        .map(
            facet ->
                audit
                    .map(one -> facet.cell(one, formats))
                    .orElseGet(() -> facet == facets.getFirst() ? title() : mean(facet, formats)))
        .toList();
  }

  private String title() {
    return Labels.text(
        "workspace.table.group-mean",
        group.isEmpty() ? Labels.text("workspace.table.no-group") : group,
        counted.size());
  }

  /** Blank wherever the screen is, as for money in several currencies. */
  private Object mean(Facet facet, Formats formats) {
    return facet
        .metric()
        .filter(any -> !facet.mean(counted, formats).isEmpty())
        .flatMap(
            metric ->
                Spread.of(counted, metric)
                    .<Object>map(spread -> formats.shown(spread.mean(), metric.measure())))
        .orElse("");
  }
}
