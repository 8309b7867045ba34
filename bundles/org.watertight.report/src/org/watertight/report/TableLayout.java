package org.watertight.report;

import java.util.Locale;
import org.watertight.presentation.table.DataTable;

/**
 * What a design's script needs in order to fit its one table to these results. Columns count from
 * 0.
 */
public final class TableLayout {
  private static final int MOST_ROWS_KEPT_TOGETHER = 20;

  private final DataTable table;

  TableLayout(DataTable table) {
    this.table = table;
  }

  public int columns() {
    return table.columns().size();
  }

  /** Such as "25.0%". */
  public String width(int column) {
    return 100
            * table.columns().get(column).width()
            / table.columns().stream().mapToDouble(DataTable.Column::width).sum()
        + "%";
  }

  /** One of "text", "term", "remark" and "number"; empty beyond the table's columns. */
  public String kind(int column) {
    return column < 0 || column >= columns()
        ? ""
        : table.columns().get(column).kind().name().toLowerCase(Locale.ROOT);
  }

  public boolean showsTitles() {
    return table.showsTitles();
  }

  /** Whether it is short enough to stay on one page. */
  public boolean isShort() {
    return table.hasFigures() && table.rows().size() <= MOST_ROWS_KEPT_TOGETHER;
  }
}
