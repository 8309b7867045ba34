package org.watertight.analysis.action;

import java.util.List;
import java.util.Set;
import org.watertight.analysis.components.LeakageModel;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.night.NightFlow;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;

/**
 * What the measures that change the whole network do together. For each setting, such as pressure,
 * the one that changes it most counts.
 *
 * @param left the share of the leakage that they leave
 * @param leftByPressure the share that their lower pressure alone would leave
 * @param burstsLeft the share of the bursts that still happen
 */
record NetworkEffect(Gains gains, Estimate left, Estimate leftByPressure, Estimate burstsLeft) {
  static final NetworkEffect NONE =
      new NetworkEffect(Gains.NONE, Constant.ONE, Constant.ONE, Constant.ONE);

  /**
   * A survey at the economic interval adds only what it saves beyond the options' shortest
   * interval. The rate of rise gives the losses at both. The burst classes give another figure for
   * today's losses, but that difference between two models is no saving.
   */
  static NetworkEffect of(Sheet sheet, List<Scenario> options, boolean surveys) {
    Estimate icf = sheet.get(Figure.ICF);
    var today = new LeakageModel(sheet, List.of());
    var merged = new LeakageModel(sheet, options);
    Estimate now = sheet.yearly(today.networkLosses(icf));
    Estimate saved =
        options.isEmpty()
            ? Constant.ZERO
            : now.minus(sheet.yearly(merged.networkLosses(icf)))
                .named("figures.step.saved-together", Measure.VOLUME);
    Estimate pressureLeft = merged.change(Field.NEW_PRESSURE).over(sheet.get(Figure.PRESSURE));
    Estimate leftByPressure =
        !pressureLeft.isKnown()
            ? Constant.ONE
            : sheet
                .yearly(
                    new LeakageModel(sheet, options, Set.of(Field.NEW_PRESSURE)).networkLosses(icf))
                .over(now)
                .or(Constant.ONE);
    if (surveys) {
      var economics = new Economics(sheet);
      Estimate leftByOthers =
          new LeakageModel(sheet, options, Set.of(Field.NEW_PRESSURE, Field.FEWER_BURSTS))
              .unreported()
              .over(today.unreported())
              .or(leftByPressure);
      saved =
          saved.plus(
              economics
                  .lost(interval(sheet, options))
                  .minus(economics.lost(sheet.get(Figure.ECONOMIC_INTERVAL)))
                  .times(leftByOthers)
                  .atLeastZero());
    }
    Estimate left =
        Constant.ONE
            .minusIfKnown(
                saved.over(
                    now.or(
                        sheet.yearly(
                            sheet
                                .get(Figure.NIGHT_REAL_LOSSES)
                                .or(sheet.get(Figure.REAL_LOSSES))))))
            .atLeastZero();
    Estimate fewer = merged.change(Field.FEWER_BURSTS);
    Estimate revenue =
        PressureManagement.lostRevenue(
            sheet,
            sheet
                .yearly(sheet.get(Figure.BILLED))
                .times(PressureManagement.lessUse(sheet, pressureLeft)));
    return new NetworkEffect(
        Gains.ofNetwork(
            saved,
            LeakageModel.burstsAYear(sheet).times(fewer).or(Constant.ZERO),
            revenue.or(Constant.ZERO),
            Constant.ONE.minus(pressureLeft).or(Constant.ZERO)),
        left,
        leftByPressure,
        Constant.ONE.minusIfKnown(fewer));
  }

  /** The days between surveys under these options. */
  static Estimate interval(Sheet sheet, List<Scenario> options) {
    return new Economics(sheet)
        .todaysInterval()
        .minusIfKnown(new LeakageModel(sheet, options).change(Field.INTERVAL_SAVED));
  }

  /**
   * What a valve adds. Only its cut below these measures' pressure counts, and only on the leakage
   * and the bursts that they leave.
   */
  Gains addedBy(Sheet sheet, Scheme scheme) {
    Scheme.Outcome valve = scheme.chosen().orElseThrow();
    Estimate beyond =
        leftByPressure == Constant.ONE
            ? Constant.ONE
            : Constant.ONE
                .minus(Constant.ONE.minus(valve.share()).over(leftByPressure))
                .atLeastZero()
                .over(valve.share())
                .or(Constant.ZERO);
    Estimate fall =
        Constant.ONE
            .minus(
                Constant.ONE
                    .minus(valve.share())
                    .toThe(
                        Constant.ONE.over(sheet.get(scheme.zone().district(), Field.DISTRICT_N1))))
            .times(NightFlow.share(sheet, List.of(scheme.zone())));
    return Gains.ofNetwork(
        Gains.times(Gains.times(valve.water(), left), beyond),
        Gains.times(Gains.times(valve.bursts().or(Constant.ZERO), burstsLeft), beyond),
        Gains.times(valve.lostRevenue().or(Constant.ZERO), beyond),
        Gains.times(fall.or(Constant.ZERO), beyond));
  }

  /** What renewed mains add. */
  Gains addedBy(Gains renewal) {
    return Gains.ofNetwork(
        Gains.times(renewal.real(), left),
        Gains.times(renewal.repairs(), burstsLeft),
        Constant.ZERO,
        Constant.ZERO);
  }
}
