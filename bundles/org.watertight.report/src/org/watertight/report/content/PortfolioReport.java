package org.watertight.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Portfolio;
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
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.portfolio.Statistics;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.table.DataTable.Kind;

/** Many audits side by side. */
public final class PortfolioReport {
  private static final int MOST_LISTED = 25;

  private final Portfolio portfolio;
  private final Formats formats;
  private final Map<String, String> texts = new HashMap<>();
  private final List<Section> sections = new ArrayList<>();

  private PortfolioReport(Portfolio portfolio, Formats formats) {
    this.portfolio = portfolio;
    this.formats = formats;
  }

  /**
   * @param target the ILI to aim for, where an audit has no target of its own
   */
  public static Content of(Portfolio portfolio, Formats formats, double target) {
    var report = new PortfolioReport(portfolio, formats.rounded());
    report.cover();
    report.overview(target);
    if (!portfolio.bySize().isEmpty()) {
      report.groups();
      report.charts();
    }
    report.savings(target);
    report.estimates();
    report.league();
    report.findings();
    return Content.of(formats.locale(), report.texts, report.sections, true);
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
        count("report.portfolio.audits", portfolio.audits().size())
            + (years.isEmpty()
                ? ""
                : " · "
                    + (years.size() > 1
                        ? Formats.between(years.getFirst(), years.getLast())
                        : years.getFirst())));
    texts.put("draft", unsigned == 0 ? "" : count("report.portfolio.draft", unsigned));
    texts.put("footer", Texts.elide(texts.get("title"), 80));
  }

  private void overview(double target) {
    var section = new SectionWriter();
    List<String> paragraphs =
        new ArrayList<>(
            List.of(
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
                        .orElse(""))));
    Metric ili = Metric.of(Figure.ILI);
    Spread.of(portfolio.counted(), ili)
        .ifPresent(
            spread ->
                paragraphs.add(
                    Labels.text(
                        "report.portfolio.ili",
                        formats.number(spread.least(), Measure.RATIO),
                        formats.number(spread.most(), Measure.RATIO),
                        formats.number(spread.median(), Measure.RATIO),
                        formats.number(spread.mean(), Measure.RATIO))));
    Portfolio.Savings savings = Portfolio.savings(Portfolio.latest(portfolio.counted()), target);
    if (savings.audits() > 0) {
      paragraphs.add(
          count(
              "report.portfolio.above-target",
              savings.audits(),
              savings.aboveTarget(),
              formats.withUnit(savings.saving(), Measure.VOLUME),
              formats.withUnit(savings.real(), Measure.VOLUME)));
    }
    section.paragraph("overview.text", String.join("\n\n", paragraphs));
    Set<AuditDigest> latest = Portfolio.latest(portfolio.counted());
    List<AuditDigest> ranked = ranked();
    section.table(
        "own",
        Labels.text("report.portfolio.own"),
        league(ranked, audit -> portfolio.isOwn(audit) && latest.contains(audit), false));
    sections.add(section.finish("overview", Labels.text("report.portfolio.overview")));
  }

  private void groups() {
    var section = new SectionWriter();
    section.introduction(
        "groups.text",
        Sentences.join(
            Arrays.stream(SizeGroup.values())
                .map(SizeGroup::definition)
                .collect(Collectors.joining(" ")),
            Labels.text("report.portfolio.groups-text")));
    section.table("means", "", Statistics.means(portfolio, formats));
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
            ranking.title(),
            Statistics.spread(portfolio, metric, formats));
      }
    }
    sections.add(section.finish("charts", Labels.text("report.portfolio.charts")));
  }

  private void savings(double target) {
    DataTable groups = Statistics.savings(portfolio, target, formats);
    if (groups.rows().isEmpty()) {
      return;
    }
    var section = new SectionWriter();
    section.introduction(
        "savings.text",
        Labels.text("report.portfolio.savings-text", formats.round(target, Measure.RATIO)));
    section.table("savings", "", groups);
    List<AuditDigest> savers = Statistics.bySaving(portfolio, target);
    section.table(
        "savers",
        savers.size() > MOST_LISTED
            ? Labels.text("report.portfolio.largest-savings", MOST_LISTED)
            : Labels.text("report.portfolio.all-savings"),
        marked(
            List.of(
                Labels.text("report.column.audit"),
                Figure.ILI.label(),
                formats.titled(Figure.REAL_LOSSES.label(), Measure.VOLUME),
                formats.titled(Labels.text("report.column.saving"), Measure.VOLUME)),
            savers.stream().limit(MOST_LISTED).toList(),
            audit -> {
              Portfolio.Savings own = Portfolio.savings(List.of(audit), target);
              double limit = audit.limit(Metric.of(Figure.REAL_LOSSES));
              return DataRow.of(
                  audit.name(),
                  show("ili", audit),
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
    section.introduction("estimates.text", Statistics.verdicts(portfolio));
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
            .limit(MOST_LISTED)
            .toList();
    section.table(
        "gaps",
        both.size() > MOST_LISTED
            ? Labels.text("report.portfolio.widest-gaps", MOST_LISTED)
            : Labels.text("report.portfolio.all-gaps"),
        marked(
            List.of(
                Labels.text("report.column.audit"),
                formats.titled(Labels.text("report.bar.top-down"), Measure.VOLUME),
                Labels.text("report.bar.bottom-up"),
                Labels.text("report.column.hidden"),
                Labels.text("report.column.verdict")),
            widest,
            audit ->
                DataRow.of(
                    audit.name(),
                    show("real_losses_m3", audit),
                    show("component_real_losses_m3", audit),
                    show("hidden_losses_m3", audit),
                    DataCell.of(Statistics.verdict(audit)))));
    sections.add(section.finish("estimates", Labels.text("report.portfolio.estimates")));
  }

  private void league() {
    List<AuditDigest> ranked = ranked();
    if (ranked.isEmpty()) {
      return;
    }
    var section = new SectionWriter();
    section.introduction("league.text", Labels.text("report.portfolio.league-text"));
    section.table("league", "", league(ranked, audit -> true, true));
    sections.add(section.finish("league", Labels.text("report.portfolio.league")));
  }

  private List<AuditDigest> ranked() {
    return Facet.named("ili").orElseThrow().sorted(portfolio.counted(), false);
  }

  private DataTable league(
      List<AuditDigest> ranked, Predicate<AuditDigest> listed, boolean marksOwn) {
    Map<AuditDigest, Integer> ranks = new IdentityHashMap<>();
    ranked.forEach(audit -> ranks.put(audit, ranks.size() + 1));
    return DataTable.of(
            List.of(
                Labels.text("report.column.rank"),
                Labels.text("report.column.audit"),
                Labels.text("report.column.connections"),
                Figure.ILI.label(),
                Labels.text("report.column.band"),
                formats.titled(Figure.REAL_LOSSES.label(), Measure.PER_CONNECTION),
                Labels.text("report.column.nrw-percent")),
            ranked.stream()
                .filter(listed)
                .map(
                    audit ->
                        DataRow.of(
                                List.of(
                                    audit.value(Figure.ILI).isPresent()
                                        ? formats.cells().number(ranks.get(audit), Measure.COUNT)
                                        : DataCell.BLANK,
                                    DataCell.of(audit.name()),
                                    show("connections", audit),
                                    show("ili", audit),
                                    show("wbi_band", audit),
                                    show("real_l_per_connection_day", audit),
                                    show("nrw_percent", audit)))
                            .strongIf(marksOwn && portfolio.isOwn(audit))))
        .kinds(
            Kind.NUMBER, Kind.TEXT, Kind.NUMBER, Kind.NUMBER, Kind.NUMBER, Kind.NUMBER, Kind.NUMBER)
        .widths(7, 36, 14, 8, 8, 16, 11);
  }

  /**
   * Other utilities' findings could name them. Those with errors are listed, since statistics leave
   * them out.
   */
  private void findings() {
    List<AuditDigest> queue =
        portfolio.queue().stream()
            .filter(audit -> portfolio.own().isEmpty() || portfolio.isOwn(audit))
            .toList();
    if (queue.isEmpty()) {
      return;
    }
    var section = new SectionWriter();
    long errors = queue.stream().filter(audit -> audit.errors() > 0).count();
    List<AuditDigest> listed = queue.stream().limit(Math.max(errors, 4 * MOST_LISTED)).toList();
    section.introduction(
        "findings.text",
        Sentences.join(
            Labels.text(
                "report.portfolio.open-findings",
                count("report.portfolio.audits", errors),
                count("report.portfolio.audits", queue.size() - errors)),
            listed.size() < queue.size()
                ? Labels.text("report.portfolio.listed-but", queue.size() - listed.size())
                : Labels.text("report.portfolio.listed")));
    section.table(
        "queue",
        "",
        DataTable.of(
                List.of(Labels.text("report.column.audit"), Labels.text("report.column.finding")),
                listed.stream()
                    .map(
                        audit ->
                            DataRow.of(
                                audit.name(),
                                Texts.capitalise(audit.findings())
                                    + ". "
                                    + audit.openFindings().getFirst())))
            .kinds(Kind.TEXT, Kind.TEXT)
            .widths(28, 72));
    sections.add(section.finish("findings", Labels.text("report.section.findings")));
  }

  /** A row for each audit, with the named client's in bold. */
  private DataTable marked(
      List<String> titles, List<AuditDigest> audits, Function<AuditDigest, DataRow> row) {
    return DataTable.of(
        titles, audits.stream().map(audit -> row.apply(audit).strongIf(portfolio.isOwn(audit))));
  }

  private DataCell show(String key, AuditDigest audit) {
    return Facet.named(key).orElseThrow().printed(audit, formats);
  }

  /** The label has the number as {1}, with its digits grouped, and the rest after it. */
  private String count(String key, long number, Object... more) {
    return Labels.count(
        key,
        number,
        Stream.concat(Stream.of(formats.number(number, Measure.COUNT)), Stream.of(more)).toArray());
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
