package org.watertight.ui.widgets;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Sizes and tooltips that SWT's tables do not work out for themselves. */
public final class Tables {
  private static final String FITTED = "rows fitted";

  /** A table with this many columns needs its headings on two lines to fit a small screen. */
  private static final int MANY_COLUMNS = 6;

  private static final int LONGEST_HEADING_LINE = 7;

  private Tables() {}

  /**
   * Breaks a long heading of a wide table near its middle. On Windows a heading has one line only,
   * in a narrower font.
   */
  static String heading(String title, int columns) {
    if (columns < MANY_COLUMNS || title.length() <= LONGEST_HEADING_LINE || Util.isWindows()) {
      return title;
    }
    return IntStream.range(0, title.length())
        .filter(at -> title.charAt(at) == ' ')
        .boxed()
        .min(Comparator.comparingInt(at -> Math.abs(2 * at + 1 - title.length())))
        .map(at -> title.substring(0, at) + "\n" + title.substring(at + 1))
        .orElse(title);
  }

  /** Gives each row, by its index, a tooltip. An empty text gives none. */
  public static void tips(Table table, IntFunction<String> tip) {
    table.addListener(
        SWT.MouseHover,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          String text = item == null ? "" : tip.apply(table.indexOf(item));
          table.setToolTipText(text.isEmpty() ? null : Widgets.literal(text));
        });
  }

  static void prepare(Table table) {
    table.setHeaderForeground(Theme.quiet());
    // GTK complains of scroll bars that are laid out in no room at all.
    table.setSize(400, 200);
  }

  /** Makes the table as high as so many rows. Returns whether that is a change. */
  static boolean fitHeight(Table table, int rows) {
    // Measuring a row is slow, and most edits change no number of rows.
    if (Integer.valueOf(rows).equals(table.getData(FITTED))) {
      return false;
    }
    table.setData(FITTED, rows);
    // GTK reports no header height until the table is on the screen.
    int secondLine =
        Stream.of(table.getColumns()).anyMatch(column -> column.getText().contains("\n"))
            ? Theme.extent(table, "0").y
            : 0;
    int header =
        table.getHeaderVisible()
            ? Math.max(table.getHeaderHeight(), table.getItemHeight() + 3 + secondLine)
            : 0;
    ((GridData) table.getLayoutData()).heightHint = header + rows * table.getItemHeight() + 2;
    return true;
  }

  /** The cell that a paint event is for, in the coordinates of its GC. */
  static Rectangle cellBounds(Event event) {
    Rectangle cell = ((TableItem) event.item).getBounds(event.index);
    return new Rectangle(cell.x, event.y, cell.width, event.height)
        .intersection(event.gc.getClipping());
  }
}
