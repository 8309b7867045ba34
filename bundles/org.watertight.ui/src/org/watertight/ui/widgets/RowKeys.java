package org.watertight.ui.widgets;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.watertight.ui.entry.CountedEntry;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.entry.TickEntry;

/** The keyboard of a row table, after a spreadsheet's. */
final class RowKeys {
  /** Something to do with the table. The button's text is empty if it has only a menu item. */
  record Action(String button, String label, int key, Runnable run) {
    String keyText() {
      int upper = Character.isLetter(key & SWT.KEY_MASK) ? key - 'a' + 'A' : key;
      return SWTKeySupport.getKeyFormatterForPlatform()
          .format(SWTKeySupport.convertAcceleratorToKeyStroke(upper));
    }
  }

  private static final int PAGE = 12;

  private final Rows rows;
  private final RowGrid grid;
  private final Consumer<String> paste;
  private final Map<Integer, Runnable> actions = new HashMap<>();

  /** Enter goes back to the column where a run of Tabs began. */
  private OptionalInt tabbedFrom = OptionalInt.empty();

  RowKeys(Rows rows, RowGrid grid, Consumer<String> paste) {
    this.rows = rows;
    this.grid = grid;
    this.paste = paste;
    Table table = grid.table();
    table.addListener(SWT.KeyDown, key -> key.doit = !handle(key));
    table.addListener(
        SWT.MouseDown,
        event -> {
          tabbedFrom = OptionalInt.empty();
          if (event.button == 1
              && event.count == 1
              && Widgets.modifiers(event) == 0
              && table.getItem(new Point(event.x, event.y)) != null) {
            tick();
          }
        });
    table.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (!(rows.columns().get(grid.column()) instanceof TickEntry)) {
            type(grid.cell().map(rows.workingCopy()::text).orElse(""), false);
          }
        });
    table.addListener(SWT.Traverse, this::traverse);
  }

  void bind(Action action) {
    actions.put(action.key(), action.run());
  }

  private void traverse(Event key) {
    if (key.keyCode == SWT.TAB && (Widgets.modifiers(key) & SWT.CTRL) == 0 && tab(key)) {
      key.detail = SWT.TRAVERSE_NONE;
      key.doit = true;
    } else if (key.detail == SWT.TRAVERSE_RETURN
        || (key.detail == SWT.TRAVERSE_ESCAPE
            && grid.cell().flatMap(rows.workingCopy()::refusal).isPresent())) {
      key.doit = false;
    }
  }

  private boolean handle(Event key) {
    int modifiers = Widgets.modifiers(key);
    Runnable action =
        key.keyCode == SWT.SPACE && rows.columns().get(grid.column()) instanceof TickEntry
            ? this::tick
            : actions.get(modifiers | (Widgets.isEnter(key) ? SWT.CR : key.keyCode));
    if (action != null) {
      action.run();
      return true;
    }
    // AltGr arrives as Ctrl with Alt on Windows.
    boolean plain =
        (modifiers & (SWT.MOD1 | SWT.ALT)) == 0
            || (modifiers & (SWT.CTRL | SWT.ALT)) == (SWT.CTRL | SWT.ALT);
    if (plain && !Character.isISOControl(key.character)) {
      type(String.valueOf(key.character), true);
      return true;
    }
    switch (key.keyCode) {
      case SWT.F2 -> type(grid.cell().map(rows.workingCopy()::text).orElse(""), false);
      case SWT.DEL, SWT.BS -> rows.clear(grid.selection(), grid.column());
      case SWT.ESC -> grid.cell().ifPresent(rows.workingCopy()::dropRefusal);
      default -> {
        return (plain || key.keyCode == SWT.HOME || key.keyCode == SWT.END) && move(key);
      }
    }
    return true;
  }

  private void type(String start, boolean arrowsLeave) {
    if (!rows.workingCopy().isReadOnly()
        && !(rows.columns().get(grid.column()) instanceof CountedEntry)) {
      grid.moveTo(grid.row(), grid.column());
      new CellTyping(rows, grid, start, arrowsLeave, this::leave, paste);
    }
  }

  private void tick() {
    if (!rows.workingCopy().isReadOnly()
        && rows.columns().get(grid.column()) instanceof TickEntry entry) {
      grid.cell().ifPresent(cell -> rows.workingCopy().enter(cell, entry.opposite(cell.owner())));
    }
  }

  private void leave(Event key) {
    if (key.keyCode == SWT.TAB) {
      tab(key);
    } else {
      handle(key);
    }
  }

  /** Returns false at either end of the table, where Tab leaves it. */
  private boolean tab(Event key) {
    int width =
        rows.columns().getLast() instanceof CountedEntry
            ? rows.columns().size() - 1
            : rows.columns().size();
    int next =
        grid.row() * width
            + Math.min(grid.column(), width - 1)
            + ((key.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
    if (next < 0 || next / width > rows.size()) {
      return false;
    }
    tabbedFrom =
        next / width != grid.row()
            ? OptionalInt.empty()
            : OptionalInt.of(tabbedFrom.orElse(grid.column()));
    grid.moveTo(next / width, next % width);
    return true;
  }

  private boolean move(Event key) {
    int row = grid.row();
    int column = grid.column();
    switch (key.keyCode) {
      case SWT.ARROW_UP -> row--;
      case SWT.ARROW_DOWN -> row++;
      case SWT.PAGE_UP -> row -= PAGE;
      case SWT.PAGE_DOWN -> row += PAGE;
      case SWT.ARROW_LEFT -> column--;
      case SWT.ARROW_RIGHT -> column++;
      case SWT.HOME -> {
        column = 0;
        row = (key.stateMask & SWT.MOD1) == 0 ? row : 0;
      }
      case SWT.END -> {
        column = (key.stateMask & SWT.MOD1) == 0 ? rows.columns().size() : 0;
        row = (key.stateMask & SWT.MOD1) == 0 ? row : rows.size();
      }
      case SWT.CR, SWT.KEYPAD_CR -> {
        row++;
        column = tabbedFrom.orElse(column);
      }
      default -> {
        return false;
      }
    }
    tabbedFrom = OptionalInt.empty();
    if ((key.stateMask & SWT.SHIFT) != 0 && column == grid.column()) {
      grid.extendTo(row);
    } else {
      grid.moveTo(row, column);
    }
    return true;
  }
}
