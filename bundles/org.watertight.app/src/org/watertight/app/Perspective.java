package org.watertight.app;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.watertight.ui.views.DerivationView;
import org.watertight.ui.views.FindingsView;
import org.watertight.ui.workspace.Navigator;

/** The navigator on the left; findings and derivations beneath the editor. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addView(Navigator.ID, IPageLayout.LEFT, 0.2f, layout.getEditorArea());
    IFolderLayout below =
        layout.createFolder("below", IPageLayout.BOTTOM, 0.78f, layout.getEditorArea());
    below.addView(FindingsView.ID);
    below.addView(DerivationView.ID);
    Stream.of(Navigator.ID, FindingsView.ID, DerivationView.ID)
        .forEach(id -> layout.getViewLayout(id).setCloseable(false));
  }
}
