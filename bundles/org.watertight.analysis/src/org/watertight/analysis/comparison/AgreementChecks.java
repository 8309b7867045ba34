package org.watertight.analysis.comparison;

import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Place;

/**
 * Checks the night flow against the other estimates. The balance and the components are compared
 * among the component checks.
 */
public record AgreementChecks(Checks checks) {
  public void run() {
    Sheet sheet = checks.sheet();
    Place zones = checks.place(Literals.NIGHT_INPUTS__DISTRICTS);
    Estimate zoned = sheet.get(Figure.ZONE_LEAKAGE);
    Estimate losses = sheet.get(Figure.WATER_LOSSES);
    if (losses.is(whole -> whole >= 0)
        && zoned
            .minus(losses)
            .is(excess -> excess > zoned.limit().orElseThrow() + losses.limit().orElseThrow())) {
      checks.error(
          "zones-exceed-losses",
          Labels.text(
              "checks.zone.exceed-losses",
              checks.show(Figure.ZONE_LEAKAGE),
              checks.show(Figure.WATER_LOSSES)),
          zones,
          checks.input());
      return;
    }
    sheet.get(Agreement.FOUND).differing().stream()
        .filter(gap -> gap.involves(Figure.NIGHT_REAL_LOSSES))
        .findFirst()
        .ifPresent(
            gap ->
                checks.warn(
                    "night-differs",
                    Labels.text(
                        gap.one() == Figure.REAL_LOSSES
                            ? "checks.zone.differs-from-balance"
                            : "checks.zone.differs-from-components",
                        checks.show(Figure.NIGHT_REAL_LOSSES),
                        checks.show(gap.one())),
                    zones));
  }
}
