package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.insight.Lead;
import org.watertight.analysis.insight.Sampling;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.CountryClass;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.DerivationStep;
import org.watertight.testing.MadeUp;

class InsightTest {
  private final Results lambert = Calculated.results(Calculated.sample("Lambert 2003 Table 1"));

  @Test
  void aDerivationGivesTheFormulaWithTheAuditsNumbers() {
    DerivationStep real = DerivationStep.of(lambert.get(Figure.REAL_LOSSES)).orElseThrow();
    assertEquals("837 Ml − 111 Ml", real.numbers(lambert.formats()));
    assertEquals("water losses − apparent losses", real.words());
    assertEquals(
        "18 l/km/day/m × 603 km × 65 m × 100%",
        DerivationStep.of(lambert.get(Figure.UARL_MAINS)).orElseThrow().numbers(lambert.formats()));
    assertEquals(
        "111 Ml ÷ (5% × 5,200 Ml)",
        DerivationStep.of(lambert.get(Figure.ALI)).orElseThrow().numbers(lambert.formats()));
  }

  @Test
  void everyDerivationEndsInPlacesOfTheAudit() {
    Results results = Calculated.results(MadeUp.random(new Random(3)));
    Deque<DerivationStep> open = new ArrayDeque<>();
    for (Figure figure : Figure.values()) {
      assertEquals(
          results.get(figure).isKnown(),
          DerivationStep.of(results.get(figure)).map(open::add).isPresent(),
          figure.name());
    }
    while (!open.isEmpty()) {
      DerivationStep step = open.pop();
      open.addAll(step.parts());
      assertTrue(
          !step.parts().isEmpty()
              || EcoreUtil.isAncestor(
                  results.audit(), step.variable().place().orElseThrow().owner()));
    }
  }

  @Test
  void systemInputLeadsLambertsUncertainty() {
    // The four terms are 122.34, 52, 40 and 55.5 Ml, and their squares add up to 22,351.3.
    List<Lead> leads = Lead.rank(lambert.get(Figure.REAL_LOSSES));
    assertEquals(
        List.of("System input", "Apparent losses", "Billed consumption", "Unbilled authorised"),
        leads.stream().map(Lead::label).toList());
    assertEquals(0.6696, leads.getFirst().share(), 0.0001);
    assertEquals(105_480, leads.getFirst().limitIfHalved(), 5);
    assertEquals(85_932, leads.getFirst().limitIfExact(), 5);
  }

  @Test
  void samplesOfASumMatchItsLimit() {
    Estimate real = lambert.get(Figure.REAL_LOSSES);
    Sampling.Spread spread = new Sampling(1, List.of(real)).spread(real).orElseThrow();
    assertEquals(726_000 - 149_500, spread.low(), 6000);
    assertEquals(726_000 + 149_500, spread.high(), 6000);
  }

  @Test
  void samplesOfARatioAreSkewedAndGiveTheChanceOfEachBand() {
    // The ILI is 1.6604 × 50 / P. It passes 2 below 41.51 m, which is 1.109 deviations down.
    Audit audit = MadeUp.town();
    audit.getPressures().getPressure().setLimit(BigDecimal.valueOf(30));
    Estimate ili = Calculated.results(audit).get(Figure.ILI);
    var sampling = new Sampling(7, List.of(ili));
    assertEquals(1.6604 / 1.3, sampling.spread(ili).orElseThrow().low(), 0.02);
    assertEquals(1.6604 / 0.7, sampling.spread(ili).orElseThrow().high(), 0.05);
    assertEquals(0.866, sampling.chances(ili, CountryClass.DEVELOPED).get(Band.A), 0.01);
  }

  @Test
  void theSeedAloneDecidesTheSamples() {
    Audit audit = MadeUp.random(new Random(5));
    double first = low(audit, 1);
    org.eclipse.emf.common.util.ECollections.reverse(audit.getVolumes().getOwnSources());
    assertEquals(first, low(EcoreUtil.copy(audit), 1), Math.abs(first) * 1e-12);
    assertNotEquals(first, low(audit, 2));
  }

  private static double low(Audit audit, long seed) {
    Estimate ili = Calculated.results(audit).get(Figure.ILI);
    return new Sampling(seed, List.of(ili)).spread(ili).orElseThrow().low();
  }
}
