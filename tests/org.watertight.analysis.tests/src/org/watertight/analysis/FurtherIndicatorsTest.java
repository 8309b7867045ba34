package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.watertight.analysis.balance.PlotWidth;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Customers;
import org.watertight.model.audit.IndicatorSet;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;
import org.watertight.testing.MadeUp;

class FurtherIndicatorsTest {
  private final Audit audit = MadeUp.town();

  /** AquaLite's Figure 17. */
  @Test
  void domesticUseHasThePublishedSubtotals() {
    MadeUp.set(audit, Field.PERIOD_DAYS, 366);
    assertFalse(Calculated.results(audit).get(Figure.DOMESTIC).isKnown());
    audit.getVolumes().getBilledMetered().clear();
    for (int i = 0; i < 20; i++) {
      VolumeRow row = MadeUp.volume(audit, BalanceItem.BILLED_METERED, i < 10 ? 500 : 100);
      row.getVolume().setLimit(BigDecimal.TEN);
      if (i < 10) {
        MadeUp.set(row, Field.ROW_POPULATION, 7000);
      } else {
        row.setCustomers(Customers.NON_DOMESTIC);
      }
    }
    assertEquals(
        List.of(5000.0, 1000.0),
        Stream.of(Figure.DOMESTIC, Figure.NON_DOMESTIC)
            .map(figure -> Calculated.megalitres(audit, figure))
            .toList());
    assertEquals(3.2, Calculated.limitPercent(audit, Figure.DOMESTIC), 0.05);
    assertEquals(195.2, Calculated.value(audit, Figure.DOMESTIC_PER_HEAD), 0.05);
  }

  @Test
  void lossesAreGivenPerConnectionAYearAndAsSharesOfWhatTheyComeFrom() {
    MadeUp.set(audit, Field.PERIOD_DAYS, 73);
    MadeUp.volume(audit, BalanceItem.EXPORTED, 100);
    MadeUp.volume(audit, BalanceItem.METER_INACCURACIES, 14);
    MadeUp.set(audit, Field.REAL_LOSS_COST, 0.5, Unit.PER_CUBIC_METRE);
    MadeUp.set(audit, Field.APPARENT_LOSS_COST, 2, Unit.PER_CUBIC_METRE);
    // In a fifth of a year, 180 Ml are lost: 94 apparent and 86 real.
    Map.of(
            Figure.LOSSES_PER_CONNECTION_YEAR,
            5 * 180_000 / 6000.0,
            Figure.APPARENT_PER_CONNECTION_YEAR,
            5 * 94_000 / 6000.0,
            Figure.UNAUTHORISED_PERCENT_OF_SUPPLIED,
            100 * 80 / 900.0,
            Figure.METER_ERROR_PERCENT,
            2.0,
            Figure.LOSS_COST_RATE,
            5 * (86_000 * 0.5 + 94_000 * 2) / 6000)
        .forEach(
            (figure, expected) ->
                assertEquals(expected, Calculated.value(audit, figure), 1e-9, figure.key()));
  }

  /** The weights and pressures are those of BENCHLEAK's Table C2. */
  @ParameterizedTest
  @EnumSource(names = {"DISTRICT_MAINS", "ZONE_HYDRANTS"})
  void withoutConnectionsZonesAreWeightedByMainsOrHydrants(Field weight) {
    audit.getPressures().setPressure(null);
    int[] weights = {420, 527, 443, 1352, 225, 837, 1109, 499, 1520};
    double[] pressures = {55.5, 59.1, 69.1, 73.3, 64.1, 42, 63.7, 56.3, 57};
    for (int i = 0; i < weights.length; i++) {
      Row zone = Audits.addRow(audit, Literals.NIGHT_INPUTS__DISTRICTS);
      MadeUp.set(zone, weight, weights[i]);
      MadeUp.set(zone, Field.ZONE_PRESSURE, pressures[i]);
    }
    assertEquals(60.5, Calculated.value(audit, Figure.PRESSURE), 0.05);
    assertEquals(List.of(), Calculated.codes(audit));
  }

  /** BENCHLEAK's Table 3.1 gives plots of 29 m for a density of 70, and of 20 m for 100. */
  @Test
  void aDensityIsReadAsAWidthOfPlot() {
    assertEquals(
        List.of(29L, 20L),
        Stream.of(0.070, 0.100).map(density -> Math.round(PlotWidth.metres(density))).toList());
    assertEquals(
        List.of(PlotWidth.values()),
        Stream.of(0.029, 0.070, 0.071, 0.134, 0.136).map(PlotWidth::of).toList());
  }

  @Test
  void rollingASnisAuditForwardKeepsItsSizeAsLastYears() {
    audit.getNational().setIndicatorSet(IndicatorSet.SNIS);
    MadeUp.set(audit, Field.INVOICED, 750);
    MadeUp.set(audit, Field.MAINS_LAST_YEAR, 90);
    Audit next = AuditCopies.nextYear(audit);
    assertEquals(
        List.of("100", "6000", false),
        List.of(
            next.getNational().getMainsLastYear().getValue().toString(),
            next.getNational().getConnectionsLastYear().getValue().toString(),
            Field.INVOICED.isGiven(next)));
  }
}
