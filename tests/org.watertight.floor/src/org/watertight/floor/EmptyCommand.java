package org.watertight.floor;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Starts Equinox and ends. */
public class EmptyCommand implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // It ends by itself.
  }
}
