package org.watertight.presentation.portfolio;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.SizeGroup;
import org.watertight.analysis.portfolio.Spread;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.Captions;

/** The statistics of a portfolio as small tables and sentences. */
public final class Statistics {
  private record Group(String label, List<AuditDigest> audits) {}

  private Statistics() {}

  /** Each size group, and all together. */
  public static DataTable spread(Portfolio portfolio, Metric metric, Formats formats) {
    return table(
        portfolio,
        List.of(
            Labels.text("portfolio.spread.audits"),
            Labels.text("portfolio.spread.mean"),
            Labels.text("portfolio.spread.lowest"),
            Labels.text("portfolio.spread.lower-quartile"),
            Labels.text("portfolio.spread.median"),
            Labels.text("portfolio.spread.upper-quartile"),
            Labels.text("portfolio.spread.highest")),
        audits ->
            Spread.of(audits, metric)
                .map(
                    spread ->
                        Stream.concat(
                                Stream.of(formats.cells().number(spread.count(), Measure.COUNT)),
                                DoubleStream.of(
                                        spread.mean(),
                                        spread.least(),
                                        spread.lowerQuartile(),
                                        spread.median(),
                                        spread.upperQuartile(),
                                        spread.most())
                                    .mapToObj(
                                        value -> formats.cells().number(value, metric.measure())))
                            .toList())
                .orElse(List.of()));
  }

  /** BENCHLEAK's twelve metrics down, the groups across. */
  public static DataTable means(Portfolio portfolio, Formats formats) {
    List<Group> groups = groups(portfolio, List.of(SizeGroup.values()));
    return DataTable.of(
            titles(
                Labels.text("portfolio.spread.mean"), groups.stream().map(Group::label).toList()),
            Metric.BENCHLEAK.stream()
                .map(
                    metric ->
                        DataRow.of(
                            Charts.title(metric, formats),
                            groups.stream()
                                .map(
                                    group ->
                                        Spread.of(group.audits(), metric)
                                            .map(
                                                spread ->
                                                    formats
                                                        .cells()
                                                        .number(spread.mean(), metric.measure()))
                                            .orElse(DataCell.of(Formats.NONE))))))
        .widths(44, 12, 13, 18, 13);
  }

  public static DataTable bands(Portfolio portfolio, Formats formats) {
    return table(
        portfolio,
        Stream.concat(
                Arrays.stream(Band.values())
                    .map(band -> Labels.text("portfolio.bands.named", band)),
                Stream.of(Labels.text("portfolio.bands.none")))
            .toList(),
        audits ->
            Stream.concat(
                    Arrays.stream(Band.values()).map(Optional::of),
                    Stream.of(Optional.<Band>empty()))
                .map(
                    band ->
                        formats
                            .cells()
                            .number(
                                audits.stream().filter(audit -> audit.band().equals(band)).count(),
                                Measure.COUNT))
                .toList());
  }

  /** Of each system's latest audit only, so that no water is saved twice. */
  public static DataTable savings(Portfolio portfolio, double targetFactor, Formats formats) {
    Set<AuditDigest> latest = Portfolio.latest(portfolio.counted());

    return table(
        portfolio,
        List.of(
            Labels.text("portfolio.savings.systems"),
            Labels.text("portfolio.savings.above-target"),
            formats.titled(Figure.REAL_LOSSES.label(), Measure.VOLUME),
            formats.titled(Labels.text("portfolio.savings.target"), Measure.VOLUME),
            formats.titled(Figure.POTENTIAL_SAVING.label(), Measure.VOLUME)),
        audits -> {
          Portfolio.Savings sum =
              Portfolio.savings(audits.stream().filter(latest::contains).toList(), targetFactor);
          return sum.audits() == 0
              ? List.of()
              : List.of(
                  formats.cells().number(sum.audits(), Measure.COUNT),
                  formats.cells().number(sum.aboveTarget(), Measure.COUNT),
                  formats.cells().number(sum.real(), Measure.VOLUME),
                  formats.cells().number(sum.target(), Measure.VOLUME),
                  formats.cells().number(sum.saving(), Measure.VOLUME));
        });
  }

  /** The systems above their target, largest saving first. */
  public static List<AuditDigest> bySaving(Portfolio portfolio, double targetFactor) {
    ToDoubleFunction<AuditDigest> saving =
        audit -> Portfolio.savings(List.of(audit), targetFactor).saving();
    return Portfolio.latest(portfolio.counted()).stream()
        .filter(audit -> saving.applyAsDouble(audit) > 0)
        .sorted(Comparator.comparingDouble(saving).reversed())
        .toList();
  }

  /** How the two estimates compare across the portfolio, in a sentence. */
  public static String verdicts(Portfolio portfolio) {
    List<AuditDigest> both = Charts.withBothEstimates(portfolio);
    return both.isEmpty()
        ? Labels.text("portfolio.verdict.no-audits")
        : Sentences.join(
            Labels.count("portfolio.verdict.known", both.size()),
            both.stream()
                .collect(
                    Collectors.groupingBy(
                        Statistics::verdictKey, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(
                    count ->
                        Captions.named(Labels.text(count.getKey()), count.getValue().toString())
                            + ".")
                .collect(Collectors.joining(" ")));
  }

  public static String verdict(AuditDigest audit) {
    return audit.verdict().isPresent() || audit.value(Figure.HIDDEN_LOSSES).isPresent()
        ? Labels.text(verdictKey(audit))
        : "";
  }

  private static String verdictKey(AuditDigest audit) {
    return audit
        .verdict()
        .map(verdict -> Labels.key("portfolio.verdict", verdict))
        .orElse("portfolio.verdict.none");
  }

  /** The size groups that have audits, followed by all audits together. */
  private static List<Group> groups(Portfolio portfolio, Collection<SizeGroup> sizes) {
    Map<SizeGroup, List<AuditDigest>> bySize = portfolio.bySize();
    return Stream.concat(
            sizes.stream()
                .map(size -> new Group(size.label(), bySize.getOrDefault(size, List.of()))),
            Stream.of(new Group(Labels.text("portfolio.size.all"), portfolio.counted())))
        .toList();
  }

  private static DataTable table(
      Portfolio portfolio, List<String> header, Function<List<AuditDigest>, List<DataCell>> cells) {
    return DataTable.of(
        titles(Labels.text("portfolio.column.size"), header),
        groups(portfolio, portfolio.bySize().keySet()).stream()
            .map(group -> DataRow.of(group.label(), cells.apply(group.audits()).stream()))
            .filter(row -> row.cells().size() > 1));
  }

  private static List<String> titles(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
