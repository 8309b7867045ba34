package org.watertight.analysis.portfolio;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/**
 * One round of benchmarking beside the last, as in BENCHLEAK 4.8. A system counts once in each, by
 * its latest audit there.
 */
public record Rounds(Round last, Round now, List<AuditDigest> before, List<AuditDigest> after) {
  /** What marks the audits of a round. */
  public enum Mark {
    YEAR,
    TAG,
    COLLECTION
  }

  /** The audits whose periods end in one year, or those of one tag or one collection. */
  public record Round(Mark mark, String name) {
    private static Stream<Round> of(AuditDigest audit) {
      return Stream.of(
              audit.dates().stream()
                  .map(dates -> new Round(Mark.YEAR, String.valueOf(dates.end().getYear()))),
              audit.tags().stream().map(tag -> new Round(Mark.TAG, tag)),
              Stream.of(new Round(Mark.COLLECTION, audit.collection()))
                  .filter(any -> audit.isReference()))
          .flatMap(Function.identity());
    }
  }

  /** A system that has an ILI in both rounds. */
  public record Pair(AuditDigest before, AuditDigest after) {
    public double change() {
      return after.value(Figure.ILI).orElseThrow() - before.value(Figure.ILI).orElseThrow();
    }
  }

  /** The rows of BENCHLEAK's Table 4.6. */
  public static final List<Metric> COMPARED =
      Stream.of(
              Figure.ALL_MAINS,
              Figure.CONNECTIONS,
              Figure.DENSITY,
              Figure.PRESSURE,
              Figure.SYSTEM_INPUT,
              Figure.AUTHORISED,
              Figure.WATER_LOSSES,
              Figure.APPARENT_LOSSES,
              Figure.REAL_LOSSES,
              Figure.UARL_VOLUME,
              Figure.ILI)
          .map(Metric::of)
          .toList();

  /** The years, latest first, and then the tags and the collections. */
  public static List<Round> available(Portfolio portfolio) {
    List<Round> named =
        Texts.sorted(
            portfolio.counted().stream().flatMap(Round::of).distinct().toList(), Round::name);
    return Stream.concat(
            named.reversed().stream().filter(round -> round.mark == Mark.YEAR),
            named.stream()
                .filter(round -> round.mark != Mark.YEAR)
                .sorted(Comparator.comparing(Round::mark)))
        .toList();
  }

  public static Rounds of(Portfolio portfolio, Round last, Round now) {
    return new Rounds(last, now, members(portfolio, last), members(portfolio, now));
  }

  /** The two latest years. Empty unless the audits end in two. */
  public static Optional<Rounds> latest(Portfolio portfolio) {
    List<Round> years =
        available(portfolio).stream().filter(round -> round.mark == Mark.YEAR).toList();
    return years.size() < 2
        ? Optional.empty()
        : Optional.of(of(portfolio, years.get(1), years.get(0)));
  }

  /** The largest rise first. An audit that is in both rounds is no pair. */
  public List<Pair> pairs() {
    Map<List<String>, AuditDigest> earlier =
        before.stream().collect(Collectors.toMap(AuditDigest::lineage, Function.identity()));
    return after.stream()
        .flatMap(
            audit ->
                Stream.ofNullable(earlier.get(audit.lineage())).map(then -> new Pair(then, audit)))
        .filter(
            pair ->
                pair.before != pair.after
                    && pair.before.value(Figure.ILI).isPresent()
                    && pair.after.value(Figure.ILI).isPresent())
        .sorted(Comparator.comparingDouble(Pair::change).reversed())
        .toList();
  }

  /** The unweighted mean. Volumes are those of a year. */
  public static OptionalDouble mean(Stream<AuditDigest> audits, Metric metric) {
    return audits
        .flatMapToDouble(
            audit ->
                audit.value(metric).stream()
                    .flatMap(
                        value ->
                            metric.measure() == Measure.VOLUME
                                ? audit.toYear().stream().map(factor -> factor * value)
                                : DoubleStream.of(value)))
        .average();
  }

  private static List<AuditDigest> members(Portfolio portfolio, Round round) {
    List<AuditDigest> audits =
        portfolio.counted().stream()
            .filter(audit -> Round.of(audit).anyMatch(round::equals))
            .toList();
    return audits.stream().filter(Portfolio.latest(audits)::contains).toList();
  }
}
