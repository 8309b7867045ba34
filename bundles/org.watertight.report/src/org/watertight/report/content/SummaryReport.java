package org.watertight.report.content;

import java.util.List;
import java.util.stream.Stream;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.text.Priorities;
import org.watertight.presentation.topics.BalanceTopic;
import org.watertight.presentation.topics.ComponentsTopic;
import org.watertight.presentation.topics.FindingsTopic;
import org.watertight.presentation.topics.IndicatorsTopic;
import org.watertight.presentation.topics.SummaryTopic;

/** The summary of one audit, on one or two pages. It takes the main pieces of several topics. */
public final class SummaryReport {
  private static final int FIRST_STEPS = 3;
  private static final int MOST_FINDINGS = 6;

  private SummaryReport() {}

  public static Content of(Results results) {
    var section = new SectionWriter();
    var summary = new SummaryTopic();
    section.list(
        "steps",
        Labels.text("report.steps.first"),
        Priorities.of(results).stream().limit(FIRST_STEPS).toList(),
        true);
    section.paragraph(
        "summary.commentary",
        Audits.commentary(results.audit(), summary.key()),
        Piece.Role.COMMENTARY);
    if (results.get(Figure.SYSTEM_INPUT).isKnown()) {
      section.heading("diagram", new BalanceTopic().title());
      BalanceTopic.writeVolumes(results, section);
    }
    writeIndicators(results, section);
    IndicatorsTopic.writeBand(results, section);
    ComponentsTopic.writeComparison(results, section);
    section.figures(
        "components",
        "",
        results,
        Figure.BACKGROUND,
        Figure.REPORTED,
        Figure.UNREPORTED,
        Figure.STORAGE,
        Figure.COMPONENT_REAL_LOSSES);
    writeFindings(results.findings(), section);
    section.paragraph("note", Texts.tidy(results.audit().getNote()));
    section.note(
        "terms",
        Sentences.join(
            Labels.text("report.summary.terms"),
            Labels.text(results.rules().methodKeys().summary())));
    return Content.of(
        results.formats().locale(),
        AuditTexts.of(results, Labels.text("report.kind.summary")),
        List.of(section.finish(summary.key(), summary.title())),
        false);
  }

  private static void writeIndicators(Results results, SectionWriter section) {
    Figure[] main = {
      Figure.ILI,
      Figure.UARL,
      results.headline(),
      results.rules().apparentLossIndicator(),
      Figure.NRW_PERCENT,
      Figure.NRW_VALUE_PERCENT
    };
    section.figures(
        "indicators",
        new IndicatorsTopic().title(),
        results,
        Stream.concat(
                Stream.of(main),
                Stream.of(Figure.CORRECTED_ILI, Figure.NRW_VALUE, Figure.POTENTIAL_SAVING))
            .toArray(Figure[]::new));
    if (results.get(Figure.WATER_LOSSES).isKnown()) {
      section.note("indicators.note", IndicatorsTopic.gaps(results, main));
    }
  }

  private static void writeFindings(List<Finding> findings, SectionWriter section) {
    section.table(
        "findings",
        new FindingsTopic().title(),
        FindingsTopic.table(findings.stream().limit(MOST_FINDINGS).toList()));
    section.note(
        "findings.note",
        findings.size() > MOST_FINDINGS
            ? Labels.text("report.findings.more", findings.size() - MOST_FINDINGS)
            : "");
  }
}
