package org.watertight.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.presentation.chart.Drawing;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.table.DataTable;

/**
 * Prints sections of results, or single tables, as plain text. Charts are left out, but for what
 * bars and diagrams say.
 */
record SectionPrinter(Terminal terminal) {
  void print(Section section) {
    terminal.out().println();
    line(section.title());
    line("-".repeat(section.title().length()));
    section.pieces().forEach(this::print);
  }

  private void print(Piece piece) {
    switch (piece) {
      case Piece.Heading heading -> paragraph(heading.text());
      case Piece.Paragraph paragraph -> paragraph(paragraph.text());
      case Piece.Items list ->
          paragraph(
              list.rows().stream()
                  .map(item -> item.cell(0).text() + " " + item.cell(1).text())
                  .collect(Collectors.joining("\n")));
      case Piece.Tabular tabular -> print(tabular.table());
      case Piece.Tiles tiles -> paragraph(tiles.text());
      case Piece.Photo photo -> paragraph(photo.caption());
      case Piece.Diagram diagram -> paragraph(diagram.note());
      case Piece.Picture picture ->
          paragraph(picture.drawing() instanceof Drawing.Fitted fitted ? fitted.describe() : "");
    }
  }

  /** In aligned columns, after a blank line. A table without rows prints nothing. */
  void print(DataTable table) {
    if (table.rows().isEmpty()) {
      return;
    }
    List<List<String>> rows =
        Stream.concat(
                Stream.of(table.titles()).filter(any -> table.showsTitles()),
                table.rows().stream().map(table::texts))
            .toList();
    var pattern = new StringBuilder();
    for (int index = 0; index < table.columns().size(); index++) {
      int column = index;
      boolean isNumber = table.columns().get(column).kind() == DataTable.Kind.NUMBER;
      int width =
          Math.max(1, rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow());
      pattern.append(
          isNumber
              ? "  %" + width + "s"
              : column == table.columns().size() - 1 ? "  %s" : "  %-" + width + "s");
    }
    terminal.out().println();
    rows.forEach(row -> line(pattern.toString().formatted(row.toArray())));
  }

  /** Indented, after a blank line. An empty text prints nothing. */
  void paragraph(String text) {
    if (!text.isEmpty()) {
      terminal.out().println();
      text.lines().forEach(each -> line(each.isEmpty() ? "" : "  " + each));
    }
  }

  private void line(String text) {
    terminal.out().println(Terminal.printable(text));
  }
}
