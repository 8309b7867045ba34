package org.watertight.ui.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.UnreadableException;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.entry.SpreadsheetText;
import org.watertight.ui.entry.WorkingCopy;

/** A list of rows that is typed into, and pasted into, as a spreadsheet is. */
public final class RowTable implements PagePart {
  /** A window for what lies beneath a row, such as its months. */
  public record Detail(String title, BiFunction<Shell, Row, EditDialog> open) {}

  private final Rows rows;
  private final WorkingCopy workingCopy;
  private final Optional<Detail> detail;
  private final RowGrid grid;
  private final Label status;
  private final RowKeys keys;
  private String refusedPaste = "";

  public RowTable(Composite parent, Rows rows, Optional<Detail> detail) {
    this.rows = rows;
    this.detail = detail;
    workingCopy = rows.workingCopy();
    Composite box = Widgets.grid(parent, 1);
    grid = new RowGrid(box, rows, this::moved);
    Composite footer = Widgets.grid(box, 2);
    status = Widgets.paragraph(footer, "");
    status.setData(Widgets.ID, Place.label(rows.list()) + " status");
    keys = new RowKeys(rows, grid, this::paste);
    addActions(new ToolBar(footer, SWT.FLAT | SWT.RIGHT | SWT.NO_FOCUS));
    box.setTabList(new Control[] {grid.table()});
  }

  @Override
  public boolean refresh() {
    refusedPaste = "";
    return grid.refresh() | showStatus();
  }

