package org.watertight.ui.widgets;

import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;

/** The arrangement of views and editors in the window. */
public final class Perspective {
  private Perspective() {}

  /** Left to itself, Eclipse would bring back the editors but none of the other views. */
  public static void makeRoomForEditor(IWorkbenchPage page) {
    for (IViewReference view : page.getViewReferences()) {
      if (page.getPartState(view) == IWorkbenchPage.STATE_MAXIMIZED) {
        page.setPartState(view, IWorkbenchPage.STATE_RESTORED);
      }
    }
  }
}
