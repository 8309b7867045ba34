package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.NightFlow;
import org.watertight.analysis.night.NightFlowSteps;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.District;
import org.watertight.model.audit.IcfMethod;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputWriter;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Priorities;
import org.watertight.presentation.topics.ActivitiesTopic;
import org.watertight.presentation.topics.PressureTopic;
import org.watertight.testing.MadeUp;

/** The expected figures were worked out apart from this code. */
class ActionTest {
  private final Audit audit = MadeUp.town();
  private final District zone = (District) Audits.addRow(audit, Literals.NIGHT_INPUTS__DISTRICTS);

  private void set(Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      var field = (Field) pairs[i];
      MadeUp.set(
          field.name().startsWith("DISTRICT") ? zone : audit,
          field,
          ((Number) pairs[i + 1]).doubleValue());
    }
  }

  private static double hourly(Estimate flow) {
    return flow.value().orElseThrow() / 24;
  }

  private void profile(Field field, IntToDoubleFunction value) {
    LoggedZone.addHours(zone);
    IntStream.range(0, 24)
        .forEach(hour -> MadeUp.set(zone.getHours().get(hour), field, value.applyAsDouble(hour)));
  }

  private Scheme valve() {
    profile(Field.HOUR_INFLOW, hour -> hour < 6 ? 100 : hour >= 17 && hour < 21 ? 140 : 125);
    profile(Field.HOUR_INLET_PRESSURE, hour -> 70);
    MadeUp.set(zone.getHours().getFirst(), Field.HOUR_AVERAGE_PRESSURE, 50);
    MadeUp.set(zone.getHours().getFirst(), Field.HOUR_CRITICAL_PRESSURE, 35);
    set(
        Field.DISTRICT_LEAKAGE,
        40,
        Field.DISTRICT_INLET_LEVEL,
        100,
        Field.DISTRICT_AVERAGE_LEVEL,
        110,
        Field.DISTRICT_CRITICAL_LEVEL,
        120,
        Field.DISTRICT_MINIMUM_PRESSURE,
        15);
    return Calculation.sheet(audit).get(Scheme.ALL).getFirst();
  }

  @Test
  void aZonesExcessAndTheThirdEstimate() {
    set(
        Field.DISTRICT_MAINS,
        9.3,
        Field.DISTRICT_CONNECTIONS,
        600,
        Field.DISTRICT_PROPERTIES,
        672,
        Field.DISTRICT_NIGHT_PRESSURE,
        58,
        Field.DISTRICT_NIGHT_FLOW,
        14.4,
        Field.DISTRICT_POPULATION,
        3000,
        Field.DISTRICT_SMALL_USERS,
        30,
        Field.DISTRICT_LARGE_USE,
        1.2);
    zone.getNightFlow().setLimit(BigDecimal.TEN);
    ZoneLeakage found = Calculation.sheet(audit).get(NightFlow.ZONES).getFirst();
    assertEquals(3.553, hourly(found.background()), 0.0005);
    assertEquals(6.347, hourly(found.excess()), 0.0005);
    assertEquals(3.68, found.bursts().value().orElseThrow(), 0.005);
    // The town has 6,000 connections.
    assertEquals(9.9 * 24 * 365 * 10, Calculated.value(audit, Figure.NIGHT_REAL_LOSSES), 1e-3);
    assertEquals(1.44 * 24 * 365 * 10, Calculated.limit(audit, Figure.NIGHT_REAL_LOSSES), 1e-3);
    assertEquals(List.of("night-24"), Calculated.codes(audit));
  }

  @ParameterizedTest
  @CsvSource({"0.5,21.28", "1,19.00", "1.5,17.10"})
  void theNightDayFactorFollowsTheProfile(double n1, double hours) {
    profile(Field.HOUR_AVERAGE_PRESSURE, hour -> hour < 6 ? 60 : hour < 12 ? 50 : 40);
    set(Field.DISTRICT_N1, n1);
    assertEquals(
        hours,
        24 * Calculation.sheet(audit).get(zone, Field.DISTRICT_DAY_FACTOR).value().orElseThrow(),
        0.005);
  }

  @Test
  void aStepTestGivesN1WithItsLimit() {
    set(
        Field.DISTRICT_NIGHT_USE,
        4,
        Field.DISTRICT_FLOW_BEFORE,
        40,
        Field.DISTRICT_FLOW_AFTER,
        30,
        Field.DISTRICT_PRESSURE_BEFORE,
        60,
        Field.DISTRICT_PRESSURE_AFTER,
        45);
    zone.getFlowAfter().setLimit(BigDecimal.ONE);
    Estimate n1 = Calculation.sheet(audit).get(zone, Field.DISTRICT_N1);
    assertEquals(1.131, n1.value().orElseThrow(), 0.0005);
    assertEquals(0.3 / 26 / Math.log(60 / 45.0), n1.limit().orElseThrow(), 1e-9);
  }

  @Test
  void nightFlowAfterRepairsSetsTheIcf() {
    set(
        Field.DISTRICT_MAINS,
        10,
        Field.DISTRICT_CONNECTIONS,
        800,
        Field.DISTRICT_NIGHT_PRESSURE,
        50,
        Field.DISTRICT_NIGHT_USE,
        1,
        Field.DISTRICT_REPAIRED_FLOW,
        4);
    audit.getComponents().setIcfMethod(IcfMethod.NIGHT_FLOW);
    assertEquals(3000 / (10 * 20 + 800 * 1.25), Calculated.value(audit, Figure.ICF), 1e-9);
  }

  @Test
  void theThreeControlsOfADay() {
    Scheme scheme = valve();
    assertArrayEquals(
        new double[] {123.9, 226.9, 266.9},
        scheme.outcomes().stream()
            .mapToDouble(outcome -> outcome.water().value().orElseThrow() / 365)
            .toArray(),
        0.05);
    assertEquals(
        "Fixed outlet: 62.3 m. Time-modulated: 54.8 m from 21:00 to 17:00, else 62.3 m. Flow-modulated: 45.3 m to 62.3 m.",
        PressureTopic.settings(scheme, Calculated.results(audit).formats()));
    set(Field.DISTRICT_MINIMUM_PRESSURE, 25);
    assertEquals(
        "No setting is feasible: the critical point is under its minimum already at 17:00.",
        Calculation.sheet(audit).get(Scheme.ALL).getFirst().obstacle());
  }

  @Test
  void aQuickEstimateWithBurstsRevenueAndPayback() {
    set(
        Field.DISTRICT_CONNECTIONS,
        3000,
        Field.DISTRICT_LEAKAGE,
        10,
        Field.DISTRICT_NIGHT_PRESSURE,
        50,
        Field.DISTRICT_NEW_PRESSURE,
        40,
        Field.DISTRICT_COST,
        10_000,
        Field.REAL_LOSS_COST,
        0.5,
        Field.APPARENT_LOSS_COST,
        0.6,
        Field.REPAIR_COST,
        1000);
    MadeUp.bursts(audit, Literals.COMPONENT_INPUTS__REPORTED_BURSTS, NetworkPart.MAINS, 20);
    Scheme.Outcome quick =
        Calculation.sheet(audit).get(Scheme.ALL).getFirst().chosen().orElseThrow();
    double revenue =
        Calculated.value(audit, Figure.BILLED) / 2 * (1 - Math.pow(0.8, 0.25)) * (0.6 - 0.5);
    assertEquals(17_520, quick.water().value().orElseThrow(), 1e-6);
    assertEquals(
        10_000 / (8760 + 10 * 1.4 * 0.2 * 1000 - revenue),
        quick.payback().value().orElseThrow(),
        1e-9);
  }

  @Test
  void theEconomicInterval() {
    set(
        Field.SURVEY_COST,
        30_000,
        Field.REAL_LOSS_COST,
        0.2,
        Field.RATE_OF_RISE,
        300,
        Field.ICF,
        1,
        Field.SURVEY_INTERVAL,
        1460);
    assertEquals(19.86, Calculated.value(audit, Figure.ECONOMIC_INTERVAL) * 12 / 365, 0.005);
    assertEquals(18_125, Calculated.value(audit, Figure.SURVEY_BUDGET), 0.5);
    assertEquals(90_623, Calculated.value(audit, Figure.ECONOMIC_UNREPORTED), 0.5);
    // 100 km at 20 l/h and 6,000 connections at 1.25 l/h.
    assertEquals(90_623 + 83_220, Calculated.value(audit, Figure.ECONOMIC_LEVEL), 0.5);
    Action survey = Calculation.sheet(audit).get(Action.PLAN).getFirst();
    assertEquals(219_000 - 90_623, survey.added().value().orElseThrow(), 0.5);
    assertEquals(18_125 - 7500, survey.cost().value().orElseThrow(), 0.5);
  }

  private BurstClass unreported(int count, Field time, int days) {
    BurstClass bursts =
        MadeUp.bursts(
            audit, Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS, NetworkPart.MAINS, count);
    MadeUp.set(bursts, time, days);
    return bursts;
  }

  @Test
  void withoutTodaysIntervalTheBurstsGiveItOrItIsAskedFor() {
    set(
        Field.SURVEY_COST,
        30_000,
        Field.REAL_LOSS_COST,
        0.2,
        Field.RATE_OF_RISE,
        300,
        Field.ICF,
        1);
    MadeUp.bursts(audit, Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS, NetworkPart.MAINS, 900);
    assertEquals(List.of(), Calculation.sheet(audit).get(Action.PLAN));
    assertTrue(Calculated.codes(audit).contains("survey-today"));

    // (30 × 800 + 10 × 520) / 40 = 730 days of awareness, so a survey every 1,460 days.
    MadeUp.set(unreported(30, Field.BURST_AWARENESS, 800), Field.BURST_REPAIR, 5);
    unreported(10, Field.BURST_DURATION, 520);
    Action survey = Calculation.sheet(audit).get(Action.PLAN).getFirst();
    assertEquals(219_000 - 90_623, survey.added().value().orElseThrow(), 0.5);
    assertEquals(18_125 - 7500, survey.cost().value().orElseThrow(), 0.5);
    assertTrue(ActivitiesTopic.planNote(Calculated.results(audit)).contains("1,460 days"));
  }

  @Test
  void aSurveyAddsOnlyWhatGoesBeyondAnOptionsShorterInterval() {
    // No measure saves more than the real losses, so these must hold the bursts.
    MadeUp.volume(audit, BalanceItem.IMPORTED, 9000);
    set(
        Field.SURVEY_COST,
        30_000,
        Field.REAL_LOSS_COST,
        0.2,
        Field.RATE_OF_RISE,
        300,
        Field.SURVEY_INTERVAL,
        1460);
    MadeUp.bursts(audit, Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS, NetworkPart.MAINS, 100);
    Row option = Audits.addRow(audit, Literals.ACTION_INPUTS__SCENARIOS);
    MadeUp.set(option, Field.INTERVAL_SAVED, 460);
    MadeUp.set(option, Field.OPTION_COST, 1);
    // From 1,000 days, which lose 300 × 1,000 / 2.
    assertEquals(
        150_000 - 90_623,
        Calculation.sheet(audit).get(Action.PLAN).getLast().added().value().orElseThrow(),
        0.5);
  }

  @Test
  void aProfileKeepsToThePeriodAndPassesOverFaultCodes() {
    MadeUp.year(audit, 2024);
    long[] times =
        LongStream.range(0, 96)
            .map(hour -> Series.seconds(LocalDateTime.of(2023, 12, 30, 0, 0).plusHours(hour)))
            .toArray();
    double[] flows = IntStream.range(0, 96).mapToDouble(hour -> hour < 48 ? 2400 : 240).toArray();
    double[] pressures =
        IntStream.range(0, 96)
            .mapToDouble(hour -> hour < 48 ? 80 : hour < 72 ? 9999 : 50)
            .toArray();
    var series = new Series(times, flows, pressures);
    zone.setName("North");
    new LoggedZone("North", "North", series, Nights.of(series, Nights.Window.USUAL), 0, 0)
        .enter(InputWriter.DIRECT, zone, "", "");
    assertEquals(
        List.of("50", "10", "50"),
        Stream.of(
                zone.getNightPressure(),
                zone.getHours().get(12).getInflow(),
                zone.getHours().get(12).getAveragePressure())
            .map(quantity -> quantity.getValue().toPlainString())
            .toList());
  }

  @Test
  void noWaterIsSavedTwice() {
    set(
        Field.ICF,
        1,
        Field.BACKGROUND_N1,
        1,
        Field.DISTRICT_LEAKAGE,
        2,
        Field.DISTRICT_NIGHT_PRESSURE,
        50,
        Field.DISTRICT_NEW_PRESSURE,
        30);
    for (int[] option : new int[][] {{45, 5000}, {40, 100}}) {
      Row row = Audits.addRow(audit, Literals.ACTION_INPUTS__SCENARIOS);
      MadeUp.set(row, Field.NEW_PRESSURE, option[0]);
      MadeUp.set(row, Field.OPTION_COST, option[1]);
    }
    // 40 m saves a fifth of 83,220 m³, and 45 m then nothing. The valve takes the zone's 17,520 m³
    // on from 40 to 30 m.
    assertArrayEquals(
        new double[] {16_644, 0, 3504},
        Calculation.sheet(audit).get(Action.PLAN).stream()
            .mapToDouble(action -> action.added().value().orElseThrow())
            .toArray(),
        1e-6);
    assertEquals(20_148, Calculated.value(audit, Figure.PLAN_SAVING), 1e-6);
  }

  @Test
  void stepsAreFoundAndARepairDoesNotHideTheRise() {
    var noise = new Random(2);
    List<Nights.Night> nights =
        IntStream.range(0, 400)
            .mapToObj(
                day ->
                    new Nights.Night(
                        LocalDate.EPOCH.plusDays(day),
                        100 + 0.1 * day - (day >= 200 ? 40 : 0) + noise.nextGaussian(),
                        OptionalDouble.empty()))
            .toList();
    assertEquals(
        List.of(List.of(), List.of(200)),
        List.of(NightFlowSteps.of(nights, 1), NightFlowSteps.of(nights, -1)));
    assertEquals(List.of(200), NightFlowSteps.of(nights.reversed(), 1));
    assertEquals(36.5, NightFlowSteps.rise(nights).orElseThrow(), 1);
  }

  @Test
  void whatDoesNotPayIsNotRecommendedAndANegativeZoneIsLeftOut() {
    set(
        Field.ICF,
        1,
        Field.BACKGROUND_N1,
        1,
        Field.REAL_LOSS_COST,
        0.5,
        Field.DISTRICT_CONNECTIONS,
        600,
        Field.DISTRICT_NIGHT_FLOW,
        1,
        Field.DISTRICT_NIGHT_USE,
        2);
    Row option = Audits.addRow(audit, Literals.ACTION_INPUTS__SCENARIOS);
    MadeUp.set(option, Field.NEW_PRESSURE, 40);
    MadeUp.set(option, Field.OPTION_COST, 9000);
    Results results = Calculated.results(audit);
    assertEquals(16_644 * 0.5 - 9000, results.plan().getFirst().net().value().orElseThrow(), 1e-6);
    assertTrue(Priorities.of(results).stream().noneMatch(step -> step.contains("Option 1")));
    assertFalse(results.get(Figure.NIGHT_REAL_LOSSES).isKnown());
  }
}
