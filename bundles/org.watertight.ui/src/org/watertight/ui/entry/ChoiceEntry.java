package org.watertight.ui.entry;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * An attribute with a few values. The choices name them in the order of their declaration.
 *
 * @param matters whether the default is worth showing for this owner
 */
public record ChoiceEntry(
    EAttribute attribute,
    String label,
    String hint,
    List<String> choices,
    Predicate<EObject> matters)
    implements Entry {
  public ChoiceEntry(EAttribute attribute, String label, String hint, String... choices) {
    this(attribute, label, hint, List.of(choices), owner -> true);
  }

  @Override
  public Place place(EObject owner) {
    return new Place(owner, attribute);
  }

  @Override
  public String text(Draft draft, EObject owner) {
    return owner.eIsSet(attribute) || matters.test(owner)
        ? choices.get(values().indexOf(owner.eGet(attribute)))
        : "";
  }

  /** The start of a choice is enough. */
  @Override
  public Runnable read(Draft draft, EObject owner, String text) throws UnreadableException {
    String typed = Texts.fold(text);
    int index =
        IntStream.range(0, choices.size())
            .filter(i -> Texts.fold(choices.get(i)).startsWith(typed))
            .findFirst()
            .orElseThrow(
                () ->
                    new UnreadableException(
                        "'" + text + "' is not one of " + String.join(", ", choices)));
    return () -> owner.eSet(attribute, values().get(index));
  }

  private List<?> values() {
    Class<?> type = attribute.getEType().getInstanceClass();
    return type.isEnum() ? Arrays.asList(type.getEnumConstants()) : List.of(false, true);
  }
}
