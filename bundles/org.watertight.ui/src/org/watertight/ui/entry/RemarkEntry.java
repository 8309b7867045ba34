package org.watertight.ui.entry;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.NumberReader;

/** A text that goes with a numeric field: its error source, its origin or a note. */
public record RemarkEntry(Field field, EAttribute attribute, String labelKey, String hintKey)
    implements LabelledEntry {
  public static List<Entry> all(Field field) {
    return List.of(
        new RemarkEntry(
            field,
            Literals.QUANTITY__ERROR_SOURCE,
            "forms.entry.error-source",
            "forms.entry.error-source.hint"),
        new RemarkEntry(
            field, Literals.QUANTITY__ORIGIN, "forms.entry.origin", "forms.entry.origin.hint"),
        new RemarkEntry(
            field, Literals.QUANTITY__NOTE, "forms.entry.note", "forms.entry.note.hint"));
  }

  /** The remarks on a place, a line each; empty if it has none. */
  public static String summary(WorkingCopy workingCopy, Place place) {
    Stream<String> sum =
        place.quantity().map(Quantity::getTypedAs).stream()
            .map(
                typed ->
                    Labels.text(
                        "display.common.typed-as",
                        typed.replace(
                            '.',
                            NumberReader.symbols(workingCopy.locale()).getDecimalSeparator())));
    Stream<String> file =
        place
            .quantity()
            .filter(quantity -> quantity.getValue() != null)
            .flatMap(SourceFiles::of)
            .stream()
            .map(source -> Labels.text("sources.file.from", SourceFiles.describe(source)));
    return Stream.concat(
            Stream.concat(file, sum),
            Field.of(place.feature()).stream()
                .flatMap(field -> all(field).stream())
                .filter(entry -> !entry.text(workingCopy, place.owner()).isEmpty())
                .map(
                    entry ->
                        Labels.text(
                            "forms.common.named",
                            entry.label(),
                            entry.text(workingCopy, place.owner()))))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public Place place(EObject owner) {
    return Place.of(owner, field);
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return field.in(owner).map(quantity -> (String) quantity.eGet(attribute)).orElse("");
  }

  @Override
  public Runnable read(WorkingCopy workingCopy, EObject owner, String text) {
    return () ->
        Audits.update(
            owner,
            field,
            quantity -> quantity.eSet(attribute, text.isBlank() ? null : text.strip()));
  }
}
