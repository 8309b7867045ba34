package org.watertight.analysis.figures;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.watertight.analysis.bands.Thresholds;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AwwaDefaults;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** The defaults and the UARL of AWWA's version 5 workbook. */
final class Awwa {
  static final Constant ZERO = new Constant(0, "0");
  private static final Constant UNBILLED_SHARE = new Constant(0.0125, "1.25%");
  private static final Constant SMALL_SHARE = new Constant(0.0025, "0.25%");
  private static final Constant ON_MAINS = Constant.of(5.41, Unit.US_GALLONS_PER_MILE_PSI);
  private static final Constant ON_CONNECTIONS =
      Constant.of(0.15, Unit.US_GALLONS_PER_PSI, Measure.PER_CONNECTION_PRESSURE);
  private static final Constant ON_PRIVATE_PIPE = Constant.of(7.5, Unit.US_GALLONS_PER_MILE_PSI);

  private final Sheet sheet;
  private final Audit audit;
  private final boolean fillsIn;

  Awwa(Sheet sheet) {
    this.sheet = sheet;
    audit = sheet.audit();
    fillsIn = Audits.isAwwa(audit) && hasInputs(audit);
  }

  /**
   * The item as the audit's convention takes it. A total that is given leaves no room for defaults.
   */
  Estimate complete(Figure figure, Estimate given) {
    BalanceItem item = figure.item().orElseThrow();
    if (!fillsIn
        || Arrays.stream(BalanceItem.values())
            .anyMatch(total -> total.parts().contains(item) && !total.rows(audit).isEmpty())) {
      return given;
    }
    boolean v6 = audit.getAwwaDefaults() == AwwaDefaults.V6;
    return switch (item) {
      case UNBILLED_UNMETERED ->
          unlessZero(
              given,
              share(
                  Field.UNBILLED_UNMETERED_SHARE,
                  v6 ? SMALL_SHARE : UNBILLED_SHARE,
                  v6 ? Figure.BILLED : Figure.WATER_SUPPLIED));
      case UNAUTHORISED ->
          unlessZero(
              given,
              share(
                  Field.UNAUTHORISED_SHARE,
                  SMALL_SHARE,
                  v6 ? Figure.BILLED : Figure.WATER_SUPPLIED));
      case DATA_HANDLING ->
          given.or(
              share(
                  Field.DATA_HANDLING_SHARE,
                  SMALL_SHARE,
                  v6 || !sheet.get(Figure.BILLED_METERED).isKnown()
                      ? Figure.BILLED
                      : Figure.BILLED_METERED));
      default -> sheet.orZero(given, new Place(audit, item.feature()));
    };
  }

  /** With neither unit cost given, there is no value to work out. */
  Estimate price(Field cost) {
    return Field.REAL_LOSS_COST.isGiven(audit) || Field.APPARENT_LOSS_COST.isGiven(audit)
        ? sheet.orZero(sheet.input(cost), Place.of(audit, cost))
        : sheet.input(cost);
  }

  /** Trunk mains count as any other mains. */
  Estimate uarl() {
    boolean withheld =
        sheet
            .get(Figure.ALL_MAINS)
            .is(
                metres ->
                    sheet
                        .get(Figure.CONNECTIONS)
                        .is(
                            count ->
                                Thresholds.isUnder(32 * Unit.MILE.fromBase(metres) + count, 3000)));
    Map<Figure, Estimate> rates =
        new EnumMap<>(
            Map.of(
                Figure.UARL_TRUNK,
                ON_MAINS.times(sheet.get(Figure.TRUNK_MAINS)),
                Figure.UARL_MAINS,
                ON_MAINS.times(sheet.get(Figure.DISTRIBUTION_MAINS)),
                Figure.UARL_CONNECTIONS,
                ON_CONNECTIONS.times(sheet.get(Figure.CONNECTIONS)),
                Figure.UARL_PRIVATE_PIPE,
                ON_PRIVATE_PIPE.times(sheet.get(Figure.PRIVATE_PIPE))));
    rates.forEach((part, rate) -> sheet.put(part, rate.times(sheet.get(Figure.PRESSURE))));
    Estimate uarl =
        sheet
            .get(Figure.UARL_MAINS)
            .plusIfKnown(sheet.get(Figure.UARL_TRUNK))
            .plus(sheet.get(Figure.UARL_CONNECTIONS))
            .plusIfKnown(sheet.get(Figure.UARL_PRIVATE_PIPE));
    if (!withheld) {
      return uarl;
    }
    var none = new Missing(new Need("figures.need.larger-system", Optional.empty()));
    sheet.withhold(uarl);
    rates.keySet().forEach(part -> sheet.put(part, none));
    return none;
  }

  private Estimate share(Field field, Constant byDefault, Figure base) {
    return sheet.get(base).times(sheet.putOrDefault(audit, field, byDefault));
  }

  private static Estimate unlessZero(Estimate given, Estimate instead) {
    return given.is(volume -> volume != 0) ? given : instead;
  }

  private static boolean hasInputs(Audit audit) {
    for (Iterator<EObject> all = audit.eAllContents(); all.hasNext(); ) {
      if (all.next() instanceof Quantity quantity
          && quantity.getValue() != null
          && quantity != audit.getDays()) {
        return true;
      }
    }
    return false;
  }
}
