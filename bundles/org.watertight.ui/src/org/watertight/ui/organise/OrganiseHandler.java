package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.ui.workspace.Chosen;

/** Runs one of the commands of the Audit menu on the chosen audits. */
@NonNullByDefault({})
public final class OrganiseHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    String command = event.getCommand().getId().replaceFirst(".*\\.", "");
    if (command.equals("deleted")) {
      new Deleting(page).offerBack();
      return null;
    }
    List<Path> audits = Chosen.saved(event);
    if (!audits.isEmpty()) {
      switch (command) {
        case "duplicate" -> new Deriving(page).duplicate(audits);
        case "rollForward" -> new Deriving(page).rollForward(audits);
        case "addUp" -> new Deriving(page).addUp(audits);
        case "move" -> new Labelling(page).move(audits);
        case "tag" -> new Labelling(page).tag(audits);
        default -> new Deleting(page).delete(audits);
      }
    }
    return null;
  }
}
