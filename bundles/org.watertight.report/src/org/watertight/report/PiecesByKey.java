package org.watertight.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.presentation.chart.StackedBars;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.text.Captions;
import org.watertight.report.content.Content;

/**
 * Answers a design that asks for each piece by its key, as every design of the first release did. A
 * firm's copies of those must go on working. All that is kept only for them is here and in {@code
 * FirstDesigns}.
 */
final class PiecesByKey {
  /** The first release's full report has room for so many valves. */
  private static final int VALVES_WITH_ROOM = 4;

  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Piece> others = new HashMap<>();

  PiecesByKey(Content content) {
    for (Section section : content.sections()) {
      texts.put(section.key() + ".section", content.heading(section));
      section.pieces().forEach(this::add);
    }
    content.byKeyOnly().forEach(this::add);
    if (texts.containsKey("valve." + (VALVES_WITH_ROOM + 1) + ".heading")) {
      texts.merge(
          "pressure.text", Labels.text("report.pressure.more", VALVES_WITH_ROOM), Sentences::join);
    }
  }

  /**
   * The sections for which a design has a place, in its order. One that repeats over them has a
   * place for all, and so has one with no sections at all, such as a summary.
   */
  static List<Section> placed(String designXml, Content content) {
    ToIntFunction<Section> place = section -> designXml.indexOf('"' + section.key() + ".section\"");
    return designXml.contains("\"sections\"")
            || !content.isNumbered()
            || !designXml.contains(".section\"")
        ? content.sections()
        : content.sections().stream()
            .filter(section -> place.applyAsInt(section) >= 0)
            .sorted(Comparator.comparingInt(place))
            .toList();
  }

  /**
   * For BIRT's own bar chart, which cannot draw whiskers. Each bar ends at its value, and its label
   * gives the limit. BIRT fails on a series that has no number at all.
   */
  static List<Map<String, Object>> bars(StackedBars chart) {
    return chart.bars().reversed().stream()
        .<Map<String, Object>>map(
            bar -> {
              StackedBars.Segment whole = bar.segments().getFirst();
              boolean isReference = whole.ink().equals(Optional.of(Surface.Ink.PALE));
              return new HashMap<>(
                  Map.of(
                      "label",
                      Texts.elide(Captions.named(bar.label(), bar.figure()), 52),
                      "own",
                      isReference ? 0.0 : whole.length(),
                      "below",
                      0.0,
                      "above",
                      0.0,
                      "reference",
                      isReference ? whole.length() : 0.0));
            })
        .toList();
  }

  /** Empty for an unknown key. */
  String text(String key) {
    return texts.getOrDefault(key, "");
  }

  /** A table, a list or a chart. */
  Optional<Piece> piece(String key) {
    return Optional.ofNullable(others.get(key));
  }

  private void add(Piece piece) {
    switch (piece) {
      case Piece.Heading heading -> texts.put(piece.key(), heading.text());
      case Piece.Paragraph paragraph -> texts.put(piece.key(), paragraph.text());
      case Piece.Items items -> others.put(piece.key(), piece);
      case Piece.Tabular tabular -> {
        if (!tabular.table().rows().isEmpty()) {
          others.put(piece.key(), piece);
        }
      }
      case Piece.Tiles tiles -> others.put(piece.key(), piece);
      case Piece.Photo photo -> others.put(piece.key(), piece);
      case Piece.Picture picture ->
          addChart(piece, picture.drawing().title(), picture.drawing().note());
      case Piece.Diagram diagram -> {
        texts.put(piece.key(), "shown");
        if (piece.key().startsWith("diagram.")) {
          texts.put("diagram.unit", diagram.note());
        }
      }
    }
  }

  private void addChart(Piece chart, String title, String note) {
    others.put(chart.key(), chart);
    texts.putIfAbsent(chart.key() + ".heading", title);
    texts.put(chart.key() + ".note", note);
  }
}
