package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.watertight.model.audit.Audit;
import org.watertight.store.AuditFile;
import org.watertight.store.Preferences;
import org.watertight.store.StoreException;
import org.watertight.ui.editor.AuditEditor;
import org.watertight.ui.forms.Pages;
import org.watertight.ui.views.FindingsView;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditInput;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** Works the running workbench through its widgets, as keys and clicks would. */
final class Desk {
  private final IWorkbenchPage page =
      PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  private final Display display = Display.getCurrent();
  private boolean isTaken = true;

  IWorkbenchPage page() {
    return page;
  }

  AuditEditor editor() {
    return (AuditEditor) page.getActiveEditor();
  }

  Path file() {
    return ((AuditInput) editor().getEditorInput()).path();
  }

  /** Starts from the given workspace, with nothing open. */
  void use(Path folder) {
    close();
    // The report wizard remembers its choices.
    Stream.of("kind", "format", "numbers", "language", "without")
        .forEach(choice -> Preferences.put("reports." + choice, ""));
    OpenWorkspace.get().use(folder);
    OpenWorkspace.get().refresh();
    await(OpenWorkspace.get()::isLoaded);
    close();
  }

  void open(Audit audit) throws StoreException {
    AuditFile file = OpenWorkspace.get().workspace().add(audit);
    OpenWorkspace.get().update(List.of(file.path()));
    Editors.open(page, file.path());
    settle();
  }

  void close() {
    Arrays.stream(page.getWorkbenchWindow().getShell().getShells())
        .filter(Shell::isVisible)
        .forEach(Shell::close);
    page.closeAllEditors(false);
    settle();
  }

