package org.watertight.ui.reports;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.ui.widgets.Commands;
import org.watertight.ui.workspace.ChosenAudits;

/** Starts the report wizard, or opens the firm's settings. */
@NonNullByDefault({})
public final class ReportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    switch (event.getCommand().getId()) {
      case "org.watertight.ui.firm" -> FirmQuestion.ask(HandlerUtil.getActiveShell(event));
      case Commands.REPORT ->
          ReportWizard.open(
              HandlerUtil.getActiveWorkbenchWindow(event).getActivePage(),
              ChosenAudits.paths(event));
      default -> throw Commands.unknown(event);
    }
    return null;
  }
}
