package org.watertight.analysis.figures;

import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** UARL, the ILI and the other operational indicators. */
final class Indicators {
  private static final Constant ON_MAINS = Constant.of(18, Unit.LITRES_PER_KM_HEAD_METRE);
  private static final Constant ON_CONNECTIONS =
      Constant.of(0.8, Unit.LITRES_PER_HEAD_METRE, Measure.PER_CONNECTION_PRESSURE);
  private static final Constant ON_PRIVATE_PIPE = Constant.of(25, Unit.LITRES_PER_KM_HEAD_METRE);
  private static final Constant REFERENCE_APPARENT_SHARE = new Constant(0.05, "5%");

  private final Sheet sheet;
  private final Estimate days;
  private final Estimate pressure;
  private final Estimate time;
  private final Estimate connections;

  Indicators(Sheet sheet) {
    this.sheet = sheet;
    days = sheet.get(Figure.DAYS);
    pressure = sheet.get(Figure.PRESSURE);
    // AWWA's workbook knows no intermittent supply.
    time = Audits.isAwwa(sheet.audit()) ? Constant.ONE : sheet.get(Figure.TIME_PRESSURISED);
    connections = sheet.get(Figure.CONNECTIONS);
  }

  /** Call it once UARL is on the sheet. */
  void calculate() {
    Estimate real = sheet.get(Figure.REAL_LOSSES);
    Estimate uarl = sheet.get(Figure.UARL);
    Estimate unavoidable = sheet.put(Figure.UARL_VOLUME, uarl.times(days));
    Estimate ili = sheet.put(Figure.ILI, real.over(days).over(uarl));
    sheet.put(Figure.CORRECTED_ILI, ili.over(sheet.input(Field.UARL_CORRECTION)));
    Estimate target = sheet.put(Figure.TARGET, unavoidable.times(sheet.input(Field.TARGET_FACTOR)));
    sheet.put(Figure.POTENTIAL_SAVING, real.minus(target));

    Estimate mains = sheet.get(Figure.ALL_MAINS);
    Estimate perConnection =
        sheet.put(Figure.REAL_PER_CONNECTION, whenPressurised(real).over(connections));
    sheet.put(Figure.REAL_PER_CONNECTION_PRESSURE, perConnection.over(pressure));
    Estimate perLength = sheet.put(Figure.REAL_PER_LENGTH, whenPressurised(real).over(mains));
    sheet.put(Figure.REAL_PER_LENGTH_PRESSURE, perLength.over(pressure));

    Estimate apparent = sheet.get(Figure.APPARENT_LOSSES);
    sheet.put(
        Figure.APPARENT_PER_ACCOUNT, whenPressurised(apparent).over(sheet.get(Figure.ACCOUNTS)));
    sheet.put(Figure.APPARENT_PER_CONNECTION, whenPressurised(apparent).over(connections));
    sheet.put(Figure.ALI, apparent.over(REFERENCE_APPARENT_SHARE.times(sheet.get(Figure.BILLED))));

    Estimate dailyLosses = sheet.get(Figure.WATER_LOSSES).over(days);
    sheet.put(Figure.LOSSES_PER_CONNECTION, dailyLosses.over(connections));
    sheet.put(Figure.LOSSES_PER_LENGTH, dailyLosses.over(mains));
    sheet.put(
        Figure.USE_PER_HEAD,
        sheet
            .get(Figure.AUTHORISED_WITHOUT_EXPORTS)
            .over(days)
            .over(sheet.input(Field.POPULATION)));
  }

  Estimate uarl() {
    sheet.putOrDefault(sheet.audit(), Field.TRUNK_PRESSURE, pressure);
    sheet.putOrDefault(
        sheet.audit(), Field.TRUNK_TIME_PRESSURISED, sheet.get(Figure.TIME_PRESSURISED));
    if (Audits.isAwwa(sheet.audit())) {
      return new Awwa(sheet).uarl();
    }
    Estimate trunk =
        sheet.put(
            Figure.UARL_TRUNK,
            ON_MAINS
                .times(sheet.get(Figure.TRUNK_MAINS))
                .times(sheet.get(sheet.audit(), Field.TRUNK_PRESSURE))
                .times(sheet.get(sheet.audit(), Field.TRUNK_TIME_PRESSURISED)));
    Estimate mains =
        sheet.put(Figure.UARL_MAINS, term(ON_MAINS, sheet.get(Figure.DISTRIBUTION_MAINS)));
    Estimate services = sheet.put(Figure.UARL_CONNECTIONS, term(ON_CONNECTIONS, connections));
    Estimate pipe =
        sheet.put(Figure.UARL_PRIVATE_PIPE, term(ON_PRIVATE_PIPE, sheet.get(Figure.PRIVATE_PIPE)));
    return mains.plusIfKnown(trunk).plus(services).plusIfKnown(pipe);
  }

  private Estimate term(Constant rate, Estimate size) {
    return rate.times(size).times(pressure).times(time);
  }

  private Estimate whenPressurised(Estimate volume) {
    return volume.over(days).over(time);
  }
}
