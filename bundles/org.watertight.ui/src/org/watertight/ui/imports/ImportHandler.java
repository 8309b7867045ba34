package org.watertight.ui.imports;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Starts the import wizard. */
@NonNullByDefault({})
public final class ImportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ImportWizard.ask(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
    return null;
  }
}
