package org.watertight.report.content;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Commentaries;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.StackedBars;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.text.Comparison;
import org.watertight.presentation.text.Priorities;
import org.watertight.presentation.topics.BalanceTopic;
import org.watertight.presentation.topics.FigureBars;
import org.watertight.presentation.topics.FindingsTopic;
import org.watertight.presentation.topics.InputTable;
import org.watertight.presentation.topics.Topic;
import org.watertight.presentation.topics.Topics;

/**
 * The pieces that the first release's designs ask for, and that our reports now show in another
 * way.
 */
final class FirstDesigns {
  private static final int FIRST_STEPS = 3;

  private FirstDesigns() {}

  static List<Piece> summary(Results results) {
    SectionWriter section = common(results);
    section.list(
        "steps",
        Labels.text("report.steps.first"),
        Priorities.of(results).stream().limit(FIRST_STEPS).toList(),
        true);
    section.heading(
        "diagram", results.get(Figure.SYSTEM_INPUT).isKnown() ? new BalanceTopic().title() : "");
    section.heading("findings", results.findings().isEmpty() ? "" : new FindingsTopic().title());
    section.figures(
        "components",
        "",
        results,
        Figure.BACKGROUND,
        Figure.REPORTED,
        Figure.UNREPORTED,
        Figure.STORAGE,
        Figure.COMPONENT_REAL_LOSSES);
    return section.finish("", "").pieces();
  }

  static List<Piece> full(Results results, Collection<Topic> wanted) {
    SectionWriter section = common(results);
    section.table("inputs", "", new InputTable(results).table(any -> true));
    // They show a piece wherever it exists, so a section that is not wanted must have none.
    Set<String> keys = wanted.stream().map(Topic::key).collect(Collectors.toSet());
    return section.finish("", "").pieces().stream()
        .filter(
            piece ->
                keys.contains(
                    piece
                        .key()
                        .replaceFirst("\\..*", "")
                        .replaceFirst("comparison|estimates", "components")))
        .toList();
  }

  private static SectionWriter common(Results results) {
    var section = new SectionWriter();
    for (Topic topic : Topics.ALL) {
      String text = Commentaries.text(results.audit(), topic.key());
      for (String picture : Commentaries.pictures(results.audit(), topic.key()).keySet()) {
        text = text.replace(Commentaries.mark(picture), "");
      }
      section.paragraph(topic.key() + ".commentary", text, Piece.Role.COMMENTARY);
    }
    if (results.get(Figure.HIDDEN_LOSSES).isKnown()) {
      var bars = new FigureBars(results);
      section.heading("comparison", Labels.text("report.components.comparison"));
      section.conclusion("comparison.verdict", Comparison.verdict(results));
      section.picture(
          "estimates",
          "",
          new StackedBars(
              "",
              "",
              Stream.of(
                      bars.bar(
                          Labels.text("report.bar.top-down"),
                          Figure.REAL_LOSSES,
                          Surface.Ink.FIRST),
                      bars.bar(
                          Labels.text("report.bar.bottom-up"),
                          Figure.COMPONENT_REAL_LOSSES,
                          Surface.Ink.FIRST),
                      bars.bar(
                          Labels.text("report.bar.night-flow"),
                          Figure.NIGHT_REAL_LOSSES,
                          Surface.Ink.FIRST),
                      bars.bar(
                          Labels.text("report.bar.unavoidable"),
                          Figure.UARL_VOLUME,
                          Surface.Ink.PALE))
                  .flatMap(Optional::stream)
                  .toList(),
              Optional.empty()));
      section.paragraph("comparison.details", String.join(" ", Comparison.details(results)));
    }
    return section;
  }
}
