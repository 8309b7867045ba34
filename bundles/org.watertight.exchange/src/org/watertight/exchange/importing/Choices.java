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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Answer;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;

/**
 * The form on which an importer asks how to read a file. Putting a choice returns its answer: the
 * user's if she has given one, and else the proposal. So a proposal can depend on the answers above
 * it.
 */
public final class Choices {
  private final ReadOptions stated;
  private final Map<String, Choice> put = new LinkedHashMap<>();
  private final Set<String> ownRows = new HashSet<>();
  private final Map<String, String> answers = new HashMap<>();
  private final Map<List<String>, Boolean> ticks = new HashMap<>();

  /** The same choices as they were answered in another language. */
  private final Map<String, Choice> translated = new HashMap<>();

  /** How an earlier file was read. */
  private final Map<String, Answer> remembered = new HashMap<>();

  /** For a wizard. */
  public Choices() {
    this(ReadOptions.NONE.forWizard());
  }

  /**
   * @param stated a command's options, which answer the choices that they concern
   */
  public Choices(ReadOptions stated) {
    this.stated = stated;
  }

  /** A form that takes the answers of this one by their positions, and so in any language. */
  Choices forAnotherLanguage() {
    var other = new Choices(stated);
    put.values().stream()
        .filter(choice -> !choice.chosen().equals(choice.proposed()))
        .forEach(choice -> other.translated.put(choice.key(), choice));
    return other;
  }

  /**
   * An earlier answer holds wherever the proposal is the one that it corrected. If that has
   * changed, so has the file.
   */
  void remember(List<Answer> earlier) {
    earlier.forEach(answer -> remembered.put(answer.getQuestion(), answer));
  }

  /** The choices that have been put, in their order. */
  public List<Choice> all() {
    return List.copyOf(put.values());
  }

  public ReadOptions stated() {
    return stated;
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

  /** Explains a choice that has been put. */
  public void hint(String key, String text) {
    put.computeIfPresent(key, (any, choice) -> choice.hinting(text));
  }

  /**
   * Returns the index of the chosen option. An answer that is no longer on offer gives way to the
   * proposal.
   */
  public int oneOf(String key, List<String> options, int proposed) {
    Optional.ofNullable(translated.remove(key))
        .map(other -> other.options().indexOf(other.chosen().getFirst()))
        .filter(position -> position < options.size())
        .ifPresent(position -> answers.put(key, options.get(position)));
    recall(key, options.get(proposed));
    int answered = answers.containsKey(key) ? options.indexOf(answers.get(key)) : -1;
    int index = answered < 0 ? proposed : answered;
    put.put(
        key,
        new Choice(
            key,
            Choice.Kind.ONE_OF,
            options,
            List.of(options.get(index)),
            List.of(options.get(proposed)),
            ""));
    return index;
  }

  /**
   * A choice whose first option, which is proposed, stands for no value. There is a label's key for
   * each option.
   */
  public <T extends @NonNull Object> Optional<T> optional(
      String key, List<T> values, Optional<T> given, String... optionKeys) {
    List<String> options = Stream.of(optionKeys).map(Labels::text).toList();
    given.ifPresent(value -> answers.putIfAbsent(key, options.get(values.indexOf(value) + 1)));
    int index = oneOf(key, options, 0);
    return index == 0 ? Optional.empty() : Optional.of(values.get(index - 1));
  }

  /** Returns the values that are ticked. */
  public List<String> someOf(String key, List<String> values, Predicate<String> isProposed) {
    List<String> options = values.stream().map(Choices::shown).toList();
    Optional.ofNullable(translated.remove(key))
        .filter(other -> other.options().size() == options.size())
        .ifPresent(
            other ->
                IntStream.range(0, options.size())
                    .forEach(
                        at ->
                            tick(
                                key,
                                options.get(at),
                                other.chosen().contains(other.options().get(at)))));
    Optional.ofNullable(remembered.get(key))
        .ifPresent(
            earlier ->
                options.stream()
                    .filter(
                        option ->
                            earlier.getChosen().contains(option)
                                != earlier.getProposed().contains(option))
                    .forEach(
                        option ->
                            ticks.putIfAbsent(
                                List.of(key, option), earlier.getChosen().contains(option))));
    List<String> chosen =
        values.stream()
            .filter(value -> ticks.getOrDefault(List.of(key, shown(value)), isProposed.test(value)))
            .toList();
    put.put(
        key,
        new Choice(
            key,
            Choice.Kind.SOME_OF,
            options,
            chosen.stream().map(Choices::shown).toList(),
            values.stream().filter(isProposed).map(Choices::shown).toList(),
            ""));
    return chosen;
  }

  public String text(String key, String proposed, String hint) {
    Optional.ofNullable(translated.remove(key))
        .ifPresent(other -> answers.put(key, other.chosen().getFirst()));
    recall(key, proposed);
    String text = answers.getOrDefault(key, proposed);
    put.put(
        key, new Choice(key, Choice.Kind.TEXT, List.of(), List.of(text), List.of(proposed), hint));
    return text.strip();
  }

  /** Asks for the order of day and month, and for the decimal mark. */
  public ReadOptions style() {
    Optional<DateReader> order =
        optional(
            "forms.logger.dates",
            List.of(DateReader.DAY_FIRST, DateReader.MONTH_FIRST),
            stated.dateOrder(),
            "forms.logger.dates.as-shown",
            "forms.logger.dates.day-first",
            "forms.logger.dates.month-first");
    Optional<NumberReader> mark =
        optional(
            "forms.logger.mark",
            List.of(NumberReader.POINT, NumberReader.COMMA),
            stated.decimalMark(),
            "forms.logger.mark.as-shown",
            "forms.logger.mark.point",
            "forms.logger.mark.comma");
    return new ReadOptions(mark, order, Optional.empty()).or(stated);
  }

  /**
   * Asks for the zone into which a file's times in UTC are converted. The computer's own comes
   * first.
   */
  public Optional<ZoneId> timeZone() {
    String key = "imports.time-zone.label";
    stated.timeZone().ifPresent(zone -> answers.putIfAbsent(key, zone.getId()));
    List<String> options =
        Stream.of(
                Stream.of(Labels.text("imports.time-zone.none"), ZoneId.systemDefault().getId()),
                stated.timeZone().stream().map(ZoneId::getId),
                ZoneId.getAvailableZoneIds().stream()
                    .filter(zone -> zone.contains("/") && !zone.matches("(Etc|SystemV)/.*"))
                    .sorted())
            .flatMap(some -> some)
            .distinct()
            .toList();
    int index = oneOf(key, options, 0);
    hint(key, Labels.text("imports.time-zone.tip"));
    return index == 0 ? Optional.empty() : Optional.of(ZoneId.of(options.get(index)));
  }

  private void recall(String key, String proposed) {
    Optional.ofNullable(remembered.get(key))
        .filter(
            earlier ->
                earlier.getProposed().equals(List.of(proposed)) && earlier.getChosen().size() == 1)
        .ifPresent(earlier -> answers.putIfAbsent(key, earlier.getChosen().getFirst()));
  }

  private static String shown(String value) {
    return value.isEmpty() ? Labels.text("imports.recipe.blank") : value;
  }
}
