package org.watertight.analysis.action;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.watertight.analysis.components.LeakageModel;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.analysis.sources.BreakRates;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** What renewing mains saves, and when it is due (Shamir and Howard). */
public final class Renewal {
  static final Constant KILOMETRE = Constant.of(1, Unit.KILOMETRE);
  static final Constant USUAL_GROWTH = Constant.of(5, Unit.PERCENT);

  /** Worked out once for each calculation that needs it. */
  static final Sheet.Detail<Optional<BreakRates>> RATES = new Sheet.Detail<>(Optional.empty());

  private Renewal() {}

  /** A blank break rate takes that of the register's pipes of the measure's material and size. */
  static void fillIn(OpenSheet sheet, Scenario row) {
    if (!Field.RENEWED_LENGTH.isGiven(row)) {
      return;
    }
    if (sheet.get(RATES).isEmpty()) {
      sheet.put(RATES, BreakRates.of(sheet.audit()));
    }
    OptionalInt size =
        sheet.get(row, Field.RENEWED_SIZE).value().stream()
            .mapToInt(metres -> (int) Math.round(Unit.MILLIMETRE.fromBase(metres)))
            .findFirst();
    String material = Texts.tidy(row.getMaterial());
    sheet
        .get(RATES)
        .map(rates -> material.isEmpty() ? rates.whole() : rates.of(material, size))
        .filter(rate -> rate.per100Km().isPresent())
        .ifPresent(
            rate -> {
              double per100Km = rate.per100Km().orElseThrow();
              sheet.putOrDefault(
                  row,
                  Field.BREAK_RATE,
                  Variable.sampled(
                      () -> Labels.count("business.step.logged-rate", rate.breaks()),
                      Measure.DENSITY,
                      Unit.PER_KILOMETRE.toBase(per100Km / 100),
                      per100Km == 0 ? 0 : (rate.high() - rate.low()) / 2 / per100Km,
                      "breaks " + Texts.fold(material) + " " + size));
            });
  }

  /** The new pipe is taken not to break within the horizon. */
  static Gains gains(Sheet sheet, Scenario row) {
    Estimate breaks = sheet.get(row, Field.RENEWED_LENGTH).times(sheet.get(row, Field.BREAK_RATE));
    return Gains.ofNetwork(
        breaks.times(new LeakageModel(sheet, List.of()).lossOfOneBreak()),
        breaks,
        Constant.ZERO,
        Constant.ZERO);
  }

  /**
   * The years until the measure's pipes are due. Below zero they are overdue. Empty without the
   * prices, or without any breaks.
   */
  public static OptionalDouble due(Sheet sheet, Scenario row) {
    Estimate oneBreak =
        sheet
            .input(Field.REPAIR_COST)
            .plusIfKnown(
                new LeakageModel(sheet, List.of())
                    .lossOfOneBreak()
                    .times(sheet.input(Field.REAL_LOSS_COST)));
    Estimate perKm =
        sheet.get(row, Field.CAPITAL).over(sheet.get(row, Field.RENEWED_LENGTH).over(KILOMETRE));
    Estimate breaks = sheet.get(row, Field.BREAK_RATE).times(KILOMETRE);
    return !oneBreak.times(perKm).times(breaks).is(product -> product > 0)
        ? OptionalDouble.empty()
        : DoubleStream.of(
                due(
                    breaks.value().orElseThrow(),
                    sheet.get(sheet.audit(), Field.BREAK_GROWTH).value().orElseThrow(),
                    oneBreak.value().orElseThrow(),
                    perKm.value().orElseThrow(),
                    sheet.get(sheet.audit(), Field.DISCOUNT_RATE).value().orElseThrow()))
            .filter(Double::isFinite)
            .findFirst();
  }

  /**
   * @param breaks for each km this year
   * @param breakCost of one, with its water
   * @param renewalCost of one km
   */
  public static double due(
      double breaks, double growth, double breakCost, double renewalCost, double rate) {
    return Math.log(Math.log1p(rate) * renewalCost / (breaks * breakCost)) / growth;
  }
}
