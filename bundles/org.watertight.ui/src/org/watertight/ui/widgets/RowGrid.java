package org.watertight.ui.widgets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.RemarkEntry;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.entry.WorkingCopy;

/** Draws a list of rows with a cell cursor, as a spreadsheet does. It ends in one blank row. */
final class RowGrid {
  private static final int MOST_VISIBLE = 13;

  private static final int PADDING = 6;

  /** All that decides how a cell looks, but for the cursor and the selection. */
  private record Shown(String text, boolean isTyped, Optional<Color> mark, boolean hasRemark) {}

  /** The rows that the table has asked for so far, by index. */
  private final Map<Integer, List<Shown>> shown = new HashMap<>();

  private final Rows rows;
  private final WorkingCopy workingCopy;
  private final Table table;
  private final Runnable onMove;
  private int row;
  private int column;

  /** The row in which the cursor was last drawn. */
  private int drawnRow;

  RowGrid(Composite parent, Rows rows, Runnable onMove) {
    this.rows = rows;
    this.onMove = onMove;
    workingCopy = rows.workingCopy();
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setData(Widgets.ID, Place.label(rows.list()));
    table.setHeaderVisible(true);
    table.setFont(Theme.font(0.9, SWT.NORMAL));
    Tables.prepare(table);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 60).applyTo(table);
    for (Entry entry : rows.columns()) {
      new TableColumn(table, entry.isNumeric() ? SWT.RIGHT : SWT.LEFT);
    }
    table.addListener(
        SWT.SetData,
        event -> {
          shown.remove(event.index);
          fill((TableItem) event.item, event.index);
        });
    // One event for all of a cell, since the table prepares a new GC for each.
    table.addListener(SWT.EraseItem, this::paint);
    table.addListener(SWT.Resize, event -> sizeColumns());
    table.addListener(SWT.MouseDown, this::click);
    table.addListener(SWT.FocusIn, event -> moved());
    table.addListener(SWT.FocusOut, event -> moved());
  }

  Table table() {
    return table;
  }

  int row() {
    return row;
  }

  int column() {
    return column;
  }

  Optional<Cell> cell() {
    return rows.cell(row, column);
  }

  /** The selected rows, or else the cursor's. */
  int[] selection() {
    return table.getSelectionCount() > 1 ? table.getSelectionIndices() : new int[] {row};
  }

  void moveTo(int toRow, int toColumn) {
    row = Math.clamp(toRow, 0, table.getItemCount() - 1);
    column = Math.clamp(toColumn, 0, rows.columns().size() - 1);
    table.deselectAll();
    table.select(row);
    showCursor();
    moved();
  }

  void selectAll() {
    table.selectAll();
    moved();
  }

  void extendTo(int toRow) {
    table.select(row);
    row = Math.clamp(toRow, 0, rows.size());
    table.select(row);
    showCursor();
    moved();
  }

  /** Returns whether the table needs another height now. */
  boolean refresh() {
    boolean retitled = false;
    for (int i = 0; i < rows.columns().size(); i++) {
      String heading = Tables.heading(rows.title(i), rows.columns().size());
      if (!table.getColumn(i).getText().equals(heading)) {
        table.getColumn(i).setText(heading);
        retitled = true;
      }
    }
    if (retitled || table.getItemCount() != rows.size() + 1) {
      table.setItemCount(rows.size() + 1);
      sizeColumns();
    }
    shown.keySet().removeIf(index -> index > rows.size());
    List.copyOf(shown.keySet()).forEach(index -> fill(table.getItem(index), index));
    row = Math.min(row, rows.size());
    return Tables.fitHeight(table, Math.min(rows.size() + 1, MOST_VISIBLE));
  }

  /** On GTK each request to scroll cancels the one before, so each is made only if it is needed. */
  private void showCursor() {
    int top = table.getTopIndex();
    int wanted = Math.clamp(top, Math.max(0, row - MOST_VISIBLE + 1), row);
    if (wanted != top) {
      table.setTopIndex(wanted);
    } else if (Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum()
        > table.getClientArea().width) {
      table.showColumn(table.getColumn(column));
    }
  }

  /** The names take what the other columns leave. Those get narrow only if that is too little. */
  private void sizeColumns() {
    // Room is kept for the scroll bar, which comes and goes without a resize.
    int room = table.getSize().x - 4 - (rows.size() >= MOST_VISIBLE ? Theme.digits(table, 2) : 0);
    boolean isCrowded = room - IntStream.of(widths(false)).sum() < Theme.digits(table, 16);
    int[] widths = widths(isCrowded);
    for (int i = 0; i < widths.length; i++) {
      table.getColumn(i + 1).setWidth(widths[i]);
    }
    table
        .getColumn(0)
        .setWidth(Math.max(Theme.digits(table, 7), room - IntStream.of(widths).sum()));
  }

  /** Of every column but the first. */
  private int[] widths(boolean isCrowded) {
    return IntStream.range(1, table.getColumnCount())
        .map(
            i ->
                Math.max(
                    Theme.digits(table, digits(rows.columns().get(i), isCrowded) + 2),
                    Theme.extent(table, table.getColumn(i).getText()).x * 8 / 7
                        + Theme.digits(table, isCrowded ? 1 : 2)))
        .toArray();
  }

  private int digits(Entry entry, boolean isCrowded) {
    if (entry instanceof LimitEntry
        || (entry instanceof NumberEntry number && number.field().hasFewDigits())) {
      return 5;
    }
    if (rows.columns().size() > 8 && entry.isNumeric()) {
      return isCrowded ? 5 : 6;
    }
    return entry.unit(workingCopy).equals("%") ? 7 : 11;
  }

  /** Touches only the cells that changed, since each touch makes GTK measure the row again. */
  private void fill(TableItem item, int index) {
    List<Shown> cells =
        IntStream.range(0, rows.columns().size()).mapToObj(i -> show(index, i)).toList();
    List<Shown> before = shown.put(index, cells);
    for (int i = 0; i < cells.size(); i++) {
      if (before == null || !before.get(i).equals(cells.get(i))) {
        item.setText(i, cells.get(i).text());
      }
    }
    if (before != null && !before.equals(cells)) {
      redrawRow(index);
    }
  }

  private Shown show(int index, int at) {
    Optional<Cell> cell = rows.cell(index, at);
    String typed = cell.map(workingCopy::text).orElse("");
    String text =
        !typed.isEmpty()
            ? Texts.tidy(typed)
            : cell.map(each -> each.entry().implied(workingCopy, each.owner()))
                .orElse(
                    at == 0 && !workingCopy.isReadOnly()
                        ? Labels.text("editor.table.add-row")
                        : "");
    return new Shown(
        text,
        !typed.isEmpty(),
        cell.flatMap(each -> ProblemMark.at(workingCopy, each)).map(ProblemMark::fill),
        cell.filter(
                each ->
                    each.entry() instanceof NumberEntry
                        && !RemarkEntry.summary(workingCopy, each.place()).isEmpty())
            .isPresent());
  }

  private Shown shownAt(int index, int at) {
    return shown.containsKey(index) ? shown.get(index).get(at) : show(index, at);
  }

  /** Marks show through the selection, which is drawn only where several rows are picked. */
  private void paint(Event event) {
    int index = table.indexOf((TableItem) event.item);
    boolean picked = (event.detail & SWT.SELECTED) != 0 && table.getSelectionCount() > 1;
    Shown cell = shownAt(index, event.index);
    event.gc.setBackground(cell.mark().orElse(picked ? Theme.selectionFill() : Theme.background()));
    Rectangle box = event.getBounds();
    event.gc.fillRectangle(box);
    event.detail &= ~(SWT.SELECTED | SWT.FOCUSED | SWT.HOT | SWT.BACKGROUND | SWT.FOREGROUND);
    if (!cell.text().isEmpty()) {
      paintText(event.gc, cell, event.index, box);
    }
    event.gc.setForeground(Theme.rule());
    event.gc.drawPolyline(
        new int[] {
          box.x,
          box.y + box.height - 1,
          box.x + box.width - 1,
          box.y + box.height - 1,
          box.x + box.width - 1,
          box.y
        });
    if (cell.hasRemark()) {
      event.gc.setBackground(Theme.accent());
      event.gc.fillPolygon(new int[] {box.x, box.y, box.x + 8, box.y, box.x, box.y + 8});
    }
    if (index == row && event.index == column && table.isFocusControl()) {
      event.gc.setForeground(Theme.bar());
      event.gc.setLineWidth(2);
      event.gc.drawRectangle(box.x + 1, box.y + 1, box.width - 2, box.height - 2);
    }
  }

  /** Drawn here, since GTK ignores a cell's own colour once the background is drawn for it. */
  private void paintText(GC gc, Shown cell, int index, Rectangle box) {
    String text = cell.text();
    Point size = gc.stringExtent(text);
    int spare = Math.max(PADDING, box.width - size.x - PADDING);
    gc.setForeground(cell.isTyped() ? Theme.text() : Theme.quiet());
    gc.drawString(
        text,
        box.x + (rows.columns().get(index).isNumeric() ? spare : PADDING),
        box.y + (box.height - size.y) / 2,
        true);
  }

  private void click(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    if (item != null) {
      row = table.indexOf(item);
      column =
          IntStream.range(0, table.getColumnCount())
              .filter(i -> item.getBounds(i).x <= event.x)
              .max()
              .orElse(0);
      moved();
    }
  }

  /**
   * Painting all the rows takes most of an edit's time, so only the cursor's two are painted. The
   * table itself repaints those whose selection changes.
   */
  private void moved() {
    redrawRow(drawnRow);
    redrawRow(row);
    drawnRow = row;
    onMove.run();
  }

  private void redrawRow(int index) {
    if (index < table.getItemCount()) {
      Rectangle bounds = table.getItem(index).getBounds(0);
      table.redraw(0, bounds.y, table.getSize().x, bounds.height, true);
    }
  }
}
