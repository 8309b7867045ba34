package org.watertight.app;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.watertight.ui.views.ComponentView;
import org.watertight.ui.views.DerivationView;
import org.watertight.ui.views.FindingsView;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.workspace.Navigator;

/** The navigator and the component analysis beside the editor; findings and derivations beneath. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  /** The width of screen, in digits, that has room for a view on each side of the editor. */
  private static final int THREE_COLUMNS = 200;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    Shell probe = new Shell(Display.getCurrent());
    boolean wide = probe.getMonitor().getClientArea().width >= Look.digits(probe, THREE_COLUMNS);
    probe.dispose();
    layout.addView(Navigator.ID, IPageLayout.LEFT, wide ? 0.16f : 0.23f, layout.getEditorArea());
    if (wide) {
      layout.addView(ComponentView.ID, IPageLayout.RIGHT, 0.76f, layout.getEditorArea());
    } else {
      layout.addView(ComponentView.ID, IPageLayout.BOTTOM, 0.48f, Navigator.ID);
    }
    IFolderLayout below =
        layout.createFolder("below", IPageLayout.BOTTOM, 0.78f, layout.getEditorArea());
    below.addView(FindingsView.ID);
    below.addView(DerivationView.ID);
    Stream.of(Navigator.ID, ComponentView.ID, FindingsView.ID, DerivationView.ID)
        .forEach(id -> layout.getViewLayout(id).setCloseable(false));
  }
}
