package org.watertight.ui.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * An attribute with a few values.
 *
 * @param options in the order that they are offered
 * @param matters whether the default is worth showing for this owner
 */
public record ChoiceEntry(
    EAttribute attribute,
    String labelKey,
    String hintKey,
    List<Option> options,
    Predicate<EObject> matters)
    implements LabelledEntry {
  /** A value of the attribute, and the key of its label. */
  public record Option(Object value, String nameKey) {}

  public static Option option(Object value, String nameKey) {
    return new Option(value, nameKey);
  }

  public ChoiceEntry(EAttribute attribute, String labelKey, String hintKey, Option... options) {
    this(attribute, labelKey, hintKey, List.of(options), owner -> true);
  }

  /** The same entry, but it shows nothing while it is not set and does not matter for its owner. */
  public ChoiceEntry mattering(Predicate<EObject> when) {
    return new ChoiceEntry(attribute, labelKey, hintKey, options, when);
  }

  /** A choice is read back from its text, so two that a firm has worded alike get a number. */
  @Override
  public List<String> choices() {
    List<String> choices = new ArrayList<>();
    for (String name : names()) {
      boolean isTaken = choices.stream().map(Texts::plain).anyMatch(Texts.plain(name)::equals);
      choices.add(isTaken ? name + " (" + (choices.size() + 1) + ")" : name);
    }
    return choices;
  }

  @Override
  public Place place(EObject owner) {
    return new Place(owner, attribute);
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return Chapters.isSet(owner, attribute) || matters.test(owner)
        ? choices().get(values().indexOf(Chapters.get(owner, attribute)))
        : "";
  }

  /**
   * The start of a choice is enough. The English is taken too, for blocks pasted from a colleague's
   * spreadsheet.
   */
  @Override
  public Runnable read(WorkingCopy workingCopy, EObject owner, String text)
      throws UnreadableException {
    String typed = Texts.plain(text);
    List<String> choices = choices();
    int index =
        first(choices, typed::equals)
            .or(() -> first(choices, choice -> choice.startsWith(typed)))
            .or(() -> first(Labels.inEnglish(this::names), typed::equals))
            .orElseThrow(
                () ->
                    new UnreadableException(
                        Labels.text("forms.entry.not-a-choice", text, String.join(", ", choices))));
    return () -> Chapters.set(owner, attribute, values().get(index));
  }

  private List<String> names() {
    return options.stream().map(Option::nameKey).map(Labels::text).toList();
  }

  private static Optional<Integer> first(List<String> choices, Predicate<String> fits) {
    return IntStream.range(0, choices.size())
        .filter(i -> fits.test(Texts.plain(choices.get(i))))
        .boxed()
        .findFirst();
  }

  private List<?> values() {
    return options.stream().map(Option::value).toList();
  }
}
