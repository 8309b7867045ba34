package org.watertight.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.portfolio.Digest;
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
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Charts;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.portfolio.Statistics;

/** Many audits side by side. */
public final class PortfolioReport {
  private static final int MOST_LISTED = 25;

  private final Portfolio portfolio;
  private final Formats formats;
  private final Content content;

  private PortfolioReport(Portfolio portfolio, Formats formats) {
    this.portfolio = portfolio;
    this.formats = formats;
    content = new Content(formats.locale());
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
    return report.content;
  }

  private void cover() {
    List<String> clients = portfolio.audits().stream().map(Digest::client).distinct().toList();
    List<String> years =
        portfolio.audits().stream()
            .map(Digest::year)
            .filter(year -> !year.isEmpty())
            .distinct()
            .sorted()
            .toList();
    long unsigned =
        portfolio.counted().stream().filter(audit -> audit.status() != Status.FINAL).count();
    content.label("kind", Labels.text("report.kind.portfolio"));
    content.label(
        "title",
        portfolio.audits().stream()
            .filter(portfolio::isOwn)
            .findFirst()
            .map(own -> Labels.text("report.portfolio.among-others", own.client()))
            .orElse(
                clients.size() == 1 && !clients.getFirst().isEmpty() && portfolio.own().isEmpty()
                    ? clients.getFirst()
                    : Labels.text("report.portfolio.title")));
    content.label(
        "subtitle",
        count("report.portfolio.audits", portfolio.audits().size())
            + (years.isEmpty()
                ? ""
                : " · "
                    + (years.size() > 1
                        ? Formats.between(years.getFirst(), years.getLast())
                        : years.getFirst())));
    content.label("draft", unsigned == 0 ? "" : count("report.portfolio.draft", unsigned));
    content.label("footer", Texts.elide(content.text("title"), 80));
  }

  private void overview(double target) {
    content.section("overview", Labels.text("report.portfolio.overview"), true);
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
    content.paragraph("overview.text", String.join("\n\n", paragraphs));
    Set<Digest> latest = Portfolio.latest(portfolio.counted());
    List<Digest> ranked = ranked();
    content.table(
        "own",
        Labels.text("report.portfolio.own"),
        league(ranked, audit -> portfolio.isOwn(audit) && latest.contains(audit), false));
  }

  private void groups() {
    content.section("groups", Labels.text("report.portfolio.groups"), true);
    content.paragraph(
        "groups.text",
        Sentences.join(
            Arrays.stream(SizeGroup.values())
                .map(SizeGroup::definition)
                .collect(Collectors.joining(" ")),
            Labels.text("report.portfolio.groups-text")));
    content.table("means", "", Statistics.means(portfolio, formats));
    content.table(
        "bands", Labels.text("report.portfolio.bands"), Statistics.bands(portfolio, formats));
    content.paragraph("bands.note", Labels.text("report.portfolio.bands-note"));
  }

  private void charts() {
    content.section("charts", Labels.text("report.portfolio.charts"), true);
    content.paragraph(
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
      content.picture("chart." + metric.key(), Charts.ranking(portfolio, metric, formats), 76);
      if (content.blocks().containsKey("chart." + metric.key())) {
        content.table(
            "spread." + metric.key(),
            Charts.title(metric, formats),
            Statistics.spread(portfolio, metric, formats));
      }
    }
  }

