package org.watertight.ui.forms;

import static org.watertight.ui.entry.ChoiceEntry.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.AwwaDefaults;
import org.watertight.model.audit.Convention;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.text.Conventions;
import org.watertight.ui.entry.ChoiceEntry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The page for the AWWA convention: its settings, its worksheet, and the audit under both. */
public final class AwwaForm {
  public static final Form FORM =
      new Form(
          "forms.page.awwa",
          FormSection.fields(
                  "forms.awwa.convention",
                  new ChoiceEntry(
                      Literals.AWWA_INPUTS__AWWA_DEFAULTS,
                      "forms.awwa.defaults",
                      "forms.awwa.defaults.hint",
                      option(AwwaDefaults.V5, "forms.awwa.defaults.v5"),
                      option(AwwaDefaults.V6, "forms.awwa.defaults.v6")),
                  new ChoiceEntry(
                      Literals.AWWA_INPUTS__REAL_AT_RETAIL_COST,
                      "forms.awwa.real-value",
                      "forms.awwa.real-value.hint",
                      option(false, "forms.common.production-cost"),
                      option(true, "forms.awwa.real-value.retail")),
                  new ChoiceEntry(
                      Literals.PIPE_NETWORK__METERS_BEYOND_KERB,
                      "forms.awwa.kerb",
                      "forms.awwa.kerb.hint",
                      option(false, "forms.common.yes"),
                      option(true, "forms.common.no")))
              .when(Convention.AWWA_V5),
          FormSection.of("forms.awwa.worksheet", AwwaWorksheet::new)
              .having(
                  Literals.AWWA_INPUTS__GRADES,
                  Literals.AWWA_INPUTS__UNBILLED_UNMETERED_SHARE,
                  Literals.AWWA_INPUTS__UNAUTHORISED_SHARE,
                  Literals.AWWA_INPUTS__DATA_HANDLING_SHARE)
              .when(Convention.AWWA_V5),
          FormSection.fields(
                  "forms.awwa.as-filed",
                  new NumberEntry(Field.VALIDITY_SCORE),
                  new ChoiceEntry(
                      Literals.SUBMISSION__SUPERSEDED,
                      "forms.awwa.superseded",
                      "forms.awwa.superseded.hint",
                      option(false, "forms.common.no"),
                      option(true, "forms.common.yes")))
              .when(AwwaForm::appliesTo),
          FormSection.of("forms.awwa.both", AwwaForm::comparison));

  private AwwaForm() {}

  /** A filing that is superseded says so here, whatever its convention. */
  static boolean appliesTo(Audit audit) {
    return audit.getConvention() == Convention.AWWA_V5 || audit.getSubmission().isSuperseded();
  }

  private static PagePart comparison(
      Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Composite grid = Widgets.grid(parent, 5);
    List<String> titles =
        List.of(
            "",
            Labels.text("forms.awwa.iwa"),
            Labels.text("forms.awwa.v5"),
            "",
            Labels.text("forms.awwa.why"));
    for (int cell = 0; cell < titles.size(); cell++) {
      Label label = Widgets.label(grid, titles.get(cell));
      label.setForeground(Theme.quiet());
      GridDataFactory.swtDefaults()
          .align(isFigure(cell) ? SWT.END : SWT.BEGINNING, SWT.CENTER)
          .applyTo(label);
    }
    List<List<Label>> rows = new ArrayList<>();
    return () -> {
      List<Conventions.Line> lines =
          Conventions.of(workingCopy.audit(), workingCopy.locale()).lines();
      Formats formats = workingCopy.formats().detailed();
      boolean resized = false;
      while (rows.size() < lines.size()) {
        rows.add(row(grid));
      }
      for (int i = 0; i < rows.size(); i++) {
        List<String> texts =
            i < lines.size() ? texts(lines.get(i), formats) : Collections.nCopies(5, "");
        for (int cell = 0; cell < texts.size(); cell++) {
          resized |=
              Widgets.show(rows.get(i).get(cell), texts.get(cell))
                  | Widgets.setShown(rows.get(i).get(cell), i < lines.size());
        }
      }
      return resized;
    };
  }

  private static List<String> texts(Conventions.Line line, Formats formats) {
    Measure measure = line.figure().measure();
    return List.of(
        line.label(),
        formats.number(line.iwa(), measure),
        formats.number(line.awwa(), measure),
        formats.unit(measure),
        line.reason());
  }

  private static boolean isFigure(int cell) {
    return cell == 1 || cell == 2;
  }

  /** Labels and not a table, since the reasons must wrap. */
  private static List<Label> row(Composite grid) {
    List<Label> labels = new ArrayList<>();
    for (int cell = 0; cell < 4; cell++) {
      labels.add(Widgets.label(grid, ""));
      GridDataFactory.swtDefaults()
          .align(isFigure(cell) ? SWT.END : SWT.BEGINNING, SWT.BEGINNING)
          .indent(isFigure(cell) ? 12 : 0, 0)
          .applyTo(labels.getLast());
    }
    labels.add(Widgets.paragraph(grid, ""));
    labels.getLast().setData(Widgets.ID, "reason");
    return labels;
  }
}
