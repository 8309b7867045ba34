package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.DataTransfer;
import org.watertight.model.audit.IllegalConnections;
import org.watertight.model.audit.MeterAge;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.audit.WaterQuality;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;
import org.watertight.presentation.format.Formats;
import org.watertight.testing.MadeUp;

/** The made-up town has 1,000 Ml in, 700 billed, 20 unbilled and 80 unauthorised. */
class BalanceTest {
  private final Audit audit = MadeUp.town();

  private double megalitres(Figure figure) {
    return Calculated.megalitres(audit, figure);
  }

  @Test
  void anItemThatIsNotGivenAddsNothingAndStaysEmpty() {
    audit.getApparent().getUnauthorised().clear();
    assertEquals(280, megalitres(Figure.REAL_LOSSES), 1e-9);
    assertTrue(Calculated.results(audit).value(Figure.APPARENT_LOSSES).isEmpty());
    assertTrue(Calculated.results(audit).value(Figure.ALI).isEmpty());
  }

  @Test
  void exportsAloneAreNoConsumption() {
    audit.getVolumes().getBilledMetered().clear();
    audit.getVolumes().getUnbilledUnmetered().clear();
    MadeUp.volume(audit, BalanceItem.EXPORTED, 100);
    assertEquals(900, megalitres(Figure.WATER_SUPPLIED), 1e-9);
    assertTrue(Calculated.results(audit).value(Figure.NRW).isEmpty());
    assertTrue(Calculated.results(audit).value(Figure.REAL_LOSSES).isEmpty());
  }

  @Test
  void anIndicatorSaysWhatItNeeds() {
    audit.getPressures().setPressure(null);
    audit.setDays(null);
    assertEquals(
        "needs the period and average pressure",
        Formats.needs(Calculated.results(audit).get(Figure.ILI)));
    MadeUp.set(audit.getNetwork().getDistributionMains().getFirst(), Field.LENGTH, 0);
    assertEquals(
        "needs all mains above zero", Formats.needs(Calculated.results(audit).get(Figure.DENSITY)));
  }

  @Test
  void negativeRealLossesAreNotClipped() {
    MadeUp.volume(audit, BalanceItem.DATA_HANDLING, 250);
    assertEquals(-50, megalitres(Figure.REAL_LOSSES), 1e-9);
  }

  @Test
  void aTotalThatItsPartsContradictIsUsedAndIsAnError() {
    MadeUp.volume(audit, BalanceItem.SYSTEM_INPUT, 1100);
    assertEquals(1100, megalitres(Figure.SYSTEM_INPUT), 1e-9);
    assertEquals(List.of("mismatch"), Calculated.codes(audit));
    assertTrue(Calculated.results(audit).findings().getFirst().isError());
  }

  @Test
  void aTotalThatAgreesIsNotCountedTwiceAndKeepsItsLimit() {
    MadeUp.volume(audit, BalanceItem.SYSTEM_INPUT, 1000).getVolume().setLimit(BigDecimal.TWO);
    assertEquals(1000, megalitres(Figure.SYSTEM_INPUT), 1e-9);
    assertEquals(20_000, Calculated.limit(audit, Figure.REAL_LOSSES), 1e-6);
    assertEquals(List.of(), Calculated.codes(audit));
  }

  @ParameterizedTest
  @CsvSource({
    "LOW,2,PERCENT,1020",
    "HIGH,2,PERCENT,980",
    "LOW,30,MEGALITRE,1030",
    "HIGH,30000,CUBIC_METRE,970"
  })
  void correctsASourceMeter(MeterReads reads, double by, Unit unit, double corrected) {
    VolumeRow meter = audit.getVolumes().getOwnSources().getFirst();
    meter.setMeterReads(reads);
    MadeUp.set(meter, Field.ROW_CORRECTION, by, unit);
    assertEquals(corrected, megalitres(Figure.SYSTEM_INPUT), 1e-9);
  }

  @Test
  void aRowsOwnUnderRegistrationOverridesTheCommonOne() {
    MadeUp.set(audit, Field.UNDER_REGISTRATION, 12.5);
    MadeUp.set(
        MadeUp.volume(audit, BalanceItem.UNBILLED_METERED, 40), Field.ROW_UNDER_REGISTRATION, 20);
    assertEquals(100 + 10, megalitres(Figure.METER_INACCURACIES), 1e-9);
  }

