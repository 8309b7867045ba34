package org.watertight.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.ui.widgets.Commands;

/**
 * Comments on the editor's page, or turns it at once, where Eclipse's own command would open a list
 * to pick from.
 */
@NonNullByDefault({})
public final class PageHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof AuditEditor editor) {
      switch (event.getCommand().getId()) {
        case "org.watertight.ui.nextPage" -> editor.turnPage(1);
        case "org.watertight.ui.previousPage" -> editor.turnPage(-1);
        case "org.watertight.ui.pageList" -> editor.focusList();
        case "org.watertight.ui.comment" -> editor.comment();
        default -> throw Commands.unknown(event);
      }
    }
    return null;
  }
}
