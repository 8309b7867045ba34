package org.watertight.ui.views;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Widgets;

/**
 * Folds away the views that follow an audit while no audit is in front, so that they take no room
 * from the portfolio or the welcome page.
 */
@NonNullByDefault({})
public final class Panels implements IPartListener2 {
  private final IWorkbenchPage page;
  private Optional<Boolean> hadAudit = Optional.empty();

  private Panels(IWorkbenchPage page) {
    this.page = page;
  }

  public static void follow(IWorkbenchPage page) {
    var panels = new Panels(page);
    page.addPartListener(panels);
    panels.arrangeLater();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    arrangeLater();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    arrangeLater();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    arrangeLater();
  }

  /** The workbench does not let a part be opened or closed while it is activating another. */
  private void arrangeLater() {
    Widgets.later(page.getWorkbenchWindow().getShell(), this::arrange);
  }

  /**
   * It acts only on a change, so a view that the user has closed stays closed while she works on
   * audits.
   */
  private void arrange() {
    boolean hasAudit = page.getActiveEditor() instanceof EditorContext;
    if (hadAudit.equals(Optional.of(hasAudit))
        || page.getWorkbenchWindow().getWorkbench().isClosing()) {
      return;
    }
    hadAudit = Optional.of(hasAudit);
    if (hasAudit) {
      AuditView.show(page, ComponentView.ID, IWorkbenchPage.VIEW_VISIBLE);
    } else {
      Stream.of(ComponentView.ID, FindingsView.ID, DerivationView.ID)
          .forEach(id -> Optional.ofNullable(page.findViewReference(id)).ifPresent(page::hideView));
    }
  }
}
