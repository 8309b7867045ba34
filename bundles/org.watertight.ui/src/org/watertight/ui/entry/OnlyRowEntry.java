package org.watertight.ui.entry;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.UnreadableException;

/**
 * A field of a list's one row, for the AWWA worksheet. With several rows it shows their sum, and is
 * edited on the list's own form.
 */
public record OnlyRowEntry(Figure figure, EReference list, Field field) implements Entry {
  public OnlyRowEntry(Figure item) {
    this(item, item.item().orElseThrow().feature(), Field.ROW_VOLUME);
  }

  @Override
  public String label() {
    return figure.label();
  }

  @Override
  public String hint() {
    return field.hint();
  }

  @Override
  public Place place(EObject owner) {
    return new Place(owner, list);
  }

  @Override
  public String unit(Draft draft) {
    return new NumberEntry(field).unit(draft);
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public boolean isEditable(Draft draft, EObject owner) {
    List<Row> rows = Audits.rows(owner, list);
    return rows.size() <= 1
        && rows.stream()
            .allMatch(
                row -> field.isGiven(row) || !draft.results().sheet().get(row, field).isKnown());
  }

  @Override
  public String text(Draft draft, EObject owner) {
    return isEditable(draft, owner)
        ? Audits.rows(owner, list).stream()
            .findFirst()
            .map(row -> new NumberEntry(field).text(draft, row))
            .orElse("")
        : "in rows";
  }

  @Override
  public Runnable read(Draft draft, EObject owner, String text) throws UnreadableException {
    return TotalEntry.readInto(new NumberEntry(field), draft, owner, list, text);
  }
}
