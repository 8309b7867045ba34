package org.watertight.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/**
 * What a design's script needs in order to fit its one table to these results. Columns and rows
 * count from 0.
 */
public final class TableLayout {
  private static final int MOST_ROWS_KEPT_TOGETHER = 20;

  /** In points, as our library sets a table. */
  private static final double PAGE_WIDTH = 510;

  private static final float FONT_SIZE = 9.5f;
  private static final double PADDING = 9;
  static final double INDENT = 8;

  /** A longer word, such as a file's name, may be broken. */
  private static final double LONGEST_WORD = 90;

  /** A title takes two lines in this share of its length. */
  private static final double TWO_LINES = 0.6;

  private final DataTable table;

  /**
   * The width in which no word or figure of a column is broken, and that in which none of its cells
   * takes a second line.
   */
  private final double[] least;

  private final double[] most;
  private final double[] widths;

  /**
   * @param scale how much wider the design's font may be than ours
   */
  TableLayout(DataTable table, double scale) {
    this.table = table;
    least =
        IntStream.range(0, columns())
            .mapToDouble(column -> scale * needed(column, true, 0))
            .toArray();
    double[] roomy = unwrapped(scale, TWO_LINES);
    // Where the page is too narrow for both, the titles wrap before the rows do.
    most = Arrays.stream(roomy).sum() <= PAGE_WIDTH ? roomy : unwrapped(scale, 0);
    widths = share();
  }

  /** The table as one or more that each fit the page, to stand one below the other. */
  static List<TableLayout> fitted(DataTable table, double scale) {
    for (int columns = ReportData.COLUMNS; ; columns--) {
      List<TableLayout> parts =
          table.split(columns).stream().map(part -> new TableLayout(part, scale)).toList();
      if (columns == 2 || parts.stream().allMatch(TableLayout::fits)) {
        return parts;
      }
    }
  }

  DataTable table() {
    return table;
  }

  public int columns() {
    return table.columns().size();
  }

  /** Such as "25.0%". */
  public String width(int column) {
    return 100 * widths[column] / Arrays.stream(widths).sum() + "%";
  }

  /** One of "text", "term", "remark" and "number"; empty beyond the table's columns. */
  public String kind(int column) {
    return column < 0 || column >= columns()
        ? ""
        : table.columns().get(column).kind().name().toLowerCase(Locale.ROOT);
  }

  /** Text that follows a column of figures needs a gap, since the figures end where it starts. */
  public boolean isIndented(int column) {
    return kind(column - 1).equals("number") && !kind(column).equals("number")
        || kind(column).equals("remark");
  }

  public boolean showsTitles() {
    return table.showsTitles();
  }

  /** Whether it is short enough to stay on one page. */
  public boolean isShort() {
    return table.hasFigures() && table.rows().size() <= MOST_ROWS_KEPT_TOGETHER;
  }

  /**
   * A page must not end with a table's first row or a title within it, nor start with its last row
   * or a total.
   */
  public boolean keepsWithNext(int row) {
    List<DataRow> rows = table.rows();
    return row + 1 < rows.size()
        && (row == 0
            || row + 2 == rows.size()
            || isTitle(rows.get(row))
            || rows.get(row + 1).isStrong() && !isTitle(rows.get(row + 1)));
  }

  private static boolean isTitle(DataRow row) {
    return row.isStrong() && row.cells().size() == 1;
  }

  private boolean fits() {
    return Arrays.stream(least).sum() <= PAGE_WIDTH;
  }

  private double[] unwrapped(double scale, double titleShare) {
    return IntStream.range(0, columns())
        .mapToDouble(column -> Math.max(least[column], scale * needed(column, false, titleShare)))
        .toArray();
  }

  private double needed(int column, boolean mayWrap, double titleShare) {
    String title = table.showsTitles() ? table.columns().get(column).title() : "";

    double width =
        Math.max(longestWord(title, true), titleShare * Fonts.width(title, FONT_SIZE, true));
    for (DataRow row : table.rows()) {
      DataCell cell = row.cell(column);
      boolean isBold = row.isStrong() || kind(column).equals("term");
      width =
          Math.max(
              width,
              mayWrap && cell.numbers().isEmpty()
                  ? longestWord(cell.text(), isBold)
                  : Fonts.width(cell.text(), FONT_SIZE, isBold));
    }
    return width + PADDING + (isIndented(column) ? INDENT : 0);
  }

  private static double longestWord(String text, boolean isBold) {
    return Math.min(
        LONGEST_WORD,
        Arrays.stream(text.split(" "))
            .mapToDouble(word -> Fonts.width(word, FONT_SIZE, isBold))
            .max()
            .orElse(0));
  }

  /**
   * Where all fits on one line, the room that is left brings the columns towards their stated
   * shares. Otherwise those that lack least are served first.
   */
  private double[] share() {
    double spare = PAGE_WIDTH - Arrays.stream(most).sum();
    if (spare >= 0) {
      double stated = table.columns().stream().mapToDouble(DataTable.Column::width).sum();
      double[] lacking =
          IntStream.range(0, columns())
              .mapToDouble(
                  column ->
                      Math.max(
                          0,
                          PAGE_WIDTH * table.columns().get(column).width() / stated - most[column]))
              .toArray();
      double lackingInAll = Math.max(1, Arrays.stream(lacking).sum());
      return IntStream.range(0, columns())
          .mapToDouble(column -> most[column] + spare * lacking[column] / lackingInAll)
          .toArray();
    }
    double[] shared = least.clone();
    double left = Math.max(0, PAGE_WIDTH - Arrays.stream(least).sum());
    int waiting = columns();
    for (int column :
        IntStream.range(0, columns())
            .boxed()
            .sorted(Comparator.comparingDouble(each -> most[each] - least[each]))
            .toList()) {
      double more = Math.min(most[column] - least[column], left / waiting--);
      shared[column] += more;
      left -= more;
    }
    return shared;
  }
}
