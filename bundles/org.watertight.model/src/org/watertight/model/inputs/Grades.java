package org.watertight.model.inputs;

import java.util.Optional;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.Grade;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** AWWA's data grades: 1 for a guess, up to 10 for the best practice. */
public final class Grades {
  public static final int BEST = 10;
  private static final String NOT_APPLICABLE = "n/a";

  private Grades() {}

  /** "1" to "10", "n/a", or empty where the input has no grade. */
  public static String text(Audit audit, GradedInput input) {
    return of(audit, input)
        .map(grade -> grade.getValue() == 0 ? NOT_APPLICABLE : String.valueOf(grade.getValue()))
        .orElse("");
  }

  /** Its value is 0 for n/a. */
  public static Optional<Grade> of(Audit audit, GradedInput input) {
    return audit.getAwwa().getGrades().stream()
        .filter(grade -> grade.getInput() == input)
        .findFirst();
  }

  public static String evidence(Audit audit, GradedInput input) {
    return of(audit, input).map(grade -> Texts.tidy(grade.getEvidence())).orElse("");
  }

  public static boolean applies(Audit audit, GradedInput input) {
    return !text(audit, input).equals(NOT_APPLICABLE);
  }

  /** The change that the text asks for, not yet made. Blank text takes the grade away. */
  public static Runnable read(Audit audit, GradedInput input, String text)
      throws UnreadableException {
    String plain = Texts.fold(text).replaceFirst("[.,]0+$", "");
    if (!plain.matches("|-|n[/.]?a\\.?|[1-9]|10")) {
      throw new UnreadableException(Labels.text("model.not-a-grade", Texts.tidy(text)));
    }
    return () -> {
      String evidence = evidence(audit, input);
      audit.getAwwa().getGrades().removeIf(grade -> grade.getInput() == input);
      if (!plain.isEmpty() && !plain.equals("-")) {
        Grade grade = AuditFactory.eINSTANCE.createGrade();
        grade.setInput(input);
        grade.setEvidence(evidence.isEmpty() ? null : evidence);
        grade.setValue(plain.startsWith("n") ? 0 : Integer.parseInt(plain));
        audit
            .getAwwa()
            .getGrades()
            .add(
                (int)
                    audit.getAwwa().getGrades().stream()
                        .filter(other -> other.getInput().compareTo(input) < 0)
                        .count(),
                grade);
      }
    };
  }
}
