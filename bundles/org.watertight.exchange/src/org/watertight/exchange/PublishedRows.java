package org.watertight.exchange;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;

/**
 * Enters the BENCHLEAK and AquaLite samples row by row, as their sources do. Volumes are in the
 * unit of each source.
 */
final class PublishedRows {
  private static final List<String> LETTERS =
      List.of("A", "B", "C", "D", "E", "F", "G", "H", "I", "J");

  /** The days a week and hours a day of AquaLite's ten zones. */
  private static final int[][] SUPPLY = {
    {7, 24}, {7, 22}, {7, 20}, {7, 18}, {7, 16}, {6, 24}, {5, 24}, {4, 24}, {3, 24}, {2, 24}
  };

  private final Audit audit;
  private final Unit volumes;

  private PublishedRows(Audit audit, Unit volumes) {
    this.audit = audit;
    this.volumes = volumes;
    Stream.of(BalanceItem.values()).forEach(item -> Chapters.unset(audit, item.feature()));
  }

  /** Replaces the totals of a sample by its rows. Any other audit stays as it is. */
  static void enter(Audit audit) {
    if (audit.getName().equals("BENCHLEAK example")) {
      new PublishedRows(audit, Unit.MEGALITRE).benchleakExample();
    } else if (audit.getName().equals("BENCHLEAK Any Town")) {
      new PublishedRows(audit, Unit.MEGALITRE).anyTown();
    } else if (audit.getName().equals("AquaLite sample")) {
      new PublishedRows(audit, Unit.MILLION_CUBIC_METRES).aquaLite();
    }
  }

  /** Appendix E, tables D4b and D4c, "Example Data". */
  private void benchleakExample() {
    Audits.adjust(
        row(BalanceItem.OWN_SOURCES, "Metered", 36_000), BigDecimal.valueOf(-2), Unit.PERCENT);
    row(BalanceItem.IMPORTED, "Metered", 1000);
    row(BalanceItem.IMPORTED, "Unmetered", 280);
    row(BalanceItem.EXPORTED, "Water exported", 1500);
    row(BalanceItem.BILLED_METERED, "Households", 24_500);
    row(BalanceItem.BILLED_METERED, "Non-households", 6900);
    row(BalanceItem.BILLED_METERED, "Building water", 1040);
    row(BalanceItem.BILLED_UNMETERED, "Households", 500);
    row(BalanceItem.BILLED_UNMETERED, "Non-households", 100);
    row(BalanceItem.BILLED_UNMETERED, "Standpipes", 500);
    row(BalanceItem.UNBILLED_METERED, "Standpipes", 10);
    row(BalanceItem.UNBILLED_UNMETERED, "Firefighting", 100);
    row(BalanceItem.UNBILLED_UNMETERED, "Mains flushing", 100);
  }

  /** The same tables, "Actual Data". */
  private void anyTown() {
    row(BalanceItem.IMPORTED, "Metered", 100_000);
    row(BalanceItem.EXPORTED, "Water exported", 6500);
    row(BalanceItem.BILLED_METERED, "Households", 30_500);
    row(BalanceItem.BILLED_METERED, "Non-households", 40_000);
    row(BalanceItem.BILLED_METERED, "Standpipes", 1200);
    row(BalanceItem.BILLED_UNMETERED, "Households", 4500);
    row(BalanceItem.UNBILLED_UNMETERED, "Households", 5000);
  }

  /** Figures 10 to 22 of the guide, in which every table has ten rows with a limit of 10% each. */
  private void aquaLite() {
    Stream.of(
            Literals.PIPE_NETWORK__TRUNK_MAINS,
            Literals.PIPE_NETWORK__DISTRIBUTION_MAINS,
            Literals.PIPE_NETWORK__CONNECTIONS)
        .forEach(list -> Chapters.unset(audit, list));
    // These keep their limits, and take their values from the zones.
    Stream.of(Field.AVERAGE_PRESSURE, Field.TIME_PRESSURISED)
        .forEach(
            field -> Audits.update(audit, field, mean -> Audits.setValue(mean, null, Unit.NONE)));
    for (int i = 0; i < LETTERS.size(); i++) {
      String letter = LETTERS.get(i);
      network(letter, i);
      limited(row(BalanceItem.OWN_SOURCES, "Source " + letter, 1.8));
      limited(row(BalanceItem.IMPORTED, "Import " + letter, 0.5));
      VolumeRow domestic = limited(row(BalanceItem.BILLED_METERED, "Domestic " + letter, 0.5));
      set(domestic, Field.ROW_POPULATION, 7000);
      set(domestic, Field.ROW_UNDER_REGISTRATION, 10);
      set(
          limited(row(BalanceItem.BILLED_UNMETERED, "Domestic " + letter, 0.2)),
          Field.ROW_POPULATION,
          2000);
      limited(row(BalanceItem.UNBILLED_METERED, "Use " + letter, 0.1));
      limited(row(BalanceItem.UNBILLED_UNMETERED, "Use " + letter, 0.2));
      limited(row(BalanceItem.UNAUTHORISED, "Use " + letter, 0.15));
    }
    for (String letter : LETTERS) {
      set(
          limited(row(BalanceItem.BILLED_METERED, "Non-domestic " + letter, 0.1)),
          Field.ROW_UNDER_REGISTRATION,
          10);
      limited(row(BalanceItem.BILLED_UNMETERED, "Non-domestic " + letter, 0.1));
    }
    row(BalanceItem.DATA_HANDLING, "Billing", 0.3);
  }

  private void network(String letter, int index) {
    Row zone = named(Literals.NIGHT_INPUTS__DISTRICTS, "Zone " + letter);
    // The guide weights its zones alike. Here they share the system's 20,000 connections.
    set(zone, Field.DISTRICT_CONNECTIONS, 2000);
    set(zone, Field.ZONE_PRESSURE, 100 - 5 * index);
    set(zone, Field.ZONE_DAYS, SUPPLY[index][0]);
    set(zone, Field.ZONE_HOURS, SUPPLY[index][1]);
    set(named(Literals.PIPE_NETWORK__TRUNK_MAINS, "Trunk main " + letter), Field.LENGTH, 30)
        .setLimit(BigDecimal.TEN);
    set(named(Literals.PIPE_NETWORK__DISTRIBUTION_MAINS, "Mains " + letter), Field.LENGTH, 80)
        .setLimit(BigDecimal.TEN);
    Row properties = named(Literals.PIPE_NETWORK__CONNECTIONS, "Properties " + letter);
    set(properties, Field.PROPERTIES, 1000);
    set(properties, Field.CONNECTIONS_PER_PROPERTY, 2);
    set(properties, Field.ACCOUNTS_PER_PROPERTY, 4);
    Stream.of(Field.CONNECTIONS, Field.ACCOUNTS)
        .forEach(
            field -> Audits.update(properties, field, count -> count.setLimit(BigDecimal.TEN)));
  }

  private VolumeRow row(BalanceItem item, String name, double volume) {
    var row = (VolumeRow) named(item.feature(), name);
    set(row, Field.ROW_VOLUME, volume).setUnit(volumes);
    return row;
  }

  private Row named(EReference list, String name) {
    Row row = Audits.addRow(audit, list);
    row.setName(name);
    return row;
  }

  private static VolumeRow limited(VolumeRow row) {
    row.getVolume().setLimit(BigDecimal.TEN);
    return row;
  }

  private static Quantity set(Row row, Field field, double value) {
    return NightFlowSample.set(row, field, value);
  }
}
