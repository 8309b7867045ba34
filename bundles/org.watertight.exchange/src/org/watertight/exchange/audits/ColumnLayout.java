package org.watertight.exchange.audits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.watertight.exchange.columns.AuditBuilder;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.columns.Slot;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Range;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** A table with one audit a row. */
final class ColumnLayout {
  private final Table table;
  private final Mapping mapping;
  private final Consumer<Problem> problems;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Integer> unusableColumns = new ArrayList<>();
  private final CellReader cells;

  ColumnLayout(Table table, Mapping mapping, Consumer<Problem> problems) {
    this.table = table;
    this.mapping = mapping;
    this.problems = problems;
    cells = new CellReader(mapping.options(), table);
  }

  void read(Consumer<AuditImporter.Entry> audits) {
    readHeader();
    List<Line> lines = table.lines().stream().filter(this::holdsFigures).toList();
    lines.forEach(line -> slots.forEach(slot -> slot.note(line, cells)));
    cells.doubtAboutDates().ifPresent(doubt -> problems.accept(table.warning("", doubt)));
    var totals = new TotalRows(lines, slots, cells);
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      if (totals.isTotal(index)) {
        warn(line, "exchange.row.total");
        continue;
      }
      if (totals.isNamesake(index)) {
        warn(line, "exchange.row.named-like-total");
      }
      if (table.isCutShort(line)) {
        problems.accept(
            table.warning(
                table.place(line),
                Labels.text("exchange.row.cut-short", line.size(), table.titles().size())));
      }
      readRow(line)
          .ifPresent(audit -> audits.accept(new AuditImporter.Entry(audit, line.number())));
    }
  }

  private void readHeader() {
    List<String> titles = Mapping.titles(table);
    for (int i = 0; i < titles.size(); i++) {
      int index = i;
      String title =
          mapping.knows(titles.get(index)) ? titles.get(index) : table.titles().get(index);
      String where = table.cell(table.header(), index);
      boolean used = table.lines().stream().anyMatch(line -> line.given(index).isPresent());
      Optional<Heading> heading = mapping.heading(title);
      if (heading.isEmpty() && !mapping.knows(title) && (used || !title.isEmpty())) {
        problems.accept(table.warning(where, Labels.text("exchange.column.unknown")));
      } else if (heading.isPresent()
          && (used || !(heading.get().column() instanceof Column.Numeric))) {
        try {
          addSlot(new Slot(index, heading.get(), heading.get().unit(mapping.options())));
        } catch (UnreadableException fault) {
          unusableColumns.add(index);
          problems.accept(
              table.error(where, Labels.text("exchange.column.rows-left-out", fault.getMessage())));
        }
      }
    }
    mapping
        .absentFrom(titles)
        .forEach(
            title ->
                problems.accept(
                    table.warning(
                        table.place(table.header()),
                        Labels.text("exchange.mapping.column-absent", title))));
    if (mapping.renames()
        && Stream.concat(
                slots.stream().map(slot -> slot.heading().column().name()),
                mapping.fixed().keySet().stream())
            .noneMatch(name -> name.matches("period start|period end|calendar year|name"))) {
      problems.accept(
          table.warning(table.place(table.header()), Labels.text("exchange.mapping.no-dates")));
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
        throw new UnreadableException(
            Labels.text("exchange.column.repeats", table.column(other.index())));
      }
    }
    slots.add(slot);
  }

  private boolean holdsFigures(Line line) {

    if (table.repeatsHeader(line)) {
      return false;
    }
    Optional<Problem> misfit = table.misfit(line);
    if (misfit.isPresent()) {
      problems.accept(misfit.get());
      return false;
    }
    boolean isRemark =
        table.titles().size() > 1
            && line.filledCells() == 1
            && (line.size() == 1
                || Texts.fold(line.firstText()).matches("[#*].*|(sources?|notes?):.*"));
    if (isRemark) {
      warn(line, "exchange.row.total-or-remark");
    }
    return !isRemark;
  }

  private void warn(Line line, String key) {
    problems.accept(
        table.warning(table.place(line), Labels.text(key, Texts.shorten(line.firstText(), 60))));
  }

  /** The slots come in the order of {@link Column#ALL}, with the limits last. */
  private Optional<Audit> readRow(Line line) {
    // Stored, and matched on the next import, so it is the same in every language.
    String unnamed = "Row " + line.number();
    var builder = new AuditBuilder(unnamed);
    boolean whole =
        unusableColumns.isEmpty()
            || unusableColumns.stream().allMatch(index -> line.given(index).isEmpty());
    try {
      for (Map.Entry<String, String> fixed : mapping.fixed().entrySet()) {
        builder.text(Column.named(fixed.getKey()), fixed.getValue(), cells);
      }
    } catch (UnreadableException fault) {
      problems.accept(
          table.error(
              table.place(line),
              Labels.text("exchange.mapping.bad-fixed-value", fault.getMessage())));
      whole = false;
    }
    for (Slot slot : slots) {
      try {
        read(slot, line, builder);
      } catch (UnreadableException fault) {
        problems.accept(
            table.error(table.cell(line, slot.index()), String.valueOf(fault.getMessage())));
        whole = false;
      }
    }
    Audit audit = builder.audit();
    if (mapping.renames() && unnamed.equals(audit.getName())) {
      String system =
          Texts.tidy(
              Objects.requireNonNullElse(audit.getSystem(), Texts.orEmpty(audit.getClient())));
      audit.setName(
          system.isEmpty()
              ? unnamed
              : (system + " " + Dates.of(audit).map(Dates::year).orElse("")).strip());
    }
    return whole ? Optional.of(audit) : Optional.empty();
  }

  private void read(Slot slot, Line line, AuditBuilder builder) throws UnreadableException {
    Optional<String> text = slot.given(line);
    if (text.isEmpty()) {
      return;
    }
    if (table.isMergedCopy(line, slot.index()) && slot.addsUp()) {
      problems.accept(
          table.warning(
              table.cell(line, slot.index()), Labels.text("exchange.cell.merged-sum", text.get())));
    } else if (!(slot.heading().column() instanceof Column.Numeric column)) {
      builder.text(slot.heading().column(), text.get(), cells);
    } else if (slot.heading().isLimit()) {
      BigDecimal limit = slot.number(line, cells);
      Range.NOT_NEGATIVE.check("exchange.cell.limit", limit);
      for (EObject owner : column.owners(builder.audit())) {
        Optional<Quantity> quantity = column.field().in(owner);
        if (quantity.isPresent()) {
          quantity.get().setLimit(limit);
        }
      }
    } else {
      builder.number(column, slot.number(line, cells), slot.unit());
    }
  }
}
