package org.watertight.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.watertight.ui.widgets.Widgets;

/**
 * Frees the pages of editors that are out of sight. Windows gives a process 10,000 controls, and a
 * fully browsed audit has some 1,300.
 */
@NonNullByDefault({})
final class BackgroundEditors implements IPartListener2 {
  /**
   * This many hidden editors keep their front page, so that going back and forth between them is
   * instant.
   */
  private static final int MOST_KEPT = 4;

  /** The one hidden last comes first. */
  private static final Deque<AuditEditor> HIDDEN = new ArrayDeque<>();

  private final AuditEditor editor;

  private BackgroundEditors(AuditEditor editor) {
    this.editor = editor;
  }

  /** For as long as the editor's control exists. */
  static void follow(AuditEditor editor, Control control) {
    IWorkbenchPage page = editor.getSite().getPage();
    var listener = new BackgroundEditors(editor);
    page.addPartListener(listener);
    control.addListener(
        SWT.Dispose,
        event -> {
          page.removePartListener(listener);
          HIDDEN.remove(editor);
        });
  }

  @Override
  public void partHidden(IWorkbenchPartReference part) {
    if (part.getPart(false) == editor && !HIDDEN.contains(editor)) {
      HIDDEN.addFirst(editor);
      // Later, since it may be one of its own buttons that has opened another editor.
      Widgets.later(editor.getSite().getShell(), BackgroundEditors::release);
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (part.getPart(false) == editor) {
      HIDDEN.remove(editor);
      editor.rebuildFrontPage();
    }
  }

  private static void release() {
    int rank = 0;
    for (AuditEditor hidden : List.copyOf(HIDDEN)) {
      hidden.releasePages(++rank > MOST_KEPT);
    }
  }
}
