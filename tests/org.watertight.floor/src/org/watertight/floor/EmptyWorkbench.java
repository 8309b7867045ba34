package org.watertight.floor;

import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;

/** A workbench with one window and nothing in it. */
public final class EmptyWorkbench extends EmptyCommand implements IPerspectiveFactory {
  @Override
  public Object start(IApplicationContext context) {
    Display display = PlatformUI.createDisplay();
    PlatformUI.createAndRunWorkbench(
        display,
        new WorkbenchAdvisor() {
          @Override
          public String getInitialWindowPerspectiveId() {
            return "org.watertight.floor.perspective";
          }
        });
    display.dispose();
    return EXIT_OK;
  }

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(true);
  }
}
