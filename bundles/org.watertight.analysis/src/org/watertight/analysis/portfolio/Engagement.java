package org.watertight.analysis.portfolio;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.ReviewRecord;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Comments;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Texts;

/**
 * Who has an audit in hand, when it is due, and what it waits for.
 *
 * @param missing the kinds of file that the client has yet to send
 */
public record Engagement(
    String owner,
    String reviewer,
    Optional<LocalDate> due,
    List<SourceKind> missing,
    int openComments) {
  public static final Engagement NONE = new Engagement("", "", Optional.empty(), List.of(), 0);

  /** No balance or ILI can be had without these figures, so their files are missing unasked. */
  private static final Map<SourceKind, Figure> ESSENTIAL =
      Map.of(
          SourceKind.PRODUCTION,
          Figure.SYSTEM_INPUT,
          SourceKind.BILLING,
          Figure.BILLED,
          SourceKind.PIPES,
          Figure.ALL_MAINS);

  static Engagement of(Sheet sheet) {
    ReviewRecord review = sheet.audit().getReview();
    return new Engagement(
        Texts.tidy(review.getOwner()),
        Texts.tidy(review.getReviewer()),
        Optional.ofNullable(review.getDue()),
        SourceKind.VALUES.stream().filter(kind -> isMissing(kind, sheet)).toList(),
        Comments.open(sheet.audit()).size());
  }

  /** Whether that person is its owner or its reviewer. */
  public boolean involves(String person) {
    return isNamed(owner, person) || isReviewedBy(person);
  }

  public boolean isReviewedBy(String person) {
    return isNamed(reviewer, person);
  }

  /** Below zero once it is late. */
  public Optional<Long> daysLeft(LocalDate today) {
    return due.map(day -> ChronoUnit.DAYS.between(today, day));
  }

  public boolean isLate(LocalDate today) {
    return due.filter(today::isAfter).isPresent();
  }

  private static boolean isNamed(String name, String person) {
    return !name.isEmpty() && Texts.plain(name).equals(Texts.plain(person));
  }

  private static boolean isMissing(SourceKind kind, Sheet sheet) {
    Audit audit = sheet.audit();
    boolean isNeeded =
        audit.getReview().getRequested().contains(kind)
            || (ESSENTIAL.containsKey(kind)
                && !Audits.isSum(audit)
                && !sheet.get(ESSENTIAL.get(kind)).isKnown());
    return (isNeeded && SourceFiles.of(audit, kind).isEmpty())
        || SourceFiles.all(audit).stream()
            .anyMatch(file -> file.getKind() == kind && SourceFiles.isAwaited(file));
  }
}
