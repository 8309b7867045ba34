package org.watertight.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.Rounds;
import org.watertight.analysis.portfolio.SizeGroup;
import org.watertight.analysis.portfolio.Spread;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Status;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.chart.Chart;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Charts;
import org.watertight.presentation.portfolio.RoundTables;
import org.watertight.presentation.portfolio.Statistics;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataTable;

/** Many audits side by side. */
public final class PortfolioReport {
  private static final int MOST_NAMED = 3;

  private final Portfolio portfolio;
  private final Formats formats;
  private final PortfolioTables tables;
  private final Map<String, String> texts = new HashMap<>();
  private final List<Section> sections = new ArrayList<>();

  private PortfolioReport(Portfolio portfolio, Formats formats) {
    this.portfolio = portfolio;
    this.formats = formats;
    tables = new PortfolioTables(portfolio, formats);
  }

  /**
   * @param target the ILI to aim for, where an audit has no target of its own
   */
  public static Content of(Portfolio portfolio, Formats formats, double target) {
    var report = new PortfolioReport(portfolio, formats.rounded());
    report.cover();
    report.overview(target);
    report.league(target);
    new PortfolioMoney(report.tables).section().ifPresent(report.sections::add);
    report.savings(target);
    report.estimates();
    Rounds.latest(portfolio).filter(rounds -> rounds.pairs().size() > 1).ifPresent(report::rounds);
    if (!portfolio.bySize().isEmpty()) {
      report.groups();
    }
    new PortfolioFindings(report.tables).section().ifPresent(report.sections::add);
    if (!portfolio.bySize().isEmpty()) {
      report.charts();
    }
    return Content.of(formats.locale(), report.texts, report.sections, List.of(), true);
  }

  private void cover() {
    List<String> clients = portfolio.audits().stream().map(AuditDigest::client).distinct().toList();
    List<String> years =
        portfolio.audits().stream()
            .map(AuditDigest::year)
            .filter(year -> !year.isEmpty())
            .distinct()
            .sorted()
            .toList();
    long unsigned =
        portfolio.counted().stream().filter(audit -> audit.status() != Status.FINAL).count();
    texts.put("kind", Labels.text("report.kind.portfolio"));
    texts.put(
        "title",
        portfolio.audits().stream()
            .filter(portfolio::isOwn)
            .findFirst()
            .map(own -> Labels.text("report.portfolio.among-others", own.client()))
            .orElse(
                clients.size() == 1 && !clients.getFirst().isEmpty() && portfolio.own().isEmpty()
                    ? clients.getFirst()
                    : Labels.text("report.portfolio.title")));
    texts.put(
        "subtitle",
        tables.count("report.portfolio.audits", portfolio.audits().size())
            + (years.isEmpty()
                ? ""
                : " · "
                    + (years.size() > 1
                        ? Formats.between(years.getFirst(), years.getLast())
                        : years.getFirst())));
    texts.put("about", texts.get("subtitle"));
    texts.put("client", portfolio.own().orElse(clients.size() == 1 ? clients.getFirst() : ""));
    texts.put("draft", unsigned == 0 ? "" : tables.count("report.portfolio.draft", unsigned));
    texts.put("footer", Texts.elide(texts.get("title"), 80));
  }

  private void overview(double target) {
    var section = new SectionWriter();
    section.paragraph(
        "overview.lead",
        Sentences.join(aboveTarget(target), new PortfolioMoney(tables).conclusion()),
        Piece.Role.LEAD);
    List<AuditDigest> savers = Statistics.bySaving(portfolio, target);
    section.paragraph(
        "overview.text",
        Stream.of(
                savers.size() < 2
                    ? ""
                    : Labels.text(
                        "report.portfolio.start-with",
                        Texts.list(
                            savers.stream().limit(MOST_NAMED).map(AuditDigest::title).toList())),
                spreadOfIli(),
                Sentences.join(
                    Labels.count("report.portfolio.covers", portfolio.audits().size()),
                    portfolio.caveats(),
                    portfolio
                        .own()
                        .map(
                            own ->
                                own.isEmpty()
                                    ? Labels.text("report.portfolio.anonymous")
                                    : Labels.text("report.portfolio.anonymous-but", own))
                        .orElse("")))
            .filter(paragraph -> !paragraph.isEmpty())
            .collect(Collectors.joining("\n\n")));
    Set<AuditDigest> latest = Portfolio.latest(portfolio.counted());
    section.table(
        "own",
        Labels.text("report.portfolio.own"),
        tables.league(audit -> portfolio.isOwn(audit) && latest.contains(audit), false));
    sections.add(section.finish("overview", Labels.text("report.portfolio.conclusions")));
  }

