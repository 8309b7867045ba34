package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.bands.Guideline;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.testing.MadeUp;

/**
 * The made-up town has 200 Ml of real losses and a UARL of (1,800 + 4,800) × 50 l = 330 m³ a day.
 */
class IndicatorsTest {
  private final Audit audit = MadeUp.town();

  private double value(Figure figure) {
    return Calculated.value(audit, figure);
  }

  private Row zone(double connections) {
    audit.getPressures().setPressure(null);
    Row zone = Audits.addRow(audit, Literals.NIGHT_INPUTS__DISTRICTS);
    MadeUp.set(zone, Field.DISTRICT_CONNECTIONS, connections);
    return zone;
  }

  @Test
  void weightsZonesAsBenchleakTableC2() {
    double[][] zones = {
      {420, 55.5},
      {527, 59.1},
      {443, 69.1},
      {1352, 73.3},
      {225, 64.1},
      {837, 42},
      {1109, 63.7},
      {499, 56.3},
      {1520, 57}
    };
    Arrays.stream(zones).forEach(zone -> MadeUp.set(zone(zone[0]), Field.ZONE_PRESSURE, zone[1]));
    assertEquals(60.5, value(Figure.PRESSURE), 0.05);
    assertEquals(100, value(Figure.TIME_PRESSURISED), 1e-9);
  }

  @Test
  void givesZonePressureFromBenchleakTableC1() {
    Row zone = zone(357);
    MadeUp.set(zone, Field.ZONE_INLET_HEAD, 63.5);
    int[] connections = {18, 43, 40, 41, 63, 70, 41, 18, 12, 8, 3, 0};
    for (int i = 0; i < connections.length; i++) {
      Row band = Audits.addRow(zone, Literals.DISTRICT__CONTOURS);
      MadeUp.set(band, Field.CONTOUR_LEVEL, 3 + 2 * i);
      MadeUp.set(band, Field.CONTOUR_CONNECTIONS, connections[i]);
    }
    assertEquals(52.6, value(Figure.PRESSURE), 0.05);
  }

  @Test
  void givesConnectionsFromAccounts() {
    MadeUp.set(audit.getNetwork().getConnections().getFirst(), Field.CONNECTIONS, 400_000);
    Row flats = Audits.addRow(audit, Literals.PIPE_NETWORK__CONNECTIONS);
    MadeUp.set(flats, Field.ACCOUNTS, 100_000);
    MadeUp.set(flats, Field.ACCOUNTS_PER_PROPERTY, 10);
    assertEquals(410_000, value(Figure.CONNECTIONS), 1e-6);
  }

  @Test
  void trunkMainsDefaultToTheSystemsPressureWhichCountsOnce() {
    MadeUp.set(Audits.addRow(audit, Literals.PIPE_NETWORK__TRUNK_MAINS), Field.LENGTH, 10);
    MadeUp.set(audit, Field.TIME_PRESSURISED, 50);
    audit.getPressures().getPressure().setLimit(BigDecimal.TEN);
    assertEquals((330 + 9) / 2.0, value(Figure.UARL), 1e-9);
    assertEquals(10, Calculated.limitPercent(audit, Figure.UARL), 1e-9);
  }

  @Test
  void givesAliTargetAndTheCorrectedIli() {
    MadeUp.volume(audit, BalanceItem.EXPORTED, 10);
    MadeUp.set(audit, Field.TARGET_FACTOR, 1.5);
    MadeUp.set(audit, Field.UARL_CORRECTION, 0.8);
    assertEquals(80 / 35.0, value(Figure.ALI), 1e-9);
    assertEquals(180_675, value(Figure.TARGET), 1e-6);
    assertEquals(190_000 - 180_675, value(Figure.POTENTIAL_SAVING), 1e-6);
    assertEquals(190_000 / 120_450.0, value(Figure.ILI), 1e-9);
    assertEquals(190_000 / 96_360.0, value(Figure.CORRECTED_ILI), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"365,false,24", "366,false,24", "73,false,120", "365,true,9.6"})
  void valuesNrwAgainstThePeriodsRunningCost(int days, boolean atProductionCost, double percent) {
    MadeUp.set(audit, Field.PERIOD_DAYS, days);
    MadeUp.set(audit, Field.REAL_LOSS_COST, 0.2);
    MadeUp.set(audit, Field.RUNNING_COST, 1e6);
    assertEquals(
        "needs apparent loss cost",
        Formats.needs(Calculated.results(audit).get(Figure.NRW_VALUE_PERCENT)));
    MadeUp.set(audit, Field.APPARENT_LOSS_COST, 2);
    audit.getCosts().setApparentAtProductionCost(atProductionCost);
    assertEquals(percent, value(Figure.NRW_VALUE_PERCENT), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"1.99,A,A", "1.9999999999999,B,A", "2,B,A", "4,C,B", "7.99,C,B", "8,D,C", "16,D,D"})
  void bandsBreakAtThePublishedValues(double ili, Band developed, Band developing) {
    assertEquals(Optional.of(developed), Band.of(ili, CountryClass.DEVELOPED));
    assertEquals(Optional.of(developing), Band.of(ili, CountryClass.DEVELOPING));
    assertEquals(Optional.empty(), Band.of(ili, CountryClass.NOT_GIVEN));
  }

  @Test
  void recommendsAsManyActivitiesAsKayagaMarks() {
    assertEquals(
        List.of(4, 8, 8, 4),
        Arrays.stream(Band.values()).map(band -> band.activities().size()).toList());
  }

  @Test
  void ratesAgainstTheGuidelines() {
    // 280 Ml is 28% of input, 128 l a connection a day, and 7,671 l a km a day.
    Sheet sheet = Calculated.results(audit).sheet();
    assertEquals(Optional.of("of concern"), Guideline.UFW.rate(sheet));
    assertEquals(Optional.of("good"), Guideline.KFW_PER_CONNECTION.rate(sheet));
    assertEquals(Optional.of("good"), Guideline.KFW_PER_LENGTH.rate(sheet));
    assertEquals(Optional.of("small"), Guideline.SIZE_GROUP.rate(sheet));
    MadeUp.set(audit, Field.POPULATION, 10_000);
    assertEquals(
        Optional.empty(), Guideline.KFW_PER_CONNECTION.rate(Calculated.results(audit).sheet()));
  }

  @Test
  void theHeadlineIsPerLengthWhereConnectionsAreSparse() {
    assertEquals(Figure.REAL_PER_CONNECTION, Calculated.results(audit).headline());
    assertEquals(
        Figure.REAL_PER_LENGTH,
        Calculated.results(Calculated.sample("AquaLite sample")).headline());
  }

  @Test
  void writesFiguresInTheAuditsUnitsAndTheReadersFormat() {
    assertEquals(
        "1.000,5 Ml",
        Formats.of(audit, Locale.GERMANY).detailed().withUnit(1_000_500, Measure.VOLUME));
    audit.setUnits(UnitSystem.MILLION_US_GALLONS);
    Results results = Calculated.results(audit);
    assertEquals(
        "52.83 MG US", results.formats().withUnit(results.get(Figure.REAL_LOSSES), Measure.VOLUME));
    assertEquals(
        "24.1 gal/conn/day",
        results
            .formats()
            .withUnit(results.get(Figure.REAL_PER_CONNECTION), Measure.PER_CONNECTION));
  }
}
