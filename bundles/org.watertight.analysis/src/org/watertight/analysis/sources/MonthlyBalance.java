package org.watertight.analysis.sources;

import java.util.List;
import java.util.OptionalDouble;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;

/**
 * The water supplied and the billed use of one month, in m³.
 *
 * <p>A row that has no months is spread evenly over the period. A month that is blank in any row is
 * not known.
 */
public record MonthlyBalance(Dates month, OptionalDouble supplied, OptionalDouble billed) {
  /** Empty unless both the supply and the billed use have dated readings. */
  public static List<MonthlyBalance> of(Sheet sheet) {
    Audit audit = sheet.audit();
    List<VolumeRow> entering = rows(audit, BalanceItem.SYSTEM_INPUT);
    List<VolumeRow> used = rows(audit, BalanceItem.BILLED);
    return Dates.of(audit)
        .filter(period -> period.days() <= 3 * 366 && hasMonths(entering) && hasMonths(used))
        .stream()
        .flatMap(
            period ->
                period.months().stream()
                    .map(
                        month ->
                            new MonthlyBalance(
                                month,
                                known(
                                    volume(sheet, entering, period, month)
                                        - volume(
                                            sheet,
                                            BalanceItem.EXPORTED.rows(audit),
                                            period,
                                            month)),
                                known(volume(sheet, used, period, month)))))
        .toList();
  }

  /** Non-revenue water. */
  public OptionalDouble difference() {
    return known(supplied.orElse(Double.NaN) - billed.orElse(Double.NaN));
  }

  /** Non-revenue water as a share of the supply. */
  public OptionalDouble share() {
    return known(difference().orElse(Double.NaN) / supplied.orElse(Double.NaN));
  }

  /** The mean a day of one of this month's volumes. */
  public OptionalDouble daily(OptionalDouble volume) {
    return known(volume.orElse(Double.NaN) / month.days());
  }

  /** The rows of the parts, or of the total where the parts have none. */
  private static List<VolumeRow> rows(Audit audit, BalanceItem total) {
    List<VolumeRow> parts =
        total.parts().stream().flatMap(part -> part.rows(audit).stream()).toList();
    return parts.isEmpty() ? total.rows(audit) : parts;
  }

  private static boolean hasMonths(List<VolumeRow> rows) {
    return rows.stream()
        .flatMap(row -> row.getReadings().stream())
        .anyMatch(reading -> reading.getStart() != null && Field.READING_VOLUME.isGiven(reading));
  }

  private static double volume(Sheet sheet, List<VolumeRow> rows, Dates period, Dates month) {
    return rows.stream().mapToDouble(row -> volume(sheet, row, period, month)).sum();
  }

  /**
   * The month's share of the row's readings, of what the row counts for after its meter's
   * correction.
   */
  private static double volume(Sheet sheet, VolumeRow row, Dates period, Dates month) {
    double counted =
        sheet.counted(row).map(Estimate::value).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    double whole = 0;
    double inMonth = 0;
    for (Reading reading : row.getReadings()) {
      Dates days = Dates.of(reading.getStart(), reading.getEnd()).orElse(period);
      OptionalDouble volume = sheet.get(reading, Field.READING_VOLUME).value();
      whole += volume.orElse(0) * days.daysShared(period) / days.days();
      inMonth +=
          days.daysShared(month) == 0
              ? 0
              : volume.orElse(Double.NaN) * days.daysShared(month) / days.days();
    }
    return counted * (whole == 0 ? month.days() / (double) period.days() : inMonth / whole);
  }

  private static OptionalDouble known(double volume) {
    return !Double.isFinite(volume) ? OptionalDouble.empty() : OptionalDouble.of(volume);
  }
}
