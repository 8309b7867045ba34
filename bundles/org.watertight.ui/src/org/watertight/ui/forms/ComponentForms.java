package org.watertight.ui.forms;

import static org.watertight.ui.entry.ChoiceEntry.option;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.sheet.Assumption;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.repairs.RepairLogImporter;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstFlows;
import org.watertight.model.audit.IcfMethod;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;
import org.watertight.presentation.topics.ComponentsTopic;
import org.watertight.ui.entry.ChoiceEntry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.imports.ImportWizard;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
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

  static final Form LEAKAGE =
      new Form(
          "forms.page.leakage",
          FormSection.fields(
                  "forms.leakage.icf",
                  new ChoiceEntry(
                      Literals.COMPONENT_INPUTS__ICF_METHOD,
                      "forms.leakage.icf-method",
                      "forms.leakage.icf-method.hint",
                      option(IcfMethod.TYPED, "forms.leakage.icf-method.typed"),
                      option(IcfMethod.NIGHT_FLOW, "forms.leakage.icf-method.night-flow"),
                      option(IcfMethod.EQUAL_TO_ILI, "forms.leakage.icf-method.ili"),
                      option(IcfMethod.MIDWAY, "forms.leakage.icf-method.midway")),
                  new NumberEntry(Field.ICF))
              .explained(() -> Labels.text("forms.leakage.note")),
          FormSection.fields("forms.leakage.parameters", PARAMETERS.toArray(Field[]::new)),
          FormSection.of("", ComponentForms::reset),
          FormSection.figures(
              "forms.common.results", Figure.ICF, Figure.BACKGROUND, Figure.CLOSING_ICF));

  static final Form LOSSES =
      new Form(
          "forms.page.losses",
          FormSection.of("", ComponentForms::importLog),
          FormSection.rows(
              "forms.losses.reported",
              Literals.COMPONENT_INPUTS__REPORTED_BURSTS,
              RowColumns.BURSTS,
              RowDetails::none),
          FormSection.rows(
              "forms.losses.unreported",
              Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS,
              RowColumns.BURSTS,
              RowDetails::none),
          FormSection.fields("", Field.SURVEY_INTERVAL),
          FormSection.rows(
                  "forms.losses.storage",
                  Literals.COMPONENT_INPUTS__STORAGE_LEAKS,
                  RowColumns.STORAGE_LEAKS,
                  RowDetails::none)
              .folded(),
          FormSection.rows(
                  "forms.losses.overflows",
                  Literals.COMPONENT_INPUTS__OVERFLOWS,
                  RowColumns.OVERFLOWS,
                  RowDetails::none)
              .folded(),
          FormSection.pieces("forms.common.results", new ComponentsTopic(), "components"));

  static final Form ASSUMPTIONS =
      new Form(
          "forms.page.assumptions",
          FormSection.fields(
                  "",
                  new ChoiceEntry(
                      Literals.ASSUMPTIONS__BURST_FLOWS,
                      "model.feature.burst-flows",
                      "forms.assumptions.flows.hint",
                      option(BurstFlows.REFERENCE, "model.burst-flows.reference"),
                      option(BurstFlows.BY_SIZE, "model.burst-flows.by-size")),
                  new ChoiceEntry(
                      Literals.ASSUMPTIONS__ASSUMED_LIMITS,
                      "model.feature.assumed-limits",
                      "forms.assumptions.limits.hint",
                      option(false, "forms.common.no"),
                      option(true, "forms.common.yes")))
              .explained(() -> Labels.text("forms.assumptions.note")),
          FormSection.fields(
                  "forms.assumptions.limits",
                  Stream.of(Assumption.values()).map(Assumption::field).toArray(Field[]::new))
              .explained(() -> Labels.text("forms.assumptions.limits.note"))
              .when(audit -> audit.getAssumptions().isAssumedLimits()),
          FormSection.figures(
              "forms.common.results", Figure.COMPONENT_REAL_LOSSES, Figure.NIGHT_REAL_LOSSES));

  private ComponentForms() {}

  private static PagePart reset(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Button button =
        Widgets.button(
            parent,
            Labels.text("forms.leakage.reset"),
            Labels.text("forms.leakage.reset.tip"),
            () ->
                workingCopy.edit(
                    () ->
                        PARAMETERS.forEach(
                            field ->
                                Audits.update(
                                    workingCopy.audit(),
                                    field,
                                    quantity -> Audits.setValue(quantity, null, Unit.NONE)))));
    return () -> {
      button.setEnabled(PARAMETERS.stream().anyMatch(field -> field.isGiven(workingCopy.audit())));
      return false;
    };
  }

  private static PagePart importLog(
      Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Composite line = Widgets.grid(parent, 2);
    Widgets.paragraph(line, Labels.text("forms.losses.note"));
    Widgets.button(
        line,
        Labels.text("forms.losses.import"),
        Labels.text("forms.losses.import.tip"),
        () -> ImportWizard.ask(new RepairLogImporter()));
    return () -> false;
  }
}
