package org.watertight.ui.entry;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.UnreadableException;

/**
 * The description of a form row or a table column: how it shows a value, and reads one. Most are
 * constants, so they keep the keys of their labels and not the text.
 */
public interface Entry {
  String label();

  /** A one-line explanation. */
  String hint();

  Place place(EObject owner);

  String text(WorkingCopy workingCopy, EObject owner);

  /** The change that the text asks for, not yet made. Blank text clears the value. */
  Runnable read(WorkingCopy workingCopy, EObject owner, String text) throws UnreadableException;

  default String unit(WorkingCopy workingCopy) {
    return "";
  }

  /** What the calculation takes while the entry is blank, to be shown in grey. */
  default String implied(WorkingCopy workingCopy, EObject owner) {
    return "";
  }

  default boolean isEditable(WorkingCopy workingCopy, EObject owner) {
    return true;
  }

  /** Such as "Changed from 1.5." where a value stands in place of the method's own; else empty. */
  default String change(WorkingCopy workingCopy, EObject owner) {
    return "";
  }

  default boolean isNumeric() {
    return false;
  }

  /** The only texts that it takes, if it is a choice. */
  default List<String> choices() {
    return List.of();
  }
}
