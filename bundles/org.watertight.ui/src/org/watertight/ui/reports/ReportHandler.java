package org.watertight.ui.reports;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.ui.workspace.Chosen;

/** Starts the report wizard, or opens the firm's settings. */
@NonNullByDefault({})
public final class ReportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (event.getCommand().getId().endsWith("firm")) {
      FirmQuestion.ask(HandlerUtil.getActiveShell(event));
    } else {
      ReportWizard.open(
          HandlerUtil.getActiveWorkbenchWindow(event).getActivePage(), Chosen.paths(event));
    }
    return null;
  }
}
