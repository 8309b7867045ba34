package org.watertight.analysis.sources;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.BreakGroup;
import org.watertight.model.audit.PipeGroup;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Texts;

/**
 * A pipe register joined to the breaks of a repair log: breaks per 100 km a year, with exact
 * Poisson limits.
 */
public final class BreakRates {
  /** The reported and unreported bursts of mains that UARL allows, per 100 km a year. */
  public static final double REFERENCE = 13;

  private static final double METRES_IN_100_KM = 100_000;

  /** What the pipes are grouped by. The names are an option's values. */
  public enum By {
    material,
    size,
    decade
  }

  /**
   * The breaks of some pipes over some years.
   *
   * @param name a material, a size in mm, the first year of a decade or a year of the log. Empty
   *     where the register does not say
   */
  public record Rate(String name, double metres, int breaks, double years) {
    /** Empty without a log, or without a length. */
    public OptionalDouble per100Km() {
      return years > 0 && metres > 0 ? OptionalDouble.of(scaled(breaks)) : OptionalDouble.empty();
    }

    /** The lower end of the 95% interval. */
    public double low() {
      return breaks == 0
          ? 0
          : scaled(
              new ChiSquaredDistribution(2.0 * breaks).inverseCumulativeProbability(0.025) / 2);
    }

    public double high() {
      return scaled(
          new ChiSquaredDistribution(2.0 * breaks + 2).inverseCumulativeProbability(0.975) / 2);
    }

    private double scaled(double count) {
      return count / years / (metres / METRES_IN_100_KM);
    }
  }

  /** Breaks, and what is known of their pipe. The decade is known only from the pipe's id. */
  private record Matched(Map<By, String> pipe, int count) {}

  private final List<PipeGroup> pipes;
  private final List<BreakGroup> breaks;
  private final List<Dates> spans;
  private final List<Matched> matched = new ArrayList<>();
  private int unmatched;

  /**
   * @param breaks each span of days that the log covers has at least one group, be it of no breaks
   */
  public BreakRates(List<PipeGroup> pipes, List<BreakGroup> breaks) {
    this.pipes = pipes;
    this.breaks = breaks;
    spans = spans(breaks);
    Map<String, PipeGroup> byId = new HashMap<>();
    if (breaks.stream().anyMatch(group -> group.getPipeIds() != null)) {
      pipes.forEach(group -> ids(group.getPipeIds()).forEach(id -> byId.putIfAbsent(id, group)));
    }
    for (BreakGroup group : breaks) {
      List<String> ids = byId.isEmpty() ? List.of() : ids(group.getPipeIds());
      ids.forEach(id -> match(Optional.ofNullable(byId.get(id)).map(BreakRates::described), 1));
      match(byKind(group), group.getCount() - ids.size());
    }
  }

  /**
   * Empty without a register. Where an audit has several logs, only the years that all of them
   * cover count.
   */
  public static Optional<BreakRates> of(Audit audit) {
    List<PipeGroup> pipes =
        SourceFiles.of(audit, SourceKind.PIPES).stream()
            .flatMap(file -> file.getPipeGroups().stream())
            .toList();
    List<SourceFile> logs = SourceFiles.of(audit, SourceKind.REPAIRS);
    List<List<Dates>> covered = logs.stream().map(log -> spans(log.getBreakGroups())).toList();
    List<BreakGroup> breaks =
        logs.stream()
            .flatMap(log -> log.getBreakGroups().stream())
            .filter(
                group ->
                    span(group)
                        .filter(span -> covered.stream().allMatch(spans -> spans.contains(span)))
                        .isPresent())
            .toList();
    return pipes.isEmpty() ? Optional.empty() : Optional.of(new BreakRates(pipes, breaks));
  }

  /**
   * A pipe's id in the form in which a register's and a log's are compared. Spreadsheets drop
   * leading zeros and add ".0".
   */
  public static String id(String written) {
    return Texts.fold(written).replace(" ", "").replaceFirst("^0*(\\d+)(\\.0+)?$", "$1");
  }

  /** From the first to the last day of the log that counts. Empty without a log. */
  public Optional<Dates> span() {
    return spans.isEmpty()
        ? Optional.empty()
        : Dates.of(spans.getFirst().start(), spans.getLast().end());
  }

  /** The breaks that match no pipe of the register. */
  public int unmatched() {
    return unmatched;
  }

  /** The whole register with all breaks, matched or not. */
  public Rate whole() {
    return new Rate("", metres(), breaks.stream().mapToInt(BreakGroup::getCount).sum(), years());
  }

