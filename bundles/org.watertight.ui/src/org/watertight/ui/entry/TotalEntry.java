package org.watertight.ui.entry;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;

/**
 * A list of rows as one figure, for the balance page. It can be typed in while the list has at most
 * one plain row; otherwise it shows the sum, which is edited on the list's own form.
 */
public record TotalEntry(Figure figure, EReference list, NumberEntry number) implements ListEntry {
  public TotalEntry(Figure figure, EReference list, Field field) {
    this(figure, list, new NumberEntry(field));
  }

  public TotalEntry(Figure item) {
    this(item, item.item().orElseThrow().feature(), Field.ROW_VOLUME);
  }

  @Override
  public boolean isEditable(WorkingCopy workingCopy, EObject owner) {
    List<Row> rows = Audits.rows(owner, list);
    if (rows.size() > 1
        || (figure == Figure.APPARENT_LOSSES
            && workingCopy.audit().getApparent().getApparentMethod() != ApparentMethod.ITEMISED)) {
      return false;
    }
    // Rows without values, as after rolling forward, still hold their limits. A total typed beside
    // them would not use those.
    if (rows.isEmpty()
        && figure.item().stream()
            .flatMap(item -> item.parts().stream())
            .anyMatch(part -> !part.rows(workingCopy.audit()).isEmpty())) {
      return false;
    }
    // What a convention assumes for blank parts must not lock their total.
    boolean isBlank =
        rows.isEmpty()
            && workingCopy.results().rules().fillsBlanks()
            && !(figure == Figure.APPARENT_LOSSES && Field.UNDER_REGISTRATION.isGiven(owner));
    return isBlank
        || !workingCopy.results().get(figure).isKnown()
        || rows.stream()
            .anyMatch(
                row ->
                    number.field().isGiven(row)
                        && !(row instanceof VolumeRow meter
                            && Field.ROW_CORRECTION.isGiven(meter)));
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    if (!isEditable(workingCopy, owner)) {
      return workingCopy.formats().number(workingCopy.results().get(figure), figure.measure());
    }
    return Audits.rows(owner, list).stream()
        .findFirst()
        .map(row -> number.text(workingCopy, row))
        .orElse("");
  }

  @Override
  public String implied(WorkingCopy workingCopy, EObject owner) {
    return workingCopy.results().get(figure).isKnown()
        ? workingCopy.formats().number(workingCopy.results().get(figure), figure.measure())
        : "";
  }
}
