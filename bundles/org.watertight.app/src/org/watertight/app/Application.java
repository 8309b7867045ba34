package org.watertight.app;

import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.watertight.exchange.Samples;
import org.watertight.store.Launcher;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.store.UserFolders;
import org.watertight.store.Workspace;
import org.watertight.ui.workspace.OpenWorkspace;

/** Opens the workbench on a workspace. */
@NonNullByDefault({})
public final class Application implements IApplication {
  /** Tells the start script to go on without a display. */
  private static final int NO_DISPLAY = 3;

  @Override
  public Object start(IApplicationContext context) {

    try {
      return run(context);
    } finally {
      Launcher.silence();
    }
  }

  private static Object run(IApplicationContext context) {
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError noDisplay) {
      return NO_DISPLAY;
    }
    try {
      List<String> arguments =
          Launcher.arguments(context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
      OpenWorkspace.get()
          .use(
              arguments.isEmpty()
                  ? UserFolders.defaultWorkspace()
                  : Path.of(arguments.getLast().replaceFirst("^--workspace=", "")));
      Workspace workspace = OpenWorkspace.get().workspace();
      workspace.createIfAbsent(Samples::audits);
      claimState(workspace.folder());
      PlatformUI.createAndRunWorkbench(display, new Advisor());
      return EXIT_OK;
    } catch (StoreException problem) {
      System.err.println(problem.getMessage());
      return 1;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    // The workbench closes itself.
  }

  /** Window layout and open editors are kept per workspace, in the user's own folders. */
  private static void claimState(Path workspace) throws StoreException {
    Location location = Platform.getInstanceLocation();
    if (location.isSet()) {
      return;
    }
    Path state =
        UserFolders.data()
            .resolve("windows")
            .resolve(
                UUID.nameUUIDFromBytes(workspace.toString().getBytes(StandardCharsets.UTF_8))
                    .toString());
    SafeFiles.makeFolder(state);
    try {
      // Equinox takes a file URL's path as it stands, without decoding it.
      @SuppressWarnings("deprecation")
      URL url = state.toFile().toURL();
      if (!location.set(url, true)) {
        throw new StoreException(
            workspace, "is already open in another Watertight window of yours");
      }
    } catch (IOException failure) {
      throw new StoreException(state, "locked", failure);
    }
  }
}
