package org.watertight.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.table.DataTable;
import org.watertight.report.content.Content;

/**
 * A report's sections as the rows over which a design repeats itself. Each row has at most one of
 * each of these, in this order: a heading, a paragraph, a caption, a body such as a table or a
 * chart, and a note.
 */
final class SectionRows {
  /** The places in a row. Each can be filled only while those after it are empty. */
  private static final List<String> PLACES = List.of("heading", "text", "caption", "body", "note");

  private final List<Map<String, Object>> rows = new ArrayList<>();
  private final Map<String, Piece> pieces = new HashMap<>();
  private final Map<String, TableLayout> tables = new HashMap<>();
  private final Function<Piece, Optional<PageImage>> images;
  private final double fontScale;
  private Map<String, Object> section = Map.of();
  private int figureCount;
  private int tableCount;

  SectionRows(Content content, Function<Piece, Optional<PageImage>> images, double fontScale) {
    this.images = images;
    this.fontScale = fontScale;
    for (Section each : content.sections()) {
      section =
          Map.of("section", each.key(), "title", content.isNumbered() ? content.heading(each) : "");
      startRow();
      String caption = "";
      for (int index = 0; index < each.pieces().size(); index++) {
        Piece piece = each.pieces().get(index);
        if (piece instanceof Piece.Heading heading
            && index + 1 < each.pieces().size()
            && isCaption(heading, each.pieces().get(index + 1))) {
          caption = heading.text();
        } else {
          add(piece, caption);
          caption = "";
        }
      }
    }
  }

  private static boolean isCaption(Piece.Heading heading, Piece next) {
    return heading.key().equals(next.key() + ".heading")
        && (next instanceof Piece.Tabular
            || next instanceof Piece.Picture
            || next instanceof Piece.Diagram);
  }

  List<Map<String, Object>> all() {
    return rows;
  }

  /** A table by the key in its row. One that is wider than the page goes on in further rows. */
  Optional<TableLayout> table(String key) {
    return Optional.ofNullable(tables.get(key));
  }

  /** Any other body by the key in its row. */
  Optional<Piece> piece(String key) {
    return Optional.ofNullable(pieces.get(key));
  }

  private void add(Piece piece, String caption) {
    switch (piece) {
      case Piece.Heading heading -> fill("heading", heading.text());
      case Piece.Paragraph paragraph -> addParagraph(paragraph);
      case Piece.Items items -> body("list", piece);
      case Piece.Tiles tiles -> body("tiles", piece);
      case Piece.Tabular tabular -> addTable(tabular.table(), caption);
      case Piece.Picture picture -> {
        addImage(piece, caption.isEmpty() ? picture.drawing().title() : caption);
        fill("note", picture.drawing().note());
      }
      case Piece.Photo photo -> addImage(piece, photo.caption());
      case Piece.Diagram diagram -> {
        fill("caption", figure(caption));
        fill("body", "diagram").put("key", piece.key());
        fill("note", diagram.note());
      }
    }
  }

  private void addParagraph(Piece.Paragraph paragraph) {
    if (paragraph.role() != Piece.Role.NOTE) {
      for (String text : paragraph.text().split("\n\n")) {
        fill("text", text).put("role", paragraph.role().name().toLowerCase(Locale.ROOT));
      }
    } else if (rows.getLast().get("note") instanceof String first && !first.isEmpty()) {
      rows.getLast().put("note", Sentences.join(first, paragraph.text()));
    } else {
      fill("note", paragraph.text());
    }
  }

  private void addImage(Piece piece, String caption) {
    fill("caption", figure(caption));
    images
        .apply(piece)
        .ifPresent(
            image ->
                body("picture", piece)
                    .putAll(
                        Map.of("width", image.width() + "mm", "height", image.height() + "mm")));
  }

  private String figure(String caption) {
    return caption.isEmpty() ? "" : Labels.text("report.caption.figure", ++figureCount, caption);
  }

  private void addTable(DataTable table, String caption) {
    if (table.rows().isEmpty()) {
      return;
    }
    fill(
        "caption",
        caption.isEmpty() ? "" : Labels.text("report.caption.table", ++tableCount, caption));
    for (TableLayout part : TableLayout.fitted(table, fontScale)) {
      String key = "table#" + tables.size();
      tables.put(key, part);
      fill("body", "table").put("key", key);
    }
  }

  private Map<String, Object> body(String kind, Piece piece) {
    String key = "piece#" + pieces.size();
    pieces.put(key, piece);
    Map<String, Object> row = fill("body", kind);
    row.put("key", key);
    return row;
  }

  private Map<String, Object> fill(String place, String value) {
    if (!value.isEmpty()) {
      if (PLACES.stream()
          .dropWhile(other -> !other.equals(place))
          .anyMatch(other -> !rows.getLast().get(other).equals(""))) {
        startRow();
      }
      rows.getLast().put(place, value);
    }
    return rows.getLast();
  }

  private void startRow() {
    rows.add(new HashMap<>(section));
    Stream.concat(PLACES.stream(), Stream.of("role", "key", "width", "height"))
        .forEach(column -> rows.getLast().put(column, ""));
  }
}
