package org.watertight.analysis.portfolio;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.watertight.analysis.balance.YearVolumes;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Texts;

/**
 * What lists and statistics need of one audit. Ten thousand of these fit in memory, and on disk.
 *
 * @param openFindings the first few messages, errors first. Only these depend on the language
 * @param collection its collection in the reference library; empty for the firm's own work
 * @param values each {@link Metric}'s base value and limit, in pairs; NaN where it is not known
 */
public record AuditDigest(
    String id,
    String name,
    String client,
    String system,
    Optional<Dates> dates,
    Status status,
    List<String> tags,
    Convention convention,
    CountryClass country,
    String currency,
    Role role,
    int errors,
    int warnings,
    List<String> openFindings,
    Optional<Components.Verdict> verdict,
    Engagement engagement,
    String collection,
    boolean mayBePeer,
    double[] values) {
  public static final int FEWEST_CONNECTIONS = 2000;
  private static final int FINDINGS_KEPT = 3;

  /**
   * What an audit is to the statistics. Only single audits count, since the others would count some
   * water twice.
   */
  public enum Role {
    SINGLE,
    SUPERSEDED,
    SUM,
    COPY
  }

  public static AuditDigest of(Sheet sheet, List<Finding> findings) {
    Audit audit = sheet.audit();
    double[] values = new double[2 * Metric.ALL.size()];
    for (Metric metric : Metric.ALL) {
      Estimate figure = metric.in().apply(sheet);
      values[2 * metric.index()] = figure.value().orElse(Double.NaN);
      values[2 * metric.index() + 1] = figure.limit().orElse(0);
    }
    List<Finding> open =
        findings.stream()
            .filter(finding -> finding.isOpen() && !finding.code().equals("superseded"))
            .toList();
    int errors = (int) open.stream().filter(Finding::isError).count();
    return new AuditDigest(
        Texts.orEmpty(audit.getId()),
        Audits.storedTitle(audit),
        Texts.tidy(audit.getClient()),
        Texts.tidy(audit.getSystem()),
        Dates.of(audit),
        audit.getReview().getStatus(),
        audit.getTags().stream().map(Texts::tidy).toList(),
        audit.getConvention(),
        audit.getCountryClass(),
        Texts.tidy(audit.getCurrency()),
        audit.getSubmission().isSuperseded()
            ? Role.SUPERSEDED
            : Audits.isSum(audit) ? Role.SUM : Role.SINGLE,
        errors,
        open.size() - errors,
        open.stream()
            .limit(FINDINGS_KEPT)
            .map(finding -> Texts.shorten(finding.message(), 400))
            .toList(),
        sheet.get(Components.FOUND).flatMap(Components::verdict),
        Engagement.of(sheet),
        Texts.tidy(audit.getBenchmarking().getCollection()),
        !audit.getBenchmarking().isNotAPeer(),
        values);
  }

  public boolean isReference() {
    return !collection.isEmpty();
  }

  /** Whether it is neither superseded nor a copy. */
  public boolean isCurrent() {
    return role == Role.SINGLE || role == Role.SUM;
  }

  public OptionalDouble value(Metric metric) {
    return Double.isNaN(values[2 * metric.index()])
        ? OptionalDouble.empty()
        : OptionalDouble.of(values[2 * metric.index()]);
  }

  public OptionalDouble value(Figure figure) {
    return value(Metric.of(figure));
  }

  /** A volume or a sum of money of the period, as that of a year. */
  public OptionalDouble yearly(Figure figure) {
    return value(figure).stream()
        .flatMap(amount -> toYear().stream().map(factor -> factor * amount))
        .findFirst();
  }

  /** What turns the period's figures into a year's. A leap year counts as a year. */
  OptionalDouble toYear() {
    return value(Figure.DAYS).stream()
        .map(days -> days >= 365 && days <= 366 ? 1 : 365 / days)
        .findFirst();
  }

  /** Its name; or, where that is only a year, with its system or client in front. */
  public String title() {
    String owner = system.isEmpty() ? client : system;
    return owner.isEmpty() || name.chars().anyMatch(Character::isLetter)
        ? name
        : owner + " " + name;
  }

  /** Whether it has too few connections for its ILI to be trusted (BENCHLEAK 4.7). */
  public boolean isTooSmall() {
    return value(Figure.CONNECTIONS).orElse(FEWEST_CONNECTIONS) < FEWEST_CONNECTIONS;
  }

  public double limit(Metric metric) {
    return values[2 * metric.index() + 1];
  }

  /** Empty without dates. */
  public String year() {
    return dates.map(Dates::year).orElse("");
  }

  public Optional<SizeGroup> size() {
    return value(Figure.CONNECTIONS).stream().mapToObj(SizeGroup::of).findFirst();
  }

  public Optional<Band> band() {
    return value(Figure.ILI).stream().boxed().findFirst().flatMap(ili -> Band.of(ili, country));
  }

  /**
   * A key that all years of one system share. An audit that names no system has a key of its own,
   * unless it has a client and dates.
   */
  public List<String> lineage() {
    return system.isEmpty() && (client.isEmpty() || dates.isEmpty())
        ? List.of(id, name, "")
        : List.of(Texts.fold(client), Texts.fold(system), role == Role.SUM ? "sum" : "");
  }

  /** Such as "1 error, 2 warnings". */
  public String findings() {
    return Finding.tally(errors, warnings);
  }

  public String state() {
    return switch (role) {
      case SUPERSEDED -> Labels.text("portfolio.state.superseded");
      case COPY -> Labels.text("portfolio.state.copy");
      default ->
          isReference() && status == Status.DRAFT
              ? Labels.text("portfolio.state.reference")
              : Audits.label(status);
    };
  }

  public Optional<YearVolumes> volumes() {
    return role == Role.SINGLE
        ? YearVolumes.of(List.of(Texts.fold(client), Texts.fold(system)), dates, this::value)
        : Optional.empty();
  }

  public AuditDigest asCopy() {
    return new AuditDigest(
        id,
        name,
        client,
        system,
        dates,
        status,
        tags,
        convention,
        country,
        currency,
        Role.COPY,
        errors,
        warnings,
        openFindings,
        verdict,
        engagement,
        collection,
        mayBePeer,
        values);
  }

  /** The same digest without any text that could give the utility away. */
  AuditDigest disguised(String alias) {
    return new AuditDigest(
        "",
        year().isEmpty() ? alias : alias + ", " + year(),
        Labels.text("portfolio.alias.client"),
        alias,
        dates,
        status,
        List.of(),
        convention,
        country,
        currency,
        role,
        errors,
        warnings,
        List.of(),
        verdict,
        Engagement.NONE,
        collection,
        mayBePeer,
        values);
  }
}
