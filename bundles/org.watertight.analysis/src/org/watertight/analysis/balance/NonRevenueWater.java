package org.watertight.analysis.balance;

import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.rules.Rules;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;

/** Non-revenue water and its three parts, by volume and by value. */
public final class NonRevenueWater {

  private final OpenSheet sheet;

  public NonRevenueWater(OpenSheet sheet) {
    this.sheet = sheet;
  }

  public void calculate() {
    byVolume();
    values();
    byValue(runningCost(sheet));
  }

  public void byVolume() {
    Estimate input = sheet.get(Rules.of(sheet.audit()).supply());
    Estimate unbilled = sheet.get(Figure.UNBILLED);
    Estimate apparent = sheet.get(Figure.APPARENT_LOSSES);
    Estimate real = sheet.get(Figure.REAL_LOSSES);
    sheet.put(Figure.NRW_PERCENT, sheet.get(Figure.NRW).over(input));
    sheet.put(
        Figure.NRW_PERCENT_OF_SUPPLIED,
        sheet.get(Figure.NRW).over(sheet.get(Figure.WATER_SUPPLIED)));
    sheet.put(Figure.LOSSES_PERCENT, sheet.get(Figure.WATER_LOSSES).over(input));
    sheet.put(Figure.UNBILLED_PERCENT, unbilled.over(input));
    sheet.put(Figure.APPARENT_PERCENT, apparent.over(input));
    sheet.put(Figure.REAL_PERCENT, real.over(input));
    sheet.put(Figure.UNBILLED_PERCENT_OF_SUPPLIED, unbilled.over(sheet.get(Figure.WATER_SUPPLIED)));
    sheet.put(
        Figure.UNAUTHORISED_PERCENT_OF_SUPPLIED,
        sheet.get(Figure.UNAUTHORISED).over(sheet.get(Figure.WATER_SUPPLIED)));
    sheet.put(
        Figure.METER_ERROR_PERCENT,
        sheet
            .get(Figure.METER_INACCURACIES)
            .over(
                sheet.get(Figure.BILLED_METERED).plusIfKnown(sheet.get(Figure.UNBILLED_METERED))));
  }

  private void values() {

    Estimate unbilled = sheet.get(Figure.UNBILLED);
    Estimate apparent = sheet.get(Figure.APPARENT_LOSSES);
    Estimate real = sheet.get(Figure.REAL_LOSSES);
    Rules.Prices prices = Rules.of(sheet.audit()).prices(sheet);
    Estimate unbilledValue =
        sheet.put(
            Figure.UNBILLED_VALUE,
            unbilled.times(sheet.input(Field.UNBILLED_COST).or(prices.unbilled())));
    Estimate apparentValue = sheet.put(Figure.APPARENT_VALUE, apparent.times(prices.apparent()));
    Estimate realValue = sheet.put(Figure.REAL_VALUE, real.times(prices.real()));
    // A volume that is not given adds nothing; a volume that lacks its price leaves the sum open.
    Estimate value =
        apparent.is(volume -> volume != 0)
            ? realValue.plus(apparentValue)
            : realValue.plusIfKnown(apparentValue);
    sheet.put(
        Figure.NRW_VALUE,
        unbilled.is(volume -> volume != 0)
            ? value.plus(unbilledValue)
            : value.plusIfKnown(unbilledValue));
  }

  public void byValue(Estimate running) {
    sheet.put(Figure.UNBILLED_VALUE_PERCENT, sheet.get(Figure.UNBILLED_VALUE).over(running));
    sheet.put(Figure.APPARENT_VALUE_PERCENT, sheet.get(Figure.APPARENT_VALUE).over(running));
    sheet.put(Figure.REAL_VALUE_PERCENT, sheet.get(Figure.REAL_VALUE).over(running));
    sheet.put(Figure.NRW_VALUE_PERCENT, sheet.get(Figure.NRW_VALUE).over(running));
    Estimate real = sheet.put(Figure.REAL_COST_RATE, perConnectionYear(Figure.REAL_VALUE));
    Estimate apparent =
        sheet.put(Figure.APPARENT_COST_RATE, perConnectionYear(Figure.APPARENT_VALUE));
    sheet.put(
        Figure.LOSS_COST_RATE,
        sheet.get(Figure.APPARENT_LOSSES).is(volume -> volume != 0)
            ? real.plus(apparent)
            : real.plusIfKnown(apparent));
  }

  private Estimate perConnectionYear(Figure value) {
    return sheet.yearly(sheet.get(value)).over(sheet.get(Figure.CONNECTIONS));
  }

  /** What it costs to run one system for the audit's period. */
  public static Estimate runningCost(Sheet sheet) {
    Estimate days = sheet.get(Figure.DAYS);
    Estimate annual = sheet.input(Field.RUNNING_COST);
    return days.is(count -> count >= 365 && count <= 366)
        ? annual
        : annual
            .times(days)
            .over(Constant.YEAR)
            .named("figures.step.running-cost-of-period", Measure.MONEY);
  }
}