  private void savings(double target) {
    List<List<String>> groups = Statistics.savings(portfolio, target, formats);
    if (groups.size() < 2) {
      return;
    }
    content.section("savings", Labels.text("report.portfolio.savings"), true);
    content.paragraph(
        "savings.text",
        Labels.text("report.portfolio.savings-text", formats.round(target, Measure.RATIO)));
    content.table("savings", "", groups);
    List<Digest> savers = Statistics.bySaving(portfolio, target);
    content.table(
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
              return List.of(
                  audit.name(),
                  show("ili", audit),
                  formats.within(own.real(), limit, Measure.VOLUME),
                  formats.within(own.saving(), limit, Measure.VOLUME));
            },
            column -> column > 0));
  }

  private void estimates() {
    List<Digest> both = Charts.withBothEstimates(portfolio);
    if (both.isEmpty()) {
      return;
    }
    content.section("estimates", Labels.text("report.portfolio.estimates"), true);
    content.paragraph("estimates.text", Statistics.verdicts(portfolio));
    content.picture("scatter", Charts.estimates(portfolio, formats), 90);
    Metric real = Metric.of(Figure.REAL_LOSSES);
    List<Digest> widest =
        both.stream()
            .sorted(
                Comparator.comparingDouble(
                    audit ->
                        -Math.abs(
                            audit.value(Figure.HIDDEN_LOSSES).orElseThrow()
                                / audit.value(real).orElseThrow())))
            .limit(MOST_LISTED)
            .toList();
    content.table(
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
                List.of(
                    audit.name(),
                    show("real_losses_m3", audit),
                    show("component_real_losses_m3", audit),
                    show("hidden_losses_m3", audit),
                    Statistics.verdict(audit)),
            column -> column > 0));
  }

  private void league() {
    List<Digest> ranked = ranked();
    if (ranked.isEmpty()) {
      return;
    }
    content.section("league", Labels.text("report.portfolio.league"), true);
    content.paragraph("league.text", Labels.text("report.portfolio.league-text"));
    content.table("league", "", league(ranked, audit -> true, true));
  }

  private List<Digest> ranked() {
    return Facet.named("ili").orElseThrow().sorted(portfolio.counted(), false);
  }

  private Content.Rows league(List<Digest> ranked, Predicate<Digest> listed, boolean marksOwn) {
    Map<Digest, Integer> ranks = new IdentityHashMap<>();
    ranked.forEach(audit -> ranks.put(audit, ranks.size() + 1));
    Content.Rows table =
        marked(
            List.of(
                Labels.text("report.column.rank"),
                Labels.text("report.column.audit"),
                Labels.text("report.column.connections"),
                Figure.ILI.label(),
                Labels.text("report.column.band"),
                formats.titled(Figure.REAL_LOSSES.label(), Measure.PER_CONNECTION),
                Labels.text("report.column.nrw-percent")),
            ranked.stream().filter(listed).toList(),
            audit ->
                List.of(
                    audit.value(Figure.ILI).isPresent()
                        ? formats.number(ranks.get(audit), Measure.COUNT)
                        : "",
                    audit.name(),
                    show("connections", audit),
                    show("ili", audit),
                    show("wbi_band", audit),
                    show("real_l_per_connection_day", audit),
                    show("nrw_percent", audit)),
            column -> column != 1);
    return marksOwn ? table : new Content.Rows(table.rows(), table.numeric(), Set.of());
  }

  /**
   * Other utilities' findings could name them. Those with errors are listed, since statistics leave
   * them out.
   */
  private void findings() {
    List<Digest> queue =
        portfolio.queue().stream()
            .filter(audit -> portfolio.own().isEmpty() || portfolio.isOwn(audit))
            .toList();
    if (queue.isEmpty()) {
      return;
    }
    content.section("findings", Labels.text("report.section.findings"), true);
    long errors = queue.stream().filter(audit -> audit.errors() > 0).count();
    List<Digest> listed = queue.stream().limit(Math.max(errors, 4 * MOST_LISTED)).toList();
    content.paragraph(
        "findings.text",
        Sentences.join(
            Labels.text(
                "report.portfolio.open-findings",
                count("report.portfolio.audits", errors),
                count("report.portfolio.audits", queue.size() - errors)),
            listed.size() < queue.size()
                ? Labels.text("report.portfolio.listed-but", queue.size() - listed.size())
                : Labels.text("report.portfolio.listed")));
    content.notes(
        "queue",
        "",
        Texts.table(
            List.of(Labels.text("report.column.audit"), Labels.text("report.column.finding")),
            listed.stream()
                .map(
                    audit ->
                        List.of(
                            audit.name(),
                            Texts.capitalise(audit.findings())
                                + ". "
                                + audit.openFindings().getFirst()))));
  }

  private Content.Rows marked(
      List<String> header,
      List<Digest> audits,
      Function<Digest, List<String>> row,
      IntPredicate numeric) {
    return new Content.Rows(
        Texts.table(header, audits.stream().map(row)),
        numeric,
        IntStream.range(0, audits.size())
            .filter(index -> portfolio.isOwn(audits.get(index)))
            .boxed()
            .collect(Collectors.toSet()));
  }

  private String show(String key, Digest audit) {
    return Facet.named(key).orElseThrow().show(audit, formats);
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
