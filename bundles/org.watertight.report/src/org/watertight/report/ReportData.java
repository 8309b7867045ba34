package org.watertight.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.presentation.chart.StackedBars;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.report.content.Content;

/**
 * What a design's scripts see, as {@code supply}. It only looks things up; an unknown key is blank.
 */
public final class ReportData {
  /** The columns that a design's tables have. */
  static final int COLUMNS = 8;

  /** A firm's copy of the first library has a font that is so much wider than ours. */
  private static final double WIDEST_FONT = 1.25;

  private final Content content;
  private final PiecesByKey pieces;
  private final SectionRows sections;
  private final Firm firm;
  private final Map<String, String> texts;
  private final Optional<byte[]> logo;
  private final Map<Piece, Optional<PageImage>> images = new IdentityHashMap<>();
  private final FileFormat format;
  private final LineBreaks breaks;
  private Map<String, Integer> pages = Map.of();

  ReportData(Content content, Firm firm, Optional<byte[]> logo, FileFormat format) {
    this.content = content;
    this.firm = firm;
    this.logo = logo;
    this.format = format;
    breaks = new LineBreaks(content.text("currency"), format == FileFormat.pdf);
    pieces = new PiecesByKey(content);
    sections =
        new SectionRows(
            content,
            format == FileFormat.xlsx ? any -> Optional.empty() : this::image,
            firm.own(Designs.LIBRARY).isPresent() ? WIDEST_FONT : 1);
    texts = new HashMap<>(content.texts());
    texts.putAll(
        Map.of(
            "firm",
            firm.name(),
            "firm.footer",
            Texts.shorten(firm.footer().isEmpty() ? firm.name() : firm.footer(), 240)));
  }

  public String text(String key) {
    return breaks.keep(plainText(key));
  }

  private String plainText(String key) {
    return texts.getOrDefault(key, pieces.text(key));
  }

  public boolean lacks(String key) {
    return key.equals("logo")
        ? logo.isEmpty()
        : plainText(key).isBlank() && pieces.piece(key).isEmpty();
  }

  public byte @Nullable [] picture(String key) {
    Optional<byte[]> file =
        key.equals("logo") ? logo : piece(key).flatMap(this::image).map(PageImage::file);
    return file.isPresent() ? file.get() : null;
  }

  public String pictureType(String key) {
    return piece(key).flatMap(this::image).map(PageImage::type).orElse("image/png");
  }

  private Optional<Piece> piece(String key) {
    return sections.piece(key).or(() -> pieces.piece(key));
  }

  private Optional<PageImage> image(Piece piece) {
    return images.computeIfAbsent(
        piece,
        any ->
            switch (piece) {
              case Piece.Picture chart ->
                  Optional.of(
                      new PictureSurface(firm, chart, content.locale())
                          .draw(format != FileFormat.docx));
              case Piece.Photo photo -> Photos.onPage(photo.data());
              default -> Optional.empty();
            });
  }

  /**
   * A table's rows have the cells c1 to c8, the titles h1 to h8, and "strong". The sections, the
   * contents, bars and the workbook have columns of their own.
   */
  public Iterator<Map<String, Object>> rows(String key) {
    List<Map<String, Object>> rows =
        switch (key) {
          case "sections" -> sections.all().stream().map(this::unbroken).toList();
          case "cover" -> cover();
          case "contents" -> contents();
          case "workbook" -> new WorkbookRows(content, this::plainText).all();
          default ->
              sections
                  .table(key)
                  .map(layout -> rows(layout.table()))
                  .or(() -> piece(key).map(this::rows))
                  .orElse(List.of());
        };
    // Scripts reach the iterator by reflection, so its class must be public.
    return new ArrayList<>(rows).iterator();
  }

  /**
   * How to set out the table that a row of the sections names. Any other key gives a table without
   * columns.
   */
  public TableLayout layout(String key) {
    return sections.table(key).orElseGet(() -> new TableLayout(DataTable.EMPTY, 1));
  }

  /** The page of each section by its title, from a first rendering. */
  void setPages(Map<String, Integer> found) {
    pages = found;
  }

  private List<Map<String, Object>> contents() {
    return content.sections().stream()
        .<Map<String, Object>>map(
            section ->
                new HashMap<>(
                    Map.of(
                        "c1",
                        content.heading(section),
                        "c2",
                        Objects.toString(pages.get(content.heading(section)), ""),
                        "c3",
                        "section_" + section.key())))
        .toList();
  }

  /** Who the report is for and from, as far as that is known. */
  private List<Map<String, Object>> cover() {
    return Stream.of("client", "firm", "author", "reviewer", "date")
        .filter(key -> !lacks(key))
        .map(key -> row(List.of(), DataRow.of(Labels.text("report.cover." + key), plainText(key))))
        .toList();
  }

  private Map<String, Object> unbroken(Map<String, Object> row) {
    Map<String, Object> kept = new HashMap<>(row);
    Stream.of("heading", "text", "note")
        .forEach(place -> kept.put(place, breaks.keep((String) row.get(place))));
    kept.put("caption", breaks.keepTitle((String) row.get("caption")));
    return kept;
  }

  private List<Map<String, Object>> rows(Piece piece) {
    return switch (piece) {
      case Piece.Tabular tabular -> rows(tabular.table());
      case Piece.Items items -> items.rows().stream().map(row -> row(List.of(), row)).toList();
      // One row has the tiles' captions as its titles.
      case Piece.Tiles tiles ->
          List.of(
              row(
                  tiles.tiles().stream().map(Piece.Tile::caption).toList(),
                  DataRow.of(
                      tiles.tiles().stream().map(tile -> DataCell.of(tile.value())).toList())));
      case Piece.Picture picture when picture.drawing() instanceof StackedBars chart ->
          PiecesByKey.bars(chart);
      default -> List.of();
    };
  }

  private List<Map<String, Object>> rows(DataTable table) {
    List<String> titles = table.titles().stream().map(breaks::keepTitle).toList();
    return table.rows().stream().map(row -> row(titles, row)).toList();
  }

  private Map<String, Object> row(List<String> titles, DataRow cells) {
    Map<String, Object> row = new HashMap<>(Map.of("strong", cells.isStrong()));
    for (int column = 0; column < COLUMNS; column++) {
      row.put("c" + (column + 1), breaks.keep(cells.cell(column).text()));
      row.put("h" + (column + 1), column < titles.size() ? titles.get(column) : "");
    }
    return row;
  }
}
