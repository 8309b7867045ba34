package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.components.Leakage;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.IcfMethod;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.testing.MadeUp;

class ComponentsTest {
  private static final EReference REPORTED = Literals.COMPONENT_INPUTS__REPORTED_BURSTS;
  private static final EReference UNREPORTED = Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS;

  private final Audit example = Calculated.sample("Component example");
  private final Audit town = MadeUp.town();

  private static Components components(Audit audit) {
    return Calculated.results(audit).components().orElseThrow();
  }

  /** Worked by separate arithmetic; docs/method.md has the inputs. */
  @ParameterizedTest
  @CsvSource({
    "BACKGROUND,532008,",
    "REPORTED,124186,",
    "UNREPORTED,433728,",
    "COMPONENT_REAL_LOSSES,1089921,176780",
    "REAL_LOSSES,1200000,150884",
    "HIDDEN_LOSSES,110079,232416",
    "COMBINED_REAL_LOSSES,1153606,114765"
  })
  void givesTheWorkedExample(Figure figure, double volume, @Nullable Double limit) {
    assertEquals(volume, Calculated.value(example, figure), 1);
    if (limit != null) {
      assertEquals(limit, Calculated.limit(example, figure), 1);
    }
  }

  @Test
  void optionsSaveLessTogetherThanApartAndAlterNothing() {
    List<Components.Saving> savings = components(example).savings();
    assertArrayEquals(
        new double[] {202_176, 262_917, 424_658},
        savings.stream().mapToDouble(saving -> saving.volume().value().orElseThrow()).toArray(),
        1);
    assertEquals(0.2 * 202_176, savings.getFirst().value().value().orElseThrow(), 1);
    double before = Calculated.value(example, Figure.COMPONENT_REAL_LOSSES);
    example.getAction().getScenarios().clear();
    assertEquals(before, Calculated.value(example, Figure.COMPONENT_REAL_LOSSES));
  }

