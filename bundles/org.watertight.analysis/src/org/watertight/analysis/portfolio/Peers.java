package org.watertight.analysis.portfolio;

import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.inputs.Dates;

/**
 * The systems that an audit is compared with: those most like it in size, density and pressure,
 * each by its audit nearest in time, or else those picked by hand.
 *
 * @param values the peers' values of each metric that is {@link #KEPT}, in rising order
 * @param width 1 for the closest likeness; it doubles until there are enough peers. It is {@link
 *     #BY_HAND} for picked ones
 */
public record Peers(
    AuditDigest audit, List<Peer> members, Map<Metric, List<Double>> values, int width) {
  /** As much of a peer as can be told without naming it. */
  public record Peer(String id, String collection, Optional<Dates> dates) {}

  public static final List<Metric> COMPARED =
      Stream.of(
              Figure.ILI,
              Figure.REAL_PER_CONNECTION,
              Figure.REAL_PER_LENGTH,
              Figure.APPARENT_PER_CONNECTION,
              Figure.NRW_PERCENT)
          .map(Metric::of)
          .toList();

  /** What peers are compared by, and what describes them. */
  public static final List<Metric> KEPT =
      Stream.concat(
              COMPARED.stream(),
              Stream.of(Figure.CONNECTIONS, Figure.DENSITY, Figure.PRESSURE).map(Metric::of))
          .toList();

  public static final int BY_HAND = 0;

  /** With fewer, a percentile means little, and the median could give a client away. */
  public static final int LEAST = 5;

  /** Values this close are equal. Storing one in the unit of its key can move its last digit. */
  private static final double TIE = 1e-12;

  private static final int ENOUGH = 10;
  private static final int WIDEST = 4;

  /** The factor, either way, within which a peer lies at a width of 1. */
  private static final Map<Figure, Double> ALIKE =
      Map.of(Figure.CONNECTIONS, 2.0, Figure.DENSITY, 1.25, Figure.PRESSURE, 1.2);

  /** Empty if fewer than five systems are picked, or are alike by the loosest standard. */
  public static Optional<Peers> of(
      AuditDigest audit, PeerChoice choice, Collection<AuditDigest> all) {
    if (!choice.picked().isEmpty()) {
      Set<String> picked = Set.copyOf(choice.picked());
      return of(
          audit,
          candidates(audit, all).filter(other -> picked.contains(other.id())).toList(),
          BY_HAND);
    }
    List<AuditDigest> systems =
        nearestInTime(
            audit,
            candidates(audit, all)
                .filter(other -> choice.allows(other) && isAlike(audit, other, WIDEST)));
    for (int width = 1; ; width *= 2) {
      int tried = width;
      List<AuditDigest> alike =
          systems.stream().filter(other -> isAlike(audit, other, tried)).toList();
      if (alike.size() >= ENOUGH || width == WIDEST) {
        return of(audit, alike, width);
      }
    }
  }

  /** The audits of other systems that are fit to be anyone's peers. */
  public static Stream<AuditDigest> candidates(AuditDigest audit, Collection<AuditDigest> all) {
    List<String> lineage = audit.lineage();
    return new Portfolio(List.copyOf(all))
        .counted().stream()
            .filter(
                other ->
                    other.mayBePeer()
                        && !other.id().equals(audit.id())
                        && other.value(Figure.REAL_LOSSES).isPresent()
                        && !other.lineage().equals(lineage));
  }

  /** Empty if no peer has the metric. */
  public Optional<Spread> spread(Metric metric) {
    return Spread.of(valuesOf(metric));
  }

  /** The share of peers with a lower figure, ties counting half. */
  public OptionalDouble percentile(Metric metric) {
    return audit.value(metric).stream()
        .flatMap(
            own ->
                valuesOf(metric)
                    .map(
                        value ->
                            Math.abs(value - own) <= TIE * Math.abs(own)
                                ? 0.5
                                : value < own ? 1 : 0)
                    .average()
                    .stream())
        .findFirst();
  }

  private DoubleStream valuesOf(Metric metric) {
    return values.getOrDefault(metric, List.of()).stream().mapToDouble(Double::doubleValue);
  }

  private static Optional<Peers> of(AuditDigest audit, List<AuditDigest> others, int width) {
    if (others.size() < LEAST) {
      return Optional.empty();
    }
    return Optional.of(
        new Peers(
            audit,
            others.stream()
                .map(other -> new Peer(other.id(), other.collection(), other.dates()))
                .sorted(Comparator.comparing(Peer::id))
                .toList(),
            KEPT.stream()
                .collect(
                    Collectors.toMap(
                        Function.identity(),
                        metric ->
                            others.stream()
                                .flatMapToDouble(other -> other.value(metric).stream())
                                .sorted()
                                .boxed()
                                .toList())),
            width));
  }

  /**
   * Of two that are as near, the later one counts, so that the order of the files decides nothing.
   */
  private static List<AuditDigest> nearestInTime(AuditDigest audit, Stream<AuditDigest> others) {
    Comparator<AuditDigest> nearest =
        Comparator.comparingLong(
                (AuditDigest other) ->
                    Math.abs(ChronoUnit.DAYS.between(Portfolio.end(audit), Portfolio.end(other))))
            .thenComparing(Portfolio::end, Comparator.reverseOrder())
            .thenComparing(AuditDigest::id);
    return List.copyOf(
        others
            .collect(
                Collectors.toMap(
                    AuditDigest::lineage, Function.identity(), BinaryOperator.minBy(nearest)))
            .values());
  }

  private static boolean isAlike(AuditDigest audit, AuditDigest other, int width) {
    return ALIKE.entrySet().stream()
        .allMatch(
            rule ->
                Math.abs(
                        Math.log(
                            audit.value(rule.getKey()).orElse(Double.NaN)
                                / other.value(rule.getKey()).orElse(Double.NaN)))
                    <= width * Math.log(rule.getValue()));
  }
}
