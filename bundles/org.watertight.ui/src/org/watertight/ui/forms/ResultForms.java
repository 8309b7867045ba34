package org.watertight.ui.forms;

import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.Results;
import org.watertight.analysis.display.Captions;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.audit.AuditPackage.Literals;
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
          "Indicators",
          Group.figures(
              "Leakage",
              Figure.ILI,
              Figure.CORRECTED_ILI,
              Figure.REAL_LOSSES,
              Figure.REAL_PER_CONNECTION,
              Figure.REAL_PER_CONNECTION_PRESSURE,
              Figure.REAL_PER_LENGTH,
              Figure.REAL_PER_LENGTH_PRESSURE,
              Figure.TARGET,
              Figure.POTENTIAL_SAVING),
          Group.of("World Bank band", ResultForms::band),
          Group.figures(
              "Unavoidable annual real losses (UARL)",
              Figure.UARL_TRUNK,
              Figure.UARL_MAINS,
              Figure.UARL_CONNECTIONS,
              Figure.UARL_PRIVATE_PIPE,
              Figure.UARL,
              Figure.UARL_VOLUME),
          Group.figures(
              "Apparent losses",
              Figure.APPARENT_LOSSES,
              Figure.APPARENT_PER_ACCOUNT,
              Figure.APPARENT_PER_CONNECTION,
              Figure.ALI),
          Group.figures(
              "Non-revenue water (NRW) by volume",
              Figure.NRW,
              Figure.UNBILLED_PERCENT,
              Figure.APPARENT_PERCENT,
              Figure.REAL_PERCENT,
              Figure.NRW_PERCENT,
              Figure.NRW_PERCENT_OF_SUPPLIED),
          Group.figures(
              "Non-revenue water by value",
              Figure.UNBILLED_VALUE_PERCENT,
              Figure.APPARENT_VALUE_PERCENT,
              Figure.REAL_VALUE_PERCENT,
              Figure.NRW_VALUE_PERCENT),
          Group.figures(
              "Other guidelines",
              Figure.LOSSES_PERCENT,
              Figure.LOSSES_PER_CONNECTION,
              Figure.LOSSES_PER_LENGTH,
              Figure.USE_PER_HEAD,
              Figure.CONNECTIONS,
              Figure.DENSITY,
              Figure.PRESSURE));

  public static final Form UNCERTAINTY =
      new Form(
          "Uncertainty",
          Group.of(
              "What to measure next",
              (parent, draft, guide) -> new LeadChart(parent, draft, guide, Figure.REAL_LOSSES)),
          Group.of("Sampled limits", SampledLimits::new),
          Group.fields(
              "",
              new PlainEntry(
                  Literals.AUDIT__SEED,
                  "Seed",
                  "Saved with the audit. The same seed gives the same samples.")),
          Group.of(
              "What to measure next, to sharpen the comparison with the components",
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
                      Captions.band(results)
                          + " (ILI "
                          + band.range(draft.audit().getCountryClass())
                          + "). "
                          + band.meaning()
                          + " Recommended:"
                          + band.activities().stream()
                              .map(activity -> "\n  •  " + activity)
                              .collect(Collectors.joining()))
              .orElse(Captions.band(results) + ". " + Captions.bandMeaning(results)));
    };
  }
}
