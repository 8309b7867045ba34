package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Ledger;
import org.watertight.analysis.sources.Typed;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Additions;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.Intake;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.Tallied;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;
import org.watertight.testing.MadeUp;

/** A client who sends files, and the audit for 2023 that they go into. */
final class Client {
  final Audit audit = Audits.create("2023");
  private final Path folder;
  private final Map<String, String> answers = new LinkedHashMap<>();
  private Optional<InputImporter> kind = Optional.empty();
  private List<Ledger.Outcome> outcomes = List.of();

  Client(Path folder) {
    this.folder = folder;
    MadeUp.year(audit, 2023);
  }

  /** Answers a question about the next file. */
  Client choosing(String key, String answer) {
    answers.put(key, answer);
    return this;
  }

  Client as(SourceKind named) {
    kind = Optional.of(Importers.of(named));
    return this;
  }

  /** A tilde ends a row. */
  Addition add(String name, String rows) throws IOException, UnreadableException {
    return add(name, rows, Typed.keep, Earlier.corrected);
  }

  Addition add(String name, String rows, Typed typed, Earlier earlier)
      throws IOException, UnreadableException {
    return add(
        Files.writeString(folder.resolve(name), rows.replace('~', '\n')), audit, typed, earlier);
  }

  Addition add(Path file, Audit into, Typed typed, Earlier earlier)
      throws IOException, UnreadableException {
    Intake intake =
        ClientFiles.open(
            file, kind, ReadOptions.NONE, Results.of(EcoreUtil.copy(into), Locale.UK), share -> {});
    answers.forEach(intake.choices()::answer);
    answers.clear();
    kind = Optional.empty();
    Addition addition = ClientFiles.read(intake, share -> {});
    var additions = new Additions(List.of(addition), typed, earlier);
    outcomes = additions.enter(into, Collections.nCopies(additions.series().size(), "series"));
    return addition;
  }

  /** Why the file is refused. It must have changed nothing. */
  String refusal(String rows) {
    Audit before = EcoreUtil.copy(audit);
    String message =
        String.valueOf(
            assertThrows(UnreadableException.class, () -> add("file.csv", rows)).getMessage());
    assertTrue(EcoreUtil.equals(before, audit));
    return message;
  }

  Ledger.Outcome outcome() {
    return outcomes.getFirst();
  }

  /** In m³, metres and metres of head. NaN where it is not known. */
  double get(Figure figure) {
    return Calculation.sheet(audit).get(figure).value().orElse(Double.NaN);
  }

  long tally(Tallied item) {
    return SourceFiles.tally(SourceFiles.all(audit).getLast(), item);
  }

  List<String> files() {
    return SourceFiles.all(audit).stream().map(SourceFiles::name).toList();
  }

  List<String> rows(EReference list) {
    return Audits.rows(audit, list).stream().map(Row::getName).toList();
  }

  /** Those about the files, by the start of their codes. */
  List<String> findings() {
    return Results.of(audit, Locale.UK).findings().stream()
        .map(finding -> finding.code().split(":")[0])
        .filter(code -> code.startsWith("source-"))
        .toList();
  }
}
