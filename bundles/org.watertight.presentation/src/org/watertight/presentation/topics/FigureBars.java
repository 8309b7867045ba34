package org.watertight.presentation.topics;

import java.util.Arrays;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.text.Captions;

/** Results as the bars of a chart. */
record FigureBars(Results results) {
  /** Empty for a figure that is not known. UARL is drawn as a reference. */
  Optional<Piece.Bar> bar(String label, Figure figure) {
    Estimate estimate = results.get(figure);
    Formats formats = results.formats();
    return estimate.value().stream()
        .mapToObj(
            value ->
                new Piece.Bar(
                    Captions.named(label, formats.plusMinus(estimate, figure.measure())),
                    formats.shown(value, figure.measure()),
                    formats.shown(estimate.limit().orElseThrow(), figure.measure()),
                    figure == Figure.UARL_VOLUME))
        .findFirst();
  }

  /** Explains how limits are drawn, if any of these has one. */
  String rangeNote(Figure... figures) {
    return Arrays.stream(figures).anyMatch(figure -> results.get(figure).limit().orElse(0) > 0)
        ? Labels.text("report.bar.range")
        : "";
  }
}
