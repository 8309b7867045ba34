package org.watertight.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.ui.widgets.Commands;

/** Undo and redo, in the active editor's audit. */
@NonNullByDefault({})
public final class UndoHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof AuditEditor editor) {
      switch (event.getCommand().getId()) {
        case IWorkbenchCommandConstants.EDIT_UNDO -> editor.workingCopy().undo();
        case IWorkbenchCommandConstants.EDIT_REDO -> editor.workingCopy().redo();
        default -> throw Commands.unknown(event);
      }
    }
    return null;
  }
}
