package org.watertight.ui.entry;

import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** An attribute that is text, a date or a whole number. */
public record PlainEntry(EAttribute attribute, String labelKey, String hintKey)
    implements LabelledEntry {

  @Override
  public Place place(EObject owner) {
    return new Place(owner, attribute);
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return Objects.toString(Chapters.get(owner, attribute), "");
  }

  public boolean isText() {
    return attribute.getEType() == EcorePackage.Literals.ESTRING;
  }

  @Override
  public Runnable read(WorkingCopy workingCopy, EObject owner, String text)
      throws UnreadableException {
    if (Texts.tidy(text).isEmpty()) {
      return () -> Chapters.unset(owner, attribute);
    }
    Object value =
        isText()
            ? text.strip()
            : attribute.getEType() == Literals.DATE
                ? DateReader.of(workingCopy.locale()).read(text)
                : whole(workingCopy, text);
    return () -> Chapters.set(owner, attribute, value);
  }

  private static Object whole(WorkingCopy workingCopy, String text) throws UnreadableException {
    try {
      return NumberReader.of(workingCopy.locale()).read(text).longValueExact();
    } catch (ArithmeticException fraction) {
      throw new UnreadableException(Labels.text("forms.entry.not-whole", text));
    }
  }
}