  /**
   * Where no break says the decade or the size of its pipe, those rates are not known, and only the
   * lengths are given.
   */
  public List<Rate> by(By by) {
    boolean isKnown =
        whole().breaks() == 0 || matched.stream().anyMatch(some -> some.pipe.containsKey(by));
    Map<String, Double> metres =
        pipes.stream()
            .collect(
                Collectors.groupingBy(
                    group -> described(group).get(by),
                    Collectors.summingDouble(PipeGroup::getMetres)));
    List<Rate> rates =
        metres.entrySet().stream()
            .map(
                entry ->
                    new Rate(
                        entry.getKey(),
                        entry.getValue(),
                        matched.stream()
                            .filter(some -> entry.getKey().equals(some.pipe.get(by)))
                            .mapToInt(Matched::count)
                            .sum(),
                        isKnown ? years() : 0))
            .toList();
    return Texts.sorted(rates, Rate::name).stream()
        .sorted(
            Comparator.comparing((Rate rate) -> rate.name.isEmpty())
                .thenComparingDouble(rate -> by == By.material ? -rate.metres : 0))
        .toList();
  }

  /**
   * The pipes of one material, and of one size if that is given. Its name is the material as the
   * register writes it.
   */
  public Rate of(String material, OptionalInt millimetres) {
    Predicate<Map<By, String>> fits =
        pipe ->
            Materials.key(pipe.getOrDefault(By.material, "")).equals(Materials.key(material))
                && (millimetres.isEmpty()
                    || (pipe.getOrDefault(By.size, "").matches("\\d+")
                        && Materials.areOneSize(
                            millimetres.getAsInt(), Integer.parseInt(pipe.get(By.size)))));
    return new Rate(
        material,
        pipes.stream()
            .filter(pipe -> fits.test(described(pipe)))
            .mapToDouble(PipeGroup::getMetres)
            .sum(),
        matched.stream().filter(some -> fits.test(some.pipe)).mapToInt(Matched::count).sum(),
        years());
  }

  /** Each year of the log, over the whole register. */
  public List<Rate> byYear() {
    return spans.stream()
        .map(
            span ->
                new Rate(
                    span.year(),
                    metres(),
                    breaks.stream()
                        .filter(group -> span(group).equals(Optional.of(span)))
                        .mapToInt(BreakGroup::getCount)
                        .sum(),
                    years(span)))
        .toList();
  }

  private void match(Optional<Map<By, String>> pipe, int count) {
    if (count > 0) {
      pipe.ifPresentOrElse(
          found -> matched.add(new Matched(found, count)), () -> unmatched += count);
    }
  }

  /**
   * A break without an id matches by its material and its size, or by the one of them that the log
   * gives.
   */
  private Optional<Map<By, String>> byKind(BreakGroup group) {
    String material = Materials.key(Texts.orEmpty(group.getMaterial()));
    Integer size = group.getMillimetres();
    List<Map<By, String>> fitting =
        material.isEmpty() && size == null
            ? List.of()
            : pipes.stream()
                .filter(
                    pipe ->
                        material.isEmpty()
                            || Materials.key(Texts.orEmpty(pipe.getMaterial())).equals(material))
                .filter(
                    pipe ->
                        size == null
                            || pipe.getMillimetres() == null
                            || Materials.areOneSize(size, pipe.getMillimetres()))
                .map(BreakRates::described)
                .toList();
    Map<By, String> agreed = new EnumMap<>(By.class);
    Stream.of(By.material, By.size)
        .filter(
            by ->
                !fitting.isEmpty()
                    && fitting.stream()
                        .allMatch(pipe -> pipe.get(by).equals(fitting.getFirst().get(by))))
        .forEach(by -> agreed.put(by, fitting.getFirst().get(by)));
    return agreed.isEmpty() ? Optional.empty() : Optional.of(agreed);
  }

  /**
   * The breaks that match a pipe but do not say this of it, and so stand in no row of {@link #by}.
   */
  public int untold(By by) {
    return matched.stream()
        .filter(some -> !some.pipe.containsKey(by))
        .mapToInt(Matched::count)
        .sum();
  }

  private static Map<By, String> described(PipeGroup group) {
    return Map.of(
        By.material,
        Texts.orEmpty(group.getMaterial()),
        By.size,
        Objects.toString(group.getMillimetres(), ""),
        By.decade,
        Objects.toString(group.getDecade(), ""));
  }

  private double metres() {
    return pipes.stream().mapToDouble(PipeGroup::getMetres).sum();
  }

  private double years() {
    return spans.stream().mapToDouble(BreakRates::years).sum();
  }

  /** Whole years count as such, whether they have a leap day or not. */
  private static double years(Dates span) {
    LocalDate after = span.end().plusDays(1);
    long whole = ChronoUnit.YEARS.between(span.start(), after);
    return whole + ChronoUnit.DAYS.between(span.start().plusYears(whole), after) / 365.0;
  }

  private static List<Dates> spans(List<BreakGroup> breaks) {
    return breaks.stream()
        .flatMap(group -> span(group).stream())
        .distinct()
        .sorted(Comparator.comparing(Dates::start))
        .toList();
  }

  private static Optional<Dates> span(BreakGroup group) {
    return Dates.of(group.getStart(), group.getEnd());
  }

  private static List<String> ids(@Nullable String joined) {
    return joined == null || joined.isBlank() ? List.of() : List.of(joined.split(" "));
  }
}
