package org.watertight.ui.widgets;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/** Runs the workbench's commands from buttons and links. */
public final class Commands {
  public static final String REPORT = "org.watertight.ui.report";

  public static final String ASSIGN = "org.watertight.ui.assign";

  private Commands() {}

  public static void run(IServiceLocator site, String id) {
    try {
      site.getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException failure) {
      ILog.of(Commands.class).error(id, failure);
    }
  }

  /** For a handler of several commands that is given one it does not know, and must not guess. */
  public static ExecutionException unknown(ExecutionEvent event) {
    return new ExecutionException(event.getCommand().getId());
  }
}
