package org.watertight.presentation.section;

import java.util.List;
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

  /** The heading of the pieces that follow. */
  record Heading(String key, String text) implements Piece {}

  /** The part that a paragraph plays. */
  enum Role {
    PLAIN,
    /** It stays on the page of the table or chart that it introduces. */
    INTRODUCTION,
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

  /** A bar in the units shown. A reference is drawn in grey, and a limit as a paler end. */
  record Bar(String label, double value, double limit, boolean isReference) {}

  /** Horizontal bars, from the top down. */
  record Bars(String key, String title, List<Bar> bars, String note) implements Piece {}

  /**
   * A chart that one painter draws for the screen and the page. Its height is in millimetres on a
   * page.
   */
  record Picture(String key, Drawing drawing, int height) implements Piece {}

  /**
   * A layout that a report design draws from its keys, such as the balance. It repeats figures that
   * the section also states.
   */
  record Diagram(String key, String note) implements Piece {}
}
