package org.watertight.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.labels.Labels;
import org.watertight.ui.editor.AuditInput;

/**
 * The audits that a command is meant for: those selected in the active view, or else the open one.
 */
public final class Chosen {
  private Chosen() {}

  /** A part that has a selection of audits. */
  public interface Source {
    List<Path> chosen();
  }

  public static List<Path> paths(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    return Stream.of(page.getActivePart(), page.getActiveEditor())
        .filter(Source.class::isInstance)
        .map(part -> ((Source) part).chosen())
        .filter(paths -> !paths.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * The same, once their open editors are saved. Empty, after saying why, if there is nothing to
   * work on.
   */
  public static List<Path> saved(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    List<Path> paths = paths(event);
    if (paths.isEmpty()) {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event),
          Labels.text("workspace.chosen.none"),
          Labels.text("workspace.chosen.select-first"));
    }
    for (IEditorPart editor : page.getDirtyEditors()) {
      if (editor.getEditorInput() instanceof AuditInput input
          && paths.contains(input.path())
          && (!page.saveEditor(editor, true) || editor.isDirty())) {
        return List.of();
      }
    }
    return paths;
  }

  /** Gives a list of audits the commands that work on its selection. */
  public static void addMenu(IWorkbenchPartSite site, Control list) {
    var menu = new MenuManager();
    org.eclipse.ui.menus.IMenuService menus =
        site.getService(org.eclipse.ui.menus.IMenuService.class);
    menus.populateContributionManager(menu, "popup:org.watertight.ui.audits");
    list.setMenu(menu.createContextMenu(list));
    list.addListener(SWT.Dispose, event -> menus.releaseContributions(menu));
  }
}