  void show(String title) {
    editor()
        .setActivePage(
            Pages.of(editor().workingCopy().audit()).stream()
                .map(Pages.Page::form)
                .filter(form -> form.title().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no page is called " + title))
                .titleKey());
    settle();
  }

  void showFindings() {
    FindingsView.show(page);
    settle();
  }

  /** Clicks the link with these words. */
  void follow(String id, String words) {
    Link link = find(Link.class, id);
    var event = new Event();
    event.text =
        Pattern.compile("<a href=\"(\\d+)\">" + Pattern.quote(words))
            .matcher(link.getText())
            .results()
            .findFirst()
            .orElseThrow(() -> new AssertionError(link.getText()))
            .group(1);
    link.notifyListeners(SWT.Selection, event);
    settle();
  }

  String shownPage() {
    return editor().getActivePageInstance().getTitle();
  }

  void command(String id) {
    try {
      PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
    } catch (org.eclipse.core.commands.common.CommandException failure) {
      throw new AssertionError(failure);
    }
    settle();
  }

  void undo() {
    command(IWorkbenchCommandConstants.EDIT_UNDO);
  }

  /** Dialogs first, then the window. */
  <T extends @NonNull Control> List<T> all(Class<T> type, String id) {
    return Arrays.asList(display.getShells()).reversed().stream()
        .sorted(Comparator.comparing(shell -> shell.getParent() == null))
        .flatMap(Desk::descendants)
        .filter(control -> id.equals(control.getData(Widgets.ID)) && control.isVisible())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  <T extends @NonNull Control> T find(Class<T> type, String id) {
    return all(type, id).stream()
        .findFirst()
        .orElseThrow(() -> new AssertionError("nothing called " + id + " is showing"));
  }

  String label(String id) {
    return find(Label.class, id).getText();
  }

  String text(String id) {
    return find(Text.class, id).getText();
  }

  void enter(String id, String text) {
    Text field = find(Text.class, id);
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  void choose(String id, String choice) {
    Combo combo = find(Combo.class, id);
    combo.select(combo.indexOf(choice));
    combo.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  void click(String id) {
    find(Button.class, id).notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** Types from the cursor on, with Tab between the cells and Enter at the end. */
  void typeRow(String id, Object... cells) {
    Table table = find(Table.class, id);
    for (int i = 0; i < cells.length; i++) {
      String text = String.valueOf(cells[i]);
      leave(
          text.isEmpty() ? table : startTyping(table, text),
          i < cells.length - 1 ? SWT.TAB : SWT.CR);
    }
    settle();
  }

  /** Returns the box that opened over the cursor's cell. */
  Text startTyping(Table table, String text) {
    var first = new Event();
    first.character = text.charAt(0);
    table.notifyListeners(SWT.KeyDown, first);
    var box =
        (Text)
            Arrays.stream(table.getChildren())
                .filter(Control::getVisible)
                .findFirst()
                .orElseThrow();
    box.append(text.substring(1));
    return box;
  }

  void leave(Control control, int key) {
    var event = new Event();
    event.keyCode = key;
    event.detail = key == SWT.TAB ? SWT.TRAVERSE_TAB_NEXT : SWT.TRAVERSE_RETURN;
    control.notifyListeners(SWT.Traverse, event);
  }

  /** Each key is a key code, with any modifiers or-ed in. */
  void press(String id, int... keys) {
    Control control = find(Control.class, id);
    for (int key : keys) {
      var event = new Event();
      event.keyCode = key & SWT.KEY_MASK;
      event.stateMask = key & SWT.MODIFIER_MASK;
      control.notifyListeners(SWT.KeyDown, event);
    }
    settle();
  }

  void press(Shell dialog, String button) {
    descendants(dialog)
        .filter(control -> control instanceof Button found && found.getText().equals(button))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  List<List<String>> rows(Table table) {
    return Arrays.stream(table.getItems())
        .map(item -> IntStream.range(0, table.getColumnCount()).mapToObj(item::getText).toList())
        .toList();
  }

  List<String> column(String id, int column) {
    return rows(find(Table.class, id)).stream().map(row -> row.get(column)).toList();
  }

  /**
   * A result on the page in front, as its tooltip gives it: the unrounded value, its unit and
   * limit.
   */
  String figure(String label) {
    return all(Table.class, "figures").stream()
        .flatMap(table -> Arrays.stream(table.getItems()))
        .map(item -> (ResultTable.Line) item.getData())
        .filter(line -> line.cells().getFirst().equals(label))
        .map(ResultTable.Line::detail)
        .findFirst()
        .orElseThrow();
  }

  /**
   * Runs the action while the next dialog, which blocks its caller, is open; then presses its
   * default button.
   */
  void whenDialogOpens(Runnable action) {
    display.timerExec(
        50,
        () ->
            Arrays.stream(page.getWorkbenchWindow().getShell().getShells())
                .filter(
                    shell ->
                        isTaken
                            && shell.isVisible()
                            && shell.getDefaultButton() != null
                            && !isProgress(shell))
                .findFirst()
                .ifPresentOrElse(
                    dialog -> {
                      Button button = dialog.getDefaultButton();
                      action.run();
                      button.notifyListeners(SWT.Selection, new Event());
                    },
                    () -> {
                      if (isTaken) {
                        whenDialogOpens(action);
                      }
                    }));
  }

  /** Its default button is Cancel. */
  static boolean isProgress(Shell shell) {
    return shell.getData() instanceof ProgressMonitorDialog;
  }

  /** How many controls the window holds. */
  long controls() {
    return descendants(page.getWorkbenchWindow().getShell()).count();
  }

  void awaitBanner(String text) {
    await(
        () ->
            all(Label.class, "banner").stream()
                .anyMatch(banner -> banner.getText().contains(text)));
  }

  /** Runs the action once a control of that name is showing. */
  void whenShowing(String id, Runnable action) {
    display.timerExec(
        50,
        () -> {
          if (all(Control.class, id).isEmpty()) {
            whenShowing(id, action);
          } else {
            action.run();
          }
        });
  }

  /** A wait for a dialog that never came must not answer one of the next test. */
  void vacate() {
    isTaken = false;
  }

  void settle() {
    while (display.readAndDispatch()) {
      Thread.onSpinWait();
    }
  }

  void await(BooleanSupplier condition) {
    for (Instant end = Instant.now().plusSeconds(120); !condition.getAsBoolean(); settle()) {
      assertTrue(Instant.now().isBefore(end), "waited in vain");
      display.timerExec(20, () -> {});
      display.sleep();
    }
  }

  private static Stream<Control> descendants(Control control) {
    return control instanceof Composite parent
        ? Stream.concat(
            Stream.of(control), Arrays.stream(parent.getChildren()).flatMap(Desk::descendants))
        : Stream.of(control);
  }

  void showInPortfolio(String title) {
    command("org.watertight.ui.portfolio");
    Table pages = find(Table.class, "portfolio pages");
    pages.setSelection(
        column("portfolio pages", 0).stream().map(String::strip).toList().indexOf(title));
    pages.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** For a question that comes only after other dialogs. */
  void whenAskedTakeTheDefault() {
    display.timerExec(
        50,
        () ->
            Arrays.stream(display.getShells())
                .filter(
                    shell ->
                        isTaken && shell.isVisible() && shell.getData() instanceof MessageDialog)
                .findFirst()
                .ifPresentOrElse(
                    question ->
                        question.getDefaultButton().notifyListeners(SWT.Selection, new Event()),
                    () -> {
                      if (isTaken) {
                        whenAskedTakeTheDefault();
                      }
                    }));
  }
}
