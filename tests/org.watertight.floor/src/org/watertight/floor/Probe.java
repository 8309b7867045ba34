package org.watertight.floor;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Says when a workbench, ours or the empty one, is painted and idle, and then closes it. */
public final class Probe implements IStartup {
  /** The id of the editor to wait for, if any. */
  private static final String EDITOR = System.getProperty("watertight.probe", "");

  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench().getDisplay().asyncExec(Probe::look);
  }

  private static void look() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Display display = workbench.getDisplay();
    IEditorPart editor = workbench.getWorkbenchWindows()[0].getActivePage().getActiveEditor();
    if (!EDITOR.isEmpty() && (editor == null || !editor.getSite().getId().equals(EDITOR))) {
      display.timerExec(10, Probe::look);
      return;
    }
    while (display.readAndDispatch()) {
      Thread.onSpinWait();
    }
    display.update();
    System.out.println("ready");
    display.timerExec(1000, workbench::close);
  }
}
