package org.watertight.presentation.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.watertight.analysis.sheet.Figure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.Chart;
import org.watertight.presentation.chart.Drawing;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.table.FigureRows;

/**
 * Gathers the pieces of a section, in their order. An empty text, table or chart adds nothing, not
 * even its heading.
 */
public final class SectionWriter {
  private final List<Piece> pieces = new ArrayList<>();

  public Section finish(String key, String title) {
    return new Section(key, title, List.copyOf(pieces));
  }

  public void heading(String key, String text) {
    if (!text.isBlank()) {
      pieces.add(new Piece.Heading(key + ".heading", text));
    }
  }

  public void paragraph(String key, String text) {
    paragraph(key, text, Piece.Role.PLAIN);
  }

  /** What the section has found. Write it first. */
  public void conclusion(String key, String text) {
    paragraph(key, text, Piece.Role.VERDICT);
  }

  public void introduction(String key, String text) {
    paragraph(key, text, Piece.Role.INTRODUCTION);
  }

  public void note(String key, String text) {
    paragraph(key, text, Piece.Role.NOTE);
  }

  public void paragraph(String key, String text, Piece.Role role) {
    if (!text.isBlank()) {
      pieces.add(new Piece.Paragraph(key, text, role));
    }
  }

  public void list(String key, String heading, List<String> items, boolean isNumbered) {
    if (!items.isEmpty()) {
      heading(key, heading);
      pieces.add(new Piece.Items(key, items, isNumbered));
    }
  }

  public void table(String key, String heading, DataTable table) {
    if (!table.rows().isEmpty()) {
      heading(key, heading);
      pieces.add(new Piece.Tabular(key, table.evenlyRounded(), List.of()));
    }
  }

  /**
   * Results with their units and limits. It is added even if none is known, for the screen to say
   * what they need.
   */
  public void figures(String key, String heading, Results results, Figure... figures) {
    DataTable known = FigureRows.table(results, List.of(figures), Set.of());
    heading(key, known.rows().isEmpty() ? "" : heading);
    pieces.add(new Piece.Tabular(key, known.evenlyRounded(), List.of(figures)));
  }

  public void add(List<Piece> written) {
    pieces.addAll(written);
  }

  public void tiles(String key, List<Piece.Tile> tiles) {
    if (!tiles.isEmpty()) {
      pieces.add(new Piece.Tiles(key, tiles));
    }
  }

  public void photo(String key, String caption, String data) {
    pieces.add(new Piece.Photo(key, caption, data));
  }

  /** A chart that takes the height that it needs, under a caption that says what it shows. */
  public void picture(String key, String caption, Drawing.Fitted drawing) {
    heading(key, caption);
    pieces.add(new Piece.Picture(key, drawing, 0));
  }

  /** The height is in millimetres, at the width of the page's text. */
  public void picture(String key, Drawing drawing, int height) {
    if (!(drawing instanceof Chart chart && chart.marks().isEmpty())) {
      pieces.add(new Piece.Picture(key, drawing, height));
    }
  }

  public void diagram(String key, String caption, String note, DataTable figures) {
    heading(key, caption);
    pieces.add(new Piece.Diagram(key, note, figures.evenlyRounded()));
  }
}
