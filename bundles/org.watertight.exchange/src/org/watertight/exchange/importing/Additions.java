package org.watertight.exchange.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Ledger;
import org.watertight.analysis.sources.Typed;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/**
 * Files that go into an audit together, as one edit. None of them replaces another.
 *
 * @param earlier what becomes of the audit's other files of the same kinds
 */
public record Additions(List<Addition> files, Typed typed, Earlier earlier) {
  /** The figures by which a user can tell whether the files were read rightly. */
  private static final List<Figure> WATCHED =
      List.of(
          Figure.SYSTEM_INPUT,
          Figure.BILLED_METERED,
          Figure.BILLED_UNMETERED,
          Figure.METER_INACCURACIES,
          Figure.ALL_MAINS,
          Figure.PRESSURE,
          Figure.REAL_LOSSES,
          Figure.COMPONENT_REAL_LOSSES,
          Figure.NIGHT_REAL_LOSSES,
          Figure.ILI);

  /**
   * What the files would do to an audit.
   *
   * @param figures those that change, before and after
   * @param outcomes one for each file
   */
  public record Effect(DataTable figures, List<Ledger.Outcome> outcomes, List<String> filesBefore) {
    public List<String> clashes() {
      return outcomes.stream().flatMap(outcome -> outcome.clashes().stream()).distinct().toList();
    }

    public boolean hasRivalRows() {
      return outcomes.stream().anyMatch(Ledger.Outcome::hasRivalRows);
    }

    public List<String> replaced() {
      return outcomes.stream()
          .flatMap(outcome -> outcome.replaced().stream())
          .filter(filesBefore::contains)
          .distinct()
          .toList();
    }

    /** The audit's other files of the same kinds, which stay. */
    public List<String> kept() {
      return outcomes.stream()
          .flatMap(outcome -> outcome.beside().stream())
          .filter(filesBefore::contains)
          .filter(name -> !replaced().contains(name))
          .distinct()
          .toList();
    }

    /** What is replaced and what stays, in sentences. */
    public String describeFiles() {
      return Sentences.join(
          replaced().isEmpty() ? "" : Labels.text("sources.add.replaces", Texts.list(replaced())),
          kept().isEmpty() ? "" : Labels.text("sources.add.beside", Texts.list(kept())));
    }

    /** Such as "Own sources (980 Ml), Distribution mains (140 km) and 3 more". */
    public String describeClashes() {
      List<String> all = clashes();
      return all.size() <= 4
          ? Texts.list(all)
          : Labels.text(
              "sources.add.and-more", String.join(", ", all.subList(0, 3)), all.size() - 3);
    }
  }

  /**
   * The series of all the files, in their order. They must be stored before the files are entered.
   */
  public List<Change.Logged> series() {
    return files.stream().flatMap(file -> file.change().series().stream()).toList();
  }

  /**
   * @param fingerprints under which the {@link #series} were stored
   */
  public List<Ledger.Outcome> enter(Audit audit, List<String> fingerprints) {
    List<Ledger.Outcome> outcomes = new ArrayList<>();
    Set<SourceFile> entered = new HashSet<>();
    int stored = 0;
    for (Addition file : files) {
      var ledger =
          new Ledger(
              audit,
              EcoreUtil.copy(file.source()),
              typed,
              other -> entered.contains(other) ? Earlier.keep : earlier);
      int count = file.change().series().size();
      file.change().entering().enter(ledger, fingerprints.subList(stored, stored + count));
      outcomes.add(ledger.close());
      entered.add(ledger.file());
      stored += count;
    }
    return outcomes;
  }

  /** Tries the files on a copy of the audit. */
  public Effect effect(Results before) {
    Audit copy = EcoreUtil.copy(before.audit());
    List<Ledger.Outcome> outcomes = enter(copy, Collections.nCopies(series().size(), ""));
    Results after = Results.of(copy, before.formats().locale());
    Cells cells = after.formats().cells();
    return new Effect(
        DataTable.of(
            List.of(
                Labels.text("sources.add.figure"),
                Labels.text("sources.add.before"),
                Labels.text("sources.add.after")),
            WATCHED.stream()
                .map(
                    figure ->
                        DataRow.of(
                            after.label(figure),
                            cells.withUnit(before.get(figure), figure.measure()),
                            cells.withUnit(after.get(figure), figure.measure())))
                .filter(row -> !row.cell(1).equals(row.cell(2)))),
        outcomes,
        SourceFiles.all(before.audit()).stream().map(SourceFiles::name).toList());
  }

  /**
   * Whether the user has a choice about an earlier file: one of the same kind under another name.
   */
  public boolean meetsOthers(Effect effect) {
    return !effect.kept().isEmpty()
        || !files.stream().map(Addition::name).toList().containsAll(effect.replaced());
  }
}
