package org.watertight.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.checks.Finding;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.presentation.text.Captions;
import org.watertight.ui.entry.SpreadsheetText;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Tables;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * The active audit's findings, with text that could not be read. Each leads to its field. The view
 * closes once the last is dealt with.
 */
@NonNullByDefault({})
public final class FindingsView extends AuditView {
  public static final String ID = "org.watertight.ui.findings";

  private static final int TEXT_COLUMN = 2;

  private final Action accept =
      new Action(Labels.text("editor.findings.accept")) {
        @Override
        public void run() {
          selected()
              .filter(any -> isEnabled())
              .flatMap(ToDoList.Item::warning)
              .ifPresent(FindingsView.this::settle);
        }
      };

  private Table table;
  private List<ToDoList.Item> items = List.of();
  private Optional<EditorContext> listed = Optional.empty();
  private int wrappedAt;

  public FindingsView() {
    super("app.view.findings");
  }

  public static void show(IWorkbenchPage page) {
    show(page, ID, IWorkbenchPage.VIEW_ACTIVATE);
  }

  @Override
  void create(Composite parent) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setData(Widgets.ID, "findings");
    IntStream.of(24, 13, 40)
        .forEach(digits -> new TableColumn(table, SWT.LEFT).setWidth(Theme.digits(table, digits)));
    table.addListener(
        SWT.Resize,
        event -> {
          if (textWidth() != wrappedAt) {
            Widgets.later(table, this::fill);
          }
        });
    table.addListener(SWT.Selection, event -> enableAccept());
    table.addListener(
        SWT.DefaultSelection,
        event ->
            selected()
                .flatMap(ToDoList.Item::place)
                .ifPresent(place -> editor().ifPresent(editor -> editor.reveal(place))));
    Tables.tips(table, row -> items.isEmpty() ? "" : Labels.text("editor.findings.go"));
    table.addListener(
        SWT.KeyDown,
        key -> {
          if (key.keyCode == 'c' && (key.stateMask & SWT.MOD1) != 0) {
            Widgets.copy(
                SpreadsheetText.write(
                    items.stream()
                        .map(item -> List.of(item.page(), item.kind(), item.text()))
                        .toList()));
          } else if (key.keyCode == SWT.SPACE) {
            key.doit = false;
            accept.run();
          }
        });
    accept.setEnabled(false);
    accept.setToolTipText(Labels.text("editor.findings.accept-tip"));
    getViewSite().getActionBars().getToolBarManager().add(accept);
    var menu = new MenuManager();
    menu.add(accept);
    table.setMenu(menu.createContextMenu(table));
  }

  @Override
  void refresh() {
    List<ToDoList.Item> before = items;
    boolean isSameAudit = listed.equals(editor());
    listed = editor();
    items = editor().map(ToDoList::of).orElse(List.of());
    if (table.isDisposed() || (items.equals(before) && table.getItemCount() > 0)) {
      return;
    }
    fill();
    String counts =
        editor()
            .map(editor -> Captions.findings(editor.workingCopy().results().findings()))
            .orElse("");
    setPartName(counts.isEmpty() ? name() : Labels.text("editor.common.named", name(), counts));
    if (items.isEmpty() && !before.isEmpty() && isSameAudit) {
      Widgets.later(table, () -> getSite().getPage().hideView(this));
    }
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  /** A table's rows all have one height on Windows, so a long text goes on in further rows. */
  private void fill() {
    int selection = table.getSelectionIndex();
    table.removeAll();
    wrappedAt = textWidth();
    table.getColumn(TEXT_COLUMN).setWidth(wrappedAt + Theme.digits(table, 2));
    String page = "";
    for (ToDoList.Item item : items) {
      List<String> lines = Widgets.wrap(table, item.text(), wrappedAt);
      for (int line = 0; line < lines.size(); line++) {
        var row = new TableItem(table, SWT.NONE);
        row.setData(item);
        row.setText(
            new String[] {
              item.page().equals(page) ? "" : item.page(),
              line == 0 ? item.kind() : "",
              lines.get(line)
            });
        row.setFont(0, Theme.bold());
        row.setForeground(
            1,
            item.isSettled()
                ? Theme.quiet()
                : item.warning().isPresent() ? Theme.warning() : Theme.error());
        row.setForeground(TEXT_COLUMN, item.isSettled() ? Theme.quiet() : null);
        page = item.page();
      }
    }
    if (items.isEmpty()) {
      new TableItem(table, SWT.NONE).setText(TEXT_COLUMN, Labels.text("editor.findings.none"));
    }
    table.select(Math.min(selection, table.getItemCount() - 1));
    enableAccept();
  }

  private int textWidth() {
    return Math.clamp(
        table.getSize().x
            - table.getColumn(0).getWidth()
            - table.getColumn(1).getWidth()
            - Theme.digits(table, 6),
        Theme.digits(table, 30),
        Theme.digits(table, 130));
  }

  private Optional<ToDoList.Item> selected() {
    return Stream.of(table.getSelection())
        .map(TableItem::getData)
        .filter(ToDoList.Item.class::isInstance)
        .map(ToDoList.Item.class::cast)
        .findFirst();
  }

  private void enableAccept() {
    Optional<Finding> warning =
        selected()
            .flatMap(ToDoList.Item::warning)
            .filter(any -> editor().filter(open -> !open.workingCopy().isReadOnly()).isPresent());
    accept.setEnabled(warning.isPresent());
    accept.setText(
        Labels.text(
            warning.filter(Finding::isCarried).isPresent()
                ? "editor.findings.confirm"
                : "editor.findings.accept"));
  }

  /** Carried figures are confirmed. Any other warning is accepted with a reason. */
  private void settle(Finding warning) {
    if (warning.isCarried()) {
      editor()
          .orElseThrow()
          .workingCopy()
          .edit(
              () ->
                  warning
                      .places()
                      .forEach(
                          place ->
                              place.quantity().ifPresent(quantity -> quantity.setCarried(false))));
      return;
    }
    var dialog =
        new InputDialog(
            getSite().getShell(),
            Labels.text("editor.findings.accept-title"),
            Widgets.literal(warning.message())
                + "\n\n"
                + Labels.text("editor.findings.why")
                + (warning.isOpen() ? "" : " " + Labels.text("editor.findings.clear-to-reopen")),
            warning.acceptedBecause().orElse(""),
            reason -> warning.isOpen() && reason.isBlank() ? "" : null) {
          @Override
          public void create() {
            super.create();
            getText().setData(Widgets.ID, "Reason");
          }
        };
    if (dialog.open() == Window.OK) {
      editor()
          .map(EditorContext::workingCopy)
          .ifPresent(
              workingCopy ->
                  workingCopy.edit(
                      () -> Audits.accept(workingCopy.audit(), warning.code(), dialog.getValue())));
    }
  }
}
