package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.AwwaDefaults;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;
import org.watertight.presentation.text.Conventions;
import org.watertight.testing.MadeUp;

class AwwaTest {
  private static final Unit MG = Unit.MILLION_US_GALLONS;

  /**
   * 980 MG on a meter that reads 2% low, 100 exported, 700 billed; 100 miles, 5,000 connections, 60
   * psi.
   */
  private static Audit town() {
    Audit audit = Audits.create("Made-up town");
    audit.setConvention(Convention.AWWA_V5);
    MadeUp.year(audit, 2024);
    Audits.adjust(
        volume(audit, BalanceItem.OWN_SOURCES, 980), BigDecimal.valueOf(-2), Unit.PERCENT);
    volume(audit, BalanceItem.EXPORTED, 100);
    volume(audit, BalanceItem.BILLED_METERED, 700);
    MadeUp.set(
        Audits.addRow(audit, Literals.PIPE_NETWORK__DISTRIBUTION_MAINS),
        Field.LENGTH,
        100,
        Unit.MILE);
    MadeUp.set(Audits.addRow(audit, Literals.PIPE_NETWORK__CONNECTIONS), Field.CONNECTIONS, 5000);
    MadeUp.set(audit, Field.AVERAGE_PRESSURE, 60, Unit.PSI);
    return audit;
  }

  private static VolumeRow volume(Audit audit, BalanceItem item, double gallons) {
    var row = (VolumeRow) Audits.addRow(audit, item.feature());
    MadeUp.set(row, Field.ROW_VOLUME, gallons, MG);
    return row;
  }

  private static void assertGallons(double expected, Audit audit, Figure figure) {
    assertEquals(expected, Calculated.value(audit, figure) / 3785.411784, 1e-9, figure.name());
  }

  @Test
  void theDefaultsAndTheBalanceAreTheWorkbooks() {
    Audit audit = town();
    assertGallons(900, audit, Figure.WATER_SUPPLIED);
    assertGallons(11.25, audit, Figure.UNBILLED_UNMETERED);
    assertGallons(711.25, audit, Figure.AUTHORISED);
    assertGallons(2.25 + 1.75, audit, Figure.APPARENT_LOSSES);
    assertGallons(184.75, audit, Figure.REAL_LOSSES);
    assertEquals(100 * 200 / 900.0, Calculated.value(audit, Figure.NRW_PERCENT), 1e-9);
    assertEquals(365, Calculated.value(audit, Figure.DAYS));
    // (541 + 750) gallons a day for each of 60 psi.
    assertEquals(184.75e6 / (77_460 * 365.0), Calculated.value(audit, Figure.ILI), 1e-9);
    assertEquals(List.of("awwa-blanks", "uarl-connections"), Calculated.codes(audit));
  }

  @Test
  void aVolumeOfZeroFallsBackExceptForDataHandling() {
    Audit audit = town();
    Stream.of(BalanceItem.UNBILLED_UNMETERED, BalanceItem.UNAUTHORISED, BalanceItem.DATA_HANDLING)
        .forEach(item -> volume(audit, item, 0));
    Audits.adjust(volume(audit, BalanceItem.IMPORTED, 0), BigDecimal.valueOf(-50), MG);
    assertGallons(900, audit, Figure.WATER_SUPPLIED);
    assertGallons(11.25, audit, Figure.UNBILLED_UNMETERED);
    assertGallons(2.25, audit, Figure.APPARENT_LOSSES);
  }

  @Test
  void versionSixTakesItsDefaultsOfBilledUse() {
    Audit audit = town();
    volume(audit, BalanceItem.BILLED_UNMETERED, 100);
    audit.getAwwa().setAwwaDefaults(AwwaDefaults.V6);
    Stream.of(Figure.UNBILLED_UNMETERED, Figure.UNAUTHORISED, Figure.DATA_HANDLING)
        .forEach(figure -> assertGallons(2, audit, figure));
  }

  @Test
  void unbilledUseIsValuedLikeRealLosses() {
    Audit audit = town();
    MadeUp.set(audit, Field.REAL_LOSS_COST, 0.5, Unit.PER_THOUSAND_US_GALLONS);
    MadeUp.set(audit, Field.APPARENT_LOSS_COST, 4, Unit.PER_THOUSAND_US_GALLONS);
    assertEquals(196 * 500 + 4 * 4000, Calculated.value(audit, Figure.NRW_VALUE), 1e-6);
    audit.getAwwa().setRealAtRetailCost(true);
    assertEquals(200 * 4000, Calculated.value(audit, Figure.NRW_VALUE), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "50,1399,false,REAL_PER_LENGTH",
    "50,1400,true,REAL_PER_LENGTH",
    "50,1600,true,REAL_PER_LENGTH",
    "50,1601,true,REAL_PER_CONNECTION"
  })
  void aSmallSystemHasNoIliAndASparseOneIsRatedPerMile(
      int miles, int connections, boolean hasIli, Figure headline) {
    Audit audit = town();
    MadeUp.set(
        audit.getNetwork().getDistributionMains().getFirst(), Field.LENGTH, miles, Unit.MILE);
    MadeUp.set(audit.getNetwork().getConnections().getFirst(), Field.CONNECTIONS, connections);
    assertEquals(hasIli, Calculated.results(audit).get(Figure.ILI).isKnown());
    assertEquals(headline, Calculated.results(audit).headline());
  }

  @Test
  void anAuditWithoutInputsHasNoResults() {
    Audit audit = Audits.create("Empty");
    audit.setConvention(Convention.AWWA_V5);
    assertFalse(Calculated.results(audit).get(Figure.WATER_SUPPLIED).isKnown());
    assertEquals(List.of("no-balance"), Calculated.codes(audit));
  }

  @Test
  void theComparisonNamesTheRuleBehindEachDifference() {
    Map<Figure, Conventions.Line> lines =
        Conventions.of(town(), Locale.ENGLISH).lines().stream()
            .collect(Collectors.toMap(Conventions.Line::figure, line -> line));
    assertEquals(MG.toBase(999.6), lines.get(Figure.OWN_SOURCES).iwa().value().orElseThrow(), 1e-6);
    assertTrue(lines.get(Figure.UNBILLED_UNMETERED).reason().contains("1.25% of water supplied"));
    assertEquals("Follows from real losses, UARL and period.", lines.get(Figure.ILI).reason());
    assertEquals("", lines.get(Figure.BILLED).reason());
  }

  @Test
  void noDifferenceOfAFullAuditGoesUnexplained() {
    for (int seed = 0; seed < 50; seed++) {
      for (Conventions.Line line :
          Conventions.of(MadeUp.random(new Random(seed)), Locale.ENGLISH).lines()) {
        assertFalse(line.reason().contains("IWA waits"), seed + " " + line.figure());
      }
    }
  }
}
