package org.watertight.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.HandlerUtil;

/** Undo and redo, in the active editor's audit. */
@NonNullByDefault({})
public final class HistoryHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof AuditEditor editor) {
      if (event.getCommand().getId().equals(IWorkbenchCommandConstants.EDIT_UNDO)) {
        editor.draft().undo();
      } else {
        editor.draft().redo();
      }
    }
    return null;
  }
}
