package org.watertight.analysis.portfolio;

import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.sheet.Figure;

/**
 * The systems most like an audit's in size, density and pressure, each by its audit nearest in
 * time.
 *
 * @param width 1 for the closest likeness; it doubles until there are enough peers
 */
public record Peers(AuditDigest audit, List<AuditDigest> others, int width) {
  public static final List<Metric> COMPARED =
      Stream.of(
              Figure.ILI,
              Figure.REAL_PER_CONNECTION,
              Figure.REAL_PER_LENGTH,
              Figure.APPARENT_PER_CONNECTION,
              Figure.NRW_PERCENT)
          .map(Metric::of)
          .toList();

  /** The client of the made-up samples, which are no real system's peers. */
  public static final String MADE_UP = "Made-up examples";

  /** The made-up client that has sent its files, which is no peer either. */
  public static final String MADE_UP_CLIENT = "Made-up Water";

  private static final int ENOUGH = 10;
  private static final int LEAST = 5;
  private static final int WIDEST = 4;

  /** The factor, either way, within which a peer lies at a width of 1. */
  private static final Map<Figure, Double> ALIKE =
      Map.of(Figure.CONNECTIONS, 2.0, Figure.DENSITY, 1.25, Figure.PRESSURE, 1.2);

  /** Empty if fewer than five systems are alike, even by the loosest standard. */
  public static Optional<Peers> of(AuditDigest audit, Collection<AuditDigest> all) {
    List<String> lineage = audit.lineage();
    Collection<AuditDigest> systems =
        new Portfolio(List.copyOf(all))
            .counted().stream()
                .filter(
                    other ->
                        !other.id().equals(audit.id())
                            && !List.of(MADE_UP, MADE_UP_CLIENT).contains(other.client())
                            && other.value(Figure.REAL_LOSSES).isPresent()
                            && isAlike(audit, other, WIDEST)
                            && !other.lineage().equals(lineage))
                .collect(
                    Collectors.toMap(
                        AuditDigest::lineage,
                        Function.identity(),
                        BinaryOperator.minBy(
                            Comparator.comparingLong(
                                other ->
                                    Math.abs(
                                        ChronoUnit.DAYS.between(
                                            Portfolio.end(audit), Portfolio.end(other)))))))
                .values();
    for (int width = 1; ; width *= 2) {
      int tried = width;
      List<AuditDigest> alike =
          systems.stream().filter(other -> isAlike(audit, other, tried)).toList();
      if (alike.size() >= ENOUGH || width == WIDEST) {
        return alike.size() < LEAST
            ? Optional.empty()
            : Optional.of(new Peers(audit, alike, width));
      }
    }
  }

  /** The share of peers with a lower figure, ties counting half. */
  public OptionalDouble percentile(Metric metric) {
    return audit.value(metric).stream()
        .flatMap(
            own ->
                others.stream()
                    .flatMapToDouble(other -> other.value(metric).stream())
                    .map(value -> value < own ? 1 : value == own ? 0.5 : 0)
                    .average()
                    .stream())
        .findFirst();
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
