package org.watertight.analysis.portfolio;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.figures.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.IssuedFigure;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Seal;
import org.watertight.model.text.Texts;

/** Makes an audit final, with its figures as issued, and reopens it. */
public final class Signing {
  /** A result at signing, in base units. */
  public record Issued(double value, double limit) {}

  private Signing() {}

  public static void sign(Audit audit, String by, LocalDateTime at, String release) {
    audit.getIssued().clear();
    Sheet sheet = Sheet.of(audit);
    for (Figure figure : Figure.values()) {
      sheet
          .get(figure)
          .value()
          .ifPresent(
              value -> {
                IssuedFigure issued = AuditFactory.eINSTANCE.createIssuedFigure();
                issued.setKey(figure.key());
                issued.setValue(figure.measure().metric().fromBase(value));
                issued.setLimit(
                    figure.measure().metric().fromBase(sheet.get(figure).limit().orElseThrow()));
                audit.getIssued().add(issued);
              });
    }
    audit.setStatus(Status.FINAL);
    audit.setSignedBy(by);
    audit.setSignedAt(at.truncatedTo(ChronoUnit.MINUTES));
    audit.setIssuedWith(release);
    audit.setSeal(Seal.of(audit));
  }

  /** The signed version stays in the audit's history. */
  public static void reopen(Audit audit) {
    audit.setRevision(audit.getRevision() + 1);
    unsign(audit);
  }

  static void unsign(Audit audit) {
    Stream.of(
            Literals.AUDIT__STATUS,
            Literals.AUDIT__SIGNED_BY,
            Literals.AUDIT__SIGNED_AT,
            Literals.AUDIT__ISSUED_WITH,
            Literals.AUDIT__SEAL,
            Literals.AUDIT__ISSUED)
        .forEach(audit::eUnset);
  }

  public static Map<Figure, Issued> issued(Audit audit) {
    Map<Figure, Issued> figures = new EnumMap<>(Figure.class);
    audit
        .getIssued()
        .forEach(
            issued ->
                Arrays.stream(Figure.values())
                    .filter(figure -> figure.key().equals(issued.getKey()))
                    .forEach(
                        figure ->
                            figures.put(
                                figure,
                                new Issued(
                                    figure.measure().metric().toBase(issued.getValue()),
                                    figure.measure().metric().toBase(issued.getLimit())))));
    return figures;
  }

  /** Such as "Final, revision 1, signed by A. Name on 2025-03-01". */
  public static String describe(Audit audit) {
    String status = Audits.label(audit.getStatus());
    String version =
        audit.getRevision() > 0
            ? Labels.text("portfolio.state.revision", status, audit.getRevision())
            : status;
    return Audits.isFinal(audit) && audit.getSignedAt() != null
        ? Labels.text(
            "portfolio.state.signed",
            version,
            Texts.tidy(audit.getSignedBy()),
            audit.getSignedAt().toLocalDate())
        : version;
  }
}
