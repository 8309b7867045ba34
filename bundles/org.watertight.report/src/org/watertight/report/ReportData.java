package org.watertight.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.text.Texts;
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

  private final Content content;
  private final PiecesByKey pieces;
  private final SectionRows sections;
  private final Firm firm;
  private final Map<String, String> texts;
  private final Optional<byte[]> logo;
  private final Map<String, byte[]> pictures = new HashMap<>();
  private final boolean vector;
  private Map<String, Integer> pages = Map.of();

  ReportData(Content content, Firm firm, Optional<byte[]> logo, boolean vector) {
    this.content = content;
    this.firm = firm;
    this.logo = logo;
    this.vector = vector;
    pieces = new PiecesByKey(content);
    sections = new SectionRows(content);
    texts = new HashMap<>(content.texts());
    texts.putAll(
        Map.of(
            "firm",
            firm.name(),
            "firm.footer",
            Texts.shorten(firm.footer().isEmpty() ? firm.name() : firm.footer(), 240),
            "date",
            LocalDate.now().toString()));
  }

  public String text(String key) {
    return texts.getOrDefault(key, pieces.text(key));
  }

  public boolean lacks(String key) {
    return key.equals("logo") ? logo.isEmpty() : text(key).isBlank() && pieces.piece(key).isEmpty();
  }

  public byte @Nullable [] picture(String key) {
    return key.equals("logo")
        ? logo.orElse(null)
        : pieces.piece(key).orElse(null) instanceof Piece.Picture chart
            ? pictures.computeIfAbsent(
                key, any -> new PictureSurface(firm, chart, content.locale()).draw(vector))
            : null;
  }

  public String pictureType(String key) {
    return vector && !key.equals("logo") ? "image/svg+xml" : "image/png";
  }

  /**
   * A table's rows have the cells c1 to c8, the titles h1 to h8, and "strong". The sections, the
   * contents, bars and the workbook have columns of their own.
   */
  public Iterator<Map<String, Object>> rows(String key) {
    List<Map<String, Object>> rows =
        switch (key) {
          case "sections" -> sections.all();
          case "contents" -> contents();
          case "workbook" -> new WorkbookRows(content, this::text).all();
          default ->
              sections
                  .table(key)
                  .map(ReportData::rows)
                  .or(() -> pieces.piece(key).map(ReportData::rows))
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
    return new TableLayout(sections.table(key).orElse(DataTable.EMPTY));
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

  private static List<Map<String, Object>> rows(Piece piece) {
    return switch (piece) {
      case Piece.Tabular tabular -> rows(tabular.table());
      case Piece.Items items -> items.rows().stream().map(row -> row(List.of(), row)).toList();
      case Piece.Bars chart -> chart.bars().reversed().stream().map(ReportData::bar).toList();
      default -> List.of();
    };
  }

  private static List<Map<String, Object>> rows(DataTable table) {
    List<String> titles = table.titles();
    return table.rows().stream().map(row -> row(titles, row)).toList();
  }

  private static Map<String, Object> row(List<String> titles, DataRow cells) {
    Map<String, Object> row = new HashMap<>(Map.of("strong", cells.isStrong()));
    for (int column = 0; column < COLUMNS; column++) {
      row.put("c" + (column + 1), cells.cell(column).text());
      row.put("h" + (column + 1), column < titles.size() ? titles.get(column) : "");
    }
    return row;
  }

  /** Stacked series give the shades. BIRT fails on a series that has no number at all. */
  private static Map<String, Object> bar(Piece.Bar bar) {
    double limit = bar.isReference() || bar.value() <= 0 ? 0 : bar.limit();
    double below = Math.min(limit, Math.abs(bar.value()));
    return new HashMap<>(
        Map.of(
            "label",
            Texts.elide(bar.label(), 52),
            "own",
            bar.isReference() ? 0.0 : bar.value() - below,
            "below",
            below,
            "above",
            limit,
            "reference",
            bar.isReference() ? bar.value() : 0.0));
  }
}
