package org.watertight.exchange.production;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.watertight.analysis.sources.Ledger;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.Tallied;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/**
 * The sources, imports and exports that a production table gives an audit.
 *
 * @param volumes in m³, for each whole month that the period touches
 */
record ProductionChange(
    Map<Supply, Map<Dates, OptionalDouble>> volumes,
    Dates period,
    long missingDays,
    RowAccount account) {
  Change change(Formats formats, String caution) {
    DataTable preview =
        DataTable.of(
                List.of(
                    Labels.text("sources.production.source"),
                    Labels.text("sources.add.entered-as"),
                    Labels.text("sources.production.months"),
                    formats.titled(Labels.text("sources.add.in-period"), Measure.VOLUME)),
                volumes.entrySet().stream()
                    .map(
                        supply ->
                            DataRow.of(
                                supply.getKey().name(),
                                DataCell.of(supply.getKey().item().orElseThrow().label()),
                                formats
                                    .cells()
                                    .decimal(
                                        supply.getValue().values().stream()
                                            .filter(OptionalDouble::isPresent)
                                            .count(),
                                        0),
                                formats
                                    .cells()
                                    .number(inPeriod(supply.getValue()), Measure.VOLUME))))
            .kinds(
                DataTable.Kind.TEXT,
                DataTable.Kind.TEXT,
                DataTable.Kind.NUMBER,
                DataTable.Kind.NUMBER);
    return new Change(
        account.describe(formats, "sources.production.left-out"),
        caution,
        preview,
        account.problems(),
        this::enter);
  }

  private double inPeriod(Map<Dates, OptionalDouble> months) {
    return months.entrySet().stream()
        .mapToDouble(
            month ->
                month.getValue().orElse(0)
                    * month.getKey().daysShared(period)
                    / month.getKey().days())
        .sum();
  }

  private void enter(Ledger ledger) {
    for (BalanceItem item :
        List.of(BalanceItem.OWN_SOURCES, BalanceItem.IMPORTED, BalanceItem.EXPORTED)) {
      List<Supply> ofItem =
          volumes.keySet().stream()
              .filter(supply -> supply.item().equals(Optional.of(item)))
              .toList();
      Map<String, Row> rows =
          ledger.rows(item.feature(), ofItem.stream().map(Supply::name).toList());
      ofItem.stream()
          .filter(supply -> rows.containsKey(supply.name()))
          .forEach(
              supply ->
                  supply
                      .unit()
                      .enter(ledger, (VolumeRow) rows.get(supply.name()), volumes.get(supply)));
      if (!ofItem.isEmpty() && item == BalanceItem.OWN_SOURCES) {
        ledger.supersede(BalanceItem.SYSTEM_INPUT.feature());
      }
    }
    ledger.readFor(period);
    account.record(ledger.file());
    SourceFiles.tally(ledger.file(), Tallied.MISSING_DAYS, missingDays);
  }
}
