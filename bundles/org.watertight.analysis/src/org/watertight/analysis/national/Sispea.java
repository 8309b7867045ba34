package org.watertight.analysis.national;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.units.Unit;

/**
 * The network indicators of France's order of 2 May 2007, and the least efficiency that the law
 * allows.
 */
public record Sispea() implements NationalRules {
  private static final Constant HIGHEST = Constant.of(85, Unit.PERCENT);
  private static final Constant FIXED_TERM = Constant.of(65, Unit.PERCENT);
  private static final Constant FIXED_TERM_UNDER_STRESS = Constant.of(70, Unit.PERCENT);
  private static final Constant POINTS_PER_INDEX = Constant.of(0.2, Unit.PERCENT);
  private static final Constant UNIT_INDEX = Constant.of(1, Unit.CUBIC_METRES_PER_KM);

  @Override
  public List<Figure> figures() {
    return List.of(
        Figure.SISPEA_P104_3,
        Figure.SISPEA_LEAST_EFFICIENCY,
        Figure.SISPEA_P105_3,
        Figure.SISPEA_P106_3,
        Figure.SISPEA_CONSUMPTION_INDEX);
  }

  @Override
  public void put(OpenSheet sheet) {
    Estimate used =
        sheet.get(Figure.AUTHORISED_WITHOUT_EXPORTS).plusIfKnown(sheet.get(Figure.EXPORTED));
    UnaryOperator<Estimate> linear =
        volume -> volume.over(sheet.get(Figure.ALL_MAINS)).over(NationalRules.days(sheet));
    sheet.put(Figure.SISPEA_P104_3, used.over(sheet.get(Figure.SYSTEM_INPUT)));
    sheet.put(
        Figure.SISPEA_P105_3,
        linear.apply(
            sheet
                .get(Figure.WATER_SUPPLIED)
                .minus(sheet.get(Figure.BILLED_METERED))
                .minusIfKnown(sheet.get(Figure.UNBILLED_METERED))));
    sheet.put(Figure.SISPEA_P106_3, linear.apply(sheet.get(Figure.WATER_LOSSES)));
    Estimate index = sheet.put(Figure.SISPEA_CONSUMPTION_INDEX, linear.apply(used));
    Estimate least =
        (sheet.audit().getNational().isWaterStressed() ? FIXED_TERM_UNDER_STRESS : FIXED_TERM)
            .plus(POINTS_PER_INDEX.times(index.over(UNIT_INDEX)));
    sheet.put(
        Figure.SISPEA_LEAST_EFFICIENCY,
        least.is(share -> share > HIGHEST.value().orElseThrow()) ? HIGHEST : least);
  }

  /** Empty unless both efficiencies are known. */
  public static Optional<Boolean> isLawful(Function<Figure, OptionalDouble> figures) {
    OptionalDouble own = figures.apply(Figure.SISPEA_P104_3);
    OptionalDouble least = figures.apply(Figure.SISPEA_LEAST_EFFICIENCY);
    return own.isEmpty() || least.isEmpty()
        ? Optional.empty()
        : Optional.of(!Thresholds.isUnder(own.getAsDouble(), least.getAsDouble()));
  }

  /** Whether the 95% range of the efficiency lies on both sides of the least lawful one. */
  public static boolean isInDoubt(Sheet sheet) {
    Estimate margin =
        sheet.get(Figure.SISPEA_P104_3).minus(sheet.get(Figure.SISPEA_LEAST_EFFICIENCY));
    return margin.is(points -> Math.abs(points) < margin.limit().orElseThrow());
  }
}
