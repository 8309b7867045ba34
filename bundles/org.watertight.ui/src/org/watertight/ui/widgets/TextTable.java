package org.watertight.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.watertight.presentation.Subject;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** A small table of finished text, whose columns may change. */
public final class TextTable {
  private final Composite box;
  private final String id;
  private final Consumer<Subject> explain;
  private List<DataTable.Column> columns = List.of();
  private Optional<ResultTable> table = Optional.empty();

  public TextTable(Composite parent, String id) {
    this(parent, id, subject -> {});
  }

  /**
   * @param explain is given the subject of a row that is selected
   */
  public TextTable(Composite parent, String id, Consumer<Subject> explain) {
    box = Widgets.grid(parent, 1);
    this.id = id;
    this.explain = explain;
  }

  /** For a table that only the screen has. The first row is its header. */
  public boolean show(List<List<String>> rows) {
    return show(
        rows.isEmpty()
            ? DataTable.EMPTY
            : DataTable.of(
                rows.getFirst(),
                rows.stream()
                    .skip(1)
                    .map(row -> DataRow.of(row.stream().map(DataCell::of).toList()))));
  }

  /** A table without rows is hidden. Returns whether it needs another size now. */
  public boolean show(DataTable data) {
    boolean changed = Widgets.setShown(box, !data.rows().isEmpty());
    if (data.rows().isEmpty()) {
      return changed;
    }
    if (!data.columns().equals(columns)) {
      columns = data.columns();
      Arrays.stream(box.getChildren()).forEach(Control::dispose);
      // The empty last column takes the slack, which GTK would give to the last figure.
      table =
          Optional.of(
              new ResultTable(
                  box,
                  id,
                  Stream.concat(
                          columns.stream()
                              .map(
                                  column ->
                                      new ResultTable.Column(
                                          column.title(),
                                          column.kind() == DataTable.Kind.NUMBER
                                              ? SWT.RIGHT
                                              : SWT.LEFT,
                                          -1)),
                          Stream.of(new ResultTable.Column("", SWT.RIGHT, -1)))
                      .toList(),
                  false));
    }
    return table
            .orElseThrow()
            .show(
                data.rows().stream()
                    .map(
                        row ->
                            new ResultTable.Line(
                                Stream.concat(data.texts(row).stream(), Stream.of("")).toList(),
                                true,
                                OptionalDouble.empty(),
                                () -> row.subject().ifPresent(explain),
                                "",
                                row.isStrong()))
                    .toList())
        || changed;
  }
}
