package org.watertight.model.inputs;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.watertight.model.audit.Audit;

/** What decides whether one submission to a regulator replaces another. */
public record Filing(
    List<String> system, LocalDate start, LocalDateTime filedAt, double connections) {
  /** Filers slip by a month when they pick the first day. */
  private static final int SAME_PERIOD_DAYS = 45;

  /** Empty for an audit that was not filed, or has no dates. */
  public static Optional<Filing> of(Audit audit) {
    if (audit.getSubmission().getFiledAt() == null || audit.getPeriodStart() == null) {
      return Optional.empty();
    }
    double connections =
        audit.getNetwork().getConnections().stream()
            .flatMap(row -> Field.CONNECTIONS.in(row).stream())
            .mapToDouble(count -> Audits.baseValue(count).orElse(0))
            .sum();
    return Optional.of(
        new Filing(
            Audits.system(audit),
            audit.getPeriodStart(),
            audit.getSubmission().getFiledAt(),
            connections));
  }

  public boolean isSupersededBy(Filing other) {
    return other.filedAt.isAfter(filedAt) && isOfSamePeriod(other) && !isOfOtherSize(other);
  }

  /** One of the two probably carries another system's id. */
  public boolean clashesWith(Filing other) {
    return isOfSamePeriod(other) && isOfOtherSize(other);
  }

  private boolean isOfSamePeriod(Filing other) {
    return system.equals(other.system)
        && Math.abs(ChronoUnit.DAYS.between(start, other.start)) <= SAME_PERIOD_DAYS;
  }

  private boolean isOfOtherSize(Filing other) {
    double smaller = Math.min(connections, other.connections);
    return smaller > 0 && Math.max(connections, other.connections) > 2 * smaller;
  }
}
