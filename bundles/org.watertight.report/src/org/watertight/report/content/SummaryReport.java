package org.watertight.report.content;

import java.util.stream.Stream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Priorities;

/** The summary of one audit, on one or two pages. */
public final class SummaryReport {
  private static final int FIRST_STEPS = 3;
  private static final int MOST_FINDINGS = 6;

  private SummaryReport() {}

  public static Content of(Results results) {
    var content = new Content(results.formats().locale());
    var parts = new AuditParts(content, results);

    parts.identity(Labels.text("report.kind.summary"));
    content.section("summary", Section.SUMMARY.title(), false);
    content.list(
        "steps",
        Labels.text("report.steps.first"),
        Priorities.of(results).stream().limit(FIRST_STEPS).toList(),
        true);
    parts.commentary(Section.SUMMARY);
    if (results.get(Figure.SYSTEM_INPUT).isKnown()) {
      content.heading("diagram", Section.BALANCE.title());
      parts.diagram();
      parts.balance("volumes");
    }
    Figure[] indicators = {
      Figure.ILI,
      Figure.UARL,
      results.headline(),
      results.rules().apparentLossIndicator(),
      Figure.NRW_PERCENT,
      Figure.NRW_VALUE_PERCENT
    };
    parts.figures(
        "indicators",
        Section.INDICATORS.title(),
        Stream.concat(
                Stream.of(indicators),
                Stream.of(Figure.CORRECTED_ILI, Figure.NRW_VALUE, Figure.POTENTIAL_SAVING))
            .toArray(Figure[]::new));
    if (results.get(Figure.WATER_LOSSES).isKnown()) {
      parts.gaps("indicators.note", indicators);
    }
    parts.band();
    parts.comparison(Labels.text("report.components.comparison"));
    parts.figures(
        "components",
        "",
        Figure.BACKGROUND,
        Figure.REPORTED,
        Figure.UNREPORTED,
        Figure.STORAGE,
        Figure.COMPONENT_REAL_LOSSES);
    parts.findings("findings", Section.FINDINGS.title(), MOST_FINDINGS);
    content.paragraph("note", Texts.tidy(results.audit().getNote()));
    content.paragraph(
        "terms",
        Sentences.join(
            Labels.text("report.summary.terms"),
            Labels.text(results.rules().methodKeys().summary())));
    return content;
  }
}
