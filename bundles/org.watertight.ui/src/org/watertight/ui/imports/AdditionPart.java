package org.watertight.ui.imports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.TableWriter;
import org.watertight.labels.Labels;
import org.watertight.presentation.table.DataTable;
import org.watertight.store.SafeFiles;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.ReadOnlyTable;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Widgets;

/** What one file gives, and what became of its rows. */
final class AdditionPart {
  private static final int MOST_PROBLEMS = 200;

  private final Composite body;
  private final Composite tableBox;
  private final Text remarks;
  private final Button export;
  private Optional<Addition> addition = Optional.empty();

  AdditionPart(Composite parent) {
    body = Widgets.grid(parent, 1);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    tableBox = Widgets.grid(body, 1);
    remarks = new Text(body, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    remarks.setData(Widgets.ID, "problems");
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 7 * remarks.getLineHeight())
        .applyTo(tableBox);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 4 * remarks.getLineHeight())
        .applyTo(remarks);
    export =
        Widgets.button(
            body,
            Labels.text("sources.add.export"),
            Labels.text("sources.add.export.tip"),
            this::export);
    export.setLayoutData(new GridData());
  }

  void show(Addition read) {
    addition = Optional.of(read);
    Change change = read.change();
    show(
        change.preview(),
        Stream.of(change.caution(), change.accounting(), describe(read.problems()))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("\n")));
  }

  /** For a file that could not be read. */
  void show(String failure) {
    addition = Optional.empty();
    show(DataTable.EMPTY, failure);
  }

  private void show(DataTable preview, String text) {
    fill(tableBox, "change", preview);
    remarks.setText(text);
    Widgets.setShown(export, addition.flatMap(read -> read.change().suspects()).isPresent());
    body.layout(true, true);
  }

  /** Puts a table into an emptied box. Without rows the box is hidden. */
  static void fill(Composite box, String id, DataTable table) {
    Stream.of(box.getChildren()).forEach(Control::dispose);
    new ReadOnlyTable(
            box,
            id,
            5,
            IntStream.range(0, table.columns().size())
                .mapToObj(index -> column(table, index))
                .toList())
        .show(table.rows().stream().map(table::texts).toList());
    Widgets.setShown(box, !table.rows().isEmpty());
  }

  private static ResultTable.Column column(DataTable table, int index) {
    DataTable.Column column = table.columns().get(index);
    int widest =
        Math.max(
            column.title().length(),
            table.rows().stream().mapToInt(row -> row.cell(index).text().length()).max().orElse(0));
    return column.kind() == DataTable.Kind.NUMBER
        ? new ResultTable.Column(column.title(), SWT.RIGHT, widest + 2)
        : new ResultTable.Column(column.title(), SWT.LEFT, 0);
  }

  private static String describe(List<Problem> all) {
    return all.stream()
            .limit(MOST_PROBLEMS)
            .map(problem -> Widgets.sentence(problem.placeAndCause()))
            .collect(Collectors.joining("\n"))
        + (all.size() > MOST_PROBLEMS
            ? "\n" + Labels.text("imports.change.more", MOST_PROBLEMS, all.size())
            : "");
  }

  private void export() {
    Change.Listing suspects = addition.orElseThrow().change().suspects().orElseThrow();
    String title = Labels.text("sources.add.suspects");
    FileChoice.target(body.getShell(), title, title, ".xlsx", ".csv")
        .flatMap(
            file ->
                Progress.run(
                    body.getShell(),
                    title,
                    file,
                    progress -> {
                      SafeFiles.replace(
                          file, suspects.write(TableWriter.forName(file).orElseThrow()));
                      return file;
                    }))
        .ifPresent(
            file ->
                Messages.list(
                    body.getShell(),
                    title,
                    Labels.count("sources.add.exported", suspects.rows().size(), file),
                    List.of(),
                    Optional.of(file)));
  }
}
