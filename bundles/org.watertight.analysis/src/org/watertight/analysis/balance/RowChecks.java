package org.watertight.analysis.balance;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.checks.QuantityChecks;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.ConnectionRow;
import org.watertight.model.audit.ContourBand;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.Zones;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** Checks of single rows: blanks, credits, and the marks of a slipped unit. */
public final class RowChecks {
  private static final double LEAST_USE = Unit.LITRES_A_DAY.toBase(15);
  private static final double MOST_DOMESTIC_USE = Unit.LITRES_A_DAY.toBase(1000);
  private static final double MOST_USE = Unit.LITRES_A_DAY.toBase(2500);

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?(totals?|sum)\\b");

  private final Checks checks;
  private final Sheet sheet;
  private final Audit audit;

  public RowChecks(Checks checks) {
    this.checks = checks;
    sheet = checks.sheet();
    audit = sheet.audit();
  }

  public void run() {
    for (BalanceItem item : BalanceItem.values()) {
      for (VolumeRow row : item.rows(audit)) {
        if (sheet.counted(row).isPresent()) {
          volume(item, row);
        }
      }
    }
    audit.getNetwork().getTrunkMains().forEach(row -> blank(row, Field.LENGTH));
    audit.getNetwork().getDistributionMains().forEach(row -> blank(row, Field.LENGTH));
    for (ConnectionRow row : audit.getNetwork().getConnections()) {
      if (audit.getNetwork().getConnections().size() > 1) {
        blank(row, Field.CONNECTIONS);
        if (sheet.get(Figure.ACCOUNTS).isKnown()) {
          blank(row, Field.ACCOUNTS);
        }
      }
    }
    if (audit.getPressures().getSupplyAreas().size() > 1) {
      audit.getPressures().getSupplyAreas().forEach(area -> blank(area, Field.AREA_CONNECTIONS));
    }
    for (District zone : Zones.withPressure(audit)) {
      for (ContourBand band : zone.getContours()) {
        blank(band, Field.CONTOUR_LEVEL);
        blank(band, Zones.contourWeight(zone));
      }
    }
    List<EObject> contents = Audits.contents(audit);
    contents.forEach(
        object -> {
          if (object instanceof Row row && row.getName() != null && !(row instanceof SourceFile)) {
            total(row);
          }
        });
    new QuantityChecks(checks).run(contents);
    usePerHead(
        sheet.get(Figure.USE_PER_HEAD), MOST_USE, checks.place(Literals.PIPE_NETWORK__POPULATION));
  }

  private void volume(BalanceItem item, VolumeRow row) {
    blank(row, Field.ROW_VOLUME);
    usePerHead(
        sheet.get(row, Field.ROW_USE_PER_HEAD),
        MOST_DOMESTIC_USE,
        Place.of(row, Field.ROW_POPULATION));
    if (sheet.counted(row).orElseThrow().is(volume -> volume < 0)) {
      negative(item, Place.of(row, Field.ROW_VOLUME));
    }
    if (!row.getReadings().isEmpty() && sheet.get(row, Field.ROW_VOLUME).isKnown()) {
      row.getReadings().forEach(reading -> reading(item, reading));
      outliers(row);
    }
  }

  /** A block pasted from a spreadsheet often brings its sum along. */
  private void total(Row row) {
    if (TOTAL.matcher(row.getName()).lookingAt()
        && Audits.rows(row.eContainer(), row.eContainmentFeature()).size() > 1) {
      Place name = new Place(row, Literals.ROW__NAME);
      checks.warn(
          "total-row:" + name.id(), Labels.text("checks.row.total-row", Place.label(row)), name);
    }
  }

  private void blank(Row row, Field field) {
    if (!sheet.get(row, field).isKnown()) {
      Place place = Place.of(row, field);
      checks.warn("blank:" + place.id(), Labels.text("checks.row.blank", place.label()), place);
    }
  }

  private void negative(BalanceItem item, Place place) {
    checks.warn(
        "negative:" + place.id(),
        Labels.text(
            item.mayBeNegative() ? "checks.row.credit" : "checks.row.negative", place.label()),
        place);
  }

  private void usePerHead(Estimate use, double most, Place population) {
    if (use.is(daily -> daily < LEAST_USE || daily > most)) {
      checks.warn(
          "use-per-head:" + population.id(),
          Labels.text(
              "checks.row.use-per-head",
              population.label(),
              checks.formats().withUnit(use, Measure.PER_HEAD)),
          population);
    }
  }

  private void reading(BalanceItem item, Reading reading) {
    blank(reading, Field.READING_VOLUME);
    Place place = Place.of(reading, Field.READING_VOLUME);
    if (sheet.get(reading, Field.READING_VOLUME).is(volume -> volume < 0)) {
      negative(item, place);
    }
    if (reading.getStart() == null && reading.getEnd() == null) {
      return;
    }
    Dates bill = Dates.of(reading.getStart(), reading.getEnd()).orElse(null);
    Dates period = Dates.of(audit).orElse(null);
    Place dates = new Place(reading, Literals.READING__END);
    if (bill == null) {
      checks.warn("dates:" + place.id(), Labels.text("checks.row.bad-dates", place.label()), dates);
    } else if (period == null) {
      checks.warn(
          "dates:" + place.id(),
          Labels.text("checks.row.no-period", place.label()),
          checks.place(Literals.AUDIT__PERIOD_START));
    } else if (bill.daysShared(period) == 0) {
      checks.warn(
          "dates:" + place.id(), Labels.text("checks.row.outside-period", place.label()), dates);
    }
  }

  /** Rows may differ by any factor, but the months of one row should not. */
  private void outliers(VolumeRow row) {
    double[] sizes =
        row.getReadings().stream()
            .mapToDouble(this::size)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    if (sizes.length < 3) {
      return;
    }
    double median = sizes[sizes.length / 2];
    for (Reading reading : row.getReadings()) {
      if (Thresholds.areTenfoldApart(size(reading), median)) {
        Place place = Place.of(reading, Field.READING_VOLUME);
        checks.warn(
            "tenfold:" + place.id(),
            Labels.text(
                "checks.row.tenfold",
                place.label(),
                checks.formats().withUnit(size(reading), Measure.VOLUME),
                checks.formats().withUnit(median, Measure.VOLUME)),
            place);
      }
    }
  }

  private double size(Reading reading) {
    return sheet.get(reading, Field.READING_VOLUME).value().orElse(0);
  }
}
