package org.watertight.ui.entry;

import org.eclipse.emf.ecore.EObject;
import org.watertight.model.inputs.Place;

/** One entry of one object: a field of a form, or a cell of a table. */
public record Cell(EObject owner, Entry entry) {
  public Place place() {
    return entry.place(owner);
  }
}
