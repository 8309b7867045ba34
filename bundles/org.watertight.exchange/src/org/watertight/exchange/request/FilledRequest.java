package org.watertight.exchange.request;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.watertight.exchange.columns.AuditBuilder;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.columns.Slot;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.Range;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;

/** Reads a data request back as one audit, and lists what the client has left blank. */
final class FilledRequest {
  private final Table table;
  private final RequestLegend legend;
  private final ReadOptions options;
  private final Consumer<Problem> problems;
  private final CellReader cells;
  private final int item;
  private final int name;
  private final int value;
  private final int unit;
  private final int limit;
  private final int origin;
  private final int errorSource;
  private final AuditBuilder builder = new AuditBuilder("Data request");
  private final Set<Place> answered = new HashSet<>();
  private final List<Problem> missing = new ArrayList<>();
  private int column;

  FilledRequest(Table table, ReadOptions options, Consumer<Problem> problems) {
    legend = RequestLegend.in(table.titles());
    this.table = DataRequest.asShown(table);
    this.options = options;
    this.problems = problems;
    cells = new CellReader(options, table);
    item = RequestColumn.ITEM.in(table);
    name = RequestColumn.NAME.in(table);
    value = RequestColumn.VALUE.in(table);
    unit = RequestColumn.UNIT.in(table);
    limit = RequestColumn.LIMIT.in(table);
    origin = RequestColumn.ORIGIN.in(table);
    errorSource = RequestColumn.ERROR_SOURCE.in(table);
  }

  void read(Consumer<AuditImporter.Entry> audits) {
    Map<Line, Column> lines = new LinkedHashMap<>();
    boolean whole = identify(lines);
    lines.forEach(
        (line, asked) ->
            new Slot(value, new Heading(asked, false, ""), Unit.NONE).note(line, cells));
    for (Map.Entry<Line, Column> line : lines.entrySet()) {
      try {
        read(line.getKey(), line.getValue());
      } catch (UnreadableException fault) {
        problems.accept(
            table.error(
                table.cell(line.getKey(), column),
                Labels.text(
                    "exchange.problem.at",
                    label(line.getValue()),
                    String.valueOf(fault.getMessage()))));
        whole = false;
      }
    }
    missing.forEach(problems);
    Audit audit = builder.audit();
    if (whole) {
      String system =
          Texts.tidy(
              Objects.requireNonNullElse(
                  audit.getSystem(),
                  Objects.requireNonNullElse(audit.getClient(), audit.getName())));
      audit.setName((system + " " + Dates.of(audit).map(Dates::year).orElse("")).strip());
      audits.accept(new AuditImporter.Entry(audit, table.header().number()));
    } else {
      problems.accept(table.error("", Labels.text("exchange.filled.no-audit")));
    }
  }

  /**
   * A line with a value but no item belongs to the item above. Returns false if a value would be
   * lost.
   */
  private boolean identify(Map<Line, Column> lines) {
    boolean whole = true;
    Optional<Column> current = Optional.empty();
    for (Line line : table.lines()) {
      String text = line.text(item);
      current = text.isEmpty() ? current : legend.column(text);
      if (table.misfit(line).isPresent()) {
        table.misfit(line).ifPresent(problems);
        whole = false;
      } else if (current.isPresent() && (isAsked(line) || line.given(value).isPresent())) {
        lines.put(line, current.get());
      } else if (line.given(value).isPresent()) {
        problems.accept(
            table.error(
                table.cell(line, item),
                Labels.text(
                    "exchange.filled.unknown-item", text, title(name, RequestColumn.NAME))));
        whole = false;
      }
    }
    return whole;
  }

  private static String label(Column column) {
    return RequestItem.of(column).map(RequestItem::label).orElse(Texts.capitalise(column.name()));
  }

  private String title(int index, RequestColumn usual) {
    return index < 0 ? usual.title() : table.titles().get(index);
  }

  /** A section's title can be spelt like an item, but stands alone in its row. */
  private boolean isAsked(Line line) {
    return !line.text(item).isEmpty() && line.filledCells() > 1;
  }

  private void read(Line line, Column asked) throws UnreadableException {
    column = value;
    String rowName = line.text(name);
    if (line.text(value).isEmpty()) {
      missing.add(
          table.warning(
              Table.row(line.number()),
              Labels.text(
                  "exchange.filled.missing",
                  Texts.uncapitalise(label(asked)) + (rowName.isEmpty() ? "" : ", " + rowName))));
    }
    if (asked instanceof Column.Numeric numeric) {
      if (line.given(value).isPresent()) {
        number(line, numeric);
      }
      // A meter that was there last year stays, so that its blank draws a finding.
      else if (line.text(value).isEmpty() && !rowName.isEmpty() && numeric.list().isPresent()) {
        owner(numeric, rowName);
      }
    } else if (line.given(value).isPresent()) {
      builder.text(asked, line.text(value), cells);
    }
  }

  private void number(Line line, Column.Numeric asked) throws UnreadableException {
    column = unit;
    var heading = new Heading(asked, false, line.text(unit));
    Unit stated =
        heading.unit(
            options,
            choices ->
                Labels.text("exchange.unit.put-under", choices, title(unit, RequestColumn.UNIT)));
    column = value;
    EObject owner = owner(asked, line.text(name));
    if (asked.field().isGiven(owner) || table.isMergedCopy(line, value)) {
      throw new UnreadableException(Labels.text("exchange.filled.given-twice"));
    }
    Quantity quantity =
        builder.number(owner, asked, new Slot(value, heading, stated).number(line, cells), stated);
    line.given(origin).ifPresent(quantity::setOrigin);
    line.given(errorSource).ifPresent(quantity::setErrorSource);
    if (line.given(limit).isPresent()) {
      column = limit;
      BigDecimal within =
          new Slot(limit, new Heading(asked, true, "%"), Unit.PERCENT).number(line, cells);
      Range.NOT_NEGATIVE.check("exchange.cell.limit", within);
      quantity.setLimit(within);
    }
  }

  /** The row of that name, unless an earlier line has answered this field of it. */
  private EObject owner(Column.Numeric asked, String rowName) {
    EObject owner =
        asked.list().isEmpty()
            ? builder.audit()
            : asked.owners(builder.audit()).stream()
                .filter(
                    row ->
                        Texts.fold(((Row) row).getName()).equals(Texts.fold(rowName))
                            && !answered.contains(Place.of(row, asked.field())))
                .findFirst()
                .orElseGet(
                    () -> {
                      Row row = builder.addRow(asked);
                      row.setName(rowName.isEmpty() ? null : rowName);
                      return row;
                    });
    answered.add(Place.of(owner, asked.field()));
    return owner;
  }
}
