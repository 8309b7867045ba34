package org.watertight.ui.workspace;

import java.nio.file.Path;
import org.eclipse.ui.PlatformUI;
import org.watertight.store.Preferences;

/** Starts the workbench again, since its layout and its labels are settled at the start. */
public final class Restart {
  private Restart() {}

  /** Returns false if the user keeps the window open, for the sake of unsaved changes. */
  public static boolean on(Path workspace) {
    boolean closed = PlatformUI.getWorkbench().close();
    OpenWorkspace.get().setSwitching(closed);
    if (closed) {
      Preferences.remember(workspace);
    }
    return closed;
  }

  public static boolean here() {
    return on(OpenWorkspace.get().workspace().folder());
  }
}
