package org.watertight.presentation.portfolio;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.national.Sispea;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.SizeGroup;
import org.watertight.analysis.portfolio.Spread;
import org.watertight.analysis.rules.Rules;
import org.watertight.labels.Labels;
import org.watertight.model.text.StoredText;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;

/**
 * A column of the portfolio table: a text about each audit, or one of its metrics. Its least width
 * is in digits.
 *
 * @param order the text that it is sorted by
 */
public record Facet(
    String key,
    Supplier<String> name,
    int digits,
    Function<AuditDigest, String> text,
    Function<AuditDigest, String> order,
    boolean isFigure,
    Optional<Metric> metric) {
  public static final Facet NAME = text("name", "portfolio.column.name", AuditDigest::name);

  /** The name with its client, for lists that have no column of clients. */
  public static final Facet TITLE =
      text(
          "name",
          "portfolio.column.name",
          audit ->
              audit.isReference() || audit.title().contains(audit.client())
                  ? audit.title()
                  : audit.client() + ", " + audit.title());

  public static final Facet CLIENT = text("client", "portfolio.column.client", AuditDigest::client);
  public static final Facet YEAR = text("year", "portfolio.column.year", AuditDigest::year);
  public static final Facet SIZE =
      text("size", "portfolio.column.size", audit -> audit.size().map(SizeGroup::label).orElse(""));
  public static final Facet STATUS = text("status", "portfolio.column.status", AuditDigest::state);
  public static final Facet BAND =
      text("wbi_band", "portfolio.column.band", audit -> audit.band().map(Band::name).orElse(""));
  private static final Facet SYSTEM =
      text("system", "portfolio.column.system", AuditDigest::system);
  private static final Facet TAGS =
      text("tags", "portfolio.column.tags", audit -> String.join(", ", audit.tags()));
  private static final Facet CONVENTION =
      text(
          "convention",
          "portfolio.column.convention",
          audit -> Rules.of(audit.convention()).name());

  private static final Facet OWNER =
      text("owner", "model.feature.owner", audit -> audit.engagement().owner());
  public static final Facet COLLECTION =
      text("collection", "model.feature.collection", audit -> StoredText.shown(audit.collection()));

  public static final List<Facet> GROUPS =
      List.of(SIZE, CLIENT, SYSTEM, YEAR, STATUS, BAND, TAGS, CONVENTION, OWNER, COLLECTION);
  public static final List<Facet> ALL =
      Stream.concat(
              Stream.of(
                  NAME,
                  CLIENT,
                  SYSTEM,
                  YEAR,
                  STATUS,
                  TAGS,
                  SIZE,
                  BAND,
                  CONVENTION,
                  OWNER,
                  text(
                      "reviewer", "model.feature.reviewer", audit -> audit.engagement().reviewer()),
                  text(
                      "due",
                      "model.feature.due",
                      audit -> audit.engagement().due().map(LocalDate::toString).orElse("")),
                  COLLECTION,
                  text("findings", "portfolio.column.findings", AuditDigest::findings),
                  text("verdict", "portfolio.column.verdict", Statistics::verdict),
                  text(
                      "sispea_lawful",
                      "portfolio.column.lawful",
                      audit ->
                          Sispea.isLawful(audit::value)
                              .map(
                                  isMet ->
                                      Labels.text(
                                          isMet
                                              ? "portfolio.column.lawful.yes"
                                              : "portfolio.column.lawful.no"))
                              .orElse("")),
                  text("currency", "portfolio.column.currency", AuditDigest::currency)),
              Metric.ALL.stream()
                  .map(
                      metric ->
                          new Facet(
                              metric.key(),
                              metric::label,
                              6,
                              audit -> "",
                              audit -> "",
                              true,
                              Optional.of(metric))))
          .toList();

  /** A column that one table adds for itself. */
  public Facet(
      String key,
      String label,
      int digits,
      Function<AuditDigest, String> text,
      Optional<Metric> metric) {
    this(key, () -> label, digits, text, text, false, metric);
  }

  /** A figure that one table works out for these audits. */
  public static Facet worked(
      String key,
      String label,
      List<AuditDigest> audits,
      ToDoubleFunction<AuditDigest> number,
      DoubleFunction<String> text) {
    Map<AuditDigest, String> ranks = new IdentityHashMap<>();
    audits.stream()
        .sorted(Comparator.comparingDouble(number))
        .forEach(audit -> ranks.put(audit, String.valueOf(ranks.size())));
    return new Facet(
        key,
        () -> label,
        6,
        audit -> text.apply(number.applyAsDouble(audit)),
        ranks::get,
        true,
        Optional.empty());
  }

  Facet orderedBy(Function<AuditDigest, String> other) {
    return new Facet(key, name, digits, text, other, isFigure, metric);
  }

  /** The 95% range of this figure, as a column to stand beside it. */
  public Facet range(Formats formats) {
    Metric figure = metric.orElseThrow();
    return new Facet(
        key + "_range",
        Labels.text("portfolio.column.range"),
        8,
        audit ->
            audit.value(figure).stream()
                .filter(any -> audit.limit(figure) > 0)
                .mapToObj(
                    value ->
                        formats
                            .cells()
                            .range(
                                value - audit.limit(figure),
                                value + audit.limit(figure),
                                figure.measure())
                            .text())
                .findFirst()
                .orElse(""),
        Optional.empty());
  }

  public static Optional<Facet> named(String key) {
    return ALL.stream().filter(facet -> facet.key.equals(key)).findFirst();
  }

  public String label() {
    return name.get();
  }

  public String title(Formats formats) {
    return metric.map(figure -> Charts.title(figure, formats)).orElseGet(name);
  }

  /** For a header, where the unit says what the figure is counted per. */
  public String shortTitle(Formats formats) {
    return metric
        .map(figure -> formats.titled(figure.shortLabel(), figure.measure()))
        .orElseGet(name);
  }

  public String show(AuditDigest audit, Formats formats) {
    return printed(audit, formats).text();
  }

  /** Money is never converted, so it carries its currency. */
  public DataCell printed(AuditDigest audit, Formats formats) {
    if (metric.isEmpty()) {
      return DataCell.of(text.apply(audit));
    }
    Metric figure = metric.get();
    if (audit.value(figure).isEmpty()) {
      return DataCell.of(Formats.NONE);
    }
    return formats
        .cells()
        .within(audit.value(figure).orElseThrow(), audit.limit(figure), figure.measure())
        .between(
            "", figure.measure() == Measure.MONEY ? (" " + audit.currency()).stripTrailing() : "");
  }

  /** A number in the units shown, or a text, for a spreadsheet. */
  public Object cell(AuditDigest audit, Formats formats) {
    return metric
        .<Object>map(
            figure ->
                audit.value(figure).isEmpty()
                    ? ""
                    : (Object) formats.shown(audit.value(figure).orElseThrow(), figure.measure()))
        .orElseGet(() -> text.apply(audit));
  }

  /** The mean of a group; empty for a text, and for money in several currencies. */
  public String mean(List<AuditDigest> audits, Formats formats) {
    return metric
        .filter(
            figure ->
                figure.measure() != Measure.MONEY
                    || audits.stream().map(AuditDigest::currency).distinct().count() == 1)
        .flatMap(
            figure ->
                Spread.of(audits, figure)
                    .map(spread -> formats.number(spread.mean(), figure.measure())))
        .orElse("");
  }

  /** What is not known comes last either way. */
  public List<AuditDigest> sorted(List<AuditDigest> audits, boolean descending) {
    if (metric.isPresent()) {
      Metric figure = metric.get();
      return audits.stream()
          .sorted(
              Comparator.comparingDouble(
                  audit -> (descending ? -1 : 1) * audit.value(figure).orElse(Double.NaN)))
          .toList();
    }
    Map<Boolean, List<AuditDigest>> blank =
        audits.stream().collect(Collectors.partitioningBy(audit -> text.apply(audit).isEmpty()));
    List<AuditDigest> rising = Texts.sorted(blank.get(false), order);
    return Stream.concat(
            (descending ? rising.reversed() : rising).stream(), blank.get(true).stream())
        .toList();
  }

  private static Facet text(String key, String labelKey, Function<AuditDigest, String> text) {
    return new Facet(
        key,
        () -> Labels.text(labelKey),
        key.equals("name") ? 24 : 5,
        text,
        text,
        false,
        Optional.empty());
  }
}
