package org.watertight.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchSite;
import org.eclipse.ui.handlers.HandlerUtil;

/**
 * The audits that a command is meant for: those selected in the active part, or else the one in the
 * active editor.
 */
public final class ChosenAudits {
  private ChosenAudits() {}

  public static List<Path> paths(ExecutionEvent event) {
    // The workbench's current selection can still be that of the part that was active before.
    IStructuredSelection own =
        Optional.ofNullable(HandlerUtil.getActiveSite(event))
            .map(IWorkbenchSite::getSelectionProvider)
            .map(ISelectionProvider::getSelection)
            .filter(IStructuredSelection.class::isInstance)
            .map(IStructuredSelection.class::cast)
            .orElse(StructuredSelection.EMPTY);
    List<Path> selected =
        own.stream()
            .filter(AuditInput.class::isInstance)
            .map(input -> ((AuditInput) input).path())
            .toList();
    // The editor itself is asked, since the workbench keeps the old input of a file that has moved.
    return selected.isEmpty()
            && HandlerUtil.getActiveEditor(event) instanceof IEditorPart editor
            && editor.getEditorInput() instanceof AuditInput open
        ? List.of(open.path())
        : selected;
  }

  /**
   * The same audits, once their open editors are saved. Empty if the user leaves one of them
   * unsaved.
   */
  public static List<Path> saved(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    List<Path> paths = paths(event);
    for (IEditorPart editor : page.getDirtyEditors()) {
      if (editor.getEditorInput() instanceof AuditInput input
          && paths.contains(input.path())
          && (!page.saveEditor(editor, true) || editor.isDirty())) {
        return List.of();
      }
    }
    return paths;
  }
}
