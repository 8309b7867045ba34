package org.watertight.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.analysis.portfolio.Signing;
import org.watertight.model.audit.AcceptedFinding;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.Grade;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.UnitSystem;

/** Names a field and writes its value, for someone who compares two versions. */
final class Wording {
  static final String ABSENT = "(not there)";
  private static final String BLANK = "(blank)";

  private Wording() {}

  static String label(EObject owner, EStructuralFeature feature) {
    return feature == Literals.AUDIT__PERIOD_START
        ? "Period"
        : owner instanceof Audit || owner instanceof Row
            ? new Place(owner, feature).label()
            : label(owner);
  }

  static String label(Place input, EStructuralFeature part) {
    return input.label()
        + (part == Literals.AMOUNT__VALUE ? "" : ", " + Texts.uncapitalise(Place.label(part)));
  }

  static String label(EObject member) {
    return switch (member) {
      case Row row -> Place.label(row);
      case Grade grade -> "Grade of " + Texts.uncapitalise(Place.words(grade.getInput().getName()));
      case AcceptedFinding accepted -> "Reason for accepting a warning";
      default ->
          Place.label(member.eContainmentFeature())
              + ": "
              + member.eGet(member.eClass().getEAllAttributes().getFirst());
    };
  }

  /** The figures of a row, or the text of anything else in a list. */
  static String value(EObject member) {
    return member instanceof Row
        ? member.eContents().stream()
            .filter(Quantity.class::isInstance)
            .map(quantity -> value(quantity, Literals.AMOUNT__VALUE))
            .collect(Collectors.joining(", "))
            .transform(figures -> figures.isEmpty() ? "an empty row" : figures)
        : value(member, member.eClass().getEAllAttributes().getLast());
  }

  static String value(EObject owner, EStructuralFeature feature) {
    if (owner instanceof Audit audit && feature == Literals.AUDIT__STATUS) {
      return Signing.describe(audit);
    }
    if (owner instanceof Audit audit && feature == Literals.AUDIT__PERIOD_START) {
      return Objects.toString(audit.getPeriodStart(), BLANK)
          + " to "
          + Objects.toString(audit.getPeriodEnd(), BLANK);
    }
    return switch (owner.eGet(feature)) {
      case null -> BLANK;
      case BigDecimal number when feature == Literals.AMOUNT__VALUE ->
          (number.toPlainString() + " " + Audits.unit((Quantity) owner).label()).strip()
              + (((Quantity) owner).isCarried() ? ", carried over" : "");
      case BigDecimal limit -> "± " + limit.toPlainString() + "%";
      case UnitSystem units -> units.label();
      case Convention convention -> convention == Convention.IWA ? "IWA" : "AWWA v5";
      case org.eclipse.emf.common.util.Enumerator choice -> Place.words(choice.getName());
      case Boolean flag -> flag ? "Yes" : "No";
      case List<?> list ->
          list.isEmpty()
              ? BLANK
              : list.stream()
                  .map(
                      each ->
                          each instanceof Audit part
                              ? Audits.title(part)
                                  + Optional.ofNullable(part.getSavedAt())
                                      .map(at -> " of " + at.toLocalDate())
                                      .orElse("")
                              : String.valueOf(each))
                  .collect(Collectors.joining(", "));
      case Object other -> Texts.tidy(other.toString());
    };
  }
}
