package org.watertight.presentation.text;

import org.watertight.analysis.rules.Validity;
import org.watertight.labels.Labels;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.inputs.Grades;
import org.watertight.model.text.Texts;

/**
 * What each data grade stands for, in our own words. Inputs that are checked in the same way share
 * their descriptions.
 */
public final class GradeTexts {
  private GradeTexts() {}

  /** Even grades have a description. An odd one lies between its neighbours. */
  public static String describe(GradedInput input, int grade) {
    if (grade == 1) {
      return Labels.text("report.grade.guess");
    }
    return grade % 2 == 0
        ? Labels.text(key(input) + "." + grade)
        : Labels.text("report.grade.between", grade - 1, grade + 1);
  }

  /** For a reader who does not see the neighbouring grades. */
  public static String asCounted(Validity.Graded graded) {
    if (graded.isFixed()) {
      return Labels.text(
          switch (graded.grade()) {
            case 1 -> "report.grade.fixed.zero";
            case Grades.BEST -> "report.grade.fixed.kerb";
            default -> "report.grade.fixed.default";
          });
    }
    return graded.grade() % 2 == 0 || graded.grade() == 1
        ? describe(graded.input(), graded.grade())
        : Labels.text(
            "report.grade.better-than",
            Texts.uncapitalise(describe(graded.input(), graded.grade() - 1)));
  }

  private static String key(GradedInput input) {
    return switch (input) {
      case OWN_SOURCES, IMPORTED, EXPORTED -> "report.grade.supply";
      case OWN_SOURCES_ADJUSTMENT, IMPORTED_ADJUSTMENT, EXPORTED_ADJUSTMENT ->
          "report.grade.meter-error";
      case BILLED_METERED, UNBILLED_METERED -> "report.grade.metered";
      case BILLED_UNMETERED, UNBILLED_UNMETERED, UNAUTHORISED -> "report.grade.estimated";
      case METER_INACCURACIES -> "report.grade.tests";
      case DATA_HANDLING -> "report.grade.billing";
      case MAINS, CONNECTIONS, PRIVATE_PIPE -> "report.grade.records";
      case PRESSURE -> "report.grade.pressure";
      case RUNNING_COST, APPARENT_LOSS_COST, REAL_LOSS_COST -> "report.grade.costs";
    };
  }
}
