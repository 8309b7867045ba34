package org.watertight.presentation.section;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.presentation.chart.Drawing;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/**
 * One text, table or chart of a {@link Section}. A report design can ask for it by its key, so a
 * released key must stay.
 */
public sealed interface Piece {
  String key();

  /** Whether it is of the kinds that open a section. */
  default boolean isConclusion() {
    return this instanceof Tiles
        || this instanceof Paragraph paragraph
            && (paragraph.role == Role.VERDICT || paragraph.role == Role.LEAD);
  }

  /**
   * The heading of the pieces that follow. That of a table or a chart has its key and ".heading",
   * and a report numbers it as a caption.
   */
  record Heading(String key, String text) implements Piece {}

  /** The part that a paragraph plays. */
  enum Role {
    PLAIN,
    /** It stays on the page of the table or chart that it introduces. */
    INTRODUCTION,
    /** The opening sentences of a summary, in large type. */
    LEAD,
    /** A conclusion, in bold. */
    VERDICT,
    /** The consultant's own words. */
    COMMENTARY,
    /** Small print on what stands above it. */
    NOTE
  }

  /** Finished text. */
  record Paragraph(String key, String text, Role role) implements Piece {}

  /** A numbered or a bulleted list. */
  record Items(String key, List<String> items, boolean isNumbered) implements Piece {
    /** Each item beside its number or bullet. */
    public List<DataRow> rows() {
      return IntStream.range(0, items.size())
          .mapToObj(index -> DataRow.of(isNumbered ? index + 1 + "." : "•", items.get(index)))
          .toList();
    }
  }

  /**
   * A table.
   *
   * @param figures not empty where it simply lists these results. The table has only those that are
   *     known, while the screen also says what the others need
   */
  record Tabular(String key, DataTable table, List<Figure> figures) implements Piece {}

  /** A figure in large type, and what it is. */
  record Tile(String value, String caption) {}

  /** Up to three figures side by side. */
  record Tiles(String key, List<Tile> tiles) implements Piece {
    public String text() {
      return tiles.stream()
          .map(tile -> tile.value + " " + tile.caption)
          .collect(Collectors.joining("\n"));
    }
  }

  /** One of the consultant's own pictures, as a PNG or JPEG file in Base64. */
  record Photo(String key, String caption, String data) implements Piece {}

  /**
   * A chart that one painter draws for the screen and the page. Its height is in millimetres on a
   * page.
   */
  record Picture(String key, Drawing drawing, int height) implements Piece {}

  /**
   * A layout that a report design draws from its keys, such as the balance.
   *
   * @param figures for formats that cannot draw it. It is empty where the section states them
   *     anyway
   */
  record Diagram(String key, String note, DataTable figures) implements Piece {}
}
