package org.watertight.ui.entry;

import org.eclipse.emf.ecore.EObject;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;

/** A column that cannot be typed in: what a row adds to its item. */
public record CountedEntry(String labelKey, String hintKey) implements LabelledEntry {

  @Override
  public Place place(EObject owner) {
    return new Place(owner, Literals.ROW__ID);
  }

  @Override
  public String unit(WorkingCopy workingCopy) {
    return workingCopy.formats().unit(Measure.VOLUME);
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public boolean isEditable(WorkingCopy workingCopy, EObject owner) {
    return false;
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return "";
  }

  @Override
  public String implied(WorkingCopy workingCopy, EObject owner) {
    return workingCopy
        .results()
        .sheet()
        .counted((Row) owner)
        .filter(Estimate::isKnown)
        .map(volume -> workingCopy.formats().detailed().number(volume, Measure.VOLUME))
        .orElse("");
  }

  @Override
  public Runnable read(WorkingCopy workingCopy, EObject owner, String text)
      throws UnreadableException {
    throw new UnreadableException(Labels.text("forms.entry.calculated"));
  }
}
