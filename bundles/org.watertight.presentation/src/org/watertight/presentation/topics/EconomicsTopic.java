package org.watertight.presentation.topics;

import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.SectionWriter;

/** How often it pays to survey for leaks. */
public record EconomicsTopic() implements Topic {
  @Override
  public String key() {
    return "economics";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return results.get(Figure.ECONOMIC_INTERVAL).isKnown();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    section.conclusion(
        "economics.conclusion",
        Sentences.join(
            Labels.text(
                "report.conclusion.survey",
                results.show(Figure.ECONOMIC_INTERVAL),
                results.show(Figure.SURVEY_BUDGET)),
            results.get(Figure.ECONOMIC_LEVEL).isKnown()
                ? Labels.text(
                    "report.conclusion.economic-level", results.show(Figure.ECONOMIC_LEVEL))
                : ""));
    section.paragraph("economics.text", Labels.text("report.economics.text"));
    section.figures(
        "economics",
        Labels.text("report.title.economics"),
        results,
        Figure.RATE_OF_RISE,
        Figure.ECONOMIC_INTERVAL,
        Figure.SURVEY_BUDGET,
        Figure.ECONOMIC_UNREPORTED,
        Figure.ECONOMIC_LEVEL,
        Figure.REAL_LOSSES,
        Figure.UARL_VOLUME);
    new ActionCharts(results).costs().ifPresent(chart -> section.picture("costs", chart, 55));
  }
}
