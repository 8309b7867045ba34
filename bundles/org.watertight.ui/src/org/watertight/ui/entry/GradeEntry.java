package org.watertight.ui.entry;

import org.eclipse.emf.ecore.EObject;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.UnreadableException;

/** The AWWA data grade of an input. */
public record GradeEntry(GradedInput input) implements Entry {
  /** It only names the widget; the worksheet has a label for the whole line. */
  @Override
  public String label() {
    return input.getName() + " grade";
  }

  @Override
  public String hint() {
    return Labels.text("forms.entry.grade.hint");
  }

  @Override
  public Place place(EObject owner) {
    return new Place(owner, Literals.AWWA_INPUTS__GRADES);
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return Grades.text((Audit) owner, input);
  }

  @Override
  public Runnable read(WorkingCopy workingCopy, EObject owner, String text)
      throws UnreadableException {
    return Grades.read((Audit) owner, input, text);
  }
}
