package org.watertight.ui.entry;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;

/**
 * A field of a list's one row, for the AWWA worksheet. With several rows it says so, and is edited
 * on the list's own form.
 */
public record OnlyRowEntry(Figure figure, EReference list, NumberEntry number)
    implements ListEntry {
  public OnlyRowEntry(Figure figure, EReference list, Field field) {
    this(figure, list, new NumberEntry(field));
  }

  public OnlyRowEntry(Figure item) {
    this(item, item.item().orElseThrow().feature(), Field.ROW_VOLUME);
  }

  @Override
  public boolean isEditable(WorkingCopy workingCopy, EObject owner) {
    Field field = number.field();
    List<Row> rows = Audits.rows(owner, list);
    return rows.size() <= 1
        && rows.stream()
            .allMatch(
                row ->
                    field.isGiven(row) || !workingCopy.results().sheet().get(row, field).isKnown());
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return isEditable(workingCopy, owner)
        ? Audits.rows(owner, list).stream()
            .findFirst()
            .map(row -> number.text(workingCopy, row))
            .orElse("")
        : Labels.text("forms.entry.in-rows");
  }
}
