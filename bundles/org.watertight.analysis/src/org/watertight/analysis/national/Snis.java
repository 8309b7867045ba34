package org.watertight.analysis.national;

import java.util.List;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;

/**
 * The loss indicators of Brazil's national survey, SNIS, as it defined them for data up to 2022.
 */
public record Snis() implements NationalRules {
  @Override
  public List<Figure> figures() {
    return List.of(Figure.SNIS_IN049, Figure.SNIS_IN013, Figure.SNIS_IN050, Figure.SNIS_IN051);
  }

  @Override
  public void put(OpenSheet sheet) {
    Estimate losses = sheet.get(Figure.WATER_LOSSES);
    Estimate net =
        sheet
            .get(Figure.SYSTEM_INPUT)
            .minusIfKnown(sheet.get(Figure.UNBILLED))
            .named("figures.step.input-less-unbilled", Measure.VOLUME);
    sheet.put(Figure.SNIS_IN049, losses.over(net));
    sheet.put(Figure.SNIS_IN013, net.minus(sheet.input(Field.INVOICED)).over(net));
    Estimate daily = losses.over(NationalRules.days(sheet));
    sheet.put(Figure.SNIS_IN050, daily.over(mean(sheet, Figure.ALL_MAINS, Field.MAINS_LAST_YEAR)));
    sheet.put(
        Figure.SNIS_IN051,
        daily.over(mean(sheet, Figure.CONNECTIONS, Field.CONNECTIONS_LAST_YEAR)));
  }

  /** This year's figure stands alone where last year's is not known. */
  private static Estimate mean(Sheet sheet, Figure now, Field before) {
    return sheet
        .get(now)
        .plus(sheet.input(before))
        .over(Constant.TWO)
        .named(() -> Labels.text("figures.step.mean-of-two-years", now.label()), now.measure())
        .or(sheet.get(now));
  }
}
