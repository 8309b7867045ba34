package org.watertight.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.text.Texts;
import org.watertight.report.content.Content;

/**
 * What a design's scripts see, as {@code supply}. It only looks things up; an unknown key is blank.
 */
public final class Supply {
  static final int COLUMNS = 8;

  private final Content content;
  private final Firm firm;
  private final Map<String, String> texts = new HashMap<>();
  private final Optional<byte[]> logo;
  private final Map<String, byte[]> pictures = new HashMap<>();
  private final boolean vector;
  private Map<String, Integer> pages = Map.of();

  Supply(Content content, Firm firm, Optional<byte[]> logo, boolean vector) {
    this.content = content;
    this.firm = firm;
    this.logo = logo;
    this.vector = vector;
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
    return texts.containsKey(key) ? texts.get(key) : content.text(key);
  }

  public boolean lacks(String key) {
    return key.equals("logo")
        ? logo.isEmpty()
        : text(key).isEmpty() && !content.blocks().containsKey(key);
  }

  public byte @Nullable [] picture(String key) {
    return key.equals("logo")
        ? logo.orElse(null)
        : content.blocks().get(key) instanceof Content.Picture chart
            ? pictures.computeIfAbsent(key, any -> new PictureSurface(firm, chart).draw(vector))
            : null;
  }

  public String pictureType(String key) {
    return vector && !key.equals("logo") ? "image/svg+xml" : "image/png";
  }

  /**
   * A table's rows: cells c1 to c8, the header as h1 to h8, and "strong". Bars, the contents and
   * the workbook have columns of their own.
   */
  public Iterator<Map<String, Object>> rows(String key) {
    List<Map<String, Object>> rows =
        key.equals("workbook")
            ? new WorkbookRows(content, this).all()
            : key.equals("contents")
                ? contents()
                : switch (content.blocks().get(key)) {
                  case Content.Rows table ->
                      IntStream.range(1, table.rows().size())
                          .mapToObj(index -> row(table, index))
                          .toList();
                  case Content.Bars chart ->
                      chart.bars().reversed().stream().map(Supply::bar).toList();
                  case null, default -> List.of();
                };
    // A public class, since scripts reach it by reflection.
    return new ArrayList<>(rows).iterator();
  }

  /** The page of each section by its title, from a first rendering. */
  void setPages(Map<String, Integer> found) {
    pages = found;
  }

  private List<Map<String, Object>> contents() {
    return content.sections().entrySet().stream()
        .<Map<String, Object>>map(
            section ->
                new HashMap<>(
                    Map.of(
                        "c1",
                        section.getValue(),
                        "c2",
                        Objects.toString(pages.get(section.getValue()), ""),
                        "c3",
                        "section_" + section.getKey())))
        .toList();
  }

  private static Map<String, Object> row(Content.Rows table, int index) {
    Map<String, Object> row = new HashMap<>(Map.of("strong", table.strong().contains(index - 1)));
    for (int column = 0; column < COLUMNS; column++) {
      row.put("c" + (column + 1), cell(table.rows().get(index), column));
      row.put("h" + (column + 1), cell(table.rows().getFirst(), column));
    }
    return row;
  }

  static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  /** Stacked series give the shades. BIRT fails on a series that has no number at all. */
  private static Map<String, Object> bar(Content.Bar bar) {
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
