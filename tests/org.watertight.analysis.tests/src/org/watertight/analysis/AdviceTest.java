package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Narrative;
import org.watertight.presentation.text.Priorities;
import org.watertight.testing.MadeUp;

/** Advice must follow from the audit's own figures. */
class AdviceTest {
  private final Audit town = MadeUp.town();

  private Results results() {
    return Results.of(town, Locale.UK);
  }

  private String advice() {
    return String.join(" ", Priorities.of(results()));
  }

  @Test
  void meterErrorAloneIsNotCalledTheft() {
    town.getApparent().getUnauthorised().clear();
    MadeUp.volume(town, BalanceItem.METER_INACCURACIES, 200);
    String said = advice() + Narrative.of(results());

    assertTrue(said.startsWith("Replace the customer meters that read low."), said);
    assertFalse(said.matches("(?is).*(stolen|theft|illegal|without permission).*"), said);
  }

  /** 150 Ml unbilled at 2 a cubic metre, against 70 Ml of leakage. */
  @Test
  void unbilledUseIsNamedWhereItCostsMost() {
    MadeUp.volume(town, BalanceItem.UNBILLED_METERED, 130).setName("Town parks");
    MadeUp.set(town, Field.REAL_LOSS_COST, 2);
    MadeUp.set(town, Field.APPARENT_LOSS_COST, 2);

    assertTrue(
        advice()
            .startsWith(
                "Meter or bill the use that is not billed, starting with “Town parks”. Unbilled use costs 300,000"),
        advice());
  }

  /** 200 Ml leak in a quarter of the time, so 800 Ml would in all of it. */
  @Test
  void anIntermittentSupplyIsToldWhatLongerHoursWouldLose() {
    assertFalse(advice().contains("hours of supply"));
    MadeUp.set(town, Field.TIME_PRESSURISED, 25);

    assertTrue(
        advice().contains("with a continuous supply the same leaks would lose 800 Ml"), advice());
  }

  @Test
  void whatTheReportHasDoneIsNotRecommended() {
    town.setCountryClass(CountryClass.DEVELOPED);
    MadeUp.volume(town, BalanceItem.OWN_SOURCES, 160);
    String level = Band.Activity.ECONOMIC_LEVEL.label() + ".";
    assertTrue(Priorities.forTheBand(results()).contains(level));

    MadeUp.set(town, Field.ICF, 1);
    MadeUp.bursts(town, Literals.COMPONENT_INPUTS__REPORTED_BURSTS, NetworkPart.MAINS, 10);
    MadeUp.set(town, Field.REAL_LOSS_COST, 0.4);
    MadeUp.set(town, Field.SURVEY_COST, 10_000);
    MadeUp.set(town, Field.RATE_OF_RISE, 0.5);
    assertTrue(results().get(Figure.ECONOMIC_LEVEL).isKnown());
    assertFalse(Priorities.forTheBand(results()).contains(level));
  }

  /**
   * UARL is (18 × 100 + 0.8 × 6,000) × 50 × 365 litres, or 120.45 Ml, so band B starts at 240.9 Ml.
   * A limit of 80.164 Ml puts that one standard deviation above 200 Ml, beyond which lie 15.9%.
   */
  @Test
  void aRangeThatCrossesABandGivesTheChances() {
    town.setCountryClass(CountryClass.DEVELOPED);
    town.getVolumes().getOwnSources().getFirst().getVolume().setLimit(new BigDecimal("8.0164"));
    Map<Band, Double> chances = Band.chances(results().get(Figure.ILI), CountryClass.DEVELOPED);

    assertEquals(List.of(Band.A, Band.B), List.copyOf(chances.keySet()));
    assertEquals(0.1587, chances.getOrDefault(Band.B, 0.0), 0.001);
  }

  @Test
  void aSmallInputIsNotBlamedWhileTheMainVolumesCountAsExact() {
    town.getApparent().getUnauthorised().getFirst().getVolume().setLimit(BigDecimal.TEN);

    assertTrue(advice().contains("Estimate how far out each volume could be"), advice());
    assertFalse(advice().contains("of the uncertainty in real losses"), advice());
  }
}
