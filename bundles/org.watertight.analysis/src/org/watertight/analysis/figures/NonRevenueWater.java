package org.watertight.analysis.figures;

import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;

/** Non-revenue water and its three parts, by volume and by value. */
final class NonRevenueWater {

  private final Sheet sheet;

  NonRevenueWater(Sheet sheet) {
    this.sheet = sheet;
  }

  void calculate() {
    byVolume();
    values();
    byValue(runningCost());
  }

  void byVolume() {
    Estimate input =
        sheet.get(Audits.isAwwa(sheet.audit()) ? Figure.WATER_SUPPLIED : Figure.SYSTEM_INPUT);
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
  }

  private void values() {
    Audit audit = sheet.audit();
    Estimate unbilled = sheet.get(Figure.UNBILLED);
    Estimate apparent = sheet.get(Figure.APPARENT_LOSSES);
    Estimate real = sheet.get(Figure.REAL_LOSSES);
    Estimate production = sheet.input(Field.REAL_LOSS_COST);
    Estimate retail = sheet.input(Field.APPARENT_LOSS_COST);
    Estimate realPrice = production;
    Estimate unbilledPrice = retail;
    Estimate apparentPrice = audit.isApparentAtProductionCost() ? production : retail;
    if (Audits.isAwwa(audit)) {
      var awwa = new Awwa(sheet);
      apparentPrice = awwa.price(Field.APPARENT_LOSS_COST);
      realPrice = audit.isRealAtRetailCost() ? apparentPrice : awwa.price(Field.REAL_LOSS_COST);
      unbilledPrice = realPrice;
    }
    Estimate unbilledValue = sheet.put(Figure.UNBILLED_VALUE, unbilled.times(unbilledPrice));
    Estimate apparentValue = sheet.put(Figure.APPARENT_VALUE, apparent.times(apparentPrice));
    Estimate realValue = sheet.put(Figure.REAL_VALUE, real.times(realPrice));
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

  void byValue(Estimate running) {
    sheet.put(Figure.UNBILLED_VALUE_PERCENT, sheet.get(Figure.UNBILLED_VALUE).over(running));
    sheet.put(Figure.APPARENT_VALUE_PERCENT, sheet.get(Figure.APPARENT_VALUE).over(running));
    sheet.put(Figure.REAL_VALUE_PERCENT, sheet.get(Figure.REAL_VALUE).over(running));
    sheet.put(Figure.NRW_VALUE_PERCENT, sheet.get(Figure.NRW_VALUE).over(running));
  }

  Estimate runningCost() {
    if (sheet.sum().isPresent()) {
      return sheet.sum().get().runningCost();
    }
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
