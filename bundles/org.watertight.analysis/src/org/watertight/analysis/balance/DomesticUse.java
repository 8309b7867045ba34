package org.watertight.analysis.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Customers;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;

/** Billed use split between homes and other customers, as in AquaLite 2.6.3. */
public final class DomesticUse {
  private DomesticUse() {}

  /**
   * A subtotal that left a row out would be too low, so there is none until every row has its kind
   * of customer.
   */
  public static void calculate(OpenSheet sheet) {
    Audit audit = sheet.audit();
    boolean hasParts =
        sheet.get(Figure.BILLED_METERED).or(sheet.get(Figure.BILLED_UNMETERED)).isKnown();
    List<VolumeRow> homes = new ArrayList<>();
    List<VolumeRow> others = new ArrayList<>();
    for (BalanceItem item : hasParts ? BalanceItem.BILLED.parts() : List.of(BalanceItem.BILLED)) {
      for (VolumeRow row : item.rows(audit)) {
        if (row.getCustomers() == Customers.NON_DOMESTIC) {
          others.add(row);
        } else if (row.getCustomers() == Customers.DOMESTIC || Field.ROW_POPULATION.isGiven(row)) {
          homes.add(row);
        } else if (sheet.counted(row).orElseThrow().is(volume -> volume != 0)) {
          sheet.putMissing(
              Figure.Group.CUSTOMERS,
              new Need("figures.need.customers", new Place(row, Literals.VOLUME_ROW__CUSTOMERS)));
          return;
        }
      }
    }
    if (!sheet.get(Figure.BILLED).isKnown()) {
      sheet.putMissing(
          Figure.Group.CUSTOMERS,
          new Need(BalanceItem.BILLED.labelKey(), BalanceItem.BILLED.placeIn(audit)));
      return;
    }
    sheet.put(Figure.NON_DOMESTIC, total(others, row -> sheet.counted(row).orElseThrow()));
    Estimate domestic =
        sheet.put(Figure.DOMESTIC, total(homes, row -> sheet.counted(row).orElseThrow()));
    Estimate people =
        !homes.isEmpty() && homes.stream().allMatch(Field.ROW_POPULATION::isGiven)
            ? total(homes, row -> Variable.input(row, Field.ROW_POPULATION))
            : sheet.input(Field.POPULATION);
    sheet.put(Figure.DOMESTIC_PER_HEAD, domestic.over(sheet.get(Figure.DAYS)).over(people));
  }

  private static Estimate total(List<VolumeRow> rows, Function<VolumeRow, Estimate> figure) {
    return rows.isEmpty()
        ? Constant.ZERO
        : Estimate.sumOfKnown(rows, figure, new Need("figures.need.volume", Optional.empty()));
  }
}
