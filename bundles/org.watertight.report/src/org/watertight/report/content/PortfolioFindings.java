package org.watertight.report.content;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** A portfolio's open findings. One that several audits have is printed once. */
record PortfolioFindings(PortfolioTables tables) {
  private static final int MOST_FINDINGS = 100;
  private static final int MOST_NAMED = 12;
  private static final Pattern NUMBER = Pattern.compile("-?\\d(?:[\\d.,’\\h]*\\d)?");

  /** The audits that have one finding, and its wordings, which differ only in their figures. */
  private record Alike(Set<AuditDigest> audits, Set<String> wordings) {}

  /**
   * Other utilities' findings could name them. Audits with errors come first, since statistics
   * leave them out.
   */
  Optional<Section> section() {
    Portfolio portfolio = tables.portfolio();
    List<AuditDigest> queue =
        portfolio.queue().stream()
            .filter(audit -> portfolio.own().isEmpty() || portfolio.isOwn(audit))
            .toList();
    if (queue.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Alike> findings = new LinkedHashMap<>();
    queue.forEach(
        audit ->
            audit
                .openFindings()
                .forEach(
                    finding -> {
                      Alike alike =
                          findings.computeIfAbsent(
                              NUMBER.matcher(finding).replaceAll("#"),
                              any -> new Alike(new LinkedHashSet<>(), new LinkedHashSet<>()));
                      alike.audits.add(audit);
                      alike.wordings.add(finding);
                    }));
    long errors = queue.stream().filter(audit -> audit.errors() > 0).count();
    var section = new SectionWriter();
    section.conclusion(
        "findings.text",
        Labels.text(
            "report.portfolio.open-findings",
            tables.count("report.portfolio.audits", errors),
            tables.count("report.portfolio.audits", queue.size() - errors)));
    section.table(
        "queue",
        Labels.text("report.portfolio.findings-once"),
        DataTable.of(
                List.of(
                    Labels.text("portfolio.spread.audits"), Labels.text("report.column.finding")),
                findings.values().stream()
                    .limit(MOST_FINDINGS)
                    .map(alike -> DataRow.of(names(alike.audits), wording(alike.wordings))))
            .kinds(DataTable.Kind.TEXT, DataTable.Kind.TEXT)
            .widths(28, 72));
    boolean isCut =
        findings.size() > MOST_FINDINGS
            || queue.stream()
                .anyMatch(audit -> audit.errors() + audit.warnings() > audit.openFindings().size());
    section.note("queue.note", isCut ? Labels.text("report.portfolio.findings-cut") : "");
    return Optional.of(section.finish("findings", Labels.text("report.section.findings")));
  }

  private String names(Set<AuditDigest> audits) {
    return Texts.list(
        Stream.concat(
                audits.stream().limit(MOST_NAMED).map(AuditDigest::title),
                Stream.of(tables.count("report.portfolio.others", audits.size() - MOST_NAMED))
                    .filter(any -> audits.size() > MOST_NAMED))
            .toList());
  }

  /** One wording whole. Of several, the figures that differ give way to dots. */
  private static String wording(Set<String> wordings) {
    List<List<String>> figures =
        wordings.stream()
            .map(wording -> NUMBER.matcher(wording).results().map(MatchResult::group).toList())
            .toList();
    var index = new AtomicInteger();
    return NUMBER
        .matcher(wordings.iterator().next())
        .replaceAll(
            figure -> {
              int at = index.getAndIncrement();
              return figures.stream()
                      .allMatch(each -> at < each.size() && each.get(at).equals(figure.group()))
                  ? "$0"
                  : "[…]";
            });
  }
}
