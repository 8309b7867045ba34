package org.watertight.ui.entry;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.UnreadableException;

/**
 * A cell with a box, which a click or the space bar ticks.
 *
 * @param whenTicked the value that the attribute then has
 */
public record TickEntry(EAttribute attribute, boolean whenTicked, String labelKey, String hintKey)
    implements LabelledEntry {
  private static final String TICKED = "☑ ";
  private static final String BLANK = "☐ ";

  @Override
  public Place place(EObject owner) {
    return new Place(owner, attribute);
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return text(isTicked(owner));
  }

  /** What to enter to turn it over. */
  public String opposite(EObject owner) {
    return text(!isTicked(owner));
  }

  /** It can also be typed or pasted as a word. */
  @Override
  public Runnable read(WorkingCopy workingCopy, EObject owner, String text)
      throws UnreadableException {
    return new ChoiceEntry(
            attribute,
            labelKey,
            hintKey,
            ChoiceEntry.option(whenTicked, "forms.common.yes"),
            ChoiceEntry.option(!whenTicked, "forms.common.no"))
        .read(workingCopy, owner, text.replace(TICKED, "").replace(BLANK, ""));
  }

  private boolean isTicked(EObject owner) {
    return Boolean.valueOf(whenTicked).equals(Chapters.get(owner, attribute));
  }

  private static String text(boolean isTicked) {
    return isTicked
        ? TICKED + Labels.text("forms.common.yes")
        : BLANK + Labels.text("forms.common.no");
  }
}