  private String aboveTarget(double target) {
    Portfolio.Savings savings = Portfolio.savings(Portfolio.latest(portfolio.counted()), target);
    return savings.audits() == 0
        ? ""
        : Sentences.join(
            tables.count(
                "report.portfolio.above-target",
                savings.audits(),
                savings.aboveTarget(),
                roughly(savings.saving()),
                roughly(savings.real())),
            Labels.text("report.portfolio.target", formats.round(target, Measure.RATIO)));
  }

  private String roughly(double volume) {
    return formats.cells().roughly(volume, Measure.VOLUME).text()
        + " "
        + formats.unit(Measure.VOLUME);
  }

  private String spreadOfIli() {
    return Spread.of(portfolio.counted(), Metric.of(Figure.ILI))
        .map(
            spread ->
                Labels.text(
                    "report.portfolio.ili",
                    formats.number(spread.least(), Measure.RATIO),
                    formats.number(spread.most(), Measure.RATIO),
                    formats.number(spread.median(), Measure.RATIO),
                    formats.number(spread.mean(), Measure.RATIO)))
        .orElse("");
  }

  private void groups() {
    var section = new SectionWriter();
    section.conclusion(
        "groups.conclusion",
        Sentences.join(
            portfolio.bySize().entrySet().stream()
                .flatMap(
                    group ->
                        Spread.of(group.getValue(), Metric.of(Figure.ILI)).stream()
                            .map(
                                spread ->
                                    Labels.text(
                                        "report.portfolio.group-mean",
                                        group.getKey().label(),
                                        formats.number(spread.mean(), Measure.RATIO))))
                .toArray(String[]::new)));
    section.introduction(
        "groups.text",
        Sentences.join(
            Arrays.stream(SizeGroup.values())
                .map(SizeGroup::definition)
                .collect(Collectors.joining(" ")),
            Labels.text("report.portfolio.groups-text")));
    section.table(
        "means", Labels.text("report.portfolio.means"), Statistics.means(portfolio, formats));
    section.table(
        "bands", Labels.text("report.portfolio.bands"), Statistics.bands(portfolio, formats));
    section.note("bands.note", Labels.text("report.portfolio.bands-note"));
    sections.add(section.finish("groups", Labels.text("report.portfolio.groups")));
  }

  private void charts() {
    var section = new SectionWriter();
    section.introduction(
        "charts.text",
        Sentences.join(
            Labels.text("report.portfolio.charts-text"),
            portfolio
                .own()
                .filter(own -> !own.isEmpty())
                .map(own -> Labels.text("report.portfolio.charts-own", own))
                .orElse(""),
            Labels.text("report.portfolio.charts-source")));
    for (Metric metric : Metric.BENCHLEAK) {
      Chart ranking = Charts.ranking(portfolio, metric, formats);
      if (!ranking.marks().isEmpty()) {
        section.picture("chart." + metric.key(), ranking, 76);
        section.table(
            "spread." + metric.key(),
            Labels.text("report.portfolio.spread", ranking.title()),
            Statistics.spread(portfolio, metric, formats));
      }
    }
    sections.add(section.finish("charts", Labels.text("report.portfolio.appendix")));
  }

