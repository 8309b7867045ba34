package org.watertight.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.entry.WorkingCopy;

/** The text box that opens over a table's cell. */
final class CellTyping implements WorkingCopy.Typing {
  private final Rows rows;
  private final RowGrid grid;
  private final TableEditor editor;
  private final int row;
  private final int column;
  private final Text text;
  private boolean open = true;

  /**
   * Opens it on the cursor's cell.
   *
   * @param leave is given the key that ended the typing, to move the cursor by
   * @param pasteBlock is given pasted text that spans more than one cell
   */
  CellTyping(
      Rows rows,
      RowGrid grid,
      String start,
      boolean arrowsLeave,
      Consumer<Event> leave,
      Consumer<String> pasteBlock) {
    this.rows = rows;
    this.grid = grid;
    row = grid.row();
    column = grid.column();
    Table table = grid.table();
    text =
        new Text(
            table, SWT.SINGLE | (rows.columns().get(column).isNumeric() ? SWT.RIGHT : SWT.LEFT));
    text.setBackground(Theme.selectionFill());
    text.setForeground(Theme.text());
    text.setText(start);
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    editor.setEditor(text, table.getItem(row), column);
    text.setFocus();
    text.setSelection(start.length());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(
        SWT.Traverse,
        event -> {
          boolean sideways = event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT;
          if (event.detail == SWT.TRAVERSE_MNEMONIC || (sideways && !arrowsLeave)) {
            return;
          }
          boolean escape = event.detail == SWT.TRAVERSE_ESCAPE;
          event.detail = SWT.TRAVERSE_NONE;
          event.doit = true;
          if (escape) {
            cancel();
          } else {
            commit();
            leave.accept(event);
          }
        });
    text.addListener(
        SWT.Verify,
        event -> {
          if (event.text.strip().matches("(?s).*[\\t\\r\\n].*")) {
            event.doit = false;
            cancel();
            pasteBlock.accept(event.text);
          }
        });
    rows.workingCopy().setTyping(this);
  }

  @Override
  public void commit() {
    if (open) {
      String typed = text.getText();
      cancel();
      rows.enter(row, column, typed);
    }
  }

  @Override
  public void cancel() {
    if (!open) {
      return;
    }
    open = false;
    rows.workingCopy().setTyping(null);
    if (text.isFocusControl()) {
      grid.table().setFocus();
    }
    editor.dispose();
    text.setVisible(false);
    // GTK is still inside one of its events.
    text.getDisplay().asyncExec(text::dispose);
  }
}
