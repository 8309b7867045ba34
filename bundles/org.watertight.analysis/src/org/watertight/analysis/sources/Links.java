package org.watertight.analysis.sources;

import java.util.List;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.audit.MeterGrouping;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.TestGroup;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.audit.ZoneMains;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputWriter;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/**
 * Figures that one file gives to the rows of another: a register's mains to the zones, and meter
 * tests' errors to the billed classes. They are renewed after each change, so the order in which
 * files arrive does not matter.
 */
final class Links {
  private Links() {}

  static boolean isLink(Quantity quantity) {
    return SourceFiles.of(quantity)
        .filter(
            file ->
                switch (file.getKind()) {
                  case PIPES -> quantity.eContainmentFeature() == Literals.DISTRICT__MAINS;
                  case METER_TESTS ->
                      quantity.eContainmentFeature() == Literals.VOLUME_ROW__UNDER_REGISTRATION;
                  default -> false;
                })
        .isPresent();
  }

  static void renew(Audit audit) {
    audit.getNight().getDistricts().stream()
        // A length would make a zone that has only a pressure count as one with a night flow.
        .filter(zone -> Zones.hasNightFlow(zone) && isFree(zone, Field.DISTRICT_MAINS))
        .forEach(zone -> giveMains(audit, zone));
    for (SourceFile tests : SourceFiles.of(audit, SourceKind.METER_TESTS)) {
      for (VolumeRow row : BalanceItem.BILLED_METERED.rows(audit)) {
        tests.getTestGroups().stream()
            .filter(group -> isFor(group, row) && isFree(row, Field.ROW_UNDER_REGISTRATION))
            .findFirst()
            .flatMap(
                group ->
                    MeterErrors.enter(InputWriter.DIRECT, row, Field.ROW_UNDER_REGISTRATION, group))
            .ifPresent(error -> error.setSource(tests.getId()));
      }
    }
  }

  private static void giveMains(Audit audit, District zone) {
    List<ZoneMains> own =
        SourceFiles.of(audit, SourceKind.PIPES).stream()
            .flatMap(register -> register.getZoneMains().stream())
            .filter(mains -> Zones.isCalled(zone, mains.getZone()))
            .toList();
    if (!own.isEmpty()) {
      Unit unit = Audits.units(audit).unit(Measure.MAINS_LENGTH);
      double metres = own.stream().mapToDouble(ZoneMains::getMetres).sum();
      InputWriter.DIRECT
          .put(zone, Field.DISTRICT_MAINS, Rounding.to(4, unit.fromBase(metres)), unit)
          .ifPresent(mains -> mains.setSource(((SourceFile) own.getFirst().eContainer()).getId()));
    }
  }

  /** A single meter has no limit, so its class takes the error of the whole sample. */
  private static boolean isFor(TestGroup group, VolumeRow row) {
    return (group.getGrouping() == MeterGrouping.CUSTOMER_CLASS
            || group.getGrouping() == MeterGrouping.SIZE)
        && group.getLimit() != null
        && Texts.fold(group.getName()).equals(Texts.fold(row.getName()));
  }

  private static boolean isFree(Row row, Field field) {
    return field
        .in(row)
        .filter(
            quantity -> quantity.getValue() != null && !quantity.isCarried() && !isLink(quantity))
        .isEmpty();
  }
}
