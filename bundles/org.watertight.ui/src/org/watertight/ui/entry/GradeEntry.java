package org.watertight.ui.entry;

import org.eclipse.emf.ecore.EObject;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.UnreadableException;

/** The AWWA data grade of an input. */
public record GradeEntry(GradedInput input) implements Entry {
  @Override
  public String label() {
    return input.getName() + " grade";
  }

  @Override
  public String hint() {
    return "The data grade: 1 for a guess, up to 10; n/a where there is no such input.";
  }

  @Override
  public Place place(EObject owner) {
    return new Place(owner, Literals.AUDIT__GRADES);
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public String text(Draft draft, EObject owner) {
    return Grades.text((Audit) owner, input);
  }

  @Override
  public Runnable read(Draft draft, EObject owner, String text) throws UnreadableException {
    return Grades.read((Audit) owner, input, text);
  }
}
