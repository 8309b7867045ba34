package org.watertight.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A small table of finished text, whose columns may change. The first row is its header. */
public final class TextTable {
  private final Composite box;
  private final String id;
  private List<String> header = List.of();
  private Optional<ResultTable> table = Optional.empty();

  private IntConsumer onSelect = row -> {};

  public TextTable(Composite parent, String id) {
    box = Widgets.grid(parent, 1);
    this.id = id;
  }

  /** Rows count from 0, below the header. */
  public void onSelect(IntConsumer action) {
    onSelect = action;
  }

  /** A header alone hides it. Returns whether it needs another size now. */
  public boolean show(List<List<String>> rows) {
    boolean changed = Widgets.setShown(box, rows.size() > 1);
    if (rows.size() > 1 && !rows.getFirst().equals(header)) {
      header = rows.getFirst();
      Arrays.stream(box.getChildren()).forEach(Control::dispose);
      // The empty last column takes the slack, which GTK would give to the last figure.
      table =
          Optional.of(
              new ResultTable(
                  box,
                  id,
                  IntStream.rangeClosed(0, header.size())
                      .mapToObj(
                          i ->
                              new ResultTable.Column(
                                  i < header.size() ? header.get(i) : "",
                                  i == 0 ? SWT.LEFT : SWT.RIGHT,
                                  -1))
                      .toList(),
                  false));
    }
    return rows.size() > 1
            && table
                .orElseThrow()
                .show(
                    IntStream.range(1, rows.size())
                        .mapToObj(
                            row ->
                                new ResultTable.Line(
                                    Stream.concat(rows.get(row).stream(), Stream.of("")).toList(),
                                    true,
                                    () -> onSelect.accept(row - 1)))
                        .toList())
        || changed;
  }
}
