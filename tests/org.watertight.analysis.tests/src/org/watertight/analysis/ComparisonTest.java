package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.comparison.GapCloser;
import org.watertight.analysis.components.LeakageLine;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.LeastVariance;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.BurstFlows;
import org.watertight.model.audit.District;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputGroup;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.BalanceBlocks;
import org.watertight.presentation.chart.BalanceLayout;
import org.watertight.presentation.text.Comparison;
import org.watertight.testing.MadeUp;

/** The expected values are from separate arithmetic, which docs/method.md repeats. */
class ComparisonTest {
  private final Audit example = Calculated.sample("Component example");
  private final Audit town = MadeUp.town();

  @ParameterizedTest
  @CsvSource({
    "COMPONENT_REAL_LOSSES,1089921,246915",
    "REPORTED,124186,63277",
    "UNREPORTED,433728,185309"
  })
  void assumedLimitsWidenTheRangeAndLeaveTheValue(Figure figure, double volume, double limit) {
    example.getAssumptions().setAssumedLimits(true);
    assertEquals(volume, Calculated.value(example, figure), 1);
    assertEquals(limit, Calculated.limit(example, figure), 1);
    assertEquals("", Comparison.leftOut(Calculated.results(example)));
  }

  @Test
  void withoutAssumedLimitsTheAssumedValuesAreCounted() {
    // Four flows, two durations and the N1 of background leakage.
    assertEquals(
        "The ranges leave out 7 assumed values, which count as exact.",
        Comparison.leftOut(Calculated.results(example)));
  }

  @Test
  void classesThatTakeOneReferenceValueErrTogetherButATypedValueStaysExact() {
    town.getAssumptions().setAssumedLimits(true);
    List<BurstClass> classes = List.of(reported(10), reported(30));
    classes.forEach(bursts -> MadeUp.set(bursts, Field.BURST_DURATION, 2));
    assertEquals(50, Calculated.limitPercent(town, Figure.REPORTED), 1e-9);
    MadeUp.set(town, Field.ASSUMED_BURST_LIMIT, 20);
    assertEquals(20, Calculated.limitPercent(town, Figure.REPORTED), 1e-9);
    MadeUp.set(classes.getLast(), Field.BURST_FLOW, 12);
    assertEquals(5, Calculated.limitPercent(town, Figure.REPORTED), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "99,3.2,3.2",
    "100,10,5",
    "149,10,5",
    "150,21,10.5",
    "299,21,10.5",
    "300,50,25",
    ",12,6"
  })
  void aMainsSizeSetsItsFlowOnlyWhereTheAuditSaysSo(
      @Nullable Double size, double reported, double unreported) {
    List<BurstClass> classes =
        List.of(
            reported(1),
            MadeUp.bursts(
                town, Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS, NetworkPart.MAINS, 1));
    if (size != null) {
      for (BurstClass bursts : classes) {
        MadeUp.set(bursts, Field.BURST_SIZE, size, Unit.MILLIMETRE);
      }
    }
    assertEquals(12 * 24 * 3, Calculated.value(town, Figure.REPORTED), 1e-9);
    town.getAssumptions().setBurstFlows(BurstFlows.BY_SIZE);
    assertEquals(reported * 24 * 3, Calculated.value(town, Figure.REPORTED), 1e-9);
    assertEquals(unreported * 24 * 50, Calculated.value(town, Figure.UNREPORTED), 1e-9);
  }

  @Test
  void threeIndependentEstimatesGiveTheirMeanOfLeastVariance() {
    Estimate mean =
        LeastVariance.mean(
            List.of(independent(1200, 150), independent(1090, 180), independent(1220, 90)));
    assertEquals(1195.3, mean.value().orElseThrow() / 1000, 0.05);
    assertEquals(70.9, mean.limit().orElseThrow() / 1000, 0.05);
  }

