package org.watertight.store;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Grade;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.Range;
import org.watertight.model.text.UnreadableException;

/** Holds an audit that is read or saved to the rules that the forms and the table reader keep. */
final class StoredValues {
  private StoredValues() {}

  /**
   * @param messageKey of a label that takes the place and the fault
   */
  static void check(Path file, Audit audit, String messageKey) throws StoreException {
    Set<String> ids = new HashSet<>();
    for (Audit part : Chapters.within(audit)) {
      check(file, part, messageKey);
    }
    for (EObject object : Audits.contents(audit)) {
      Place place = new Place(object.eContainer(), object.eContainmentFeature());
      try {
        if (object instanceof Quantity quantity) {
          check(quantity, Field.of(place.feature()).orElseThrow());
        } else if (object instanceof Grade grade
            && (grade.getValue() < 0 || grade.getValue() > Grades.BEST)) {
          throw new UnreadableException(Labels.text("store.damage.grade"));
        } else if (object instanceof Row row && (row.getId() == null || !ids.add(row.getId()))) {
          throw new UnreadableException(Labels.text("store.damage.row-id"));
        }
      } catch (UnreadableException fault) {
        throw new StoreException(file, Labels.text(messageKey, place.label(), fault.getMessage()));
      }
    }
  }

  private static void check(Quantity quantity, Field field) throws UnreadableException {
    if (quantity.getValue() != null) {
      if (!field.accepts(Audits.unit(quantity))) {
        throw new UnreadableException(Labels.text("store.damage.unit"));
      }
      field.check(quantity.eContainer().eContainmentFeature(), quantity.getValue());
    }
    if (quantity.getLimit() != null) {
      Range.NOT_NEGATIVE.check("store.damage.limit", quantity.getLimit());
    }
  }
}
