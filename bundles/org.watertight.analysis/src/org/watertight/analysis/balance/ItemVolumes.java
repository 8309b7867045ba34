package org.watertight.analysis.balance;

import java.util.List;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.rules.Rules;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Measure;

/** Adds the rows of a balance item up: months and bills, use per head, and meter corrections. */
final class ItemVolumes {
  private static final Need VOLUME = new Need("figures.need.volume", Optional.empty());
  private static final Missing NO_VOLUME = new Missing(VOLUME);

  private final OpenSheet sheet;
  private final Audit audit;
  private final Rules rules;

  ItemVolumes(OpenSheet sheet) {
    this.sheet = sheet;
    audit = sheet.audit();
    rules = Rules.of(audit);
  }

  /** Puts the volume of an item that has no parts on the sheet. */
  Estimate put(Figure figure) {
    return sheet.put(figure, rules.complete(sheet, figure.item().orElseThrow(), stated(figure)));
  }

  /** Enters meter inaccuracies: the volume given, or what the under-registration gives. */
  Estimate putMeterInaccuracies(Estimate underRegistered) {
    return sheet.put(
        Figure.METER_INACCURACIES,
        rules.complete(
            sheet,
            BalanceItem.METER_INACCURACIES,
            putTotal(Figure.METER_INACCURACIES, underRegistered)));
  }

  /**
   * Enters an item whose total may stand in for its parts. Where both are given and agree, the
   * parts are used, unless only the total has a limit.
   */
  Estimate putTotal(Figure figure, Estimate... parts) {
    BalanceItem item = figure.item().orElseThrow();
    Estimate total = stated(figure);
    Estimate sum = Estimate.sumOfKnown(List.of(parts), need(item));
    boolean agree = sheet.agree(new Place(audit, item.feature()), Measure.VOLUME, total, sum);
    boolean partsSayMore = agree && (total.isExact() || !sum.isExact());
    return sheet.put(figure, partsSayMore ? sum.or(total) : total.or(sum));
  }

  private Estimate stated(Figure figure) {
    BalanceItem item = figure.item().orElseThrow();
    return Estimate.sumOfKnown(item.rows(audit), this::counted, need(item));
  }

  private Need need(BalanceItem item) {
    return new Need(item.labelKey(), item.placeIn(audit));
  }

  private Estimate counted(VolumeRow row) {
    Estimate recorded = recorded(row);
    Estimate correction = Variable.input(row, Field.ROW_CORRECTION);
    if (!correction.isKnown() || !recorded.isKnown() || !rules.corrects(recorded)) {
      return sheet.count(row, recorded);
    }
    boolean byVolume = Audits.unit(row.getCorrection()).dimension() == Dimension.VOLUME;
    boolean low = row.getMeterReads() == MeterReads.LOW;
    Estimate corrected;
    if (byVolume) {
      corrected = low ? recorded.plus(correction) : recorded.minus(correction);
    } else {
      corrected = rules.corrected(recorded, correction, row.getMeterReads());
    }
    return sheet.count(
        row,
        corrected.named(
            () -> Labels.text("figures.step.corrected", Place.of(row, Field.ROW_VOLUME).label()),
            Measure.VOLUME));
  }

  private Estimate recorded(VolumeRow row) {
    if (row.getReadings().isEmpty() && !Field.ROW_POPULATION.isGiven(row)) {
      return sheet.putOrDefault(row, Field.ROW_VOLUME, NO_VOLUME);
    }
    Estimate personDays = Variable.input(row, Field.ROW_POPULATION).times(sheet.get(Figure.DAYS));
    Estimate readings = Estimate.sumOfKnown(row.getReadings(), this::prorated, VOLUME);
    Estimate volume =
        sheet.put(
            row,
            Field.ROW_VOLUME,
            readings.or(Variable.input(row, Field.ROW_USE_PER_HEAD).times(personDays)));
    if (!Field.ROW_USE_PER_HEAD.isGiven(row)) {
      sheet.put(row, Field.ROW_USE_PER_HEAD, volume.over(personDays));
    }
    return volume;
  }

  private Estimate prorated(Reading reading) {
    Estimate volume = Variable.input(reading, Field.READING_VOLUME);
    Dates bill = Dates.of(reading.getStart(), reading.getEnd()).orElse(null);
    Dates period = Dates.of(audit).orElse(null);
    if (bill == null || period == null || bill.daysShared(period) == bill.days()) {
      return sheet.count(reading, volume);
    }
    Place dates = new Place(reading, Literals.READING__START);
    return sheet.count(
        reading,
        volume
            .times(
                Variable.implied(
                    () -> Labels.text("figures.step.days-in-period"),
                    Measure.DAYS,
                    bill.daysShared(period),
                    dates))
            .over(
                Variable.implied(
                    () -> Labels.text("figures.step.days-billed"),
                    Measure.DAYS,
                    bill.days(),
                    dates)));
  }
}
