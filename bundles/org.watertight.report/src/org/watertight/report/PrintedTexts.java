package org.watertight.report;

import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.section.Piece;
import org.watertight.report.content.Content;

/** The texts of a report, for checking that the fonts have their letters. */
record PrintedTexts(Firm firm, Content content) {
  /**
   * A PDF has all its text in our fonts. The other formats leave that to the reader's computer, but
   * for their charts.
   */
  Stream<String> inOurFonts(FileFormat format) {
    return switch (format) {
      case pdf -> all();
      case xlsx -> Stream.empty();
      // A chart's names also stand in the text, so it need be painted only if that lacks letters.
      case docx, html ->
          Fonts.lacking(all()).isEmpty()
              ? Stream.empty()
              : pieces()
                  .flatMap(
                      piece ->
                          piece instanceof Piece.Picture chart
                              ? new PictureSurface(firm, chart, content.locale()).texts().stream()
                              : Stream.empty());
    };
  }

  private Stream<String> all() {
    return Stream.of(
            Stream.of(firm.name(), firm.footer()),
            content.texts().values().stream(),
            pieces().flatMap(PrintedTexts::of))
        .flatMap(Function.identity());
  }

  private Stream<Piece> pieces() {
    return content.sections().stream().flatMap(section -> section.pieces().stream());
  }

  private static Stream<String> of(Piece piece) {
    return switch (piece) {
      case Piece.Heading heading -> Stream.of(heading.text());
      case Piece.Paragraph paragraph -> Stream.of(paragraph.text());
      case Piece.Items list -> list.items().stream();
      case Piece.Tiles tiles -> Stream.of(tiles.text());
      case Piece.Tabular tabular ->
          Stream.concat(
              tabular.table().titles().stream(),
              tabular.table().rows().stream()
                  .flatMap(row -> row.cells().stream())
                  .map(DataCell::text));
      case Piece.Picture picture -> Stream.of(picture.drawing().title(), picture.drawing().note());
      case Piece.Photo photo -> Stream.of(photo.caption());
      case Piece.Diagram diagram -> Stream.of(diagram.note());
    };
  }
}
