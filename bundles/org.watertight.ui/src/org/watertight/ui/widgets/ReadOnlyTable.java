package org.watertight.ui.widgets;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A long table that is only read. It asks for the text of a row when that comes into view. */
public final class ReadOnlyTable {
  private final Table table;
  private IntFunction<List<String>> rows = index -> List.of();

  /** A width of 0 takes what the others leave. */
  public ReadOnlyTable(Composite parent, String id, int height, List<ResultTable.Column> columns) {
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.BORDER | SWT.FULL_SELECTION);
    table.setData(Widgets.ID, id);
    Tables.prepare(table);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, (height + 1) * table.getItemHeight())
        .applyTo(table);
    columns.forEach(column -> new TableColumn(table, column.alignment()).setText(column.title()));
    table.addListener(
        SWT.SetData,
        event -> ((TableItem) event.item).setText(rows.apply(event.index).toArray(String[]::new)));
    table.addListener(
        SWT.Resize,
        event -> {
          int fixed =
              Theme.digits(table, columns.stream().mapToInt(ResultTable.Column::digits).sum() + 3);
          int flexible =
              (int) Math.max(1, columns.stream().filter(column -> column.digits() == 0).count());
          for (int i = 0; i < columns.size(); i++) {
            int digits = columns.get(i).digits();
            table
                .getColumn(i)
                .setWidth(
                    digits > 0
                        ? Theme.digits(table, digits)
                        : Math.max(
                            Theme.digits(table, 14), (table.getSize().x - fixed) / flexible));
          }
        });
    Tables.tips(table, row -> String.join("\n", rows.apply(row)).strip());
  }

  public Table table() {
    return table;
  }

  public void show(int count, IntFunction<List<String>> source) {
    rows = source;
    table.setItemCount(count);
    table.clearAll();
  }

  public void show(List<List<String>> lines) {
    show(lines.size(), lines::get);
  }
}
