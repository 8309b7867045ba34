package org.watertight.analysis.portfolio;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Status;
import org.watertight.model.text.Texts;

/**
 * The firm's audits that are not signed yet, as one of its people sees them on one day.
 *
 * @param open the first due first, and those without a date last
 */
public record Workload(List<AuditDigest> open, String user, LocalDate today) {
  /** What a principal counts. */
  public enum Count {
    OPEN,
    LATE,
    TO_REVIEW,
    AWAITING_FILES
  }

  /** How far an open engagement has come. */
  public enum Stage {
    WAITING_FOR_DATA,
    DRAFT,
    IN_REVIEW
  }

  public static Workload of(Collection<AuditDigest> all, String user, LocalDate today) {
    return new Workload(
        all.stream()
            .filter(
                audit ->
                    !audit.isReference() && audit.isCurrent() && audit.status() != Status.FINAL)
            .sorted(Comparator.comparing(audit -> audit.engagement().due().orElse(LocalDate.MAX)))
            .toList(),
        user,
        today);
  }

  /** Only those that this person owns or reviews. */
  public Workload involving(String person) {
    return new Workload(
        open.stream().filter(audit -> audit.engagement().involves(person)).toList(), user, today);
  }

  public List<AuditDigest> only(Count count) {
    return open.stream()
        .filter(
            audit ->
                switch (count) {
                  case OPEN -> true;
                  case LATE -> audit.engagement().isLate(today);
                  case TO_REVIEW ->
                      audit.status() == Status.IN_REVIEW && audit.engagement().isReviewedBy(user);
                  case AWAITING_FILES -> !audit.engagement().missing().isEmpty();
                })
        .toList();
  }

  /** A draft waits for data while files are missing and it has no real losses. */
  public static Stage stage(AuditDigest audit) {
    if (audit.status() == Status.IN_REVIEW) {
      return Stage.IN_REVIEW;
    }
    return !audit.engagement().missing().isEmpty() && audit.value(Figure.REAL_LOSSES).isEmpty()
        ? Stage.WAITING_FOR_DATA
        : Stage.DRAFT;
  }

  /** Every owner and reviewer of these audits, in one spelling each. */
  public static List<String> people(Collection<AuditDigest> audits) {
    Map<String, String> names = new HashMap<>();
    audits.stream()
        .flatMap(audit -> Stream.of(audit.engagement().owner(), audit.engagement().reviewer()))
        .filter(name -> !name.isEmpty())
        .forEach(name -> names.putIfAbsent(Texts.plain(name), name));
    return Texts.sorted(names.values(), Function.identity());
  }
}
