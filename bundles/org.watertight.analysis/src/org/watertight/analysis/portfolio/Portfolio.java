package org.watertight.analysis.portfolio;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;

/**
 * Some audits, and those of them that statistics count.
 *
 * @param own in anonymous mode, the one client whose audits keep their names
 */
public record Portfolio(List<AuditDigest> audits, boolean countsErrors, Optional<String> own) {
  /** Real losses against their target, each for a year. A system below its target saves nothing. */
  public record Savings(int audits, int aboveTarget, double real, double target, double saving) {}

  /** The ILI at which band A ends in developed countries. */
  public static final double USUAL_TARGET = 2;

  public Portfolio(List<AuditDigest> audits) {
    this(audits, false, Optional.empty());
  }

  /**
   * Aliases follow the ILI and not the alphabet, so that they give no name away. The order of the
   * list stays.
   */
  public Portfolio anonymous(String client) {
    Map<List<String>, String> aliases = new HashMap<>();
    audits.stream()
        .filter(audit -> !isOf(audit, client))
        .sorted(
            Comparator.comparingDouble(audit -> audit.value(Figure.ILI).orElse(Double.MAX_VALUE)))
        .forEach(
            audit ->
                aliases.putIfAbsent(
                    audit.lineage(), Labels.text("portfolio.alias.system", aliases.size() + 1)));
    return new Portfolio(
        audits.stream()
            .map(
                audit ->
                    isOf(audit, client) ? audit : audit.disguised(aliases.get(audit.lineage())))
            .toList(),
        countsErrors,
        Optional.of(
            audits.stream()
                .filter(audit -> isOf(audit, client))
                .map(AuditDigest::client)
                .findFirst()
                .orElse(client)));
  }

  public boolean isOwn(AuditDigest audit) {
    return own.isPresent() && !audit.id().isEmpty();
  }

  public boolean counts(AuditDigest audit) {
    return audit.role() == AuditDigest.Role.SINGLE && (countsErrors || audit.errors() == 0);
  }

  public List<AuditDigest> counted() {
    return audits.stream().filter(this::counts).toList();
  }

  /** The current audits with open findings: most errors first, then most warnings. */
  public List<AuditDigest> queue() {
    return audits.stream()
        .filter(
            audit ->
                audit.errors() + audit.warnings() > 0
                    && audit.role() != AuditDigest.Role.SUPERSEDED)
        .sorted(
            Comparator.comparingInt(AuditDigest::errors)
                .thenComparingInt(AuditDigest::warnings)
                .reversed())
        .toList();
  }

  /** The groups that have any audit, largest systems first. */
  public Map<SizeGroup, List<AuditDigest>> bySize() {
    return counted().stream()
        .filter(audit -> audit.size().isPresent())
        .collect(
            Collectors.groupingBy(
                audit -> audit.size().orElseThrow(),
                () -> new EnumMap<>(SizeGroup.class),
                Collectors.toList()));
  }

  /** Says how many audits there are, and how many statistics leave out for which reason. */
  public String accounting() {
    return Sentences.join(Labels.count("portfolio.count.audits", audits.size()), caveats());
  }

  /** What statistics leave out, and what they count twice; empty if there is neither. */
  public String caveats() {
    List<String> reasons =
        audits.stream()
            .filter(audit -> !counts(audit))
            .collect(Collectors.groupingBy(AuditDigest::role, TreeMap::new, Collectors.counting()))
            .reversed()
            .entrySet()
            .stream()
            .map(reason -> Labels.count(reasonKey(reason.getKey()), reason.getValue()))
            .toList();
    long twice =
        counted().stream()
            .filter(audit -> audit.dates().isPresent())
            .collect(
                Collectors.groupingBy(
                    audit ->
                        List.of(
                            audit.client(),
                            audit.system().isEmpty() && audit.client().isEmpty()
                                ? audit.name()
                                : audit.system(),
                            audit.dates()),
                    Collectors.counting()))
            .values()
            .stream()
            .filter(count -> count > 1)
            .count();
    return Sentences.join(
        reasons.isEmpty() ? "" : Labels.text("portfolio.count.left-out", Texts.list(reasons)),
        twice == 0 ? "" : Labels.count("portfolio.count.twice", twice));
  }

