package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Gains;
import org.watertight.analysis.action.MeterReplacement;
import org.watertight.analysis.action.Renewal;
import org.watertight.analysis.business.Appraisal;
import org.watertight.analysis.business.BudgetOrder;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.analysis.business.Proposal;
import org.watertight.analysis.business.Proposals;
import org.watertight.analysis.business.Tipping;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.lifecycle.SignedPath;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.presentation.format.Formats;
import org.watertight.testing.MadeUp;

/** The expected figures were worked out apart from this code. */
class BusinessCaseTest {
  private final Audit audit = MadeUp.town();

  @BeforeEach
  void prices() {
    // 400 Ml of real losses.
    MadeUp.volume(audit, BalanceItem.IMPORTED, 200);
    set(audit, Field.REAL_LOSS_COST, 0.2, Field.APPARENT_LOSS_COST, 1.5);
  }

  private static void set(EObject owner, Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      MadeUp.set(owner, (Field) pairs[i], ((Number) pairs[i + 1]).doubleValue());
    }
  }

  private Scenario measure(Object... pairs) {
    var row = (Scenario) Audits.addRow(audit, Literals.ACTION_INPUTS__SCENARIOS);
    set(row, pairs);
    return row;
  }

  private Scenario example() {
    return measure(
        Field.CAPITAL,
        100_000,
        Field.LIFE,
        10,
        Field.OPTION_COST,
        5000,
        Field.REAL_SAVED,
        200,
        Field.RAMP_YEARS,
        2);
  }

  private BusinessCase found() {
    return Calculation.sheet(audit).get(BusinessCase.FOUND).orElseThrow();
  }

  private List<Action> actions() {
    return Calculation.sheet(audit).get(Action.ALL);
  }

  private static double of(Estimate figure) {
    return figure.value().orElseThrow();
  }

  @Test
  void aMeasureOverTenYearsAtSixPerCent() {
    Scenario row = example();
    Appraisal programme = found().programme();
    assertEquals(138_735, of(programme.netPresentValue()), 0.5);
    assertEquals(2.014, of(programme.benefitToCost()), 0.0005);
    assertEquals(0.0993, of(programme.costOfWater()), 0.00005);
    assertEquals(OptionalInt.of(4), programme.paybackYear(0));
    assertEquals(
        List.of(-85_000.0, 35_000.0),
        found().cashFlows().stream().limit(2).map(year -> of(year.net())).toList());

    set(row, Field.START_YEAR, 3, Field.LIFE, 6);
    assertEquals(62_127, Calculated.value(audit, Figure.PLAN_NPV), 0.5);
    // It is bought in years 3 and 9, and four of its six years are left at the end.
    assertEquals(200_000, Calculated.value(audit, Figure.PLAN_CAPITAL), 1e-6);
    assertEquals(100_000 * 4 / 6.0, of(found().cashFlows().getLast().credit()), 1e-6);
  }

  @Test
  void theChanceOfPayingAndWhatWouldTipIt() {
    // The benefits are 40,000 × 7.36009 − 20,000 / 1.06 = 275,536. With this limit, the net present
    // value is one standard deviation.
    example().getRealSaved().setLimit(new BigDecimal("98.688"));
    Appraisal programme = found().programme();
    assertEquals(0.8413, programme.chanceOfPaying().orElseThrow(), 0.0001);
    assertArrayEquals(
        new double[] {-138_735 / 275_536.0, 1.38735, 138_735 / 36_800.4},
        Tipping.of(programme).stream().mapToDouble(Tipping::change).toArray(),
        0.0001);
    set(audit, Field.DISCOUNT_RATE, 100 * Tipping.rateOfReturn(found().cashFlows()).orElseThrow());
    assertEquals(0, Calculated.value(audit, Figure.PLAN_NPV), 1);
  }

  @Test
  void theBestAgeOfAMeterAndTheYearOfARenewal() {
    MeterReplacement.Best best = MeterReplacement.best(60, 170 * 1.9, 0.01, 0.0036, 0.06);
    assertEquals(11, best.age());
    assertEquals(16.56, best.yearlyCost(), 0.005);
    assertEquals(77.3, Renewal.due(0.1, 0.05, 1000, 50_000, 0.1), 0.05);
  }

  @Test
  void metersTheftAndUnbilledUseAreWorthTheirOwnPrices() {
    MadeUp.volume(audit, BalanceItem.METER_INACCURACIES, 50);
    set(
        audit,
        Field.METER_COST,
        60,
        Field.UNBILLED_COST,
        1,
        Field.HORIZON,
        1,
        Field.DISCOUNT_RATE,
        0);
    measure(Field.METERS_REPLACED, 1000, Field.METER_AGE, 20, Field.LIFE, 10);
    measure(Field.UNAUTHORISED_CUT, 25, Field.OPTION_COST, 1000);
    measure(Field.UNBILLED_CUT, 50, Field.OPTION_COST, 500);
    Appraisal programme = found().programme();
    // Each of 6,000 meters passes 125 m³, and a new one misses 20 × 0.36% less of it.
    assertEquals(
        (1000 * 125 * 0.072 + 20_000) * 1.5, of(programme.part(Appraisal.Part.APPARENT)), 1e-6);
    assertEquals(10_000, of(programme.part(Appraisal.Part.UNBILLED)), 1e-6);
    assertEquals(60_000, of(programme.investment()), 1e-6);
    assertEquals(43_500 + 10_000 - 1500 - 6000, of(programme.netPresentValue()), 1e-6);
    assertFalse(programme.water().isExact(), "The drift is assumed");
  }

  @Test
  void thePathMeetsItsTargetAgainstARisingBaseline() {
    set(audit, Field.BASELINE_CHANGE, 1, Field.TARGET_FACTOR, 2);
    set(example(), Field.RAMP_YEARS, 4, Field.REAL_SAVED, 240);
    List<BusinessCase.Year> years = found().years();
    double real = 400_000 * 1.01 * 1.01 - 120_000;
    // (18 × 100 + 0.8 × 6,000) × 50 litres a day are unavoidable.
    assertArrayEquals(
        new double[] {real, real + 80_000 * 1.01 * 1.01 + 20_000, real / 120_450},
        Stream.of(
                years.get(1).losses().real(),
                years.get(1).losses().nonRevenue(),
                years.get(1).losses().ili())
            .mapToDouble(BusinessCaseTest::of)
            .toArray(),
        1e-6);
    // The target is 240,900 m³. Year 3 has 232,120.
    assertEquals(OptionalInt.of(3), found().yearOfTarget(years));
    // 400,000 × 1.01^19 − 240,000 is 243,244.
    set(audit, Field.HORIZON, 20);
    assertEquals(OptionalInt.of(19), found().yearOfRelapse(found().years()));
  }

  @Test
  void overlapComesOffCostsAsWellAsSavings() {
    set(audit, Field.SURVEY_COST, 30_000, Field.RATE_OF_RISE, 300, Field.SURVEY_INTERVAL, 1460);
    MadeUp.bursts(audit, Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS, NetworkPart.MAINS, 100);
    measure(Field.INTERVAL_SAVED, 460, Field.OPTION_COST, 1);
    // The economic interval costs 18,125 a year, of which a survey every 1,000 days has paid
    // 10,950.
    assertEquals(18_125 - 10_950, of(actions().getLast().yearlyCost()), 0.5);
  }

  @Test
  void anAlternativeIsChargedWhatItCostsMoreAndPressureLosesRevenue() {
    set(audit, Field.ICF, 1, Field.BACKGROUND_N1, 1);
    measure(Field.NEW_PRESSURE, 45, Field.CAPITAL, 1000);
    measure(Field.NEW_PRESSURE, 40, Field.CAPITAL, 30_000, Field.START_YEAR, 2);
    Action further = actions().getLast();
    assertEquals(8322, of(further.added()), 1e-6);
    assertEquals(29_000, of(further.capital()), 1e-6);
    assertEquals(
        700_000 * (Math.pow(0.9, 0.25) - Math.pow(0.8, 0.25)) * (1.5 - 0.2),
        of(further.gains().lostRevenue()),
        1e-6);
    audit.getAssumptions().setAssumedLimits(true);
    assertFalse(
        actions().getLast().gains().lostRevenue().isExact(),
        "How use follows the pressure is assumed");
  }

  @Test
  void measuresThatAreNoAlternativesAreEachChargedInFull() {
    MadeUp.set(audit, Field.ICF, 1);
    measure(Field.CAPITAL, 15_000, Field.OPTION_COST, 100, Field.APPARENT_RECOVERED, 70);
    measure(
        Field.CAPITAL,
        120_000,
        Field.OPTION_COST,
        2000,
        Field.NEW_PRESSURE,
        45,
        Field.FEWER_BURSTS,
        10);
    assertEquals(135_000, of(found().programme().investment()), 1e-6);
    assertEquals(2100, of(found().cashFlows().getFirst().yearlyCost()), 1e-6);
  }

  @Test
  void totalsLeaveOutWhatIsNotChosen() {
    example();
    measure(Field.REAL_SAVED, 1, Field.CAPITAL, 50_000).setLeftOut(true);
    assertEquals(138_735, Calculated.value(audit, Figure.PLAN_NPV), 0.5);
    assertEquals(200_000, Calculated.value(audit, Figure.PLAN_SAVING), 1e-6);
    assertEquals(
        200 * 7.36009 - 50_000, of(found().of(actions().getLast()).netPresentValue()), 0.01);
  }

  @Test
  void aMeasureWithoutACostIsNotFree() {
    measure(Field.REAL_SAVED, 10);
    assertFalse(found().programme().netPresentValue().isKnown());
  }

  @Test
  void theBudgetOrderPutsTheBestFirstAndKeepsWithinTheBudget() {
    set(audit, Field.CAPITAL_BUDGET, 100_000);
    measure(Field.REAL_SAVED, 60, Field.CAPITAL, 70_000);
    measure(Field.REAL_SAVED, 150, Field.CAPITAL, 60_000);
    measure(Field.REAL_SAVED, 20, Field.CAPITAL, 40_000);
    Scenario tooDear = measure(Field.REAL_SAVED, 10, Field.CAPITAL, 100_001);
    assertEquals(List.of("over-budget"), Calculated.codes(audit));
    List<BudgetOrder> order = BudgetOrder.of(Calculation.sheet(audit));
    assertEquals(
        List.of("60000 in 1", "40000 in 1", "70000 in 2", "100001 in 0"),
        order.stream()
            .map(each -> Math.round(of(each.action().capital())) + " in " + each.start().orElse(0))
            .toList());
    order.forEach(each -> each.apply(audit));
    tooDear.setLeftOut(true);
    assertEquals(List.of(), Calculated.codes(audit));
  }

  @Test
  void badInputGetsAFinding() {
    Scenario row = example();
    set(row, Field.START_YEAR, 11);
    assertEquals(List.of("measure-late"), Calculated.codes(audit));
    set(row, Field.START_YEAR, 1, Field.REAL_SAVED, 401);
    assertEquals(List.of("measure-too-much"), Calculated.codes(audit));
    assertEquals(400_000, Calculated.value(audit, Figure.PLAN_SAVING), 1e-6);
    set(row, Field.REAL_SAVED, 10, Field.METERS_REPLACED, 6001);
    row.setValveZone("Nowhere");
    assertEquals(
        List.of("measure-needs", "measure-size", "measure-valve"), Calculated.codes(audit));
  }

  @Test
  void aLaterAuditIsHeldAgainstTheSignedPath() {
    MadeUp.year(audit, 2021);
    example();
    Signing.sign(audit, "The reviewer", LocalDateTime.of(2022, 3, 1, 9, 0), "test");
    Audit later = MadeUp.town();
    MadeUp.year(later, 2023);
    MadeUp.volume(later, BalanceItem.IMPORTED, 50);
    SignedPath.Achieved achieved =
        SignedPath.achieved(audit, Calculated.results(later).digest()).orElseThrow();
    assertEquals(2, achieved.year());
    assertEquals(250_000 - 200_000, achieved.shortfall(), 1e-6);
    assertFalse(achieved.isOnPath());
  }

  @Test
  void theProgrammeNeverSavesMoreThanThereIsInAnyOrderOfItsRows() {
    var random = new Random(18);
    for (int run = 0; run < 60; run++) {
      Audit any = MadeUp.random(random);
      MadeUp.volume(any, BalanceItem.IMPORTED, 2000);
      MadeUp.measures(any, 1 + random.nextInt(12), random);
      Sheet sheet = Calculation.sheet(any);
      BusinessCase found = sheet.get(BusinessCase.FOUND).orElseThrow();
      Gains all = Gains.sum(found.programme().actions().stream().map(Action::gains).toList());
      Map.of(
              Figure.REAL_LOSSES,
              all.real(),
              Figure.APPARENT_LOSSES,
              all.apparent(),
              Figure.UNBILLED,
              all.unbilled())
          .forEach(
              (pool, taken) ->
                  assertTrue(of(taken) <= Math.max(0, of(sheet.get(pool))) + 1e-3, pool.name()));
      double value = of(found.programme().netPresentValue());
      assertEquals(
          value,
          found.cashFlows().stream().mapToDouble(year -> of(year.presentValue())).sum(),
          1e-3);
      assertEquals(
          value,
          found.programme().actions().stream()
              .mapToDouble(action -> of(found.of(action).netPresentValue()))
              .sum(),
          1e-3);

      List<Scenario> rows = new ArrayList<>(any.getAction().getScenarios());
      Collections.shuffle(rows, random);
      ECollections.setEList(any.getAction().getScenarios(), rows);
      Appraisal shuffled = Calculation.sheet(any).get(BusinessCase.FOUND).orElseThrow().programme();
      assertEquals(of(all.water()), of(shuffled.water()), 1e-3);
      assertEquals(value, of(shuffled.netPresentValue()), 1e-3);
    }
  }

  @Test
  void aProposalAsksOnlyForWhatTheAuditLacks() {
    set(audit, Field.RENEWAL_COST, 200_000);
    Map<String, String> about =
        Proposals.of(Calculation.sheet(audit), Formats.of(audit, Locale.UK).rounded()).stream()
            .collect(Collectors.toMap(Proposal::name, Proposal::about));

    assertEquals(
        "It still needs: price of a meter and meter tests with ages.",
        about.get("Replace old meters"));
    assertEquals("It still needs: a pipe register with a repair log.", about.get("Renew mains"));
  }
}
