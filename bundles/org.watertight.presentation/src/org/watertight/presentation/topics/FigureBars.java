package org.watertight.presentation.topics;

import java.util.List;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.StackedBars;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;

/** Results as the bars of a chart. */
public record FigureBars(Results results) {
  /** Empty for a figure that is not known. */
  public Optional<StackedBars.Bar> bar(String label, Figure figure, Surface.Ink ink) {
    Estimate estimate = results.get(figure);
    Formats formats = results.formats();
    return estimate.value().stream()
        .map(value -> formats.shown(value, figure.measure()))
        .mapToObj(
            value ->
                new StackedBars.Bar(
                    label,
                    formats.plusMinus(estimate, figure.measure()),
                    List.of(new StackedBars.Segment("", value, ink)),
                    Optional.of(
                            new StackedBars.Whisker(
                                value,
                                formats.shown(estimate.limit().orElseThrow(), figure.measure())))
                        .filter(any -> !estimate.isExact())))
        .findFirst();
  }

  /** Says how limits are drawn, if the chart has any. */
  static void write(SectionWriter section, String key, String caption, StackedBars chart) {
    section.picture(key, caption, chart);
    section.note(key + ".whiskers", chart.hasWhiskers() ? Labels.text("report.bar.whiskers") : "");
  }
}
