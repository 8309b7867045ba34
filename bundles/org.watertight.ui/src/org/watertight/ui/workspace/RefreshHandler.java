package org.watertight.ui.workspace;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the workspace folder again, to show what others have added. */
@NonNullByDefault({})
public final class RefreshHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    OpenWorkspace.get().refresh();
    return null;
  }
}
