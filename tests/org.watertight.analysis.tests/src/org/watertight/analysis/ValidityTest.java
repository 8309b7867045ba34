package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.rules.Validity;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Grades;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.text.GradeTexts;
import org.watertight.testing.MadeUp;

class ValidityTest {
  private final Audit audit = MadeUp.town();

  private void grade(GradedInput input, String grade) throws UnreadableException {
    Grades.read(audit, input, grade).run();
  }

  @BeforeEach
  void gradeEverythingSix() throws UnreadableException {
    audit.setConvention(Convention.AWWA_V5);
    for (GradedInput input : GradedInput.VALUES) {
      grade(input, "6");
    }
  }

  /**
   * The other weights: billed metered 8, four inputs of 6, two of 4 and five of 1, which make 45.
   */
  @Test
  void theScoreWeighsTheGradesAndRanksWhatTheyCouldAdd() throws UnreadableException {
    MadeUp.volume(audit, BalanceItem.IMPORTED, 250);
    grade(GradedInput.IMPORTED, "2");
    // Data handling is on its default, and counts as 5. Meters at the kerb count as 10.
    double exact = 3.5 * (1000 * 6 + 250 * 2) / 1250.0 + 6.5 * (40 * 6 + 4 * 5 + 10) / 45.0;
    assertEquals(57.2, exact, 1e-9);
    assertEquals(57, Calculated.value(audit, Figure.VALIDITY), 1e-9);
    List<Validity.Graded> ranked = Calculation.sheet(audit).get(Validity.FOUND).ranked();
    assertEquals(
        List.of(GradedInput.OWN_SOURCES, GradedInput.IMPORTED, GradedInput.BILLED_METERED),
        ranked.stream().limit(3).map(Validity.Graded::input).toList());
    assertEquals(3.5 * 0.8 * 4, ranked.getFirst().pointsToGain(), 1e-9);
    assertEquals(
        100 - exact, ranked.stream().mapToDouble(Validity.Graded::pointsToGain).sum(), 1e-9);
  }

  @Test
  void aMissingGradeIsNamedAndAFiledScoreThatDiffersIsAFinding() throws UnreadableException {
    MadeUp.set(audit, Field.VALIDITY_SCORE, 60);
    assertFalse(Calculated.codes(audit).contains("validity-score"));
    MadeUp.set(audit, Field.VALIDITY_SCORE, 61);
    assertTrue(Calculated.codes(audit).contains("validity-score"));
    grade(GradedInput.PRESSURE, "");
    grade(GradedInput.BILLED_UNMETERED, "");
    assertEquals(
        "a grade for pressure", Need.list(Calculation.sheet(audit).get(Figure.VALIDITY).needs()));
  }

  @Test
  void levelsEndWhereTheyShouldAndEveryGradeHasItsWords() {
    assertEquals(
        List.of("I", "II", "II", "III", "III", "IV", "IV", "V"),
        DoubleStream.of(25, 26, 50, 51, 70, 71, 90, 91).mapToObj(Validity::level).toList());
    GradedInput.VALUES.forEach(
        input ->
            assertEquals(
                10,
                IntStream.rangeClosed(1, 10)
                    .mapToObj(grade -> GradeTexts.describe(input, grade))
                    .distinct()
                    .count()));
  }

  @Test
  void evidenceOutlastsANewGrade() throws UnreadableException {
    Grades.of(audit, GradedInput.MAINS).orElseThrow().setEvidence("The map");
    grade(GradedInput.MAINS, "8");
    assertEquals("The map", Grades.evidence(audit, GradedInput.MAINS));
  }
}
