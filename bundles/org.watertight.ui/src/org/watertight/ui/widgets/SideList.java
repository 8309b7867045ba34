package org.watertight.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.watertight.labels.Labels;

/**
 * A list of pages in groups, down the side of an editor. The arrow keys turn the pages, and Enter
 * goes into one.
 */
public final class SideList<T extends @NonNull Object> {
  /** A row of the list: a page with its mark, or the title of a group. */
  public record Line<T>(String title, Optional<T> page, String mark, Color markColour, String tip) {
    public static <T> Line<T> heading(String title) {
      return new Line<>(title, Optional.empty(), "", Theme.quiet(), "");
    }
  }

  private final Table table;
  private final Consumer<T> turnTo;
  private List<Line<T>> lines = List.of();
  private Optional<T> current = Optional.empty();

  /**
   * @param titles all that it may ever show, which decide its width
   * @param enter puts the cursor into the page that is shown
   */
  public SideList(
      Composite parent, String id, List<String> titles, Consumer<T> turnTo, Runnable enter) {
    this.turnTo = turnTo;
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    table.setData(Widgets.ID, id);
    table.setFont(Theme.font(0.9, SWT.NORMAL));
    table.setBackground(Theme.sidebar());
    table.setSize(200, 200);
    // Windows pads a cell more, and its digits are narrower.
    int padding = Theme.digits(table, "win32".equals(SWT.getPlatform()) ? 5 : 2);
    int titleWidth = Theme.extent(table, String.join("\n", titles)).x + padding;
    int markWidth = Theme.extent(table, "▲ 00").x + Theme.digits(table, 1);
    new TableColumn(table, SWT.LEFT).setWidth(titleWidth);
    new TableColumn(table, SWT.LEFT).setWidth(markWidth);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(titleWidth + markWidth, 100)
        .applyTo(table);
    // Not the table's selection: the cell that the click leaves may have refreshed the list since.
    table.addListener(
        SWT.Selection,
        event ->
            pick(
                event.item instanceof TableItem clicked
                    ? table.indexOf(clicked)
                    : table.getSelectionIndex()));
    table.addListener(SWT.MouseUp, event -> enter.run());
    table.addListener(SWT.DefaultSelection, event -> enter.run());
    table.addListener(
        SWT.KeyDown,
        key -> {
          if (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN) {
            key.doit = false;
            turnTo.accept(neighbour(key.keyCode == SWT.ARROW_UP ? -1 : 1));
          }
        });
    Tables.tips(table, row -> lines.get(row).tip);
  }

  public Control control() {
    return table;
  }

  /**
   * @param inFront the page to select
   */
  public void show(List<Line<T>> shown, Optional<T> inFront) {
    List<Line<T>> before = lines;
    lines = shown;
    current = inFront;
    if (!lines.equals(before)) {
      table.setItemCount(lines.size());
    }
    for (int index = 0; index < lines.size(); index++) {
      if (index >= before.size() || !before.get(index).equals(lines.get(index))) {
        fill(table.getItem(index), lines.get(index));
      }
    }
    select();
  }

  /** The listed page so many places after the one in front, going round at the ends. */
  public T neighbour(int by) {
    List<T> pages = lines.stream().flatMap(line -> line.page.stream()).toList();
    return pages.get(Math.floorMod(current.map(pages::indexOf).orElse(0) + by, pages.size()));
  }

  /** A group's title leads to its first page. */
  private void pick(int index) {
    if (index >= 0) {
      lines.stream().skip(index).flatMap(line -> line.page.stream()).findFirst().ifPresent(turnTo);
      select();
    }
  }

  private void select() {
    IntStream.range(0, lines.size())
        .filter(
            index ->
                current.isPresent()
                    && lines.get(index).page.equals(current)
                    && table.getSelectionIndex() != index)
        .forEach(table::setSelection);
  }

  private void fill(TableItem item, Line<T> line) {
    item.setText(
        new String[] {
          line.page.isPresent()
              ? "  " + line.title
              : line.title.toUpperCase(Labels.language().locale()),
          line.mark
        });
    item.setFont(0, line.page.isPresent() ? null : Theme.font(0.8, SWT.BOLD));
    item.setForeground(0, line.page.isPresent() ? null : Theme.quiet());
    item.setForeground(1, line.markColour);
  }
}
