package org.watertight.testing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;

/** Builds made-up audits. */
public final class MadeUp {
  private MadeUp() {}

  /** 1,000 Ml in, 700 billed, 20 unbilled, 80 apparent: 200 Ml of real losses, and no findings. */
  public static Audit town() {
    Audit audit = Audits.create("Made-up town");
    audit.setUnits(UnitSystem.MEGALITRES);
    set(audit, Field.PERIOD_DAYS, 365);
    set(audit, Field.AVERAGE_PRESSURE, 50);
    set(Audits.addRow(audit, Literals.PIPE_NETWORK__DISTRIBUTION_MAINS), Field.LENGTH, 100);
    set(Audits.addRow(audit, Literals.PIPE_NETWORK__CONNECTIONS), Field.CONNECTIONS, 6000);
    volume(audit, BalanceItem.OWN_SOURCES, 1000);
    volume(audit, BalanceItem.BILLED_METERED, 700);
    volume(audit, BalanceItem.UNBILLED_UNMETERED, 20);
    volume(audit, BalanceItem.UNAUTHORISED, 80);
    return audit;
  }

  /** Any mix of rows, limits and shared error sources. */
  public static Audit random(Random random) {
    Audit audit = town();
    for (BalanceItem item : BalanceItem.values()) {
      for (int rows =
              item.parts().isEmpty() && item != BalanceItem.METER_INACCURACIES
                  ? random.nextInt(4)
                  : 0;
          rows > 0;
          rows--) {
        Quantity volume =
            volume(audit, item, 1 + random.nextInt(item.ordinal() < 3 ? 3000 : 300)).getVolume();
        volume.setLimit(BigDecimal.valueOf(random.nextInt(20)));
        volume.setErrorSource(random.nextInt(3) == 0 ? "Meter " + random.nextInt(2) : null);
      }
    }
    for (int zones = random.nextInt(4); zones > 0; zones--) {
      audit.getPressures().setPressure(null);
      Row zone = Audits.addRow(audit, Literals.NIGHT_INPUTS__DISTRICTS);
      set(zone, Field.DISTRICT_CONNECTIONS, 100 + random.nextInt(3000));
      set(zone, Field.ZONE_PRESSURE, 20 + random.nextInt(70)).setLimit(BigDecimal.TEN);
      set(zone, Field.ZONE_HOURS, 6 + random.nextInt(18));
    }
    set(
        Audits.addRow(audit, Literals.PIPE_NETWORK__TRUNK_MAINS),
        Field.LENGTH,
        1 + random.nextInt(50));
    set(audit.getNetwork().getConnections().getFirst(), Field.ACCOUNTS, 7000);
    set(audit, Field.PRIVATE_PIPE, random.nextInt(20));
    set(audit, Field.UNDER_REGISTRATION, random.nextInt(10)).setLimit(BigDecimal.valueOf(30));
    set(audit, Field.ICF, 1 + random.nextInt(3)).setLimit(BigDecimal.TEN);
    set(audit, Field.BURST_N1, 0.5 + random.nextInt(2)).setLimit(BigDecimal.TEN);
    bursts(audit, Literals.COMPONENT_INPUTS__REPORTED_BURSTS, NetworkPart.MAINS, random.nextInt(50))
        .getCount()
        .setLimit(BigDecimal.TEN);
    set(audit, Field.REAL_LOSS_COST, 0.2);
    set(audit, Field.APPARENT_LOSS_COST, 1.5);
    set(audit, Field.RUNNING_COST, 9e6);
    return audit;
  }

  /** In megalitres, kilometres, metres and per cent. */
  public static Quantity set(EObject owner, Field field, double value) {
    return set(owner, field, value, UnitSystem.MEGALITRES.unit(field.measure()));
  }

  public static Quantity set(EObject owner, Field field, double value, Unit unit) {
    Quantity quantity =
        Audits.quantity(
            new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()), unit);
    Chapters.set(owner, field.feature(), quantity);
    return quantity;
  }

  public static VolumeRow volume(Audit audit, BalanceItem item, double megalitres) {
    var row = (VolumeRow) Audits.addRow(audit, item.feature());
    set(row, Field.ROW_VOLUME, megalitres);
    return row;
  }

  public static Reading reading(VolumeRow row, double megalitres) {
    var reading = (Reading) Audits.addRow(row, Literals.VOLUME_ROW__READINGS);
    set(reading, Field.READING_VOLUME, megalitres);
    return reading;
  }

  public static void year(Audit audit, int year) {
    audit.setDays(null);
    audit.setPeriodStart(LocalDate.of(year, 1, 1));
    audit.setPeriodEnd(LocalDate.of(year, 12, 31));
  }

  public static BurstClass bursts(Audit audit, EReference list, NetworkPart part, double count) {
    var bursts = (BurstClass) Audits.addRow(audit, list);
    bursts.setPart(part);
    set(bursts, Field.BURST_COUNT, count);
    return bursts;
  }

  /** Adds measures of several kinds, each with its limits and its own timing. */
  public static void measures(Audit audit, int count, Random random) {
    set(audit, Field.METER_COST, 60);
    set(audit, Field.RENEWAL_COST, 200_000);
    set(audit, Field.REPAIR_COST, 1000);
    for (int i = 0; i < count; i++) {
      Row row = Audits.addRow(audit, Literals.ACTION_INPUTS__SCENARIOS);
      row.setName("Measure " + i);
      Map<Field, Integer> kind =
          List.of(
                  Map.of(Field.REAL_SAVED, 900),
                  Map.of(Field.APPARENT_RECOVERED, 200),
                  Map.of(Field.NEW_PRESSURE, 40),
                  Map.of(Field.REPAIR_SAVED, 2),
                  Map.of(Field.UNAUTHORISED_CUT, 90),
                  Map.of(Field.UNBILLED_CUT, 90),
                  Map.of(Field.METERS_REPLACED, 3000, Field.METER_AGE, 25),
                  Map.of(Field.RENEWED_LENGTH, 20, Field.BREAK_RATE, 2))
              .get(random.nextInt(8));
      new TreeMap<>(kind)
          .forEach(
              (field, most) -> set(row, field, 1 + random.nextInt(most)).setLimit(BigDecimal.TEN));
      set(row, Field.CAPITAL, 1000 + random.nextInt(200_000)).setLimit(BigDecimal.TEN);
      set(row, Field.OPTION_COST, random.nextInt(9000)).setLimit(BigDecimal.TEN);
      set(row, Field.START_YEAR, 1 + random.nextInt(8));
      set(row, Field.RAMP_YEARS, 1 + random.nextInt(4));
      set(row, Field.LIFE, 3 + random.nextInt(20));
    }
  }
}
