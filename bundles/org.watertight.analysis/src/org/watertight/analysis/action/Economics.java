package org.watertight.analysis.action;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.night.NightFlow;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;

/** How often it pays to survey for unreported leaks, by their rate of rise. */
public final class Economics {
  private static final Constant ROOT = new Constant(0.5, "0.5");

  private final Sheet sheet;

  public Economics(Sheet sheet) {
    this.sheet = sheet;
  }

  public static void calculate(OpenSheet sheet) {
    var economics = new Economics(sheet);
    Estimate rise =
        sheet.put(
            Figure.RATE_OF_RISE,
            sheet.putOrDefault(sheet.audit(), Field.RATE_OF_RISE, economics.fitted()));
    Estimate interval =
        sheet.put(
            Figure.ECONOMIC_INTERVAL,
            Constant.TWO
                .times(sheet.input(Field.SURVEY_COST))
                .over(Constant.YEAR.times(sheet.input(Field.REAL_LOSS_COST)).times(rise))
                .toThe(ROOT)
                .times(Constant.YEAR));
    sheet.put(Figure.SURVEY_BUDGET, economics.budget(interval));
    Estimate unreported =
        sheet.put(
            Figure.ECONOMIC_UNREPORTED,
            economics.lost(interval).times(sheet.get(Figure.DAYS)).over(Constant.YEAR));
    sheet.put(
        Figure.ECONOMIC_LEVEL,
        unreported
            .plus(sheet.get(Figure.BACKGROUND))
            .plusIfKnown(sheet.get(Figure.REPORTED))
            .plusIfKnown(sheet.get(Figure.STORAGE)));
  }

  /** What surveys so many days apart cost in a year. */
  public Estimate budget(Estimate days) {
    return sheet.input(Field.SURVEY_COST).times(Constant.YEAR).over(days);
  }

  /** What unreported leaks then lose in a year. */
  public Estimate lost(Estimate days) {
    return sheet.get(Figure.RATE_OF_RISE).times(days).over(Constant.TWO);
  }

  /**
   * The days between surveys today. Where they are not entered, an unreported burst runs unnoticed
   * for half of them. A reference duration says nothing of this network, so only entered times
   * count.
   */
  public Estimate todaysInterval() {
    List<Estimate> counts = new ArrayList<>();
    List<Estimate> days = new ArrayList<>();
    for (BurstClass bursts : sheet.audit().getComponents().getUnreportedBursts()) {
      Estimate count = Variable.input(bursts, Field.BURST_COUNT);
      Estimate unnoticed =
          Variable.input(bursts, Field.BURST_AWARENESS)
              .or(Variable.input(bursts, Field.BURST_DURATION));
      if (count.is(number -> number > 0) && unnoticed.isKnown()) {
        counts.add(count);
        days.add(count.times(unnoticed));
      }
    }
    Estimate entered = sheet.input(Field.SURVEY_INTERVAL);
    return entered.isKnown() || counts.isEmpty()
        ? entered
        : Constant.TWO
            .times(Estimate.sum(days).over(Estimate.sum(counts)))
            .named("figures.step.interval-from-bursts", Measure.DAYS);
  }

  public Estimate lostValue(Estimate days) {
    return lost(days).times(sheet.input(Field.REAL_LOSS_COST));
  }

  private Estimate fitted() {
    var none = new Missing(new Need("figures.need.rate-of-rise", Optional.empty()));
    if (sheet.get(NightFlow.ZONES).isEmpty()) {
      return none;
    }
    List<ZoneLeakage> zones =
        sheet.get(NightFlow.ZONES).stream()
            .filter(
                zone ->
                    Field.DISTRICT_RISE.isGiven(zone.district())
                        && Field.DISTRICT_CONNECTIONS.isGiven(zone.district()))
            .toList();
    if (zones.isEmpty()) {
      return none;
    }
    Estimate rise =
        Estimate.sum(
                zones.stream()
                    .map(
                        zone ->
                            sheet
                                .get(zone.district(), Field.DISTRICT_RISE)
                                .times(sheet.get(zone.district(), Field.DISTRICT_DAY_FACTOR)))
                    .toList())
            .over(NightFlow.share(sheet, zones));
    return rise.is(value -> value > 0) ? rise : none;
  }
}
