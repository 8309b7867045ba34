package org.watertight.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.watertight.store.Launcher;
import org.watertight.store.Preferences;

/** Runs one command inside Equinox. */
@NonNullByDefault({})
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Launcher.silence();
    Preferences.applyDecimalMark();
    var out =
        new PrintWriter(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            false,
            StandardCharsets.UTF_8);
    var err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    return Watertight.run(
        Launcher.arguments(context.getArguments().get(IApplicationContext.APPLICATION_ARGS)),
        out,
        err);
  }

  @Override
  public void stop() {
    // A command ends by itself.
  }
}
