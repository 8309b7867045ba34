package org.watertight.ui.widgets;

import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;

/** The part of the window that holds the editors. */
public final class EditorArea {
  private EditorArea() {}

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
