package org.watertight.exchange.importing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/**
 * The questions about a file of which one sheet is read. If there are several, the first question
 * is which.
 *
 * @param sheets those that look like this kind of file come first
 */
public record SheetQuestions(String aboutKey, List<Columns> sheets, OfSheet questions)
    implements InputImporter.Questions {
  private static final String SHEET = "imports.log.sheets.sheet";

  /** Asks about the chosen sheet. */
  public interface OfSheet {
    InputImporter.Reading ask(Columns columns, Choices choices) throws UnreadableException;
  }

  public static SheetQuestions of(
      InputImporter importer, TableFile file, String aboutKey, OfSheet questions)
      throws UnreadableException {
    List<Columns> sheets =
        file.sheets(ReadOptions.NONE.forWizard()).stream()
            .flatMap(grid -> importer.table(file.name(), grid).stream())
            .sorted(Comparator.comparing(table -> !importer.recognises(table)))
            .map(Columns::new)
            .toList();
    if (sheets.isEmpty()) {
      throw new UnreadableException(Labels.text("sources.rows.no-header"));
    }
    return new SheetQuestions(aboutKey, sheets, questions);
  }

  /** Returns the index of the chosen sheet. It asks only if there are several. */
  public static int sheet(Choices choices, List<String> names) throws UnreadableException {
    if (names.size() == 1) {
      return 0;
    }
    Optional<String> stated = choices.stated().sheet();
    if (stated.isPresent()) {
      choices.answer(
          SHEET,
          names.stream()
              .filter(name -> Texts.fold(name).equals(Texts.fold(stated.get())))
              .findFirst()
              .orElseThrow(
                  () ->
                      new UnreadableException(
                          Labels.text(
                              "exchange.file.no-such-sheet", stated.get(), Texts.list(names)))));
    }
    choices.giveRow(SHEET);
    return choices.oneOf(SHEET, names, 0);
  }

  /** The audit's period, which every file of dated records needs. */
  public static Dates period(Results target) throws UnreadableException {
    return Dates.of(target.audit())
        .orElseThrow(() -> new UnreadableException(Labels.text("sources.add.no-period")));
  }

  @Override
  public String about() {
    return Labels.text(aboutKey);
  }

  @Override
  public InputImporter.Reading ask(Choices choices) throws UnreadableException {
    Columns chosen =
        sheets.get(
            sheet(choices, sheets.stream().map(each -> each.table().grid().name()).toList()));
    InputImporter.Reading reading = questions.ask(chosen, choices);
    List<String> others =
        sheets.stream()
            .filter(each -> each != chosen)
            .map(each -> "'" + each.table().grid().name() + "'")
            .toList();
    return others.isEmpty()
        ? reading
        : progress ->
            reading
                .read(progress)
                .with(
                    chosen
                        .table()
                        .warning("", Labels.text("sources.rows.other-sheets", Texts.list(others))));
  }
}
