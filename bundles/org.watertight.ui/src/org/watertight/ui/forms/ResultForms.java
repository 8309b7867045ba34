package org.watertight.ui.forms;

import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.topics.ValidityTopic;
import org.watertight.presentation.topics.WorkbookTopic;
import org.watertight.ui.entry.PlainEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The pages that set the results out. */
public final class ResultForms {
  public static final Form INDICATORS =
      new Form(
          "forms.page.indicators",
          FormSection.figures(
                  "forms.indicators.leakage",
                  Figure.ILI,
                  Figure.CORRECTED_ILI,
                  Figure.REAL_LOSSES,
                  Figure.REAL_PER_CONNECTION,
                  Figure.REAL_PER_CONNECTION_PRESSURE,
                  Figure.REAL_PER_LENGTH,
                  Figure.REAL_PER_LENGTH_PRESSURE,
                  Figure.TARGET,
                  Figure.POTENTIAL_SAVING)
              .explained(() -> Labels.text("forms.headlines.ili-meaning")),
          FormSection.of("forms.indicators.band", ResultForms::band),
          FormSection.figures(
              "forms.indicators.uarl",
              Figure.UARL_TRUNK,
              Figure.UARL_MAINS,
              Figure.UARL_CONNECTIONS,
              Figure.UARL_PRIVATE_PIPE,
              Figure.UARL,
              Figure.UARL_VOLUME),
          FormSection.figures(
              "forms.common.apparent-losses",
              Figure.APPARENT_LOSSES,
              Figure.APPARENT_PER_ACCOUNT,
              Figure.APPARENT_PER_CONNECTION,
              Figure.APPARENT_PER_CONNECTION_YEAR,
              Figure.UNAUTHORISED_PERCENT_OF_SUPPLIED,
              Figure.METER_ERROR_PERCENT,
              Figure.ALI),
          FormSection.figures(
              "forms.indicators.nrw-volume",
              Figure.NRW,
              Figure.UNBILLED_PERCENT,
              Figure.APPARENT_PERCENT,
              Figure.REAL_PERCENT,
              Figure.NRW_PERCENT,
              Figure.NRW_PERCENT_OF_SUPPLIED,
              Figure.UNBILLED_PERCENT_OF_SUPPLIED),
          FormSection.figures(
              "forms.indicators.nrw-value",
              Figure.UNBILLED_VALUE_PERCENT,
              Figure.APPARENT_VALUE_PERCENT,
              Figure.REAL_VALUE_PERCENT,
              Figure.NRW_VALUE_PERCENT),
          FormSection.figures(
              "forms.indicators.unit-losses",
              Figure.LOSSES_PER_CONNECTION,
              Figure.LOSSES_PER_CONNECTION_YEAR,
              Figure.LOSS_COST_RATE,
              Figure.REAL_COST_RATE,
              Figure.APPARENT_COST_RATE),
          FormSection.figures(
              "forms.indicators.guidelines",
              Figure.LOSSES_PERCENT,
              Figure.LOSSES_PER_CONNECTION,
              Figure.LOSSES_PER_LENGTH,
              Figure.USE_PER_HEAD,
              Figure.CONNECTIONS,
              Figure.DENSITY,
              Figure.PRESSURE));

  static final Form WORKBOOK =
      new Form(
          "forms.page.workbook",
          FormSection.pieces("", new WorkbookTopic())
              .having(Literals.SUBMISSION__STATED_BY, Literals.SUBMISSION__STATED));

  public static final Form UNCERTAINTY =
      new Form(
          "forms.page.uncertainty",
          FormSection.of(
              "forms.leads.title",
              (parent, workingCopy, context) ->
                  new LeadChart(parent, workingCopy, context, Figure.REAL_LOSSES)),
          FormSection.pieces("", new ValidityTopic(), "gains.heading", "gains")
              .when(audit -> !audit.getAwwa().getGrades().isEmpty()),
          FormSection.of("forms.sampling.title", SampledLimits::new),
          FormSection.fields(
              "",
              new PlainEntry(
                  Literals.AUDIT__SEED, "forms.sampling.seed", "forms.sampling.seed.hint")),
          FormSection.of(
              "forms.leads.hidden-title",
              (parent, workingCopy, context) ->
                  new LeadChart(parent, workingCopy, context, Figure.HIDDEN_LOSSES)));

  private ResultForms() {}

  private static PagePart band(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Label text = Widgets.paragraph(parent, "");
    text.setForeground(Theme.text());
    text.setData(Widgets.ID, "activities");
    return () -> {
      Results results = workingCopy.results();
      return Widgets.show(
          text,
          results
              .band()
              .map(
                  band ->
                      Labels.text(
                              "forms.indicators.band.advice",
                              Captions.band(results),
                              band.range(workingCopy.audit().getCountryClass()),
                              band.meaning())
                          + band.activities().stream()
                              .map(activity -> "\n  •  " + activity.label())
                              .collect(Collectors.joining()))
              .orElse(Captions.band(results) + ". " + Captions.bandMeaning(results)));
    };
  }
}