  private void savings(double target) {
    DataTable groups = Statistics.savings(portfolio, target, formats);
    if (groups.rows().isEmpty()) {
      return;
    }
    var section = new SectionWriter();
    section.conclusion(
        "savings.conclusion",
        Labels.text(
            "report.portfolio.could-save",
            roughly(Portfolio.savings(Portfolio.latest(portfolio.counted()), target).saving())));
    section.paragraph(
        "savings.text",
        Labels.text("report.portfolio.savings-text", formats.round(target, Measure.RATIO)));
    section.table("savings", Labels.text("report.portfolio.savings-by-group"), groups);
    List<AuditDigest> savers = Statistics.bySaving(portfolio, target);
    section.table(
        "savers",
        savers.size() > PortfolioTables.MOST_LISTED
            ? Labels.text("report.portfolio.largest-savings", PortfolioTables.MOST_LISTED)
            : Labels.text("report.portfolio.all-savings"),
        tables.of(
            List.of(
                Figure.ILI.label(),
                formats.titled(Figure.REAL_LOSSES.label(), Measure.VOLUME),
                formats.titled(Labels.text("report.column.saving"), Measure.VOLUME)),
            savers,
            audit -> {
              Portfolio.Savings own = Portfolio.savings(List.of(audit), target);
              double limit = audit.limit(Metric.of(Figure.REAL_LOSSES));
              return Stream.of(
                  tables.show("ili", audit),
                  formats.cells().within(own.real(), limit, Measure.VOLUME),
                  formats.cells().within(own.saving(), limit, Measure.VOLUME));
            }));
    sections.add(section.finish("savings", Labels.text("report.portfolio.savings")));
  }

  private void estimates() {
    List<AuditDigest> both = Charts.withBothEstimates(portfolio);
    if (both.isEmpty()) {
      return;
    }
    var section = new SectionWriter();
    section.conclusion("estimates.text", Statistics.verdicts(portfolio));
    section.picture("scatter", Charts.estimates(portfolio, formats), 90);
    Metric real = Metric.of(Figure.REAL_LOSSES);
    List<AuditDigest> widest =
        both.stream()
            .sorted(
                Comparator.comparingDouble(
                    audit ->
                        -Math.abs(
                            audit.value(Figure.HIDDEN_LOSSES).orElseThrow()
                                / audit.value(real).orElseThrow())))
            .toList();
    section.table(
        "gaps",
        both.size() > PortfolioTables.MOST_LISTED
            ? Labels.text("report.portfolio.widest-gaps", PortfolioTables.MOST_LISTED)
            : Labels.text("report.portfolio.all-gaps"),
        tables.of(
            List.of(
                formats.titled(Labels.text("report.bar.top-down"), Measure.VOLUME),
                Labels.text("report.bar.bottom-up"),
                Labels.text("report.column.hidden"),
                Labels.text("report.column.verdict")),
            widest,
            audit ->
                Stream.of(
                    tables.withLimit(Figure.REAL_LOSSES, audit),
                    tables.withLimit(Figure.COMPONENT_REAL_LOSSES, audit),
                    tables.show("hidden_losses_m3", audit),
                    DataCell.of(Statistics.verdict(audit)))));
    sections.add(section.finish("estimates", Labels.text("report.portfolio.estimates")));
  }

  private void rounds(Rounds rounds) {
    var section = new SectionWriter();
    var compared = new RoundTables(rounds, formats);
    section.conclusion("rounds.conclusion", compared.conclusion());
    section.table("rounds", Labels.text("portfolio.rounds.means"), compared.means());
    section.note("rounds.note", Labels.text("portfolio.rounds.note"));
    sections.add(
        section.finish(
            "rounds",
            Labels.text(
                "report.portfolio.rounds",
                RoundTables.name(rounds.now()),
                RoundTables.name(rounds.last()))));
  }

  private void league(double target) {
    if (portfolio.counted().isEmpty()) {
      return;
    }
    var section = new SectionWriter();
    List<AuditDigest> banded =
        portfolio.counted().stream().filter(audit -> audit.band().isPresent()).toList();
    section.conclusion(
        "league.conclusion",
        banded.isEmpty()
            ? spreadOfIli()
            : Labels.text(
                "report.portfolio.high-leakage",
                banded.stream()
                    .filter(audit -> audit.band().orElseThrow().compareTo(Band.C) >= 0)
                    .count(),
                banded.size()));
    section.picture("league.chart", Charts.iliInBands(portfolio, target, formats), 85);
    section.introduction(
        "league.text",
        Sentences.join(Labels.text("report.portfolio.league-text"), tables.smallNote()));
    section.table(
        "league", Labels.text("report.portfolio.league"), tables.league(audit -> true, true));
    sections.add(section.finish("league", Labels.text("report.portfolio.ranked")));
  }

  /** The name of its file in every language, without the extension. */
  public static String name(Portfolio portfolio) {
    return "Portfolio"
        + portfolio
            .own()
            .map(client -> " - " + (client.isEmpty() ? "anonymous" : client))
            .orElse("");
  }
}
