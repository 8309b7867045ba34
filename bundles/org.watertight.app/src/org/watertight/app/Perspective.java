package org.watertight.app;

import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.watertight.labels.Labels;
import org.watertight.ui.navigator.Navigator;
import org.watertight.ui.views.ComponentView;
import org.watertight.ui.views.DerivationView;
import org.watertight.ui.views.FindingsView;
import org.watertight.ui.widgets.Theme;

/**
 * The navigator and the component analysis beside the editor; findings and derivations beneath,
 * once they are asked for.
 */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  /** The width of screen, in digits, that has room for a view on each side of the editor. */
  private static final int THREE_COLUMNS = 200;

  /** Views that are not open yet would show the names in plugin.xml, or those of the last start. */
  static void nameViews(IWorkbenchWindow window) {
    Map.of(
            Navigator.ID, "app.view.navigator",
            ComponentView.ID, "app.view.components",
            FindingsView.ID, "app.view.findings",
            DerivationView.ID, "app.view.derivation")
        .forEach(
            (id, key) ->
                Optional.ofNullable(window.getService(EPartService.class).findPart(id))
                    .filter(part -> part.getObject() == null)
                    .ifPresent(part -> part.setLabel(Labels.text(key))));
  }

  @Override
  public void createInitialLayout(IPageLayout layout) {
    Shell probe = new Shell(Display.getCurrent());
    boolean wide = probe.getMonitor().getClientArea().width >= Theme.digits(probe, THREE_COLUMNS);
    probe.dispose();
    layout.addView(Navigator.ID, IPageLayout.LEFT, wide ? 0.14f : 0.19f, layout.getEditorArea());
    if (wide) {
      layout.addPlaceholder(ComponentView.ID, IPageLayout.RIGHT, 0.8f, layout.getEditorArea());
    } else {
      layout.addPlaceholder(ComponentView.ID, IPageLayout.BOTTOM, 0.45f, Navigator.ID);
    }
    IPlaceholderFolderLayout below =
        layout.createPlaceholderFolder("below", IPageLayout.BOTTOM, 0.72f, layout.getEditorArea());
    below.addPlaceholder(FindingsView.ID);
    below.addPlaceholder(DerivationView.ID);
    layout.getViewLayout(Navigator.ID).setCloseable(false);
  }
}
