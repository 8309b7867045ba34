package org.watertight.app;

import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.watertight.exchange.Samples;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.store.Attempt;
import org.watertight.store.FirmLabels;
import org.watertight.store.Launcher;
import org.watertight.store.Preferences;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.store.UserFolders;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Opens the workbench on a workspace. */
@NonNullByDefault({})
public final class Application implements IApplication {
  /** Tells the start script to go on without a display. */
  private static final int NO_DISPLAY = 3;

  /** Tells the start script to start again, on the remembered workspace. */
  private static final int SWITCH = 4;

  @Override
  public Object start(IApplicationContext context) {
    try {
      return run(context);
    } finally {
      Launcher.silence();
    }
  }

  private static Object run(IApplicationContext context) {
    List<String> arguments =
        Launcher.arguments(context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    Optional<String> named = option(arguments, "--language");
    Optional<Language> asked = named.flatMap(Language::of);
    if (named.isPresent() && asked.isEmpty()) {
      // The command line says what is wrong.
      return NO_DISPLAY;
    }
    Language language = asked.orElseGet(Preferences::language);
    Labels.use(new Vocabulary(language, Map.of()));
    Preferences.applyDecimalMark();
    PlatformTexts.speak(language);
    Display display;
    try {
      Display.setAppName("Watertight");
      display = PlatformUI.createDisplay();

    } catch (SWTError noDisplay) {
      return NO_DISPLAY;
    } catch (LinkageError unloadable) {
      // Windows' launcher shows this in a box.
      System.err.println(
          Labels.text(
              "app.start.no-toolkit",
              Objects.requireNonNullElse(unloadable.getCause(), unloadable).getMessage()));
      return NO_DISPLAY;
    }
    try {
      open(
          display,
          option(arguments, "--workspace").map(Path::of).orElseGet(Application::remembered));
      return OpenWorkspace.get().isSwitching() ? SWITCH : EXIT_OK;
    } catch (StoreException problem) {
      System.err.println(problem.getMessage());
      // A start from a menu or an icon has no terminal.
      if (arguments.isEmpty()) {
        Messages.error(new Shell(display), "Watertight", problem);
      }
      return 1;
    } finally {
      display.dispose();
    }
  }

  private static void open(Display display, Path folder) throws StoreException {
    OpenWorkspace.get().use(folder);
    Workspace workspace = OpenWorkspace.get().workspace();
    workspace.createIfAbsent(Samples::putOn);
    claimState(workspace.folder());
    Preferences.remember(workspace.folder());
    prepare(workspace);
    List<String> unused = new ArrayList<>();
    Labels.use(
        new FirmLabels(workspace, Labels.language())
            .vocabulary(problem -> unused.add(problem.getMessage())));
    PlatformTexts.reword();
    // The folder is read while the window is being built.
    OpenWorkspace.get().refresh();

    PlatformUI.createAndRunWorkbench(display, new Advisor(unused));
    OpenWorkspace.get().stop();
  }

  /** Given as "--name value" or "--name=value". */
  private static Optional<String> option(List<String> arguments, String name) {
    int at = arguments.indexOf(name);
    return at >= 0 && at + 1 < arguments.size()
        ? Optional.of(arguments.get(at + 1))
        : arguments.stream()
            .filter(each -> each.startsWith(name + "="))
            .map(each -> each.substring(name.length() + 1))
            .findFirst();
  }

  @Override
  public void stop() {
    // The workbench closes itself.
  }

  /** The workspace used last. One whose drive is gone is never made anew. */
  private static Path remembered() {
    Path last =
        Preferences.workspaces().stream().findFirst().orElse(UserFolders.defaultWorkspace());
    if (Files.isDirectory(last) || last.equals(UserFolders.defaultWorkspace())) {
      return last;
    }
    MessageDialog.openWarning(
        null, "Watertight", Widgets.literal(Labels.text("app.start.unreachable", last)));
    return UserFolders.defaultWorkspace();
  }

  /** A read-only workspace can still be looked at. */
  private static void prepare(Workspace workspace) {
    try {
      workspace.prepare();
      workspace.hideOwnFolder();
    } catch (StoreException readOnly) {
      System.err.println(readOnly.getMessage());
    }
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
        throw new StoreException(workspace, Labels.text("app.start.already-open"));
      }
    } catch (IOException failure) {
      throw new StoreException(state, Attempt.LOCKED, failure);
    }
  }
}
