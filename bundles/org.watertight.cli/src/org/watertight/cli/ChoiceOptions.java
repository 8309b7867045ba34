package org.watertight.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.exchange.importing.Choice;
import org.watertight.exchange.importing.Choices;
import org.watertight.exchange.importing.Intake;
import org.watertight.exchange.importing.LengthUnit;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import picocli.CommandLine.Option;

/** The options that answer the questions about a client's file, as the wizard's first page does. */
final class ChoiceOptions {
  /** The units of length that a file may be in. */
  enum Length {
    m,
    km,
    ft,
    mi
  }

  @Option(
      names = "--choose",
      paramLabel = "QUESTION=ANSWER",
      order = 10,
      description =
          "Correct how a file is read, as in 'Volume=Usage'. Repeat it for other questions, or for each answer of one that takes several. --questions lists them.")
  List<String> answers = new ArrayList<>();

  @Option(
      names = "--questions",
      order = 11,
      description = "List each file's questions, with their answers and what else they can be.")
  boolean listsQuestions;

  @Option(
      names = "--length-unit",
      paramLabel = "m|km|ft|mi",
      order = 12,
      description = "For lengths whose title has no unit.")
  @Nullable
  Length length;

  private final Set<String> used = new HashSet<>();

  /**
   * Answers those questions that this file has, in their order, since an answer can change the
   * later ones.
   */
  void answer(Intake intake) throws UnreadableException {
    Choices choices = intake.choices();
    for (int at = 0; at < choices.all().size(); at++) {
      Choice choice = choices.all().get(at);
      List<String> given =
          answers.stream()
              .filter(
                  answer -> Texts.fold(answer.split("=", 2)[0]).equals(Texts.fold(choice.label())))
              .toList();
      used.addAll(given);
      List<String> texts =
          given.stream().map(answer -> answer.substring(answer.indexOf('=') + 1).strip()).toList();
      Length unit = length;
      if (!texts.isEmpty()) {
        answer(choices, choice, texts);
        intake.putAgain();
      } else if (unit != null
          && choice.key().equals(LengthUnit.KEY)
          && choice.options().indexOf(choice.proposed().getFirst()) == 0) {
        choices.answer(choice.key(), unit.name());
      }
    }
    intake.putAgain();
  }

  private static void answer(Choices choices, Choice choice, List<String> texts)
      throws UnreadableException {
    List<String> options = new ArrayList<>();
    for (String text : choice.kind() == Choice.Kind.TEXT ? List.<String>of() : texts) {
      if (!text.isEmpty() || choice.kind() == Choice.Kind.ONE_OF) {
        options.add(
            choice.options().stream()
                .filter(option -> Texts.fold(option).equals(Texts.fold(text)))
                .findFirst()
                .orElseThrow(
                    () ->
                        new UnreadableException(
                            "'"
                                + text
                                + "' is no answer to '"
                                + choice.label()
                                + "'. It can be "
                                + offered(choice))));
      }
    }
    switch (choice.kind()) {
      case TEXT -> choices.answer(choice.key(), texts.getLast());
      case ONE_OF -> choices.answer(choice.key(), options.getLast());
      case SOME_OF ->
          choice
              .options()
              .forEach(option -> choices.tick(choice.key(), option, options.contains(option)));
    }
  }

  /** An answer that no file had the question for. */
  Optional<String> unused() {
    return answers.stream()
        .filter(answer -> !used.contains(answer) || !answer.contains("="))
        .findFirst();
  }

  void list(Intake intake, Terminal terminal) {
    if (listsQuestions) {
      intake
          .choices()
          .all()
          .forEach(
              choice ->
                  terminal.say(
                      "  "
                          + choice.label()
                          + "="
                          + String.join(", ", choice.chosen())
                          + (choice.options().isEmpty() ? "" : "    [" + offered(choice) + "]")));
    }
  }

  private static String offered(Choice choice) {
    return Texts.shorten(String.join(" | ", choice.options()), 400);
  }
}
