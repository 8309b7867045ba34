package org.watertight.ui.forms;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.display.Comparison;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.figures.Components;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;
import org.watertight.ui.bursts.LogWizard;
import org.watertight.ui.entry.ChoiceEntry;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.Part;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Subject;
import org.watertight.ui.widgets.Widgets;

/** The pages of the bottom-up analysis. */
public final class ComponentForms {
  private static final List<Field> PARAMETERS =
      List.of(
          Field.MAINS_BACKGROUND,
          Field.CONNECTION_BACKGROUND,
          Field.PRIVATE_PIPE_BACKGROUND,
          Field.BACKGROUND_N1,
          Field.BURST_N1);

  private static final Form LEAKAGE =
      new Form(
          "Leakage",
          Group.fields(
              "Infrastructure condition factor (ICF)",
              new ChoiceEntry(
                  Literals.AUDIT__ICF_METHOD,
                  "Way of setting it",
                  "The last two use the balance, so they give no verdict.",
                  "Typed",
                  "From night flow after repairs",
                  "Equal to the ILI",
                  "Midway between 1 and the largest"),
              new NumberEntry(Field.ICF)),
          Group.fields(
              "Leakage parameters: a blank takes the reference value, in grey",
              PARAMETERS.toArray(Field[]::new)),
          Group.of("", ComponentForms::reset),
          Group.figures("Results", Figure.ICF, Figure.BACKGROUND, Figure.CLOSING_ICF));

  private static final Form LOSSES =
      new Form(
          "Losses",
          Group.of("", ComponentForms::importLog),
          Group.rows(
              "Reported bursts", Literals.AUDIT__REPORTED_BURSTS, Columns.BURSTS, RowDetails::none),
          Group.rows(
              "Unreported bursts, found by leak surveys",
              Literals.AUDIT__UNREPORTED_BURSTS,
              Columns.BURSTS,
              RowDetails::none),
          Group.fields("", Field.SURVEY_INTERVAL),
          Group.rows(
                  "Storage leakage",
                  Literals.AUDIT__STORAGE_LEAKS,
                  Columns.STORAGE_LEAKS,
                  RowDetails::none)
              .folded(),
          Group.rows("Overflows", Literals.AUDIT__OVERFLOWS, Columns.OVERFLOWS, RowDetails::none)
              .folded(),
          Group.figures(
              "Results",
              Figure.BACKGROUND,
              Figure.REPORTED,
              Figure.UNREPORTED,
              Figure.STORAGE,
              Figure.COMPONENT_REAL_LOSSES,
              Figure.REAL_LOSSES,
              Figure.HIDDEN_LOSSES,
              Figure.COMBINED_REAL_LOSSES));

  private static final Form OPTIONS =
      new Form(
          "Options",
          Group.rows(
              "Options: changes to try, which never alter the audit's own figures",
              Literals.AUDIT__SCENARIOS,
              Columns.OPTIONS,
              RowDetails::none),
          Group.of("What each would save in a period like this one", ComponentForms::savings));

  public static final List<Form> ALL = List.of(LEAKAGE, LOSSES, OPTIONS);

  private ComponentForms() {}

  private static Part reset(Composite parent, Draft draft, Guide guide) {
    Button button =
        Widgets.button(
            parent,
            "Reset to the reference values",
            "Clears the five values, and keeps their limits and notes",
            () ->
                draft.edit(
                    () ->
                        PARAMETERS.forEach(
                            field ->
                                Audits.update(
                                    draft.audit(),
                                    field,
                                    quantity -> {
                                      quantity.setValue(null);
                                      quantity.setUnit(null);
                                    }))));
    return () -> {
      button.setEnabled(PARAMETERS.stream().anyMatch(field -> field.isGiven(draft.audit())));
      return false;
    };
  }

  private static Part importLog(Composite parent, Draft draft, Guide guide) {
    Composite line = Widgets.grid(parent, 2);
    Widgets.paragraph(
        line,
        "A burst runs for its awareness, location and repair times together. Grey figures are reference values or sums.");
    Widgets.button(
        line,
        "From a repair log…",
        "Group a list of repairs into burst classes",
        () -> LogWizard.ask(parent.getShell(), draft));
    return () -> false;
  }

  private static Part savings(Composite parent, Draft draft, Guide guide) {
    Label note = Widgets.paragraph(parent, "");
    ResultTable table =
        new ResultTable(
                parent,
                "savings",
                List.of(
                    new ResultTable.Column("Option", SWT.LEFT, 0),
                    new ResultTable.Column("Water saved", SWT.RIGHT, 18),
                    new ResultTable.Column("Limit", SWT.RIGHT, 11),
                    new ResultTable.Column("Money saved", SWT.RIGHT, 19),
                    new ResultTable.Column("Of leakage", SWT.RIGHT, 13),
                    new ResultTable.Column("", SWT.LEFT, 0)),
                false)
            .withBars();
    return () -> {
      List<Components.Saving> savings =
          draft.results().sheet().components().map(Components::savings).orElse(List.of());
      Estimate basis = draft.results().get(Figure.COMPONENT_REAL_LOSSES);
      String text =
          !basis.isKnown()
              ? "Savings come from the component analysis, which " + Formats.needs(basis) + "."
              : savings.isEmpty()
                  ? "Add an option above."
                  : "Savings do not add up. To try two changes together, put both in one row.";
      return Widgets.show(note, text)
          | table.show(
              savings.stream().map(saving -> line(draft.formats(), saving, guide)).toList());
    };
  }

  private static ResultTable.Line line(Formats formats, Components.Saving saving, Guide guide) {
    String money =
        saving.volume().isKnown() && !saving.value().isKnown()
            ? Formats.needs(saving.value())
            : formats.withUnit(saving.value(), Measure.MONEY);
    return new ResultTable.Line(
        List.of(
            Comparison.optionName(saving.option()),
            formats.withUnit(saving.volume(), Measure.VOLUME),
            formats.limit(saving.volume(), Measure.VOLUME),
            money,
            formats.withUnit(saving.share(), Measure.PERCENT),
            ""),
        saving.volume().isKnown(),
        saving.share().value(),
        () ->
            guide.explain(
                new Subject("Water saved", results -> results.sheet().counted(saving.option()))));
  }
}
