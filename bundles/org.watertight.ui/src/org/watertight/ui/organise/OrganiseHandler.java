package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.ui.widgets.Commands;
import org.watertight.ui.workspace.ChosenAudits;

/** Runs one of the commands of the Audit menu on the chosen audits. */
@NonNullByDefault({})
public final class OrganiseHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    switch (event.getCommand().getId()) {
      case "org.watertight.ui.duplicate" -> onChosen(event, new CopyActions(page)::duplicate);
      case "org.watertight.ui.rollForward" -> onChosen(event, new CopyActions(page)::rollForward);
      case "org.watertight.ui.addUp" -> onChosen(event, new CopyActions(page)::addUp);
      case "org.watertight.ui.move" -> onChosen(event, new RenameActions(page)::move);
      case "org.watertight.ui.tag" -> onChosen(event, new RenameActions(page)::tag);
      case "org.watertight.ui.assign" -> onChosen(event, new AssignAction(page)::assign);
      case "org.watertight.ui.toLibrary" -> onChosen(event, new LibraryActions(page)::moveIn);
      case "org.watertight.ui.fromLibrary" -> onChosen(event, new LibraryActions(page)::moveOut);
      case "org.watertight.ui.delete" -> onChosen(event, new DeleteActions(page)::delete);
      case "org.watertight.ui.deleted" -> new DeleteActions(page).offerBack();
      default -> throw Commands.unknown(event);
    }
    return null;
  }

  private static void onChosen(ExecutionEvent event, Consumer<List<Path>> action) {
    List<Path> audits = ChosenAudits.saved(event);
    if (!audits.isEmpty()) {
      action.accept(audits);
    }
  }
}
