package org.watertight.analysis.action;

import java.util.List;
import java.util.function.Function;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.inputs.Field;

/**
 * What a measure does in a year at its full effect.
 *
 * @param real the real losses that it saves
 * @param apparent the apparent losses that it recovers
 * @param unbilled the unbilled use that it gets billed
 * @param repairs how many it avoids
 * @param lostRevenue what customers' lower use costs
 * @param pressureFall as a share of the network's mean pressure
 */
public record Gains(
    Estimate real,
    Estimate apparent,
    Estimate unbilled,
    Estimate repairs,
    Estimate lostRevenue,
    Estimate pressureFall) {
  static final Gains NONE = ofNetwork(Constant.ZERO, Constant.ZERO, Constant.ZERO, Constant.ZERO);

  static Gains ofNetwork(
      Estimate real, Estimate repairs, Estimate lostRevenue, Estimate pressureFall) {
    return new Gains(real, Constant.ZERO, Constant.ZERO, repairs, lostRevenue, pressureFall);
  }

  public static Gains sum(List<Gains> all) {
    return new Gains(
        sum(all, Gains::real),
        sum(all, Gains::apparent),
        sum(all, Gains::unbilled),
        sum(all, Gains::repairs),
        sum(all, Gains::lostRevenue),
        sum(all, Gains::pressureFall));
  }

  /** Terms that are plainly nothing would only clutter a derivation. */
  public static <T> Estimate sum(List<T> items, Function<T, Estimate> term) {
    List<Estimate> terms = items.stream().map(term).filter(each -> each != Constant.ZERO).toList();
    return terms.isEmpty() ? Constant.ZERO : Estimate.sum(terms);
  }

  /** Nothing needs no price. */
  public static Estimate times(Estimate amount, Estimate factor) {
    return amount == Constant.ZERO || factor == Constant.ZERO
        ? Constant.ZERO
        : factor == Constant.ONE ? amount : amount.times(factor);
  }

  static Estimate less(Estimate amount, Estimate other) {
    return other == Constant.ZERO ? amount : amount.minus(other);
  }

  /** All the water that it saves, recovers or gets billed. */
  public Estimate water() {
    return sum(List.of(real, apparent, unbilled), each -> each);
  }

  /** What these gains of the network add to earlier ones. */
  Gains beyond(Gains earlier) {
    return ofNetwork(
        less(real, earlier.real).atLeastZero(),
        less(repairs, earlier.repairs),
        less(lostRevenue, earlier.lostRevenue),
        less(pressureFall, earlier.pressureFall));
  }

  public Estimate realWorth(Sheet sheet) {
    return times(real, sheet.input(Field.REAL_LOSS_COST));
  }

  public Estimate apparentWorth(Sheet sheet) {
    return times(apparent, sheet.input(Field.APPARENT_LOSS_COST));
  }

  public Estimate unbilledWorth(Sheet sheet) {
    return times(
        unbilled, sheet.input(Field.UNBILLED_COST).or(sheet.input(Field.APPARENT_LOSS_COST)));
  }

  /** Repairs count only where they have a price. */
  public Estimate repairsWorth(Sheet sheet) {
    return times(repairs, sheet.input(Field.REPAIR_COST)).or(Constant.ZERO);
  }

  /** Before the revenue that is lost. */
  public Estimate worth(Sheet sheet) {
    return sum(
        List.of(realWorth(sheet), apparentWorth(sheet), unbilledWorth(sheet), repairsWorth(sheet)),
        each -> each);
  }
}
