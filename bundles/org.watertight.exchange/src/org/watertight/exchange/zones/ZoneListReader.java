package org.watertight.exchange.zones;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.watertight.analysis.sources.Rounding;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.Numbers;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.audit.District;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** One pass over a list of zones. */
final class ZoneListReader {
  private record Zone(String name, Map<Field, BigDecimal> figures) {}

  private final int name;
  private final Map<Field, Integer> positions;
  private final Map<Field, Unit> units;
  private final RowAccount account;
  private final CellReader cells;
  private final Map<String, Zone> zones = new LinkedHashMap<>();

  /**
   * @param units of the fields that have one
   */
  ZoneListReader(
      Columns columns,
      int name,
      Map<Field, Integer> positions,
      Map<Field, Unit> units,
      ReadOptions options) {
    this.name = name;
    this.positions = positions;
    this.units = units;
    account = new RowAccount(columns.table());
    cells =
        columns.cells(
            options,
            units.keySet().stream().mapToInt(field -> positions.getOrDefault(field, Columns.NONE)));
    positions.forEach(
        (field, column) ->
            columns.table().lines().stream()
                .filter(line -> !units.containsKey(field) && !line.isNumber(column))
                .forEach(line -> cells.noteNumber(line.text(column), true)));
  }

  Change read(Formats formats, DoubleConsumer progress) throws UnreadableException {
    account.readAll(this::read, progress);
    account.refuseIfMostFail();
    if (zones.isEmpty()) {
      throw new UnreadableException(Labels.text("sources.rows.none"));
    }
    DataTable preview =
        DataTable.of(
            Stream.concat(
                    Stream.of(Labels.text("forms.night.zone")),
                    positions.keySet().stream()
                        .map(
                            field ->
                                units.containsKey(field)
                                    ? field.label() + ", " + unit(field).label()
                                    : field.label()))
                .toList(),
            zones.values().stream()
                .map(
                    zone ->
                        DataRow.of(
                            zone.name,
                            positions.keySet().stream()
                                .map(
                                    field ->
                                        zone.figures.containsKey(field)
                                            ? formats.cells().exact(zone.figures.get(field))
                                            : DataCell.of(Formats.NONE)))));
    return new Change(
        account.describe(formats, "sources.meters.left-out"),
        "",
        preview,
        account.problems(),
        ledger -> {
          for (Zone zone : zones.values()) {
            District district = ledger.zone(zone.name);
            zone.figures.forEach((field, value) -> ledger.put(district, field, value, unit(field)));
          }
          account.record(ledger.file());
        });
  }

  private boolean read(Line line) throws UnreadableException {
    String zone = line.text(account.at(name));
    if (RowAccount.namesTotal(zone)
        || RowAccount.isTotal(line.firstText())
        || line.filledCells() < 2
        || (zone.isEmpty() && !line.hasFigure())) {
      return false;
    }
    if (zone.isEmpty() || zones.containsKey(Texts.fold(zone))) {
      throw new UnreadableException(
          zone.isEmpty()
              ? Labels.text("sources.cell.blank")
              : Labels.text("sources.zones.twice", zone));
    }
    Map<Field, BigDecimal> figures = new LinkedHashMap<>();
    for (Field field : positions.keySet()) {
      OptionalDouble figure =
          Numbers.read(
              cells,
              line,
              account.at(positions.get(field)),
              text -> UnitNames.find(text, unit(field)::equals).isPresent());
      if (figure.isPresent()) {
        figures.put(field, Rounding.to(6, figure.getAsDouble()));
        field.check(null, figures.get(field));
      }
    }
    if (!figures.isEmpty()) {
      zones.put(Texts.fold(zone), new Zone(zone, figures));
    }
    return !figures.isEmpty();
  }

  private Unit unit(Field field) {
    return units.getOrDefault(field, Unit.NONE);
  }
}
