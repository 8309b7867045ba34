package org.watertight.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.watertight.analysis.checks.Finding;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.presentation.text.Captions;
import org.watertight.ui.entry.SpreadsheetText;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Tables;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The active audit's findings, with text that could not be read. Each leads to its field. */
@NonNullByDefault({})
public final class FindingsView extends AuditView {
  public static final String ID = "org.watertight.ui.findings";

  private record Line(String kind, String text, Optional<Place> place, Optional<Finding> warning) {}

  private final Action accept =
      new Action(Labels.text("editor.findings.accept")) {
        @Override
        public void run() {
          selected()
              .filter(any -> isEnabled())
              .flatMap(Line::warning)
              .ifPresent(FindingsView.this::askForReason);
        }
      };

  private Table table;
  private List<Line> lines = List.of();

  public FindingsView() {
    super("app.view.findings");
  }

  @Override
  void create(Composite parent) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setData(Widgets.ID, "findings");
    new TableColumn(table, SWT.LEFT).setWidth(Theme.digits(table, 14));
    new TableColumn(table, SWT.LEFT);
    table.addListener(SWT.Selection, event -> enableAccept());
    table.addListener(
        SWT.DefaultSelection,
        event ->
            selected()
                .flatMap(Line::place)
                .ifPresent(place -> editor().ifPresent(editor -> editor.reveal(place))));
    Tables.tips(table, row -> table.getItem(row).getText(1));
    table.addListener(
        SWT.KeyDown,
        key -> {
          if (key.keyCode == 'c' && (key.stateMask & SWT.MOD1) != 0) {
            Widgets.copy(
                SpreadsheetText.write(
                    lines.stream().map(line -> List.of(line.kind(), line.text())).toList()));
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
    List<Line> before = lines;
    lines = editor().map(editor -> lines(editor.workingCopy())).orElse(List.of());
    if (lines.equals(before) || table.isDisposed()) {
      return;
    }
    table.setItemCount(lines.size());
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      TableItem item = table.getItem(i);
      boolean settled =
          line.place().isEmpty() || line.warning().filter(warning -> !warning.isOpen()).isPresent();
      item.setText(new String[] {line.kind(), line.text()});
      item.setForeground(
          0,
          settled ? Theme.quiet() : line.warning().isPresent() ? Theme.warning() : Theme.error());
      item.setForeground(1, settled ? Theme.quiet() : null);
    }
    table.getColumn(1).pack();
    String counts =
        editor()
            .map(editor -> Captions.findings(editor.workingCopy().results().findings()))
            .orElse("");
    setPartName(counts.isEmpty() ? name() : Labels.text("editor.common.named", name(), counts));
    enableAccept();
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  private static List<Line> lines(WorkingCopy workingCopy) {
    List<Line> lines = new ArrayList<>();
    workingCopy
        .refusals()
        .forEach(
            (cell, refusal) ->
                lines.add(
                    new Line(
                        Labels.text("editor.findings.not-stored"),
                        Labels.text(
                            "editor.findings.refusal", cell.place().label(), refusal.reason()),
                        Optional.of(cell.place()),
                        Optional.empty())));
    for (Finding finding : workingCopy.results().findings()) {
      lines.add(
          new Line(
              finding.kind(),
              finding.text(),
              finding.places().stream().findFirst(),
              Optional.of(finding).filter(each -> !each.isError())));
    }
    return lines.isEmpty()
        ? List.of(
            new Line("", Labels.text("editor.findings.none"), Optional.empty(), Optional.empty()))
        : lines;
  }

  private Optional<Line> selected() {
    int index = table.getSelectionIndex();
    return index >= 0 && index < lines.size() ? Optional.of(lines.get(index)) : Optional.empty();
  }

  private void enableAccept() {
    Optional<Finding> warning =
        selected()
            .flatMap(Line::warning)
            .filter(any -> editor().filter(open -> !open.workingCopy().isReadOnly()).isPresent());
    accept.setEnabled(warning.isPresent());
    accept.setText(
        warning.filter(each -> each.code().startsWith(Finding.CARRIED)).isPresent()
            ? Labels.text("editor.findings.confirm")
            : Labels.text("editor.findings.accept"));
  }

  private void askForReason(Finding warning) {
    if (warning.code().startsWith(Finding.CARRIED)) {
      Place place = warning.places().getFirst();
      editor()
          .orElseThrow()
          .workingCopy()
          .edit(() -> place.quantity().orElseThrow().setCarried(false));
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
