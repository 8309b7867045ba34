package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.watertight.model.audit.Audit;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;
import org.watertight.ui.editor.PageHandler;
import org.watertight.ui.editor.UndoHandler;
import org.watertight.ui.navigator.Navigator;
import org.watertight.ui.organise.OrganiseHandler;
import org.watertight.ui.portfolio.PortfolioEditor;
import org.watertight.ui.reports.ReportHandler;
import org.watertight.ui.views.FindingsView;
import org.watertight.ui.workspace.ChosenAudits;
import org.watertight.ui.workspace.WorkspaceHandler;

/** The commands follow the workbench's selection. */
class SelectionTest extends AtTheDesk {
  private static final String OURS = "org.watertight.ui.";

  @Test
  void aCommandThatCannotRunIsGreyed() throws Exception {
    addTwoAudits();
    Tree tree = activateNavigator();
    select(tree);
    assertEquals(List.of(), enabled());

    select(tree, tree.getItem(0).getItem(0));
    assertEquals(List.of("delete", "duplicate", "export"), enabled());

    select(tree, tree.getItem(0));
    assertEquals(List.of("addUp", "delete", "duplicate", "export"), enabled());
  }

  @Test
  void onceAnEditorIsActiveWhatWasSelectedBeforeNoLongerCounts() throws Exception {
    addTwoAudits();
    Tree tree = activateNavigator();
    select(tree, tree.getItem(0));
    assertEquals(2, chosen().size());

    desk.open(MadeUp.town());
    assertEquals(List.of(desk.file()), chosen());
    assertEquals(List.of("delete", "duplicate", "export", "nextPage"), enabled());

    activateNavigator();
    select(tree, tree.getItem(0));
    desk.page().showView(FindingsView.ID);
    desk.settle();
    assertEquals(List.of(desk.file()), chosen());
    assertEquals(List.of("delete", "duplicate", "export", "nextPage"), enabled());

    activateNavigator();
    PortfolioEditor.open(desk.page());
    desk.settle();
    assertEquals(List.of(), chosen());
    assertEquals(List.of(), enabled());
  }

  @Test
  void thePortfolioPublishesItsRows() throws Exception {
    addTwoAudits();
    desk.showInPortfolio("All audits");
    assertEquals(List.of(), enabled());
    desk.press("portfolio", SWT.MOD1 | 'a');
    assertEquals(2, chosen().size());
    assertEquals(List.of("addUp", "delete", "duplicate", "export"), enabled());
  }

  @Test
  void anUnknownCommandRunsNothing() throws StoreException {
    desk.open(MadeUp.town());
    for (IHandler handler :
        List.<IHandler>of(
            new OrganiseHandler(),
            new ReportHandler(),
            new WorkspaceHandler(),
            new PageHandler(),
            new UndoHandler())) {
      assertThrows(ExecutionException.class, () -> handler.execute(event("unknown")));
    }
    assertTrue(Files.exists(desk.file()));
  }

  private void addTwoAudits() throws StoreException {
    for (String name : List.of("North", "South")) {
      Audit audit = MadeUp.town();
      audit.setClient("A client");
      audit.setName(name);
      desk.open(audit);
    }
    desk.close();
  }

  private Tree activateNavigator() throws PartInitException {
    desk.page().showView(Navigator.ID);
    desk.settle();
    return desk.find(Tree.class, "audits");
  }

  private void select(Tree tree, TreeItem... items) {
    tree.setSelection(items);
    tree.notifyListeners(SWT.Selection, new Event());
    desk.settle();
  }

  private static List<String> enabled() {
    return Stream.of("addUp", "delete", "duplicate", "export", "nextPage")
        .filter(id -> event(id).getCommand().isEnabled())
        .toList();
  }

  private static List<Path> chosen() {
    return ChosenAudits.paths(event("delete"));
  }

  private static ExecutionEvent event(String id) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return workbench
        .getService(IHandlerService.class)
        .createExecutionEvent(
            workbench.getService(ICommandService.class).getCommand(OURS + id), null);
  }
}
