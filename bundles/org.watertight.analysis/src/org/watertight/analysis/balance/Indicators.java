package org.watertight.analysis.balance;

import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.rules.Rules;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.inputs.Field;

/** The ILI and the other operational indicators. */
public final class Indicators {
  private static final Constant REFERENCE_APPARENT_SHARE = new Constant(0.05, "5%");

  private final OpenSheet sheet;
  private final Estimate days;
  private final Estimate pressure;
  private final Estimate time;
  private final Estimate connections;

  public Indicators(OpenSheet sheet) {
    this.sheet = sheet;
    days = sheet.get(Figure.DAYS);
    pressure = sheet.get(Figure.PRESSURE);
    time = Rules.of(sheet.audit()).timePressurised(sheet);
    connections = sheet.get(Figure.CONNECTIONS);
  }

  /** Call it once UARL is on the sheet. */
  public void calculate() {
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
    Estimate perConnectionYear = Constant.YEAR.over(days).over(connections);
    sheet.put(
        Figure.LOSSES_PER_CONNECTION_YEAR, sheet.get(Figure.WATER_LOSSES).times(perConnectionYear));
    sheet.put(Figure.APPARENT_PER_CONNECTION_YEAR, apparent.times(perConnectionYear));
    sheet.put(
        Figure.USE_PER_HEAD,
        sheet
            .get(Figure.AUTHORISED_WITHOUT_EXPORTS)
            .over(days)
            .over(sheet.input(Field.POPULATION)));
  }

  /** What the same leaks would lose in the period, if the network were always under pressure. */
  public static Estimate realLossesAtContinuousSupply(Sheet sheet) {
    return sheet.get(Figure.REAL_LOSSES).over(sheet.get(Figure.TIME_PRESSURISED));
  }

  private Estimate whenPressurised(Estimate volume) {
    return volume.over(days).over(time);
  }
}
