package org.watertight.ui.forms;

import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Captions;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.entry.PlainEntry;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Part;
import org.watertight.ui.widgets.Widgets;

/** The pages that set the results out. */
public final class ResultForms {
  public static final Form INDICATORS =
      new Form(
          "forms.page.indicators",
          Group.figures(
              "forms.indicators.leakage",
              Figure.ILI,
              Figure.CORRECTED_ILI,
              Figure.REAL_LOSSES,
              Figure.REAL_PER_CONNECTION,
              Figure.REAL_PER_CONNECTION_PRESSURE,
              Figure.REAL_PER_LENGTH,
              Figure.REAL_PER_LENGTH_PRESSURE,
              Figure.TARGET,
              Figure.POTENTIAL_SAVING),
          Group.of("forms.indicators.band", ResultForms::band),
          Group.figures(
              "forms.indicators.uarl",
              Figure.UARL_TRUNK,
              Figure.UARL_MAINS,
              Figure.UARL_CONNECTIONS,
              Figure.UARL_PRIVATE_PIPE,
              Figure.UARL,
              Figure.UARL_VOLUME),
          Group.figures(
              "forms.common.apparent-losses",
              Figure.APPARENT_LOSSES,
              Figure.APPARENT_PER_ACCOUNT,
              Figure.APPARENT_PER_CONNECTION,
              Figure.ALI),
          Group.figures(
              "forms.indicators.nrw-volume",
              Figure.NRW,
              Figure.UNBILLED_PERCENT,
              Figure.APPARENT_PERCENT,
              Figure.REAL_PERCENT,
              Figure.NRW_PERCENT,
              Figure.NRW_PERCENT_OF_SUPPLIED),
          Group.figures(
              "forms.indicators.nrw-value",
              Figure.UNBILLED_VALUE_PERCENT,
              Figure.APPARENT_VALUE_PERCENT,
              Figure.REAL_VALUE_PERCENT,
              Figure.NRW_VALUE_PERCENT),
          Group.figures(
              "forms.indicators.guidelines",
              Figure.LOSSES_PERCENT,
              Figure.LOSSES_PER_CONNECTION,
              Figure.LOSSES_PER_LENGTH,
              Figure.USE_PER_HEAD,
              Figure.CONNECTIONS,
              Figure.DENSITY,
              Figure.PRESSURE));

  public static final Form UNCERTAINTY =
      new Form(
          "forms.page.uncertainty",
          Group.of(
              "forms.leads.title",
              (parent, draft, guide) -> new LeadChart(parent, draft, guide, Figure.REAL_LOSSES)),
          Group.of("forms.sampling.title", SampledLimits::new),
          Group.fields(
              "",
              new PlainEntry(
                  Literals.AUDIT__SEED, "forms.sampling.seed", "forms.sampling.seed.hint")),
          Group.of(
              "forms.leads.hidden-title",
              (parent, draft, guide) -> new LeadChart(parent, draft, guide, Figure.HIDDEN_LOSSES)));

  private ResultForms() {}

  private static Part band(Composite parent, Draft draft, Guide guide) {
    Label text = Widgets.paragraph(parent, "");
    text.setForeground(Look.text());
    text.setData(Widgets.ID, "activities");
    return () -> {
      Results results = draft.results();
      return Widgets.show(
          text,
          results
              .band()
              .map(
                  band ->
                      Labels.text(
                              "forms.indicators.band.advice",
                              Captions.band(results),
                              band.range(draft.audit().getCountryClass()),
                              band.meaning())
                          + band.activities().stream()
                              .map(activity -> "\n  •  " + activity)
                              .collect(Collectors.joining()))
              .orElse(Captions.band(results) + ". " + Captions.bandMeaning(results)));
    };
  }
}
