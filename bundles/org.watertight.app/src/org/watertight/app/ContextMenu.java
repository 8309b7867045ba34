package org.watertight.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The menu of a right click on audits. */
@NonNullByDefault({})
public final class ContextMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return new Menus(PlatformUI.getWorkbench().getActiveWorkbenchWindow()).context();
  }
}
