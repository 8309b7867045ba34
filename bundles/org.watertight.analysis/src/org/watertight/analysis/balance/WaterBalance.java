package org.watertight.analysis.balance;

import java.util.List;
import java.util.function.Supplier;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.rules.Rules;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.model.inputs.BalanceItem;

/** The top-down balance. An item that is not given adds nothing. */
public final class WaterBalance {
  private final OpenSheet sheet;
  private final ItemVolumes items;

  public WaterBalance(OpenSheet sheet) {
    this.sheet = sheet;
    items = new ItemVolumes(sheet);
  }

  public void calculate() {

    Estimate input =
        items.putTotal(
            Figure.SYSTEM_INPUT, items.put(Figure.OWN_SOURCES), items.put(Figure.IMPORTED));
    Estimate exported = items.put(Figure.EXPORTED);
    sheet.put(Figure.WATER_SUPPLIED, input.minusIfKnown(exported));

    items.putTotal(
        Figure.BILLED, items.put(Figure.BILLED_METERED), items.put(Figure.BILLED_UNMETERED));
    items.putTotal(
        Figure.UNBILLED, items.put(Figure.UNBILLED_METERED), items.put(Figure.UNBILLED_UNMETERED));
    close(() -> new ApparentLosses(sheet, items).calculate());
  }

  /**
   * Works out the losses. Input, exports and use must be on the sheet first, since apparent losses
   * may be given as a share of water losses.
   */
  public void close(Supplier<Estimate> apparentLosses) {
    Figure supply = Rules.of(sheet.audit()).supply();
    Estimate input = sheet.get(Figure.SYSTEM_INPUT);
    Estimate exported = sheet.get(Figure.EXPORTED);
    Estimate supplied = sheet.get(Figure.WATER_SUPPLIED);
    Estimate billed = sheet.get(Figure.BILLED);
    Estimate unbilled = sheet.get(Figure.UNBILLED);
    Need consumption =
        new Need(BalanceItem.BILLED.labelKey(), BalanceItem.BILLED.placeIn(sheet.audit()));
    Estimate used =
        sheet.put(
            Figure.AUTHORISED_WITHOUT_EXPORTS,
            Estimate.sumOfKnown(List.of(billed, unbilled), consumption));
    Estimate revenue =
        sheet.put(
            Figure.BILLED_AUTHORISED,
            used.isKnown() ? Estimate.sumOfKnown(List.of(billed, exported), consumption) : used);
    Estimate authorised =
        sheet.put(
            Figure.AUTHORISED,
            supply == Figure.WATER_SUPPLIED
                ? used
                : Estimate.sumOfKnown(List.of(revenue, unbilled), consumption));

    sheet.put(Figure.NRW, used.isKnown() ? input.minusIfKnown(revenue) : supplied.minus(used));
    Estimate losses = sheet.put(Figure.WATER_LOSSES, sheet.get(supply).minus(authorised));
    Estimate apparent = apparentLosses.get();
    sheet.put(Figure.REAL_LOSSES, losses.minusIfKnown(apparent));
  }
}
