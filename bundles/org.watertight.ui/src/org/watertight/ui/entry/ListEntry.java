package org.watertight.ui.entry;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.UnreadableException;

/** One figure that stands for a list of rows, and is typed into the first of them. */
sealed interface ListEntry extends Entry permits OnlyRowEntry, TotalEntry {
  Figure figure();

  EReference list();

  NumberEntry number();

  @Override
  default String label() {
    return figure().label();
  }

  @Override
  default String hint() {
    return number().hint();
  }

  @Override
  default Place place(EObject owner) {
    return new Place(owner, list());
  }

  @Override
  default String unit(WorkingCopy workingCopy) {
    return number().unit(workingCopy);
  }

  @Override
  default boolean isNumeric() {
    return true;
  }

  @Override
  default Runnable read(WorkingCopy workingCopy, EObject owner, String text)
      throws UnreadableException {
    return readInto(number(), workingCopy, owner, list(), text);
  }

  /**
   * Reads text into the list's first row. That row is added with its first figure, and removed with
   * its last.
   */
  static Runnable readInto(
      NumberEntry number, WorkingCopy workingCopy, EObject owner, EReference list, String text)
      throws UnreadableException {
    List<Row> rows = Audits.rows(owner, list);
    Runnable change = number.read(workingCopy, list, text, () -> Audits.firstRow(owner, list));
    return () -> {
      change.run();
      rows.removeIf(row -> row.getName() == null && row.eContents().isEmpty());
    };
  }
}
