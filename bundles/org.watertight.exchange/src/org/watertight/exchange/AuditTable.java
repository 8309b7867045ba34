package org.watertight.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;

/** Reads a table of audits, one a row. A row with a bad cell is left out; the others go through. */
public final class AuditTable {
  /** An audit and its row, as a spreadsheet numbers it. */
  public record Entry(Audit audit, int row) {}

  private final String file;
  private final Table table;
  private final Consumer<Problem> problems;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Integer> unusableColumns = new ArrayList<>();
  private final CellReader cells;
  private final boolean anyLineFitsHeader;

  private AuditTable(String file, Table table, ReadOptions options, Consumer<Problem> problems) {
    this.file = file;
    this.table = table;
    this.problems = problems;
    cells = new CellReader(options, table.delimiter());
    anyLineFitsHeader = table.anyLineFits();
    readHeader(options);
  }

  public static void read(
      Path file, ReadOptions options, Consumer<Entry> audits, Consumer<Problem> problems)
      throws IOException {
    try {
      read(file.toString(), Table.bytesOf(file), options, audits, problems);
    } catch (UnreadableException fault) {
      problems.accept(Problem.error(file.toString(), "", String.valueOf(fault.getMessage())));
    }
  }

  static void read(
      String file,
      byte[] content,
      ReadOptions options,
      Consumer<Entry> audits,
      Consumer<Problem> problems) {
    try {
      Table table =
          Table.read(content, text -> Heading.of(text).isPresent(), progress -> {})
              .orElseThrow(
                  () ->
                      new UnreadableException(
                          "is not an audit table: no row near its top has column names such as 'name' or 'system input [Ml]'"));
      new AuditTable(file, table, options, problems).readRows(audits);
    } catch (UnreadableException fault) {
      problems.accept(Problem.error(file, "", String.valueOf(fault.getMessage())));
    }
  }

  private void readHeader(ReadOptions options) {
    Line header = table.header();
    for (int i = 0; i < header.cells().size(); i++) {
      int index = i;
      String title = header.text(index);
      String where = "row " + header.number() + ", " + Slot.describe(index, title);
      boolean used = table.lines().stream().anyMatch(line -> line.given(index).isPresent());
      Optional<Heading> heading = Heading.of(title);
      if (heading.isEmpty() && (used || !title.isEmpty())) {
        problems.accept(Problem.warning(file, where, "unknown column, not read"));
      } else if (heading.isPresent() && used) {
        try {
          addSlot(new Slot(index, title, heading.get(), heading.get().unit(options)));
        } catch (UnreadableException fault) {
          unusableColumns.add(index);
          problems.accept(
              Problem.error(
                  file, where, fault.getMessage() + ". Rows with a value here are left out"));
        }
      }
    }
    slots.sort(
        Comparator.comparing((Slot slot) -> slot.heading().isLimit())
            .thenComparing(slot -> Column.ALL.indexOf(slot.heading().column())));
  }

  /** A column may stand twice, say in two units, as long as no row fills both. */
  private void addSlot(Slot slot) throws UnreadableException {
    for (Slot other : slots) {
      boolean twin =
          other.heading().column() == slot.heading().column()
              && other.heading().isLimit() == slot.heading().isLimit();
      if (twin
          && table.lines().stream()
              .anyMatch(
                  line ->
                      line.given(slot.index()).isPresent()
                          && line.given(other.index()).isPresent())) {
        throw new UnreadableException("it repeats " + Slot.describe(other.index(), other.title()));
      }
    }
    slots.add(slot);
  }

  private void readRows(Consumer<Entry> audits) throws UnreadableException {
    List<Line> lines = table.lines().stream().filter(this::isAudit).toList();
    if (table.lines().isEmpty() && table.brokenAt().isEmpty()) {
      throw new UnreadableException("has a header but no audits");
    }
    lines.forEach(this::noteStyle);
    for (Line line : lines) {
      var row = new AuditRow(line, slots, cells);
      row.faults()
          .forEach((slot, cause) -> problems.accept(Problem.error(file, slot.where(line), cause)));
      if (row.faults().isEmpty()
          && unusableColumns.stream().allMatch(index -> line.given(index).isEmpty())) {
        audits.accept(new Entry(row.audit(), line.number()));
      }
    }
    table.breakOff(file).ifPresent(problems);
  }

  private boolean isAudit(Line line) {
    int width = table.header().cells().size();
    int size = line.cells().size();
    String where = "row " + line.number();
    if (line.cells().equals(table.header().cells())) {
      return false;
    }
    Optional<String> misfit = table.misfit(line, anyLineFitsHeader);
    if (misfit.isPresent()) {
      problems.accept(Problem.error(file, where, misfit.get()));
      return false;
    }
    if (Texts.fold(line.text(0)).matches("(grand )?totals?:?")
        || (width > 1 && line.filledCells() == 1 && (size == 1 || isRemark(line.text(0))))) {
      problems.accept(
          Problem.warning(
              file,
              where,
              "'" + line.text(0) + "' is taken for a total or a remark, and is not read"));
      return false;
    }
    if (size < width && anyLineFitsHeader) {
      problems.accept(
          Problem.warning(
              file,
              where,
              "it has "
                  + size
                  + " cells, but the header has "
                  + width
                  + ". The last columns count as not given"));
    }
    return true;
  }

  private static boolean isRemark(String text) {
    return Texts.fold(text).matches("[#*].*|(sources?|notes?):.*");
  }

  private void noteStyle(Line line) {
    for (Slot slot : slots) {
      if (slot.holdsDates()) {
        line.given(slot.index()).ifPresent(cells::noteDate);
      } else if (slot.heading().column() instanceof Column.Numeric) {
        line.given(slot.index())
            .ifPresent(text -> cells.noteNumber(slot.bareNumber(text), slot.holds(Measure.COUNT)));
      }
    }
  }
}
