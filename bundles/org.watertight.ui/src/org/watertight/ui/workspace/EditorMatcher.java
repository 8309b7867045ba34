package org.watertight.ui.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;

/**
 * Finds a tab by its input. For one that has not been in front since the start, Eclipse would go by
 * its title, miss it, and open a second.
 */
@NonNullByDefault({})
public final class EditorMatcher implements IEditorMatchingStrategy {
  @Override
  public boolean matches(IEditorReference tab, IEditorInput input) {
    try {
      return input.equals(tab.getEditorInput());
    } catch (PartInitException damagedState) {
      return false;
    }
  }
}
