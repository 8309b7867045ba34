package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.analysis.portfolio.Change;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Seal;
import org.watertight.testing.MadeUp;
import org.watertight.testing.MadeUpPortfolio;

class YearsTest {
  private static Change change(Figure figure, Audit first, Audit second) {
    return Change.of(figure, Calculation.sheet(first), Calculation.sheet(second)).orElseThrow();
  }

  @Test
  void theWorkedExampleSplitsAmongItsThreeInputs() {
    Audit later = Calculated.sample("Lambert 2003 Table 1");
    MadeUp.set(later.getVolumes().getSystemInput().getFirst(), Field.ROW_VOLUME, 6300);
    MadeUp.set(later.getVolumes().getBilledAuthorised().getFirst(), Field.ROW_VOLUME, 5250);
    MadeUp.set(later, Field.AVERAGE_PRESSURE, 55);
    Change change = change(Figure.ILI, Calculated.sample("Lambert 2003 Table 1"), later);
    assertEquals(
        List.of("System input", "Average pressure", "Billed consumption"),
        change.parts().stream().map(Change.Part::label).toList());
    assertArrayEquals(
        new double[] {0.350, 0.255, -0.096},
        change.parts().stream().mapToDouble(Change.Part::effect).toArray(),
        5e-4);
  }

  @Test
  void thePartsOfAnyChangeLeaveNoRemainderAndReverseWithIt() {
    for (int seed = 0; seed < 20; seed++) {
      List<Audit> pair =
          List.of(MadeUp.random(new Random(seed)), MadeUp.random(new Random(seed + 99)));
      Convention convention = Convention.get(seed % 2);
      pair.forEach(audit -> audit.setConvention(convention));
      Change there = change(Figure.ILI, pair.get(0), pair.get(1));
      assertFalse(
          there.parts().stream().anyMatch(part -> part.label().equals("Mix of the parts")),
          there.toString());
      assertArrayEquals(
          there.parts().stream().mapToDouble(part -> -part.effect()).toArray(),
          change(Figure.ILI, pair.get(1), pair.get(0)).parts().stream()
              .mapToDouble(Change.Part::effect)
              .toArray(),
          1e-8);
    }
  }

  @Test
  void aMeterThatServesBothYearsIsOneError() {
    Audit first = MadeUp.town();
    first.getVolumes().getOwnSources().getFirst().getVolume().setLimit(BigDecimal.valueOf(5));
    Audit second = EcoreUtil.copy(first);
    second.getVolumes().getOwnSources().getFirst().getVolume().setValue(BigDecimal.valueOf(1040));
    assertEquals(2000, change(Figure.REAL_LOSSES, first, second).limit(), 1e-6);
    assertEquals(Optional.of(true), change(Figure.REAL_LOSSES, first, second).isSignificant());
    Audit other = AuditCopies.duplicate(second, "With another meter");
    assertEquals(
        Math.hypot(50_000, 52_000), change(Figure.REAL_LOSSES, first, other).limit(), 1e-6);
    assertEquals(Optional.of(false), change(Figure.REAL_LOSSES, first, other).isSignificant());
    Stream.of(first, other)
        .forEach(
            audit ->
                audit
                    .getVolumes()
                    .getOwnSources()
                    .getFirst()
                    .getVolume()
                    .setErrorSource("Works meter"));
    assertEquals(2000, change(Figure.REAL_LOSSES, first, other).limit(), 1e-6);
  }

  @Test
  void rollingForwardKeepsTheStructureAndNoVolume() {
    Audit last = MadeUpPortfolio.audit(3);
    Signing.sign(last, "A reviewer", LocalDateTime.of(2024, 3, 1, 9, 0), "1");
    Audit next = AuditCopies.nextYear(last);
    assertEquals(
        List.of("Made-up system 1 2024", Status.DRAFT, LocalDate.of(2024, 12, 31)),
        List.of(next.getName(), next.getReview().getStatus(), next.getPeriodEnd()));
    assertEquals(
        BigDecimal.TWO, next.getVolumes().getOwnSources().getFirst().getVolume().getLimit());
    assertFalse(
        Calculated.results(next).get(Figure.SYSTEM_INPUT).isKnown()
            || Calculated.results(next).get(Figure.REPORTED).isKnown());
    // Pressure, the network, under-registration and the ICF.
    assertEquals(4, Calculated.codes(next).stream().filter("carried"::equals).count());
    last.setName("North 1999/00");
    assertEquals("North 2000/01", AuditCopies.nextYear(last).getName());
  }

  @Test
  void aFinalAuditSaysWhereItsFiguresAreNoLongerThoseIssued() {
    Audit audit = MadeUp.town();
    Signing.sign(audit, "A reviewer", LocalDateTime.of(2024, 3, 1, 9, 0), "0.9");
    assertEquals(List.of(), Calculated.codes(audit));
    audit.getReview().getIssued().stream()
        .filter(figure -> figure.getKey().equals("ili"))
        .forEach(figure -> figure.setValue(1.5));
    audit.getReview().setSeal(Seal.of(audit));
    assertEquals(
        "The figures differ from those issued with Watertight 0.9: ILI was issued as 1.5 and is now 1.66.",
        Calculated.results(audit).findings().getFirst().message());
  }
}
