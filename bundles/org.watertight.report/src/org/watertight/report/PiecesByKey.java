package org.watertight.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.Section;
import org.watertight.report.content.Content;

/**
 * Answers a design that asks for each piece by its key, as our summary does, and as every design of
 * the first release did. A firm's copies of those must go on working, and all that is kept only for
 * them is here.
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
    if (texts.containsKey("valve." + (VALVES_WITH_ROOM + 1) + ".heading")) {
      texts.merge(
          "pressure.text", Labels.text("report.pressure.more", VALVES_WITH_ROOM), Sentences::join);
    }
  }

  /**
   * The sections for which a design has no place. One that repeats over them has a place for all,
   * and so has one with no sections at all, such as a summary.
   */
  static List<Section> unplaced(String designXml, Content content) {
    return designXml.contains("\"sections\"")
            || !content.isNumbered()
            || !designXml.contains(".section\"")
        ? List.of()
        : content.sections().stream()
            .filter(section -> !designXml.contains('"' + section.key() + ".section\""))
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
      case Piece.Bars bars -> addChart(piece, bars.title(), bars.note());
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
    texts.put(chart.key() + ".heading", title);
    texts.put(chart.key() + ".note", note);
  }
}
