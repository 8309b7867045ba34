package org.watertight.report.content;

import java.util.stream.Stream;
import org.watertight.analysis.Results;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.insight.Priorities;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;

/** The summary of one audit, on one or two pages. */
public final class SummaryReport {
  private static final int FIRST_STEPS = 3;
  private static final int MOST_FINDINGS = 6;

  private SummaryReport() {}

  public static Content of(Results results) {
    var content = new Content(results.formats().locale());
    var parts = new AuditParts(content, results);
    boolean isAwwa = Audits.isAwwa(results.audit());
    parts.identity("Water audit summary");
    content.section("summary", "Summary", false);
    content.list(
        "steps",
        "What to do first",
        Priorities.of(results).stream().limit(FIRST_STEPS).toList(),
        true);
    parts.commentary(Section.SUMMARY);
    if (results.get(Figure.SYSTEM_INPUT).isKnown()) {
      content.heading("diagram", "Water balance");
      parts.diagram();
      parts.balance("volumes");
    }
    Figure[] indicators = {
      Figure.ILI,
      Figure.UARL,
      results.headline(),
      isAwwa ? Figure.APPARENT_PER_CONNECTION : Figure.APPARENT_PER_ACCOUNT,
      Figure.NRW_PERCENT,
      Figure.NRW_VALUE_PERCENT
    };
    parts.figures(
        "indicators",
        "Indicators",
        Stream.concat(
                Stream.of(indicators),
                Stream.of(Figure.CORRECTED_ILI, Figure.NRW_VALUE, Figure.POTENTIAL_SAVING))
            .toArray(Figure[]::new));
    if (results.get(Figure.WATER_LOSSES).isKnown()) {
      parts.gaps("indicators.note", indicators);
    }
    parts.band();
    parts.comparison("Top-down beside bottom-up");
    parts.figures(
        "components",
        "",
        Figure.BACKGROUND,
        Figure.REPORTED,
        Figure.UNREPORTED,
        Figure.STORAGE,
        Figure.COMPONENT_REAL_LOSSES);
    parts.findings("findings", "Findings", MOST_FINDINGS);
    content.paragraph("note", Texts.tidy(results.audit().getNote()));
    content.paragraph(
        "terms",
        "ILI, the infrastructure leakage index, is real losses divided by UARL, the unavoidable annual real losses. NRW is non-revenue water. The balance follows "
            + (isAwwa
                ? "version 5 of the American Water Works Association's audit."
                : "the International Water Association."));
    return content;
  }
}
