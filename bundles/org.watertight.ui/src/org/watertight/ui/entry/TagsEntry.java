package org.watertight.ui.entry;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/** An audit's tags, as one text. */
public record TagsEntry() implements Entry {
  public static List<String> split(String text) {
    return Arrays.stream(text.split(","))
        .map(Texts::tidy)
        .filter(tag -> !tag.isEmpty())
        .distinct()
        .toList();
  }

  @Override
  public String label() {
    return Labels.text("forms.entry.tags");
  }

  @Override
  public String hint() {
    return Labels.text("forms.entry.tags.hint");
  }

  @Override
  public Place place(EObject owner) {
    return new Place(owner, Literals.AUDIT__TAGS);
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return String.join(", ", ((Audit) owner).getTags());
  }

  @Override
  public Runnable read(WorkingCopy workingCopy, EObject owner, String text) {
    return () -> owner.eSet(Literals.AUDIT__TAGS, split(text));
  }
}
