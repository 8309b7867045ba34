package org.watertight.analysis.lifecycle;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Issued;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.IssuedSurroundings;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Seal;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;

/** Makes an audit final, with its figures as issued, and reopens it. */
public final class Signing {

  private Signing() {}

  /** For an audit that stands alone, with no other years and no peers. */
  public static void sign(Audit audit, String by, LocalDateTime at, String release) {
    sign(audit, by, at, release, AuditFactory.eINSTANCE.createIssuedSurroundings());
  }

  public static void sign(
      Audit audit, String by, LocalDateTime at, String release, IssuedSurroundings around) {
    audit.getReview().setSurroundings(around);
    audit.getReview().getIssued().clear();
    Sheet sheet = Calculation.sheet(audit);
    for (Figure figure : Figure.values()) {
      issue(audit, figure.key(), sheet.get(figure), figure.measure().metric());
    }
    SignedPath.figures(sheet).forEach((key, volume) -> issue(audit, key, volume, Unit.CUBIC_METRE));
    audit.getReview().setStatus(Status.FINAL);
    audit.getReview().setSignedBy(by);
    audit.getReview().setSignedAt(at.truncatedTo(ChronoUnit.MINUTES));
    audit.getReview().setIssuedWith(release);
    audit.getReview().setSeal(Seal.of(audit));
  }

  private static void issue(Audit audit, String key, Estimate figure, Unit unit) {
    figure
        .value()
        .ifPresent(
            value ->
                audit
                    .getReview()
                    .getIssued()
                    .add(Issued.figure(key, value, figure.limit().orElseThrow(), unit)));
  }

  /** The signed version stays in the audit's history. */
  public static void reopen(Audit audit) {
    audit.getReview().setRevision(audit.getReview().getRevision() + 1);
    unsign(audit);
  }

  static void unsign(Audit audit) {
    Stream.of(
            Literals.REVIEW_RECORD__STATUS,
            Literals.REVIEW_RECORD__SIGNED_BY,
            Literals.REVIEW_RECORD__SIGNED_AT,
            Literals.REVIEW_RECORD__ISSUED_WITH,
            Literals.REVIEW_RECORD__SEAL,
            Literals.REVIEW_RECORD__SURROUNDINGS,
            Literals.REVIEW_RECORD__ISSUED)
        .forEach(feature -> Chapters.unset(audit, feature));
  }

  /** Such as "Final, revision 1, signed by A. Name on 1 March 2025". */
  public static String describe(Audit audit) {
    String status = Audits.label(audit.getReview().getStatus());
    String version =
        audit.getReview().getRevision() > 0
            ? Labels.text("portfolio.state.revision", status, audit.getReview().getRevision())
            : status;
    return Audits.isFinal(audit) && audit.getReview().getSignedAt() != null
        ? Labels.text(
            "portfolio.state.signed",
            version,
            Texts.tidy(audit.getReview().getSignedBy()),
            Labels.language().inWords(audit.getReview().getSignedAt().toLocalDate()))
        : version;
  }
}
