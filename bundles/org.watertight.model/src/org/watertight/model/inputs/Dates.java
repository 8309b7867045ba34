package org.watertight.model.inputs;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.audit.Audit;

/** A run of days. Both ends are included. */
public record Dates(LocalDate start, LocalDate end) {
  /** Empty unless both dates are given, in order. */
  public static Optional<Dates> of(@Nullable LocalDate start, @Nullable LocalDate end) {
    return start == null || end == null || end.isBefore(start)
        ? Optional.empty()
        : Optional.of(new Dates(start, end));
  }

  public static Optional<Dates> of(Audit audit) {
    return of(audit.getPeriodStart(), audit.getPeriodEnd());
  }

  public static Dates yearFrom(LocalDate start) {
    return new Dates(start, start.plusYears(1).minusDays(1));
  }

  /** Such as "2024", or "2024–25" for a period that runs into the next year. */
  public String year() {
    return start.getYear()
        + (end.getYear() == start.getYear()
            ? ""
            : "–" + String.valueOf(end.getYear()).substring(2));
  }

  public long days() {
    return ChronoUnit.DAYS.between(start, end) + 1;
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(start) && !day.isAfter(end);
  }

  public long daysShared(Dates other) {
    return shared(other).map(Dates::days).orElse(0L);
  }

  /** The calendar months that it touches, the first and the last cut to fit. */
  public List<Dates> months() {
    return start
        .withDayOfMonth(1)
        .datesUntil(end.plusDays(1), java.time.Period.ofMonths(1))
        .map(first -> shared(new Dates(first, first.plusMonths(1).minusDays(1))).orElseThrow())
        .toList();
  }

  private Optional<Dates> shared(Dates other) {
    return of(
        start.isAfter(other.start) ? start : other.start,
        end.isBefore(other.end) ? end : other.end);
  }
}
