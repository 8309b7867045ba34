package org.watertight.presentation.portfolio;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Rounds;
import org.watertight.analysis.portfolio.SizeGroup;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.StoredText;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** One round of benchmarking beside the last, in tables and sentences. */
public record RoundTables(Rounds rounds, Formats formats) {
  private record Column(String title, List<AuditDigest> audits) {}

  public static String name(Rounds.Round round) {
    return switch (round.mark()) {
      case YEAR -> round.name();
      case TAG -> Labels.text("portfolio.rounds.tag", round.name());
      case COLLECTION -> StoredText.shown(round.name());
    };
  }

  /**
   * The systems that are in both rounds come first, since a mean also moves when other systems take
   * part.
   */
  public String conclusion() {
    List<Rounds.Pair> pairs = rounds.pairs();
    return Sentences.join(
        pairs.isEmpty()
            ? Labels.text("portfolio.rounds.no-pairs")
            : Labels.count(
                "portfolio.rounds.pairs",
                pairs.size(),
                pairs.stream().filter(pair -> pair.change() < 0).count(),
                pairs.stream().filter(pair -> pair.change() > 0).count(),
                ili(pairs.stream().map(Rounds.Pair::before)),
                ili(pairs.stream().map(Rounds.Pair::after))),
        pairs.size() == rounds.before().size() && pairs.size() == rounds.after().size()
            ? ""
            : Labels.text(
                "portfolio.rounds.all",
                name(rounds.last()),
                rounds.before().size(),
                ili(rounds.before().stream()),
                name(rounds.now()),
                rounds.after().size(),
                ili(rounds.after().stream())));
  }

  /** Each size group's means in both rounds, as in BENCHLEAK's Table 4.6. */
  public DataTable means() {
    List<Column> columns =
        Stream.of(SizeGroup.values())
            .map(
                size ->
                    List.of(
                        column(size, rounds.last(), rounds.before()),
                        column(size, rounds.now(), rounds.after())))
            .filter(both -> both.stream().anyMatch(column -> !column.audits.isEmpty()))
            .flatMap(List::stream)
            .toList();
    if (columns.isEmpty()) {
      return DataTable.EMPTY;
    }
    Cells cells = formats.cells();
    return DataTable.of(
        Stream.concat(
                Stream.of(Labels.text("portfolio.spread.mean")),
                columns.stream().map(Column::title))
            .toList(),
        Stream.concat(
            Stream.of(
                DataRow.of(
                    Labels.text("portfolio.savings.systems"),
                    columns.stream()
                        .map(column -> cells.number(column.audits.size(), Measure.COUNT)))),
            Rounds.COMPARED.stream()
                .map(
                    metric ->
                        DataRow.of(
                                Charts.title(metric, formats),
                                columns.stream()
                                    .map(column -> mean(column.audits.stream(), metric)))
                            .strongIf(metric == Metric.of(Figure.ILI)))));
  }

  /** For a list of the later audits of the systems that are in both rounds. */
  public List<Facet> pairColumns() {
    List<Rounds.Pair> pairs = rounds.pairs();
    return List.of(
        Facet.TITLE,
        Facet.SIZE,
        figure(
            "before",
            Labels.text("portfolio.rounds.ili", name(rounds.last())),
            pairs,
            pair -> pair.before().value(Figure.ILI).orElseThrow(),
            ""),
        figure(
            "after",
            Labels.text("portfolio.rounds.ili", name(rounds.now())),
            pairs,
            pair -> pair.after().value(Figure.ILI).orElseThrow(),
            ""),
        figure("change", Labels.text("portfolio.rounds.change"), pairs, Rounds.Pair::change, "+"));
  }

  private Facet figure(
      String key,
      String title,
      List<Rounds.Pair> pairs,
      ToDoubleFunction<Rounds.Pair> value,
      String plus) {
    Map<AuditDigest, Rounds.Pair> byAudit = new IdentityHashMap<>();
    pairs.forEach(pair -> byAudit.put(pair.after(), pair));
    return Facet.worked(
        key,
        title,
        List.copyOf(byAudit.keySet()),
        audit -> value.applyAsDouble(byAudit.get(audit)),
        number -> (number > 0 ? plus : "") + formats.decimal(number, 2));
  }

  private String ili(Stream<AuditDigest> audits) {
    return mean(audits, Metric.of(Figure.ILI)).text();
  }

  private DataCell mean(Stream<AuditDigest> audits, Metric metric) {
    OptionalDouble mean = Rounds.mean(audits, metric);
    return mean.isEmpty()
        ? DataCell.of(Formats.NONE)
        : formats.cells().number(mean.getAsDouble(), metric.measure());
  }

  private static Column column(SizeGroup size, Rounds.Round round, List<AuditDigest> audits) {
    return new Column(
        size.label() + ", " + name(round),
        audits.stream().filter(audit -> audit.size().equals(Optional.of(size))).toList());
  }
}