  private static String reasonKey(AuditDigest.Role role) {
    return switch (role) {
      case SINGLE -> "portfolio.count.with-errors";
      case SUPERSEDED -> "portfolio.count.superseded";
      case SUM -> "portfolio.count.summed";
      case COPY -> "portfolio.count.copied";
    };
  }

  /**
   * The real losses that an audit should aim for. Its own target factor applies if it has one, and
   * else the one given here.
   */
  public static OptionalDouble target(AuditDigest audit, double factor) {
    return audit.value(Figure.TARGET).isPresent()
        ? audit.value(Figure.TARGET)
        : audit.value(Figure.UARL_VOLUME).stream().map(uarl -> uarl * factor).findFirst();
  }

  public static Savings savings(Collection<AuditDigest> audits, double factor) {
    var sum = new Savings(0, 0, 0, 0, 0);
    for (AuditDigest audit : audits) {
      if (audit.value(Figure.ILI).isPresent()) {
        double toYear = audit.toYear().orElseThrow();
        double real = toYear * audit.value(Figure.REAL_LOSSES).orElseThrow();
        double target = toYear * target(audit, factor).orElseThrow();
        sum =
            new Savings(
                sum.audits + 1,
                sum.aboveTarget + (real > target ? 1 : 0),
                sum.real + real,
                sum.target + target,
                sum.saving + Math.max(0, real - target));
      }
    }
    return sum;
  }

  /** A year's volume or money, added up over those audits that have it. Empty if none has. */
  public static OptionalDouble total(Collection<AuditDigest> audits, Figure figure) {
    return audits.stream()
        .flatMapToDouble(audit -> audit.yearly(figure).stream())
        .sorted()
        .reduce(Double::sum);
  }

  /** The latest audit of each system that is neither superseded nor a copy. */
  public static Set<AuditDigest> latest(Collection<AuditDigest> audits) {
    return new HashSet<>(
        audits.stream()
            .filter(AuditDigest::isCurrent)
            .collect(
                Collectors.toMap(
                    AuditDigest::lineage,
                    Function.identity(),
                    BinaryOperator.maxBy(Comparator.comparing(Portfolio::end))))
            .values());
  }

  /**
   * The current audits of one system, oldest first. The given audit replaces the listed one with
   * its id, since it may have unsaved changes.
   */
  public static List<AuditDigest> years(AuditDigest audit, Collection<AuditDigest> all) {
    List<String> lineage = audit.lineage();
    // Of two audits of one period, the firm's own counts, and a longer name is likely a
    // duplicate's.
    Set<Dates> periods = new HashSet<>();
    return Stream.concat(
            Stream.of(audit),
            all.stream()
                .filter(
                    other ->
                        !other.id().equals(audit.id())
                            && !(other.name().equals(audit.name())
                                && other.dates().equals(audit.dates()))
                            && other.isCurrent()
                            && other.lineage().equals(lineage))
                .sorted(
                    Comparator.comparing(AuditDigest::isReference)
                        .thenComparingInt(other -> other.name().length())))
        .filter(each -> each.dates().isPresent() && periods.add(each.dates().get()))
        .sorted(Comparator.comparing(Portfolio::end))
        .toList();
  }

  /** The system's latest audit before this one. */
  public static Optional<AuditDigest> yearBefore(AuditDigest audit, Collection<AuditDigest> all) {
    return earlier(audit, all).reduce((first, last) -> last);
  }

  /** The system's audits before this one, oldest first. An audit without dates has none. */
  public static Stream<AuditDigest> earlier(AuditDigest audit, Collection<AuditDigest> all) {
    return audit.dates().isEmpty()
        ? Stream.empty()
        : years(audit, all).stream().takeWhile(year -> year != audit);
  }

  /** The names of the collections that these audits are in. */
  public static List<String> collections(Collection<AuditDigest> audits) {
    return Texts.sorted(
        audits.stream()
            .filter(AuditDigest::isReference)
            .map(AuditDigest::collection)
            .distinct()
            .toList(),
        Function.identity());
  }

  /** The last day of its period. An audit without dates counts as the oldest. */
  public static LocalDate end(AuditDigest audit) {
    return audit.dates().map(Dates::end).orElse(LocalDate.EPOCH);
  }

  private static boolean isOf(AuditDigest audit, String client) {
    return !client.isEmpty() && Texts.fold(audit.client()).equals(Texts.fold(client));
  }
}
