package org.watertight.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Turns the editor's page at once, where Eclipse's own command would open a list to pick from. */
@NonNullByDefault({})
public final class PageHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof AuditEditor editor) {
      editor.turnPage(event.getCommand().getId().endsWith("nextPage") ? 1 : -1);
    }
    return null;
  }
}
