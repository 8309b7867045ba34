package org.watertight.ui.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.rules.Validity;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.text.GradeTexts;
import org.watertight.presentation.topics.ValidityTopic;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The page for AWWA's validity score, where each input's grade is chosen from descriptions. */
final class ValidityPage implements PagePart {
  static final Form FORM =
      new Form(
          "forms.page.validity",
          FormSection.of("", ValidityPage::new),
          FormSection.figures("forms.validity.derivation", Figure.VALIDITY),
          FormSection.pieces("", new ValidityTopic(), "gains.heading", "gains", "validity.note"));

  private final WorkingCopy workingCopy;
  private final Label conclusion;
  private final ResultTable grades;

  private ValidityPage(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    conclusion = Widgets.paragraph(parent, "");
    conclusion.setData(Widgets.ID, "validity");
    conclusion.setFont(Theme.bold());
    conclusion.setForeground(Theme.text());
    Widgets.paragraph(parent, Labels.text("forms.validity.hint"));
    grades =
        new ResultTable(
            parent,
            "grades",
            List.of(
                new ResultTable.Column(Labels.text("report.column.input"), SWT.LEFT, -1),
                new ResultTable.Column(Labels.text("report.validity.grade"), SWT.RIGHT, -1),
                new ResultTable.Column(Labels.text("forms.validity.evidence"), SWT.LEFT, 0)),
            true);
  }

  @Override
  public boolean refresh() {
    return Widgets.show(conclusion, ValidityTopic.conclusion(workingCopy.results()))
        | grades.show(GradedInput.VALUES.stream().map(this::line).toList());
  }

  private ResultTable.Line line(GradedInput input) {
    Audit audit = workingCopy.audit();
    Validity validity = workingCopy.results().sheet().get(Validity.FOUND);
    Optional<Validity.Graded> counted =
        validity.inputs().stream().filter(graded -> graded.input() == input).findFirst();
    boolean isAwaited =
        validity.ungraded().contains(input) || audit.getAwwa().getGrades().isEmpty();
    String meaning =
        counted
            .map(GradeTexts::asCounted)
            .orElse(
                Labels.text(isAwaited ? "forms.validity.awaited" : "forms.validity.not-counted"));
    return new ResultTable.Line(
        List.of(
            Place.label(input),
            counted.map(graded -> String.valueOf(graded.grade())).orElse(Grades.text(audit, input)),
            "  "
                + (Grades.evidence(audit, input).isEmpty()
                    ? meaning
                    : "“" + Grades.evidence(audit, input) + "”")),
        counted.isPresent() || isAwaited,
        OptionalDouble.empty(),
        () -> choose(input),
        "",
        false);
  }

  private void choose(GradedInput input) {
    if (workingCopy.isReadOnly()) {
      return;
    }
    Audit audit = workingCopy.audit();
    Question.<Runnable>ask(
            conclusion.getShell(),
            Labels.text("forms.validity.title", Place.label(input)),
            Labels.text("forms.validity.choose"),
            Labels.text("workspace.button.apply"),
            body -> {
              Map<String, Button> choices = new LinkedHashMap<>();
              IntStream.rangeClosed(1, Grades.BEST)
                  .forEach(
                      grade ->
                          choices.put(
                              String.valueOf(grade),
                              choice(body, grade + "   " + GradeTexts.describe(input, grade))));
              choices.put("n/a", choice(body, Labels.text("forms.validity.no-such-input")));
              choices.forEach(
                  (grade, button) -> {
                    button.setData(Widgets.ID, "grade " + grade);
                    button.setSelection(grade.equals(Grades.text(audit, input)));
                  });
              Text evidence =
                  Widgets.text(
                      body, Labels.text("report.validity.evidence"), Grades.evidence(audit, input));
              evidence.setMessage(Labels.text("forms.validity.evidence-hint"));
              return () -> {
                Runnable grading =
                    Grades.read(
                        audit,
                        input,
                        choices.keySet().stream()
                            .filter(grade -> choices.get(grade).getSelection())
                            .findFirst()
                            .orElseThrow(
                                () ->
                                    new UnreadableException(
                                        Labels.text("forms.validity.none-chosen"))));
                String typed = Texts.tidy(evidence.getText());
                return () -> {
                  grading.run();
                  Grades.of(audit, input).orElseThrow().setEvidence(typed.isEmpty() ? null : typed);
                };
              };
            })
        .ifPresent(workingCopy::edit);
  }

  private static Button choice(Composite body, String text) {
    var button = new Button(body, SWT.RADIO);
    button.setText(Widgets.literal(text));
    GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
    return button;
  }
}
