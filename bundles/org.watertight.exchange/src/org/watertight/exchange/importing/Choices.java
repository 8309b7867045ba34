package org.watertight.exchange.importing;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.watertight.labels.Labels;

/**
 * The form on which an importer asks how to read a file. Putting a choice returns its answer: the
 * user's if she has given one, and else the proposal. So a proposal can depend on the answers above
 * it.
 */
public final class Choices {
  private final Map<String, Choice> put = new LinkedHashMap<>();
  private final Set<String> ownRows = new HashSet<>();
  private final Map<String, String> answers = new HashMap<>();
  private final Map<List<String>, Boolean> ticks = new HashMap<>();

  /** The choices that have been put, in their order. */
  public List<Choice> all() {
    return List.copyOf(put.values());
  }

  /** Takes a text, or one of the options as it is shown. */
  public void answer(String key, String text) {
    answers.put(key, text);
  }

  /** Takes the answer for one option of a choice that can have several. */
  public void tick(String key, String option, boolean isChosen) {
    ticks.put(List.of(key, option), isChosen);
  }

  /**
   * Choices are shown two to a row. This gives a row of its own to the choice with this key, so
   * that the pairs below it stay together.
   */
  public void giveRow(String key) {
    ownRows.add(key);
  }

  public boolean hasOwnRow(Choice choice) {
    return ownRows.contains(choice.key());
  }

  /**
   * Returns the index of the chosen option. An answer that is no longer on offer gives way to the
   * proposal.
   */
  public int oneOf(String key, List<String> options, int proposed) {
    int answered = answers.containsKey(key) ? options.indexOf(answers.get(key)) : -1;
    int index = answered < 0 ? proposed : answered;
    put.put(key, new Choice(key, Choice.Kind.ONE_OF, options, List.of(options.get(index)), ""));
    return index;
  }

  /**
   * A choice whose first option, which is proposed, stands for no value. There is a label's key for
   * each option.
   */
  public <T extends @NonNull Object> Optional<T> optional(
      String key, List<T> values, String... optionKeys) {
    int index = oneOf(key, Stream.of(optionKeys).map(Labels::text).toList(), 0);
    return index == 0 ? Optional.empty() : Optional.of(values.get(index - 1));
  }

  /** Returns the values that are ticked. */
  public List<String> someOf(
      String key, List<String> values, UnaryOperator<String> shown, Predicate<String> isProposed) {
    List<String> chosen =
        values.stream()
            .filter(
                value ->
                    ticks.getOrDefault(List.of(key, shown.apply(value)), isProposed.test(value)))
            .toList();
    put.put(
        key,
        new Choice(
            key,
            Choice.Kind.SOME_OF,
            values.stream().map(shown).toList(),
            chosen.stream().map(shown).toList(),
            ""));
    return chosen;
  }

  public String text(String key, String proposed, String hint) {
    String text = answers.getOrDefault(key, proposed);
    put.put(key, new Choice(key, Choice.Kind.TEXT, List.of(), List.of(text), hint));
    return text.strip();
  }

  /**
   * Asks for the zone into which a file's times in UTC are converted. The computer's own comes
   * first.
   */
  public Optional<ZoneId> timeZone() {
    String key = "imports.time-zone.label";
    List<String> options =
        Stream.concat(
                Stream.of(Labels.text("imports.time-zone.none"), ZoneId.systemDefault().getId()),
                ZoneId.getAvailableZoneIds().stream()
                    .filter(zone -> zone.contains("/") && !zone.matches("(Etc|SystemV)/.*"))
                    .sorted())
            .distinct()
            .toList();
    int index = oneOf(key, options, 0);
    put.put(
        key,
        new Choice(
            key,
            Choice.Kind.ONE_OF,
            options,
            List.of(options.get(index)),
            Labels.text("imports.time-zone.tip")));
    return index == 0 ? Optional.empty() : Optional.of(ZoneId.of(options.get(index)));
  }
}
