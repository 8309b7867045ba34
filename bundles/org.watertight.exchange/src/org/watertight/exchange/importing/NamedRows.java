package org.watertight.exchange.importing;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.watertight.analysis.sources.Ledger;
import org.watertight.analysis.sources.Rounding;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** One pass over a table in which each row has a name and some figures, such as a list of zones. */
public final class NamedRows {
  /**
   * How a figure of the file becomes the one that is stored.
   *
   * @param unit in which it is stored
   * @param isWritten whether a text beside a cell's digits is the column's unit
   */
  public record Scale(Unit unit, DoubleUnaryOperator converting, Predicate<String> isWritten) {
    private static final Scale NONE = of(Unit.NONE);

    /** For figures that are stored as they stand. */
    public static Scale of(Unit unit) {
      return new Scale(
          unit,
          DoubleUnaryOperator.identity(),
          text -> UnitNames.find(text, unit::equals).isPresent());
    }
  }

  private record Named(String name, Map<Field, BigDecimal> figures) {}

  private final int name;
  private final int code;
  private final Map<Field, Integer> positions;
  private final Map<Field, Scale> scales;
  private final List<String> unread;
  private final RowAccount account;
  private final CellReader cells;
  private final Map<String, Named> rows = new LinkedHashMap<>();

  /**
   * @param code the column of a code that other files may call a row by, or -1
   * @param scales of the fields that have a unit, or need converting
   */
  public NamedRows(
      Columns columns,
      int name,
      int code,
      Map<Field, Integer> positions,
      Map<Field, Scale> scales,
      ReadOptions options) {
    this.name = name;
    this.code = code;
    this.positions = positions;
    this.scales = scales;
    account = new RowAccount(columns.table());
    cells =
        columns.cells(
            options, positions.keySet().stream().filter(this::hasUnit).mapToInt(positions::get));
    // Counts are whole, and no sum of money has three decimals unless it is in thousands or
    // millions.
    positions.forEach(
        (field, column) ->
            columns.table().lines().stream()
                .filter(line -> !hasUnit(field) && !line.isNumber(column))
                .map(line -> Numbers.withoutCurrency(line.text(column)))
                .forEach(
                    text ->
                        cells.noteNumber(
                            text,
                            scale(field).converting.applyAsDouble(1) < 1000
                                && text.matches(".*[.,]\\d{3}"))));
    unread =
        columns
            .all()
            .filter(
                column ->
                    column != name
                        && column != code
                        && !positions.containsValue(column)
                        && !columns.sample(column).isEmpty())
            .mapToObj(columns::title)
            .filter(title -> !title.isEmpty())
            .map(title -> "'" + title + "'")
            .toList();
  }

  /**
   * @param row finds or makes the audit's row of a name
   */
  public Change read(
      String titleKey,
      BiFunction<Ledger, String, Row> row,
      Formats formats,
      DoubleConsumer progress)
      throws UnreadableException {
    account.readAll(this::read, progress);
    account.refuseIfMostFail();
    if (rows.isEmpty()) {
      throw new UnreadableException(Labels.text("sources.rows.none"));
    }
    DataTable preview =
        DataTable.of(
            Stream.concat(
                    Stream.of(Labels.text(titleKey)),
                    positions.keySet().stream()
                        .map(
                            field ->
                                hasUnit(field)
                                    ? field.label() + ", " + scale(field).unit.label()
                                    : field.label()))
                .toList(),
            rows.values().stream()
                .map(
                    each ->
                        DataRow.of(
                            each.name,
                            positions.keySet().stream()
                                .map(
                                    field ->
                                        each.figures.containsKey(field)
                                            ? formats.cells().exact(each.figures.get(field))
                                            : DataCell.of(Formats.NONE)))));
    return new Change(
        account.describe(formats, "sources.meters.left-out"),
        unread.isEmpty() ? "" : Labels.text("sources.rows.unread-columns", Texts.list(unread)),
        preview,
        account.problems(),
        ledger -> {
          for (Named each : rows.values()) {
            Row owner = row.apply(ledger, each.name);
            each.figures.forEach(
                (field, value) -> ledger.put(owner, field, value, scale(field).unit));
          }
          account.record(ledger.file());
        });
  }

  private boolean read(Line line) throws UnreadableException {
    String text = line.text(account.at(name));
    if (RowAccount.isTotal(line.firstText())
        || Texts.plain(text).matches(".* (sub-?)?total|sub-?total.*|total (of|for|all) .*|total")
        || line.filledCells() < 2
        || (text.isEmpty() && !line.hasFigure())) {
      return false;
    }
    if (text.isEmpty() || rows.containsKey(Texts.fold(text))) {
      throw new UnreadableException(
          text.isEmpty()
              ? Labels.text("sources.cell.blank")
              : Labels.text("sources.zones.twice", text));
    }
    Map<Field, BigDecimal> figures = new LinkedHashMap<>();
    for (Field field : positions.keySet()) {
      OptionalDouble figure =
          Numbers.read(cells, line, account.at(positions.get(field)), scale(field).isWritten);
      if (figure.isPresent()) {
        figures.put(
            field, Rounding.to(6, scale(field).converting.applyAsDouble(figure.getAsDouble())));
        field.check(null, figures.get(field));
      }
    }
    if (!figures.isEmpty()) {
      rows.put(
          Texts.fold(text),
          new Named(line.given(code).map(own -> Zones.withCode(text, own)).orElse(text), figures));
    }
    return !figures.isEmpty();
  }

  private boolean hasUnit(Field field) {
    return scale(field).unit != Unit.NONE;
  }

  private Scale scale(Field field) {
    return scales.getOrDefault(field, Scale.NONE);
  }
}
