package org.watertight.ui.portfolio;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the portfolio. */
@NonNullByDefault({})
public final class PortfolioHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    PortfolioEditor.open(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
    return null;
  }
}