  @Test
  void theReconciledEstimateIsNeverLessSureThanTheBestAndLiesAmongThem() {
    var random = new Random(16);
    for (int run = 0; run < 200; run++) {
      List<Estimate> estimates =
          Stream.generate(() -> independent(500 + random.nextInt(1000), 1 + random.nextInt(400)))
              .limit(2 + random.nextInt(2))
              .toList();
      Estimate mean = LeastVariance.mean(estimates);
      assertEquals(
          1
              / Math.sqrt(
                  estimates.stream()
                      .mapToDouble(each -> Math.pow(each.limit().orElseThrow(), -2))
                      .sum()),
          mean.limit().orElseThrow(),
          1e-3);
      assertTrue(
          estimates.stream().anyMatch(each -> mean.minus(each).is(gap -> gap >= -1e-6))
              && estimates.stream().anyMatch(each -> mean.minus(each).is(gap -> gap <= 1e-6)));
    }
  }

  /** A zone with a tenth of the connections that leaks 1 m³/h stands for 87.6 Ml a year. */
  @ParameterizedTest
  @CsvSource({"13.5,true", "40,false"})
  void nightFlowTakesPartInTheOneVerdict(double leakage, boolean agrees) {
    zone(example, 1400, leakage);
    Results results = Calculated.results(example);
    assertEquals(87.6 * leakage, Calculated.megalitres(example, Figure.NIGHT_REAL_LOSSES), 1e-6);
    assertEquals(agrees, results.agreement().agrees());
    assertEquals(agrees, results.get(Figure.RECONCILED_REAL_LOSSES).isKnown());
    assertEquals(!agrees, Calculated.codes(example).contains("night-differs"));
    assertTrue(
        Comparison.verdict(results)
            .startsWith(
                agrees ? "The three estimates of real losses agree" : "Night flow stands apart"));
  }

  @Test
  void zonesThatLeakMoreThanTheWholeSystemAreAnError() {
    // The water losses are 280 Ml. With its 10%, the zone leaks 276 to 337 Ml, and then 284 to 347.
    District zone = zone(town, 3000, 35);
    assertFalse(Calculated.codes(town).contains("zones-exceed-losses"));
    MadeUp.set(zone, Field.DISTRICT_NIGHT_FLOW, 36).setLimit(BigDecimal.TEN);
    assertTrue(
        Calculated.results(town).findings().stream()
            .anyMatch(
                finding -> finding.isError() && finding.code().equals("zones-exceed-losses")));
  }

  @Test
  void aLimitAboveAHundredPerCentAndFarTooFewRepairsDrawWarnings() {
    // 100 km of mains in good condition have 12.4 reported bursts a year.
    BurstClass bursts = reported(4);
    bursts.getCount().setLimit(BigDecimal.valueOf(100));
    assertEquals(List.of(), Calculated.codes(town));
    MadeUp.set(bursts, Field.BURST_COUNT, 3).setLimit(BigDecimal.valueOf(101));
    assertEquals(List.of("few-bursts", "wide-limit"), Calculated.codes(town));
  }

  @Test
  void recordsFromOutsideThePeriodDrawAWarningWithTheirDates() {
    MadeUp.year(town, 2025);
    Quantity count = reported(12).getCount();
    count.setRecordedFrom(LocalDate.of(2025, 1, 1));
    count.setRecordedTo(LocalDate.of(2025, 12, 31));
    assertEquals(List.of(), Calculated.codes(town));
    count.setRecordedFrom(LocalDate.of(2024, 7, 1));
    assertTrue(
        Calculated.results(town)
            .findings()
            .getFirst()
            .message()
            .startsWith(
                "Bursts were counted from 2024-07-01 to 2025-12-31, but the audit covers 2025-01-01"));
  }

  @Test
  void eachWayToCloseTheGapIsThatOfTheArithmetic() {
    Map<GapCloser.Kind, GapCloser> closers =
        GapCloser.ofComponents(Calculation.sheet(example), Calculation::sheet).stream()
            .collect(Collectors.toMap(GapCloser::kind, closer -> closer));
    assertEquals(2.41, closers.get(GapCloser.Kind.ICF).needed(), 0.005);
    assertEquals(150_000 + 110_079, closers.get(GapCloser.Kind.APPARENT_LOSSES).needed(), 1);
    assertEquals(6_000_000 - 110_079, closers.get(GapCloser.Kind.SOURCE_METER).needed(), 1);
    // Five bursts of 6 m³/h and thirty of 1.6, at 1.2 times the reference pressure.
    assertEquals(
        (433_728 + 110_079) / (78 * 24 * 1.2),
        closers.get(GapCloser.Kind.UNREPORTED_DURATION).needed(),
        0.01);
  }

