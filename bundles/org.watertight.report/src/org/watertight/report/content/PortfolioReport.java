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
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.portfolio.Charts;
import org.watertight.analysis.portfolio.Digest;
import org.watertight.analysis.portfolio.Facet;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.SizeGroup;
import org.watertight.analysis.portfolio.Spread;
import org.watertight.analysis.portfolio.Statistics;
import org.watertight.model.audit.Status;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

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
    content.label("kind", "Portfolio report");
    content.label(
        "title",
        portfolio.audits().stream()
            .filter(portfolio::isOwn)
            .findFirst()
            .map(own -> own.client() + " among others")
            .orElse(
                clients.size() == 1 && !clients.getFirst().isEmpty() && portfolio.own().isEmpty()
                    ? clients.getFirst()
                    : "Water losses compared"));
    content.label(
        "subtitle",
        count(portfolio.audits().size(), "audit")
            + (years.isEmpty()
                ? ""
                : " · " + years.getFirst() + (years.size() > 1 ? " to " + years.getLast() : "")));
    content.label(
        "draft", unsigned == 0 ? "" : "DRAFT: " + count(unsigned, "audit") + " not signed");
    content.label("footer", Texts.elide(content.text("title"), 80));
  }

  private void overview(double target) {
    content.section("overview", "Overview", true);
    List<String> paragraphs =
        new ArrayList<>(
            List.of(
                "This report covers "
                    + portfolio.accounting()
                    + portfolio
                        .own()
                        .map(
                            own ->
                                own.isEmpty()
                                    ? " The utilities are numbered and not named."
                                    : " All but those of " + own + " are numbered and not named.")
                        .orElse("")));
    Metric ili = Metric.of(Figure.ILI);
    Spread.of(portfolio.counted(), ili)
        .ifPresent(
            spread ->
                paragraphs.add(
                    "The infrastructure leakage index (ILI) says how many times its unavoidable leakage a network loses. Here it runs from "
                        + formats.number(spread.least(), Measure.RATIO)
                        + " to "
                        + formats.number(spread.most(), Measure.RATIO)
                        + ", with a median of "
                        + formats.number(spread.median(), Measure.RATIO)
                        + " and a mean of "
                        + formats.number(spread.mean(), Measure.RATIO)
                        + "."));
    Portfolio.Savings savings = Portfolio.savings(Portfolio.latest(portfolio.counted()), target);
    if (savings.audits() > 0) {
      paragraphs.add(
          "By their latest audits, "
              + savings.aboveTarget()
              + " of "
              + count(savings.audits(), "system")
              + " lose more than their target. Reaching it would save "
              + formats.withUnit(savings.saving(), Measure.VOLUME)
              + " of the "
              + formats.withUnit(savings.real(), Measure.VOLUME)
              + " that leak away each year.");
    }
    content.paragraph("overview.text", String.join("\n\n", paragraphs));
    Set<Digest> latest = Portfolio.latest(portfolio.counted());
    List<Digest> ranked = ranked();
    content.table(
        "own",
        "Its systems, by their latest audits",
        league(ranked, audit -> portfolio.isOwn(audit) && latest.contains(audit), false));
  }

  private void groups() {
    content.section("groups", "Size groups", true);
    content.paragraph(
        "groups.text",
        Arrays.stream(SizeGroup.values())
                .map(group -> group.label() + " systems have " + group.range() + ".")
                .collect(Collectors.joining(" "))
            + " Each audit counts once in a mean, whatever its size.");
    content.table("means", "", Statistics.means(portfolio, formats));
    content.table("bands", "Audits in each World Bank band", Statistics.bands(portfolio, formats));
    content.paragraph(
        "bands.note",
        "Band A is the best. A band needs an ILI of zero or more, and the audit's country class.");
  }

  private void charts() {
    content.section("charts", "Benchmarking", true);
    content.paragraph(
        "charts.text",
        "Each bar is an audit, in rising order within its size group. The heavy line is the group's mean."
            + portfolio
                .own()
                .filter(own -> !own.isEmpty())
                .map(own -> " The dark red bars are those of " + own + ".")
                .orElse("")
            + " The charts follow Appendix D of Water Research Commission report TT 244/05 (2005), which also gives the regional means of the ILI.");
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
    content.section("savings", "Potential savings", true);
    content.paragraph(
        "savings.text",
        "These are a year's volumes, by each system's latest audit. The target is an ILI of "
            + formats.round(target, Measure.RATIO)
            + ", unless the audit sets its own. A system below its target saves nothing. Whether a saving pays is another question.");
    content.table("savings", "", groups);
    List<Digest> savers = Statistics.bySaving(portfolio, target);
    content.table(
        "savers",
        savers.size() > MOST_LISTED
            ? "The " + MOST_LISTED + " largest savings"
            : "The savings, largest first",
        marked(
            List.of(
                "Audit",
                "ILI",
                "Real losses, " + formats.unit(Measure.VOLUME),
                "Saving, " + formats.unit(Measure.VOLUME)),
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
    content.section("estimates", "Top-down against bottom-up", true);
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
            ? "The " + MOST_LISTED + " widest gaps"
            : "The gaps, widest first",
        marked(
            List.of(
                "Audit",
                "Top-down, " + formats.unit(Measure.VOLUME),
                "Bottom-up",
                "Hidden",
                "Verdict"),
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
    content.section("league", "League table", true);
    content.paragraph(
        "league.text",
        "The lowest ILI comes first. Audits without an ILI have no rank, and come last.");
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
                "Rank",
                "Audit",
                "Connections",
                "ILI",
                "Band",
                "Real losses, " + formats.unit(Measure.PER_CONNECTION),
                "NRW, % of input"),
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
    content.section("findings", "Findings", true);
    long errors = queue.stream().filter(audit -> audit.errors() > 0).count();
    List<Digest> listed = queue.stream().limit(Math.max(errors, 4 * MOST_LISTED)).toList();
    content.paragraph(
        "findings.text",
        "Open findings: "
            + count(errors, "audit")
            + " with errors, and "
            + count(queue.size() - errors, "audit")
            + " with only warnings. Each is listed with its first finding"
            + (listed.size() < queue.size()
                ? ", but for the " + (queue.size() - listed.size()) + " with the fewest warnings."
                : "."));
    content.notes(
        "queue",
        "",
        Texts.table(
            List.of("Audit", "Finding"),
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

  private String count(long number, String noun) {
    return formats.number(number, Measure.COUNT) + " " + noun + (number == 1 ? "" : "s");
  }

  /** The name of its file, without the extension. */
  public static String name(Portfolio portfolio) {
    return "Portfolio"
        + portfolio
            .own()
            .map(client -> " - " + (client.isEmpty() ? "anonymous" : client))
            .orElse("");
  }
}
