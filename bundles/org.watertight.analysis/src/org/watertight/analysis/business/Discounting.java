package org.watertight.analysis.business;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.watertight.analysis.action.Gains;
import org.watertight.analysis.action.Timing;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.model.units.Measure;

/**
 * Turns money of later years into today's. Capital is paid at the start of its year, and all else
 * falls at the end.
 */
final class Discounting {
  /**
   * What one unit of each kind of money is worth today, added up from year 1 to each year. Index 0
   * is for no year at all.
   *
   * @param effect for a gain at full effect
   * @param running for a yearly cost
   * @param purchases for the capital, before the credit at the end
   */
  record Factors(List<Estimate> effect, List<Estimate> running, List<Estimate> purchases) {}

  private final int horizon;
  private final List<Estimate> worth = new ArrayList<>(List.of(Constant.ONE));
  private final Map<Timing, Factors> factors = new HashMap<>();

  Discounting(Estimate rate, int horizon) {
    this.horizon = horizon;
    Estimate growth = Constant.ONE.plus(rate);
    IntStream.rangeClosed(1, horizon)
        .forEach(
            year ->
                worth.add(
                    Constant.ONE
                        .over(growth.toThe(Constant.of(year)))
                        .named("business.step.discount", Measure.RATIO, year)));
  }

  int horizon() {
    return horizon;
  }

  /** What one unit at the end of this year is worth today. */
  Estimate atEndOf(int year) {
    return worth.get(year);
  }

  Factors of(Timing timing) {
    return factors.computeIfAbsent(
        timing,
        any ->
            new Factors(
                addedUp(
                    "business.step.effect-years",
                    year -> Gains.times(atEndOf(year), share(timing.effect(year)))),
                addedUp(
                    "business.step.running-years",
                    year -> year >= timing.start() ? atEndOf(year) : Constant.ZERO),
                addedUp(
                    "business.step.purchases",
                    year -> timing.buysIn(year) ? atEndOf(year - 1) : Constant.ZERO)));
  }

  /** For the unused share of the last purchase. */
  Estimate credit(Timing timing) {
    return Gains.times(atEndOf(horizon), share(timing.unusedAfter(horizon)));
  }

  static Estimate share(double share) {
    return share == 0 ? Constant.ZERO : share == 1 ? Constant.ONE : Constant.of(share);
  }

  private List<Estimate> addedUp(String key, IntFunction<Estimate> ofYear) {
    List<Estimate> sums = new ArrayList<>(List.of(Constant.ZERO));
    for (int year = 1; year <= horizon; year++) {
      Estimate term = ofYear.apply(year);
      sums.add(
          term == Constant.ZERO
              ? sums.getLast()
              : sums.getLast() == Constant.ZERO ? term : sums.getLast().plus(term));
    }
    if (sums.getLast() != Constant.ZERO) {
      sums.set(horizon, sums.getLast().named(key, Measure.RATIO));
    }
    return sums;
  }
}