  @Test
  void anOptionSavesNoMoreTimeThanThereIs() {
    // Ten bursts of 288 m³ a day run for 1 + 1 + 2 days.
    BurstClass bursts = MadeUp.bursts(town, REPORTED, NetworkPart.MAINS, 10);
    Map.of(Field.BURST_AWARENESS, 1, Field.BURST_LOCATION, 1, Field.BURST_REPAIR, 2)
        .forEach((time, days) -> MadeUp.set(bursts, time, days));
    MadeUp.set(Audits.addRow(town, Literals.ACTION_INPUTS__SCENARIOS), Field.REPAIR_SAVED, 5);
    MadeUp.set(Audits.addRow(town, Literals.ACTION_INPUTS__SCENARIOS), Field.FEWER_BURSTS, 25);
    assertArrayEquals(
        new double[] {5760, 2880},
        components(town).savings().stream()
            .mapToDouble(saving -> saving.volume().value().orElseThrow())
            .toArray(),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({"2,AGREE", "0.5,TOP_DOWN_HIGHER", "9,BOTTOM_UP_HIGHER"})
  void givesAVerdictAndCombinesOnlyWhatAgrees(double icf, Components.Verdict verdict) {
    example.getComponents().getIcf().setValue(BigDecimal.valueOf(icf));
    assertEquals(Optional.of(verdict), components(example).verdict());
    assertEquals(
        verdict == Components.Verdict.AGREE,
        Calculated.results(example).get(Figure.COMBINED_REAL_LOSSES).isKnown());
    assertEquals(2.41, Calculated.value(example, Figure.CLOSING_ICF), 0.005);
  }

  @Test
  void givesNoVerdictWithoutLimitsOrWithAnIcfFromTheBalance() {
    MadeUp.set(town, Field.ICF, 2);
    assertEquals(Optional.empty(), components(town).verdict());
    example.getComponents().setIcfMethod(IcfMethod.EQUAL_TO_ILI);
    assertEquals(1_200_000 / (365 * 974.4), Calculated.value(example, Figure.ICF), 1e-9);
    assertEquals(Optional.empty(), components(example).verdict());
  }

  @Test
  void theMidwayIcfLeavesBurstsAtTheirUnavoidableLevel() {
    // The floor is 9,500 l/h, or 83,220 m³. Bursts: 10,713.6 + 4,320 on mains, 4,147.2 + 17,280 on
    // connections.
    town.getComponents().setIcfMethod(IcfMethod.MIDWAY);
    assertEquals((1 + (200_000 - 36_460.8) / 83_220) / 2, Calculated.value(town, Figure.ICF), 1e-9);
  }

  @Test
  void withoutComponentInputsTheResultsAreEmpty() {
    assertTrue(
        Calculated.results(town).value(Figure.BACKGROUND).isEmpty()
            && Calculated.results(town).value(Figure.HIDDEN_LOSSES).isEmpty());
    MadeUp.bursts(town, REPORTED, NetworkPart.FITTINGS, 5);
    assertEquals(83_220, Calculated.value(town, Figure.COMPONENT_REAL_LOSSES), 1e-6);
    assertEquals(List.of("blank"), Calculated.codes(town));
  }

  /** AquaLite guide, Table 8. */
  @ParameterizedTest
  @CsvSource({"20,0.5,0.63", "20,1.5,0.25", "70,1,1.40", "80,1.5,2.02", "110,0.5,1.48"})
  void followsPressureByThePublishedFactors(double pressure, double n1, double factor) {
    MadeUp.set(town, Field.AVERAGE_PRESSURE, pressure);
    MadeUp.set(town, Field.BACKGROUND_N1, n1);
    assertEquals(factor, Calculated.value(town, Figure.BACKGROUND) / 83_220, 0.005);
  }

  @Test
  void awarenessIsHalfTheSurveyIntervalAndTrunkMainsHaveTheirOwnPressure() {
    MadeUp.set(town, Field.SURVEY_INTERVAL, 200);
    MadeUp.set(town, Field.TRUNK_PRESSURE, 200);
    MadeUp.set(town, Field.TIME_PRESSURISED, 50);
    MadeUp.set(town, Field.TRUNK_TIME_PRESSURISED, 100);
    MadeUp.set(MadeUp.bursts(town, UNREPORTED, NetworkPart.TRUNK_MAINS, 1), Field.BURST_REPAIR, 5);
    assertEquals(6 * 24 * 2 * 105, Calculated.value(town, Figure.UNREPORTED), 1e-6);
  }

  @Test
  void storageLossesComeFromDropTestsAndOverflows() {
    Row leak = Audits.addRow(town, Literals.COMPONENT_INPUTS__STORAGE_LEAKS);
    Map.of(Field.STORAGE_AREA, 200, Field.STORAGE_FALL, 10, Field.STORAGE_TEST_TIME, 12)
        .forEach((field, value) -> MadeUp.set(leak, field, value));
    Row overflow = Audits.addRow(town, Literals.COMPONENT_INPUTS__OVERFLOWS);
    Map.of(Field.OVERFLOW_EVENTS, 3, Field.OVERFLOW_INFLOW, 50, Field.OVERFLOW_DURATION, 2)
        .forEach((field, value) -> MadeUp.set(overflow, field, value));
    assertEquals(4 * 365 + 300, Calculated.value(town, Figure.STORAGE), 1e-6);
  }

  @Test
  void setsBurstsBesideTheReferenceFrequency() {
    assertEquals(
        70 / (0.124 * 280),
        components(example).frequencies().getFirst().ratio().value().orElseThrow(),
        1e-9);
  }

  @Test
  void theReferenceValuesRebuildUarlForAnyNetworkAtFiftyMetres() {
    Audit published = referenceNetwork(280, 14_000, 30);
    assertArrayEquals(
        new double[] {890.4, 148.5, 292.4},
        Stream.of(Leakage.values())
            .mapToDouble(kind -> Calculated.value(published, kind.total()) / 365)
            .toArray(),
        0.05);
    var random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Audit audit =
          referenceNetwork(1 + random.nextInt(5000), random.nextInt(200_000), random.nextInt(40));
      assertEquals(
          1,
          Calculated.value(audit, Figure.COMPONENT_REAL_LOSSES)
              / Calculated.value(audit, Figure.UARL_VOLUME),
          0.01);
    }
  }

  private static Audit referenceNetwork(double km, double connections, double pipe) {
    Audit audit = MadeUp.town();
    MadeUp.set(audit.getNetwork().getDistributionMains().getFirst(), Field.LENGTH, km);
    MadeUp.set(audit.getNetwork().getConnections().getFirst(), Field.CONNECTIONS, connections);
    MadeUp.set(audit, Field.PRIVATE_PIPE, pipe);
    MadeUp.bursts(audit, REPORTED, NetworkPart.MAINS, 0.124 * km);
    MadeUp.bursts(audit, UNREPORTED, NetworkPart.MAINS, 0.006 * km);
    MadeUp.bursts(audit, REPORTED, NetworkPart.CONNECTIONS, 2.25e-3 * connections);
    MadeUp.bursts(audit, UNREPORTED, NetworkPart.CONNECTIONS, 0.75e-3 * connections);
    MadeUp.bursts(audit, REPORTED, NetworkPart.PRIVATE_PIPES, 1.5e-3 * connections * pipe / 15);
    MadeUp.bursts(audit, UNREPORTED, NetworkPart.PRIVATE_PIPES, 0.5e-3 * connections * pipe / 15);
    return audit;
  }

  @Test
  void fasterRepairsSaveNothingOnAClassWhoseTimesHaveNoRepair() {
    MadeUp.set(town, Field.SURVEY_INTERVAL, 365);
    MadeUp.bursts(town, UNREPORTED, NetworkPart.MAINS, 10);
    Row option = Audits.addRow(town, Literals.ACTION_INPUTS__SCENARIOS);
    MadeUp.set(option, Field.REPAIR_SAVED, 5);
    assertEquals(0, components(town).savings().getFirst().volume().value().orElseThrow());
    assertFalse(Calculated.codes(town).contains("option"));
    MadeUp.set(option, Field.INTERVAL_SAVED, 400);
    assertTrue(Calculated.codes(town).contains("option"));
  }
}
