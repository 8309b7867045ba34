package org.watertight.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.importing.AuditImporter.Entry;
import org.watertight.exchange.importing.WorkbookImporter;
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;

/**
 * Reads the audits in a file, and hands each sheet to its {@link AuditImporter}. A bad row costs no
 * other.
 */
public final class AuditTable {
  static final int MOST_AUDITS = 1_000_000;

  private AuditTable() {}

  /** Loads the file, which can then be read any number of times. */
  public static TableFile load(Path file, Mapping mapping, DoubleConsumer progress)
      throws IOException, UnreadableException {
    return TableFile.read(file, mapping.options(), title -> isKnown(title, mapping), progress);
  }

  /** The sheet from its header down. The header need have no column that is known. */
  public static Optional<Table> table(TableFile file, Grid sheet, Mapping mapping) {
    return Table.of(file.name(), sheet, title -> isKnown(title, mapping))
        .map(
            table ->
                Importers.ofAudits(table).isMapped()
                    ? Importers.AUDIT_TABLE.upright(table, mapping)
                    : table);
  }

  /** Reads every sheet that holds audits, and names those that it passes over. */
  public static void read(
      TableFile file, Mapping mapping, Consumer<Entry> audits, Consumer<Problem> problems) {
    Optional<WorkbookImporter> whole = Importers.ofWorkbook(file);
    if (whole.isPresent()) {
      whole.get().read(file, problems).ifPresent(audit -> audits.accept(new Entry(audit, 1)));
    } else {
      readSheets(file, mapping, audits, problems);
    }
  }

  /**
   * Reads one of a folder's workbooks. One that is not another program's audit is only named, since
   * nobody chose it.
   */
  public static void readFromFolder(Path path, Consumer<Entry> audits, Consumer<Problem> problems)
      throws IOException, UnreadableException {
    TableFile file = load(path, Mapping.NONE, share -> {});
    if (Importers.ofWorkbook(file).isPresent()) {
      read(file, Mapping.NONE, audits, problems);
    } else {
      problems.accept(
          Problem.warning(file.name(), "", Labels.text("exchange.easycalc.other-workbook")));
    }
  }

  private static void readSheets(
      TableFile file, Mapping mapping, Consumer<Entry> audits, Consumer<Problem> problems) {
    try {
      List<Table> tables =
          file.sheets(mapping.options()).stream()
              .flatMap(sheet -> table(file, sheet, mapping).stream())
              .filter(table -> table.titles().stream().anyMatch(title -> isKnown(title, mapping)))
              .toList();
      // A sheet of notes can well have a cell that says "name".
      List<Table> chosen =
          tables.size() == 1
              ? tables
              : tables.stream()
                  .filter(
                      table ->
                          !Importers.ofAudits(table).isMapped()
                              || Importers.AUDIT_TABLE.hasFigures(table, mapping))
                  .toList();
      if (chosen.isEmpty()) {
        throw new UnreadableException(mapping.options().advice("exchange.audits.no-table"));
      }
      if (chosen.stream().mapToLong(table -> table.lines().size()).sum() > MOST_AUDITS) {
        throw new UnreadableException(Labels.text("exchange.audits.too-many"));
      }
      file.warnings().forEach(problems);
      file.grids().stream()
          .filter(
              sheet ->
                  mapping.options().sheet().isEmpty()
                      && !sheet.lines().isEmpty()
                      && chosen.stream()
                          .noneMatch(table -> table.grid().name().equals(sheet.name())))
          .forEach(
              sheet ->
                  problems.accept(
                      Problem.warning(
                          file.name(),
                          Labels.text("exchange.place.sheet", sheet.name()),
                          sheet.isHidden()
                              ? mapping.options().advice("exchange.audits.hidden-sheet")
                              : Labels.text("exchange.audits.other-sheet"))));
      var isAnswered = new AtomicBoolean();
      Consumer<Problem> told =
          problem -> {
            isAnswered.compareAndSet(false, problem.isError());
            problems.accept(problem);
          };
      for (Table table : chosen) {
        table.hiddenRows().ifPresent(told);
        read(
            table,
            chosen.size() == 1,
            mapping,
            audits.andThen(entry -> isAnswered.set(true)),
            told);
        table.breakOff().ifPresent(told);
      }
      if (!isAnswered.get()) {
        throw new UnreadableException(Labels.text("exchange.audits.none"));
      }
    } catch (UnreadableException fault) {
      problems.accept(Problem.error(file.name(), "", String.valueOf(fault.getMessage())));
    }
  }

  static void read(
      String file,
      byte[] content,
      ReadOptions options,
      Consumer<Entry> audits,
      Consumer<Problem> problems) {
    Mapping mapping = Mapping.NONE.with(options);
    try {
      read(
          TableFile.ofText(file, content, options, title -> isKnown(title, mapping), share -> {}),
          mapping,
          audits,
          problems);
    } catch (UnreadableException fault) {
      problems.accept(Problem.error(file, "", String.valueOf(fault.getMessage())));
    }
  }

  private static void read(
      Table table,
      boolean isAlone,
      Mapping mapping,
      Consumer<Entry> audits,
      Consumer<Problem> problems) {
    if (table.lines().isEmpty() && table.grid().brokenAt().isEmpty()) {
      problems.accept(
          isAlone
              ? table.error("", Labels.text("exchange.audits.none"))
              : table.warning("", Labels.text("exchange.audits.none")));
      return;
    }
    Importers.ofAudits(table).read(table, mapping, audits, problems);
  }

  private static boolean isKnown(String title, Mapping mapping) {
    return mapping.knows(title)
        || Importers.OF_AUDITS.stream().anyMatch(importer -> importer.isColumn(title));
  }
}
