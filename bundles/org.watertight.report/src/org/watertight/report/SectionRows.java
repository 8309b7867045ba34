package org.watertight.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.table.DataTable;
import org.watertight.report.content.Content;

/**
 * A report's sections as the rows over which a design repeats itself. Each row has at most one of
 * each of these, in this order: a heading, a paragraph, a body such as a table or a chart, and a
 * note.
 */
final class SectionRows {
  /** A chart with more bars than this takes the design's taller chart. */
  private static final int FEW_BARS = 4;

  /** The places in a row. Each can be filled only while those after it are empty. */
  private static final List<String> PLACES = List.of("heading", "text", "body", "note");

  private final List<Map<String, Object>> rows = new ArrayList<>();
  private final Map<String, DataTable> tables = new HashMap<>();
  private Map<String, Object> section = Map.of();
  private String lastPicture = "";

  SectionRows(Content content) {
    for (Section each : content.sections()) {
      section = Map.of("section", each.key(), "title", content.heading(each));
      startRow();
      each.pieces().forEach(this::add);
    }
  }

  List<Map<String, Object>> all() {
    return rows;
  }

  /** A table by the key in its row. One that is wider than the design's goes on in further rows. */
  Optional<DataTable> table(String key) {
    return Optional.ofNullable(tables.get(key));
  }

  private void add(Piece piece) {
    switch (piece) {
      case Piece.Heading heading -> {
        // A spreadsheet, which has no charts, needs a chart's title again above its table. A page
        // does not.
        if (!heading.text().equals(lastPicture)) {
          fill("heading", heading.text());
        }
      }
      case Piece.Paragraph paragraph -> {
        if (paragraph.role() == Piece.Role.NOTE) {
          fill("note", paragraph.text());
        } else {
          fill("text", paragraph.text())
              .put("role", paragraph.role().name().toLowerCase(Locale.ROOT));
        }
      }
      case Piece.Items items -> body("list", piece.key());
      case Piece.Tabular tabular -> addTable(tabular);
      case Piece.Bars bars -> {
        fill("heading", bars.title());
        body(bars.bars().size() > FEW_BARS ? "manyBars" : "bars", piece.key());
        fill("note", bars.note());
      }
      case Piece.Picture picture -> {
        lastPicture = picture.drawing().title();
        fill("heading", lastPicture);
        body("picture", piece.key()).put("height", picture.height() + "mm");
        fill("note", picture.drawing().note());
      }
      case Piece.Diagram diagram -> {
        body("diagram", piece.key());
        fill("note", diagram.note());
      }
    }
  }

  private void addTable(Piece.Tabular tabular) {
    if (tabular.table().rows().isEmpty()) {
      return;
    }
    for (DataTable part : tabular.table().split(ReportData.COLUMNS)) {
      String key = "table#" + tables.size();
      tables.put(key, part);
      body("table", key);
    }
  }

  private Map<String, Object> body(String kind, String key) {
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
    Stream.concat(PLACES.stream(), Stream.of("role", "key", "height"))
        .forEach(column -> rows.getLast().put(column, ""));
  }
}
