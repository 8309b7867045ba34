package org.watertight.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.ui.entry.SpreadsheetText;

/** A table that is only read. It is as high as its rows, and Ctrl+C copies all of it. */
public final class ResultTable {
  /**
   * A column. A width of 0 shares what the others leave, and -1 fits the text.
   *
   * @param digits the width, in digits of the table's font
   */
  public record Column(String title, int alignment, int digits) {}

  /**
   * A row, with what selecting it does. A bar from 0 to 1 is drawn in the last column.
   *
   * @param detail its figure with all digits, for the tooltip; empty if the cells have them
   * @param isTotal whether it is set in bold
   */
  public record Line(
      List<String> cells,
      boolean isKnown,
      OptionalDouble bar,
      Runnable onSelect,
      String detail,
      boolean isTotal) {
    public Line(List<String> cells, boolean isKnown, OptionalDouble bar, Runnable onSelect) {
      this(cells, isKnown, bar, onSelect, "", false);
    }

    public Line(List<String> cells, boolean isKnown, Runnable onSelect) {
      this(cells, isKnown, OptionalDouble.empty(), onSelect);
    }
  }

  private final Table table;
  private final List<Column> columns;
  private List<Line> lines = List.of();

  /** GTK selects the first row of a table that gets the focus, though the user has not asked. */
  private boolean isTouched;

  /** With {@code onOpen}, a line acts on a double click or Enter instead of on being selected. */
  public ResultTable(Composite parent, String id, List<Column> columns, boolean onOpen) {
    this.columns = columns;
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL);
    table.setData(Widgets.ID, id);
    Tables.prepare(table);
    table.setHeaderVisible(!columns.getFirst().title().isEmpty());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(table);
    columns.forEach(
        column ->
            new TableColumn(table, column.alignment())
                .setText(Tables.heading(column.title(), columns.size())));
    // The parent's width is used, since on GTK a table that does not scroll never gets narrower
    // than its columns.
    Listener resize = event -> sizeColumns();
    parent.addListener(SWT.Resize, resize);
    table.addListener(SWT.Dispose, event -> parent.removeListener(SWT.Resize, resize));
    table.addListener(
        onOpen ? SWT.DefaultSelection : SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item && isTouched) {
            lines.get(table.indexOf(item)).onSelect().run();
          }
        });
    List.of(SWT.MouseDown, SWT.KeyDown)
        .forEach(type -> table.addListener(type, event -> isTouched = true));
    // On a narrow page the last column is cut short.
    Tables.tips(
        table,
        row ->
            Texts.tidy(String.join(" ", lines.get(row).cells()))
                + (lines.get(row).detail().isEmpty()
                    ? ""
                    : "\n" + Labels.text("editor.table.unrounded", lines.get(row).detail())));
    table.addListener(
        SWT.FocusOut,
        event -> {
          isTouched = false;
          table.deselectAll();
        });
    table.addListener(
        SWT.KeyDown,
        key -> {
          if (key.keyCode == 'c' && (key.stateMask & SWT.MOD1) != 0) {
            copy();
          }
        });
    var menu = new Menu(table);
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(Labels.text("editor.table.copy-all"));
    item.addListener(SWT.Selection, event -> copy());
    table.setMenu(menu);
  }

  /** Turns the last column into a bar chart. */
  public ResultTable withBars() {
    table.addListener(
        SWT.PaintItem,
        event -> {
          if (event.index == columns.size() - 1) {
            Rectangle box = Tables.cellBounds(event);
            double share = lines.get(table.indexOf((TableItem) event.item)).bar().orElse(0);
            event.gc.setBackground(
                table.isSelected(table.indexOf((TableItem) event.item))
                    ? table.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION_TEXT)
                    : Theme.bar());
            event.gc.fillRectangle(
                box.x + 4,
                box.y + box.height / 5,
                (int) Math.ceil(Math.clamp(share, 0, 1) * (box.width - 8)),
                box.height * 3 / 5);
          }
        });
    return this;
  }

  /** Returns whether the table needs another height now. */
  public boolean show(List<Line> shown) {
    lines = shown;
    table.setItemCount(shown.size());
    for (int row = 0; row < shown.size(); row++) {
      Line line = shown.get(row);
      TableItem item = table.getItem(row);
      // Only what has changed is touched, since each touch makes GTK measure the row again.
      if (!(item.getData() instanceof Line before
          && before.cells().equals(line.cells())
          && before.isKnown() == line.isKnown())) {
        item.setText(line.cells().toArray(String[]::new));
        item.setForeground(line.isKnown() ? null : Theme.quiet());
        item.setFont(line.isTotal() ? Theme.bold() : null);
      }
      item.setData(line);
    }
    table.redraw();
    Widgets.setShown(table, !shown.isEmpty());
    if (columns.stream().anyMatch(column -> column.digits() < 0)) {
      sizeColumns();
    }
    return Tables.fitHeight(table, shown.size());
  }

  private void sizeColumns() {
    int[] widths = IntStream.range(0, columns.size()).map(this::ownWidth).toArray();
    // Names give way before figures do. The tooltip has them whole, and the last column is only
    // slack.
    int excess =
        Arrays.stream(widths, 0, widths.length - 1).sum() - table.getParent().getClientArea().width;
    if (excess > 0 && columns.getFirst().digits() < 0) {
      widths[0] = Math.min(widths[0], Math.max(Theme.digits(table, 18), widths[0] - excess));
    }
    long flexible = Math.max(1, Arrays.stream(widths).filter(width -> width == 0).count());
    int share =
        Math.max(
            Theme.digits(table, 10),
            (int)
                ((table.getParent().getClientArea().width - Arrays.stream(widths).sum() - 2)
                    / flexible));
    for (int i = 0; i < widths.length; i++) {
      table.getColumn(i).setWidth(widths[i] == 0 ? share : widths[i]);
    }
  }

  private int ownWidth(int column) {

    int digits = columns.get(column).digits();
    if (digits >= 0) {
      return digits == 0 ? 0 : Theme.digits(table, digits);
    }
    String margin = table.getHeaderVisible() ? "000" : "0";
    // Headings and totals are drawn in bold, which is a seventh wider.
    return Math.max(
        Theme.extent(
                    table,
                    lines.stream()
                        .map(
                            line ->
                                line.cells().get(column)
                                    + margin
                                    + (line.isTotal()
                                        ? "0".repeat(line.cells().get(column).length() / 7)
                                        : ""))
                        .collect(Collectors.joining("\n")))
                .x
            + 3,
        (Theme.extent(table, table.getColumn(column).getText()).x + Theme.extent(table, margin).x)
            * 8
            / 7);
  }

  private void copy() {
    Widgets.copy(
        SpreadsheetText.write(
            Stream.concat(
                    Stream.of(columns.stream().map(Column::title).toList())
                        .filter(titles -> table.getHeaderVisible()),
                    lines.stream().map(Line::cells))
                .toList()));
  }
}
