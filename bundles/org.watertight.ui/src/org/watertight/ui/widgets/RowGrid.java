package org.watertight.ui.widgets;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.RemarkEntry;
import org.watertight.ui.entry.Rows;

/** Draws a list of rows with a cell cursor, as a spreadsheet does. It ends in one blank row. */
final class RowGrid {
  private static final int MOST_VISIBLE = 13;

  private static final int PADDING = 6;

  private final Rows rows;
  private final Draft draft;
  private final Table table;
  private final Runnable onMove;
  private int row;
  private int column;

  RowGrid(Composite parent, Rows rows, Runnable onMove) {
    this.rows = rows;
    this.onMove = onMove;
    draft = rows.draft();
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setData(Widgets.ID, Place.label(rows.list()));
    table.setHeaderVisible(true);
    Tables.prepare(table);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 60).applyTo(table);
    for (Entry entry : rows.columns()) {
      new TableColumn(table, entry.isNumeric() ? SWT.RIGHT : SWT.LEFT);
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.EraseItem, this::erase);
    table.addListener(SWT.PaintItem, this::paint);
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
    table.setSelection(row);
    table.showColumn(table.getColumn(column));
    moved();
  }

  void extendTo(int toRow) {
    table.select(row);
    row = Math.clamp(toRow, 0, rows.size());
    table.select(row);
    table.showItem(table.getItem(row));
    moved();
  }

  /** Returns whether the table needs another height now. */
  boolean refresh() {
    boolean retitled = false;
    for (int i = 0; i < rows.columns().size(); i++) {
      if (!table.getColumn(i).getText().equals(rows.title(i))) {
        table.getColumn(i).setText(rows.title(i));
        retitled = true;
      }
    }
    if (retitled) {
      sizeColumns();
    }
    table.setItemCount(rows.size() + 1);
    table.clearAll();
    row = Math.min(row, rows.size());
    return Tables.fitHeight(table, Math.min(rows.size() + 1, MOST_VISIBLE));
  }

  private void sizeColumns() {
    int others = 0;
    for (int i = 1; i < table.getColumnCount(); i++) {
      Entry entry = rows.columns().get(i);
      int digits = entry instanceof LimitEntry ? 5 : entry.unit(draft).equals("%") ? 7 : 11;
      int width =
          Math.max(Look.digits(table, digits), Look.extent(table, rows.title(i)).x * 8 / 7)
              + Look.digits(table, 2);
      table.getColumn(i).setWidth(width);
      others += width;
    }
    table
        .getColumn(0)
        .setWidth(Math.max(Look.digits(table, 16), table.getClientArea().width - others - 2));
  }

  private void fill(TableItem item, int index) {
    for (int i = 0; i < rows.columns().size(); i++) {
      Optional<Cell> cell = rows.cell(index, i);
      String typed = cell.map(draft::text).orElse("");
      String implied =
          cell.map(each -> each.entry().implied(draft, each.owner()))
              .orElse(i == 0 ? "Type or paste to add rows" : "");
      item.setText(i, Texts.tidy(typed.isEmpty() ? implied : typed));
      item.setForeground(i, typed.isEmpty() ? Look.quiet() : Look.text());
    }
  }

  /** Marks show through the selection, which is drawn only where several rows are picked. */
  private void erase(Event event) {
    int index = table.indexOf((TableItem) event.item);
    boolean picked = (event.detail & SWT.SELECTED) != 0 && table.getSelectionCount() > 1;
    event.gc.setBackground(
        rows.cell(index, event.index)
            .flatMap(cell -> Mark.at(draft, cell))
            .map(Mark::fill)
            .orElse(picked ? Look.selectionFill() : Look.background()));
    event.gc.fillRectangle(event.getBounds());
    event.detail &= ~(SWT.SELECTED | SWT.FOCUSED | SWT.HOT | SWT.BACKGROUND | SWT.FOREGROUND);
  }

  private void paint(Event event) {
    var item = (TableItem) event.item;
    int index = table.indexOf(item);
    Rectangle box = Tables.cellBounds(event);
    paintText(event.gc, item, event.index, box);
    event.gc.setForeground(Look.rule());
    event.gc.drawPolyline(
        new int[] {
          box.x,
          box.y + box.height - 1,
          box.x + box.width - 1,
          box.y + box.height - 1,
          box.x + box.width - 1,
          box.y
        });
    if (rows.cell(index, event.index)
        .filter(
            cell ->
                cell.entry() instanceof NumberEntry
                    && !RemarkEntry.summary(draft, cell.place()).isEmpty())
        .isPresent()) {
      event.gc.setBackground(Look.accent());
      event.gc.fillPolygon(new int[] {box.x, box.y, box.x + 8, box.y, box.x, box.y + 8});
    }
    if (index == row && event.index == column && table.isFocusControl()) {
      event.gc.setForeground(Look.bar());
      event.gc.setLineWidth(2);
      event.gc.drawRectangle(box.x + 1, box.y + 1, box.width - 2, box.height - 2);
    }
  }

  /** Drawn here, since GTK ignores a cell's own colour once the background is drawn for it. */
  private void paintText(GC gc, TableItem item, int index, Rectangle box) {
    String text = item.getText(index);
    Point size = gc.stringExtent(text);
    int spare = Math.max(PADDING, box.width - size.x - PADDING);
    gc.setForeground(item.getForeground(index));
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

  private void moved() {
    table.redraw();
    onMove.run();
  }
}