  @Override
  public boolean reveal(Place place) {
    if (place.equals(new Place(rows.owner(), rows.list()))) {
      int firstNumber =
          IntStream.range(0, rows.columns().size())
              .filter(i -> rows.columns().get(i).isNumeric())
              .findFirst()
              .orElse(0);
      focus(0, firstNumber);
      return true;
    }
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.all().get(index);
      if (EcoreUtil.isAncestor(row, place.owner())) {
        List<Integer> columns =
            IntStream.range(0, rows.columns().size())
                .filter(i -> rows.columns().get(i).place(row).equals(place))
                .boxed()
                .toList();
        focus(
            index,
            columns.stream()
                .filter(
                    i ->
                        !rows.columns().get(i).text(workingCopy, row).isEmpty()
                            && !(rows.columns().get(i) instanceof LimitEntry))
                .findFirst()
                .orElse(columns.isEmpty() ? 0 : columns.getFirst()));
        if (columns.isEmpty()) {
          detail.ifPresent(
              window -> window.open().apply(grid.table().getShell(), row).reveal(place));
        }
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean focus() {
    return grid.table().setFocus();
  }

  private void focus(int row, int column) {
    grid.table().setFocus();
    grid.moveTo(row, column);
    FormToolkit.ensureVisible(grid.table());
  }

  private void addActions(ToolBar bar) {
    bar.setBackground(Theme.background());
    bar.setForeground(Theme.accent());
    var menu = new Menu(grid.table());
    grid.table().setMenu(menu);
    List<RowKeys.Action> actions = new ArrayList<>();
    detail.ifPresent(
        window ->
            actions.add(
                new RowKeys.Action(
                    window.title() + "…",
                    window.title() + "…",
                    SWT.MOD1 | SWT.CR,
                    () -> openDetail(window))));
    actions.addAll(
        List.of(
            new RowKeys.Action(
                Labels.text("editor.table.note"),
                Labels.text("editor.table.remarks"),
                SWT.ALT | SWT.CR,
                this::openRemarks),
            new RowKeys.Action(
                Labels.text("editor.table.insert"),
                Labels.text("editor.table.insert-row"),
                SWT.INSERT,
                () -> rows.insert(grid.row())),
            new RowKeys.Action(
                Labels.text("editor.table.delete"),
                Labels.text("editor.table.delete-rows"),
                SWT.MOD1 | SWT.DEL,
                this::delete),
            new RowKeys.Action(
                "↑", Labels.text("editor.table.move-up"), SWT.ALT | SWT.ARROW_UP, () -> move(-1)),
            new RowKeys.Action(
                "↓",
                Labels.text("editor.table.move-down"),
                SWT.ALT | SWT.ARROW_DOWN,
                () -> move(1)),
            new RowKeys.Action("", Labels.text("editor.table.copy"), SWT.MOD1 | 'c', this::copy),
            new RowKeys.Action(
                Labels.text("editor.table.copy-table"),
                Labels.text("editor.table.copy-all"),
                SWT.MOD1 | SWT.SHIFT | 'c',
                () -> Widgets.copy(rows.copy(IntStream.range(0, rows.size()).toArray(), true))),
            new RowKeys.Action(
                "",
                Labels.text("editor.table.paste"),
                SWT.MOD1 | 'v',
                () -> paste(Widgets.pasted())),
            new RowKeys.Action(
                "", Labels.text("editor.table.select-all"), SWT.MOD1 | 'a', grid::selectAll),
            new RowKeys.Action(
                "", Labels.text("editor.table.undo"), SWT.MOD1 | 'z', workingCopy::undo),
            new RowKeys.Action(
                "", Labels.text("editor.table.redo"), SWT.MOD1 | 'y', workingCopy::redo)));
    for (RowKeys.Action action : actions) {
      keys.bind(action);
      Listener run =
          event -> {
            workingCopy.commitTyping();
            grid.table().setFocus();
            action.run().run();
          };
      var item = new MenuItem(menu, SWT.PUSH);
      item.setText(action.label() + "\t" + action.keyText());
      item.addListener(SWT.Selection, run);
      if (!action.button().isEmpty()) {
        var button = new ToolItem(bar, SWT.PUSH);
        button.setText("  " + action.button() + "  ");
        button.setToolTipText(action.label() + " (" + action.keyText() + ")");
        button.addListener(SWT.Selection, run);
      }
    }
  }

  private void openDetail(Detail window) {
    if (grid.row() == rows.size()) {
      rows.insert(grid.row());
    }
    if (grid.row() == rows.size()) {
      return;
    }
    window.open().apply(grid.table().getShell(), rows.all().get(grid.row()));
  }

  /** For the cursor's figure, or else the row's first. */
  private void openRemarks() {
    grid.cell()
        .ifPresent(
            cell ->
                Stream.concat(Stream.of(cell.entry()), rows.columns().stream())
                    .flatMap(entry -> Field.of(entry.place(cell.owner()).feature()).stream())
                    .findFirst()
                    .ifPresent(
                        field ->
                            EditDialog.remarks(
                                grid.table().getShell(), workingCopy, cell.owner(), field)));
  }

  private void delete() {
    int[] selection = grid.selection();
    rows.delete(selection);
    grid.moveTo(Arrays.stream(selection).min().orElse(0), grid.column());
  }

  private void move(int by) {
    int from = grid.row();
    if (rows.move(from, from + by)) {
      grid.moveTo(from + by, grid.column());
    }
  }

  private void copy() {
    Widgets.copy(
        grid.selection().length > 1
            ? rows.copy(grid.selection(), false)
            : SpreadsheetText.write(
                    List.of(
                        List.of(
                            grid.cell()
                                .map(
                                    cell -> grid.table().getItem(grid.row()).getText(grid.column()))
                                .orElse(""))))
                .strip());
  }

  private void paste(String block) {
    refusedPaste = "";
    try {
      rows.paste(grid.row(), grid.column(), block);
    } catch (UnreadableException fault) {
      refusedPaste = Widgets.sentence(String.valueOf(fault.getMessage()));
      if (showStatus()) {
        Widgets.reflow(status);
      }
    }
  }

  private void moved() {
    refusedPaste = "";
    int height = status.getSize().y;
    if (showStatus() && status.computeSize(status.getSize().x, SWT.DEFAULT).y != height) {
      Widgets.reflow(status);
    }
  }

  /** What is wrong at the cursor or in the table, or else what the cursor's column takes. */
  private boolean showStatus() {
    boolean active = grid.table().isFocusControl() || grid.table().getChildren().length > 0;
    Optional<ProblemMark> mark =
        Optional.of(refusedPaste)
            .filter(text -> !text.isEmpty())
            .map(text -> new ProblemMark(true, text))
            .or(() -> grid.cell().flatMap(cell -> ProblemMark.at(workingCopy, cell)))
            .or(
                () ->
                    workingCopy.refusals().keySet().stream()
                        .filter(cell -> rows.all().contains(cell.owner()))
                        .findFirst()
                        .flatMap(cell -> ProblemMark.at(workingCopy, cell)))
            .or(
                () ->
                    active
                        ? Optional.empty()
                        : ProblemMark.at(workingCopy, new Place(rows.owner(), rows.list())));
    return ProblemMark.show(status, mark, active ? rows.columns().get(grid.column()).hint() : "");
  }
}
