package org.watertight.presentation.portfolio;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Engagement;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.Workload;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/** The columns of the list of open engagements. */
public final class EngagementColumns {
  public static final String DUE = "due";
  public static final String TREND = "trend";
  public static final String FINDINGS = "open-findings";

  private static final String BARS = "▁▂▃▄▅▆";
  private static final int YEARS_DRAWN = 5;

  /** Beyond so many days, a time is given in weeks. */
  private static final int MOST_DAYS = 13;

  private EngagementColumns() {}

  /**
   * @param years gives the audits of the same system, among others
   */
  public static List<Facet> of(LocalDate today, Function<AuditDigest, List<AuditDigest>> years) {
    return List.of(
        column("who", "portfolio.column.client", EngagementColumns::client),
        column("period", "portfolio.column.period", AuditDigest::year),
        column("stage", "portfolio.column.stage", EngagementColumns::stage),
        Facet.named("owner").orElseThrow(),
        Facet.named("reviewer").orElseThrow(),
        column(DUE, "model.feature.due", audit -> due(audit.engagement(), today))
            .orderedBy(Facet.named("due").orElseThrow().text()),
        column("missing", "portfolio.column.missing", EngagementColumns::missing),
        column(FINDINGS, "portfolio.column.findings", EngagementColumns::findings),
        Facet.named("ili").orElseThrow(),
        column(TREND, "portfolio.column.trend", audit -> trend(audit, years.apply(audit))));
  }

  /** Such as "3 days late" or "in 5 weeks". */
  public static String due(Engagement engagement, LocalDate today) {
    return engagement
        .daysLeft(today)
        .map(
            days -> {
              long size = Math.abs(days);
              if (size == 0) {
                return Labels.text("portfolio.due.today");
              }
              return size > MOST_DAYS
                  ? Labels.count(
                      days < 0 ? "portfolio.due.weeks-late" : "portfolio.due.in-weeks", size / 7)
                  : Labels.count(
                      days < 0 ? "portfolio.due.days-late" : "portfolio.due.in-days", size);
            })
        .orElse("");
  }

  public static String missing(AuditDigest audit) {
    List<SourceKind> kinds = audit.engagement().missing();
    return kinds.size() > 2
        ? Labels.text("portfolio.due.more-files", Place.label(kinds.getFirst()), kinds.size() - 1)
        : Texts.capitalise(
            kinds.stream()
                .map(kind -> Texts.uncapitalise(Place.label(kind)))
                .collect(Collectors.joining(", ")));
  }

  /**
   * The ILI of the latest years as bars from zero, with its last change. Empty with only one year.
   */
  public static String trend(AuditDigest audit, List<AuditDigest> others) {
    List<Double> all =
        Stream.concat(Portfolio.earlier(audit, others), Stream.of(audit))
            .filter(year -> year.errors() == 0)
            .flatMap(year -> year.value(Figure.ILI).stream().boxed())
            .filter(ili -> ili > 0)
            .toList();
    if (all.size() < 2) {
      return "";
    }
    List<Double> drawn = all.subList(Math.max(0, all.size() - YEARS_DRAWN), all.size());
    double highest = Collections.max(drawn);
    long change = Math.round(100 * (drawn.getLast() / drawn.get(drawn.size() - 2) - 1));
    return drawn.stream()
            .map(
                ili ->
                    String.valueOf(
                        BARS.charAt((int) Math.round((BARS.length() - 1) * ili / highest))))
            .collect(Collectors.joining())
        + " "
        + (change < 0 ? "−" : "+")
        + Math.abs(change)
        + "%";
  }

  /**
   * With the audit's name too, where the client, the system and the period do not already say it.
   */
  private static String client(AuditDigest audit) {
    List<String> parts =
        Stream.of(audit.client(), audit.system())
            .filter(part -> !part.isEmpty())
            .distinct()
            .toList();
    String rest = parts.stream().reduce(audit.name(), (name, part) -> name.replace(part, ""));
    return parts.isEmpty()
            || parts.stream().allMatch(audit.name()::contains)
                && rest.chars().anyMatch(Character::isLetter)
        ? audit.name()
        : String.join(", ", parts)
            + (rest.chars().anyMatch(Character::isLetter) ? ", " + audit.name() : "");
  }

  private static String stage(AuditDigest audit) {
    String stage = Labels.of("portfolio.stage", Workload.stage(audit));
    int comments = audit.engagement().openComments();
    return comments == 0 ? stage : Labels.count("portfolio.due.comments", comments, stage);
  }

  private static String findings(AuditDigest audit) {
    return ((audit.errors() > 0 ? "✕ " + audit.errors() : "")
            + (audit.warnings() > 0 ? "  ▲ " + audit.warnings() : ""))
        .strip();
  }

  private static Facet column(String key, String titleKey, Function<AuditDigest, String> text) {
    return new Facet(key, Labels.text(titleKey), 4, text, Optional.empty());
  }
}
