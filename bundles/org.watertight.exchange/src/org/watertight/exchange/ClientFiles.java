package org.watertight.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.FileStamp;
import org.watertight.exchange.importing.Importer;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.Intake;
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/** Opens the files that a client sends, for the workbench and the command line alike. */
public final class ClientFiles {
  private ClientFiles() {}

  /**
   * @param kind empty to recognise it
   * @param target the results of a copy of the audit that is to be changed
   * @param progress is told the share that is done, and may throw to cancel
   */
  public static Intake open(
      Path path,
      Optional<InputImporter> kind,
      ReadOptions options,
      Results target,
      DoubleConsumer progress)
      throws IOException, UnreadableException {
    TableFile file =
        Importers.load(
            path, kind.map(Importer.class::cast), options, share -> progress.accept(0.7 * share));
    InputImporter importer = kind.isPresent() ? kind.get() : recognise(file, options);
    return new Intake(
        importer,
        file,
        FileStamp.of(path, share -> progress.accept(0.7 + 0.3 * share)),
        target,
        options,
        Optional.empty());
  }

  private static InputImporter recognise(TableFile file, ReadOptions options)
      throws UnreadableException {
    List<Grid> sheets = file.sheets(options);
    if (sheets.stream().allMatch(sheet -> sheet.lines().size() < 2)) {
      throw new UnreadableException(Labels.text("sources.rows.none"));
    }
    Optional<Importer> importer =
        Importers.recognise(new TableFile(file.name(), sheets, List.of()));
    if (importer.isPresent() && importer.get() instanceof InputImporter inputs) {
      return inputs;
    }
    String titles =
        sheets.stream()
            .flatMap(sheet -> Table.of(file.name(), sheet, title -> false).stream())
            .findFirst()
            .map(table -> Texts.shorten(String.join(", ", table.titles()), 120))
            .orElse("");
    throw new UnreadableException(
        importer.isPresent()
            ? options.advice("sources.add.holds-audits")
            : options.advice("sources.add.unknown-kind", titles));
  }

  /**
   * Reads the file as its choices stand. It throws if that gives the audit nothing, and then says
   * if the file looks like another kind.
   */
  public static Addition read(Intake intake, DoubleConsumer progress)
      throws IOException, UnreadableException {
    String doubt = doubtAboutKind(intake);
    try {
      Addition addition = intake.read(progress);
      if (addition.change().isEmpty()) {
        throw new UnreadableException(
            Sentences.join(
                addition.change().accounting(),
                addition.problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .map(first -> Texts.capitalise(first.placeAndCause()))
                    .orElse("")));
      }
      return doubt.isEmpty()
          ? addition
          : new Addition(
              addition.source(),
              addition.change(),
              Stream.concat(
                      Stream.of(Problem.warning(intake.file().name(), "", doubt)),
                      addition.problems().stream())
                  .toList());
    } catch (UnreadableException fault) {
      throw doubt.isEmpty()
          ? fault
          : new UnreadableException(
              String.valueOf(fault.getMessage()).replaceFirst("\\.?$", ". ") + doubt);
    }
  }

  /**
   * What the file looks like, if that is plainly another kind than it is being read as. Else empty.
   */
  private static String doubtAboutKind(Intake intake) {
    return Importers.recognises(intake.importer(), intake.file())
        ? ""
        : Importers.recognise(intake.file())
            .map(
                other ->
                    Labels.text(
                        "sources.add.other-kind",
                        Texts.uncapitalise(
                            other instanceof InputImporter inputs
                                ? inputs.name()
                                : Labels.text("imports.kind.audits"))))
            .orElse("");
  }
}