  @Test
  void looksUpThePublishedTwentyOnePerCent() {
    audit.getApparent().setApparentMethod(ApparentMethod.LOOK_UP);
    audit.getApparent().setIllegalConnections(IllegalConnections.HIGH);
    audit.getApparent().setMeterAge(MeterAge.OVER10_YEARS);
    audit.getApparent().setDataTransfer(DataTransfer.AVERAGE);
    assertEquals(
        "needs a rating of water quality",
        Formats.needs(Calculated.results(audit).get(Figure.APPARENT_LOSSES)));
    audit.getApparent().setWaterQuality(WaterQuality.GOOD);
    assertEquals(0.21 * 280, megalitres(Figure.APPARENT_LOSSES), 1e-9);
  }

  @Test
  void givesThePublishedFlatRateExample() {
    Audit area = Audits.create("Flat rate");
    area.getApparent().setApparentMethod(ApparentMethod.FLAT_RATE);
    MadeUp.volume(area, BalanceItem.SYSTEM_INPUT, 25_000);
    MadeUp.volume(area, BalanceItem.BILLED_UNMETERED, 5160);
    MadeUp.set(area, Field.SEWER_RETURN, 18_000);
    MadeUp.set(area, Field.IRRIGATION, 2000);
    assertEquals(14_840, Calculated.megalitres(area, Figure.APPARENT_LOSSES), 1e-6);
    assertEquals(5000, Calculated.megalitres(area, Figure.REAL_LOSSES), 1e-6);
  }

  @Test
  void proratesABillThatStraddlesThePeriod() {
    MadeUp.year(audit, 2023);
    Reading bill =
        MadeUp.reading(
            (VolumeRow) Audits.addRow(audit, Literals.VOLUMES__BILLED_UNMETERED), 33.204);
    bill.setStart(LocalDate.of(2022, 12, 11));
    bill.setEnd(LocalDate.of(2023, 1, 10));
    assertEquals(10.711, megalitres(Figure.BILLED_UNMETERED), 0.0005);
  }

  @Test
  void populationAndUsePerHeadGiveAVolume() {
    Row row = Audits.addRow(audit, Literals.VOLUMES__BILLED_UNMETERED);
    MadeUp.set(row, Field.ROW_POPULATION, 2000);
    MadeUp.set(row, Field.ROW_USE_PER_HEAD, 100);
    assertEquals(73, megalitres(Figure.BILLED_UNMETERED), 1e-9);
  }

  @Test
  void twelveMonthsShareTheirRowsLimit() {
    VolumeRow meter = audit.getVolumes().getOwnSources().getFirst();
    meter.getVolume().setValue(null);
    meter.getVolume().setLimit(BigDecimal.valueOf(5));
    IntStream.range(0, 12).forEach(month -> MadeUp.reading(meter, 100));
    assertEquals(1200, megalitres(Figure.SYSTEM_INPUT), 1e-9);
    assertEquals(5, Calculated.limitPercent(audit, Figure.SYSTEM_INPUT), 1e-9);
  }

  @Test
  void rowsThatNameOneSourceErrTogether() {
    Quantity in = audit.getVolumes().getOwnSources().getFirst().getVolume();
    Quantity out = MadeUp.volume(audit, BalanceItem.EXPORTED, 100).getVolume();
    in.setLimit(BigDecimal.valueOf(4));
    out.setLimit(BigDecimal.valueOf(30));
    assertEquals(50_000, Calculated.limit(audit, Figure.WATER_SUPPLIED), 1e-6);
    in.setErrorSource("Boundary meter");
    out.setErrorSource(" boundary  METER");
    assertEquals(10_000, Calculated.limit(audit, Figure.WATER_SUPPLIED), 1e-6);
  }

  @Test
  void countsTheInputsWithoutALimit() {
    // Lambert gives limits for the four volumes, and none for mains, connections and pressure.
    assertEquals(
        3, Calculated.results(Calculated.sample("Lambert 2003 Table 1")).exactInputCount());
  }
}