  @Test
  void aReaderCanRedoEachLineOfAnyAudit() {
    var random = new Random(7);
    for (int run = 0; run < 50; run++) {
      Sheet sheet = Calculation.sheet(MadeUp.random(random));
      double sum = 0;
      for (LeakageLine line : LeakageLine.of(sheet)) {
        Estimate each = line.flow().times(line.days()).times(line.pressureFactor());
        sum +=
            line.bursts()
                .map(bursts -> each.times(sheet.get(bursts, Field.BURST_COUNT)))
                .orElse(each)
                .value()
                .orElseThrow();
      }
      assertEquals(sheet.get(Figure.COMPONENT_REAL_LOSSES).value().orElseThrow(), sum, 1e-3);
    }
  }

  @Test
  void theBlocksOfAnyBalanceFillTheDiagramWithoutAnItemThatIsNotGiven() {
    var random = new Random(3);
    for (int run = 0; run < 50; run++) {
      Results results = Calculated.results(run == 0 ? example : MadeUp.random(random));
      for (BalanceLayout layout : BalanceLayout.values()) {
        BalanceBlocks diagram = BalanceBlocks.of(layout, results);
        Set<List<Integer>> cells = new HashSet<>();
        for (BalanceLayout.Block block : diagram.blocks()) {
          assertTrue(results.get(block.figure()).isKnown(), block.figure().name());
          for (int cell = 0; cell < block.width() * block.height(); cell++) {
            assertTrue(
                cells.add(
                    List.of(
                        block.column() + cell % block.width(), block.row() + cell / block.width())),
                "blocks overlap");
          }
        }
        assertEquals(
            diagram.rows() * (1 + cells.stream().mapToInt(List::getFirst).max().orElseThrow()),
            cells.size(),
            layout + " " + run);
        assertTrue(
            diagram.blocks().stream().anyMatch(block -> block.figure() == Figure.BACKGROUND));
      }
    }
  }

  @Test
  void rollingForwardGivesOneThingToDoForEachPage() {
    Audit year = Calculated.sample("Night flow example");
    MadeUp.year(year, 2025);
    List<Finding> chores =
        Calculated.results(AuditCopies.nextYear(year)).findings().stream()
            .filter(Finding::isCarried)
            .toList();
    assertEquals(
        chores.size(),
        chores.stream()
            .map(finding -> InputGroup.of(finding.places().getFirst()))
            .distinct()
            .count());
    assertTrue(chores.stream().anyMatch(finding -> finding.places().size() > 10));
  }

  private BurstClass reported(double count) {
    return MadeUp.bursts(
        town, Literals.COMPONENT_INPUTS__REPORTED_BURSTS, NetworkPart.MAINS, count);
  }

  private Estimate independent(double megalitres, double limit) {
    VolumeRow row = MadeUp.volume(town, BalanceItem.IMPORTED, megalitres);
    row.getVolume().setLimit(BigDecimal.valueOf(100 * limit / megalitres));
    return Variable.input(row, Field.ROW_VOLUME);
  }

  private static District zone(Audit audit, int connections, double leakage) {
    var zone = (District) Audits.addRow(audit, Literals.NIGHT_INPUTS__DISTRICTS);
    MadeUp.set(zone, Field.DISTRICT_CONNECTIONS, connections);
    MadeUp.set(zone, Field.DISTRICT_NIGHT_FLOW, leakage).setLimit(BigDecimal.TEN);
    MadeUp.set(zone, Field.DISTRICT_NIGHT_USE, 0);
    MadeUp.set(zone, Field.DISTRICT_DAY_FACTOR, 24);
    return zone;
  }
}
