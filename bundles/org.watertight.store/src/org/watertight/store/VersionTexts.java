package org.watertight.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AcceptedFinding;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Commentary;
import org.watertight.model.audit.CommentaryPicture;
import org.watertight.model.audit.Grade;
import org.watertight.model.audit.Note;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Texts;
import org.watertight.model.units.UnitSystem;

/** Names a field and writes its value, for someone who compares two versions. */
final class VersionTexts {
  private VersionTexts() {}

  static String absent() {
    return Labels.text("store.merge.absent");
  }

  static String label(EObject owner, EStructuralFeature feature) {
    return feature == Literals.AUDIT__PERIOD_START
        ? Labels.text("store.merge.period")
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
      case Grade grade ->
          Labels.text("store.merge.grade", Texts.uncapitalise(Place.label(grade.getInput())));
      case Note note -> Labels.text("store.merge.comment", Texts.tidy(note.getAuthor()));
      case AcceptedFinding accepted -> Labels.text("store.merge.accepted-reason");
      case Commentary commentary ->
          Place.within(
              Place.label(member.eContainmentFeature()), String.valueOf(commentary.getSection()));
      default -> Place.label(member.eContainmentFeature());
    };
  }

  /** Such as "North: 120 km + South: 160 km". */
  static String rows(List<Row> rows) {
    return rows.isEmpty()
        ? absent()
        : rows.stream()
            .map(
                row ->
                    Texts.tidy(row.getName()).isEmpty()
                        ? value(row)
                        : Place.within(Texts.tidy(row.getName()), value(row)))
            .collect(Collectors.joining(" + "));
  }

  /** The figures of a row, or the text of anything else in a list. */
  static String value(EObject member) {
    return switch (member) {
      case SourceFile file -> SourceFiles.describe(file);
      case Grade grade -> value(member, Literals.GRADE__VALUE);
      case AcceptedFinding accepted -> value(member, Literals.ACCEPTED_FINDING__REASON);
      case Note note -> value(member, Literals.NOTE__TEXT);
      case CommentaryPicture picture -> Texts.tidy(picture.getName());
      case Commentary commentary -> value(member, Literals.COMMENTARY__TEXT);
      default ->
          member.eContents().stream()
              .filter(Quantity.class::isInstance)
              .map(quantity -> value(quantity, Literals.AMOUNT__VALUE))
              .collect(Collectors.joining(", "))
              .transform(
                  figures -> figures.isEmpty() ? Labels.text("store.merge.empty-row") : figures);
    };
  }

  static String value(EObject owner, EStructuralFeature feature) {
    if (owner instanceof Audit audit && feature == Literals.REVIEW_RECORD__STATUS) {
      return Signing.describe(audit);
    }
    if (owner instanceof Audit audit && feature == Literals.AUDIT__PERIOD_START) {
      return Labels.text(
          "store.merge.from-to",
          Objects.toString(audit.getPeriodStart(), blank()),
          Objects.toString(audit.getPeriodEnd(), blank()));
    }
    return switch (Chapters.get(owner, feature)) {
      case null -> blank();
      case BigDecimal number when feature == Literals.AMOUNT__VALUE ->
          amount(number, (Quantity) owner);
      case BigDecimal limit -> Labels.text("store.merge.limit", limit.toPlainString());
      case UnitSystem units -> units.label();

      case Enumerator choice -> Place.label(choice);
      case Boolean flag -> flag ? Labels.text("store.merge.yes") : Labels.text("store.merge.no");
      case List<?> list ->
          list.isEmpty()
              ? blank()
              : list.stream().map(VersionTexts::item).collect(Collectors.joining(", "));
      case Object other -> Texts.tidy(other.toString());
    };
  }

  private static String amount(BigDecimal number, Quantity quantity) {
    String amount = (number.toPlainString() + " " + Audits.unit(quantity).label()).strip();
    return quantity.isCarried() ? Labels.text("store.merge.carried", amount) : amount;
  }

  private static String item(@Nullable Object item) {
    return switch (item) {
      case Audit part -> part(part);
      case Enumerator choice -> Place.label(choice);
      case null, default -> String.valueOf(item);
    };
  }

  private static String part(Audit part) {
    return Optional.ofNullable(part.getSavedAt())
        .map(at -> Labels.text("store.merge.part-saved", Audits.title(part), at.toLocalDate()))
        .orElse(Audits.title(part));
  }

  private static String blank() {
    return Labels.text("store.merge.blank");
  }
}
