package org.watertight.ui.workspace;

import java.nio.file.Path;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Messages;

/**
 * Opens audits in their editor. It goes by the editor's id, so that its callers need not depend on
 * the editor.
 */
public final class Editors {
  private static final String AUDIT_EDITOR = "org.watertight.ui.editor";

  private Editors() {}

  public static void open(IWorkbenchPage page, Path path) {
    try {
      var input = new AuditInput(path);
      if (page.findEditor(input) == null) {
        // Read first, so that a damaged file gets a message and not a broken tab.
        input = new AuditInput(input.open(page.getWorkbenchWindow().getShell()));
      }
      uncover(page);
      page.openEditor(input, AUDIT_EDITOR);
    } catch (StoreException | PartInitException problem) {
      Messages.error(
          page.getWorkbenchWindow().getShell(), Labels.text("editor.open.failed"), problem);
    }
  }

  /** Opens the audit on its page Comparison. */
  public static void openComparison(IWorkbenchPage page, Path path) {
    open(page, path);
    if (page.findEditor(new AuditInput(path)) instanceof EditorContext editor) {
      editor.open(Figure.COMPONENT_REAL_LOSSES);
    }
  }

  /**
   * Restores a maximised view. Eclipse alone would bring back the editors but none of the other
   * views.
   */
  public static void uncover(IWorkbenchPage page) {
    for (IViewReference view : page.getViewReferences()) {
      if (page.getPartState(view) == IWorkbenchPage.STATE_MAXIMIZED) {
        page.setPartState(view, IWorkbenchPage.STATE_RESTORED);
      }
    }
  }
}
