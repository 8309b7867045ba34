package org.watertight.report.content;

import java.util.List;
import java.util.stream.Stream;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.CommentaryPieces;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.text.Briefing;
import org.watertight.presentation.topics.BalanceTopic;
import org.watertight.presentation.topics.FindingsTopic;
import org.watertight.presentation.topics.FirstPage;
import org.watertight.presentation.topics.IndicatorsTopic;
import org.watertight.presentation.topics.NationalTopic;
import org.watertight.presentation.topics.SummaryTopic;
import org.watertight.presentation.topics.Surroundings;

/** The summary of one audit, on one or two pages. It takes the main pieces of several topics. */
public final class SummaryReport {

  private static final int MOST_FINDINGS = 6;

  private SummaryReport() {}

  public static Content of(Results results, Surroundings around) {
    var section = new SectionWriter();
    var summary = new SummaryTopic();
    var page = new FirstPage(results, section);
    page.opening();
    page.whereTheWaterWent();
    page.leakage();
    page.whatToDo();
    page.path(around);
    section.note("first.certainty", new Briefing(results).certainty());
    section.add(CommentaryPieces.of(results.audit(), summary.key()));
    if (results.get(Figure.SYSTEM_INPUT).isKnown()) {
      BalanceTopic.writeDiagram(results, section, BalanceTopic.volumes(results));
    }
    writeIndicators(results, section);
    section.note(
        "national.note",
        results.get(Figure.SISPEA_P104_3).isKnown() ? NationalTopic.conclusion(results) : "");
    IndicatorsTopic.writeBand(results, section);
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
        List.of(section.finish(summary.key(), Labels.text("workspace.report.summary"))),
        FirstDesigns.summary(results),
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
    Figure[] known =
        Stream.concat(
                Stream.of(main),
                Stream.of(
                    Figure.CORRECTED_ILI,
                    Figure.NRW_VALUE,
                    Figure.POTENTIAL_SAVING,
                    Figure.VALIDITY,
                    Figure.SNIS_IN049,
                    Figure.SISPEA_P104_3))
            .filter(figure -> results.get(figure).isKnown())
            .toArray(Figure[]::new);
    // The share that earns nothing opens the page, and needs no table of its own.
    if (!List.of(known).equals(List.of(Figure.NRW_PERCENT))) {
      section.figures("indicators", Labels.text("report.title.indicators"), results, known);
    }
    if (results.get(Figure.WATER_LOSSES).isKnown() && known.length > 1) {
      section.note("indicators.note", IndicatorsTopic.gaps(results, main));
    }
  }

  private static void writeFindings(List<Finding> findings, SectionWriter section) {
    section.heading("findings.list", findings.isEmpty() ? "" : new FindingsTopic().title());
    section.table(
        "findings", "", FindingsTopic.table(findings.stream().limit(MOST_FINDINGS).toList()));
    section.note(
        "findings.note",
        findings.size() > MOST_FINDINGS
            ? Labels.text("report.findings.more", findings.size() - MOST_FINDINGS)
            : "");
  }
}
