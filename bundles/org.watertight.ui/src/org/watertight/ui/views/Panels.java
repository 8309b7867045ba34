package org.watertight.ui.views;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Widgets;

/**
 * Folds away the views that follow an audit while no audit is in front, so that they take no room
 * from the portfolio or the welcome page. The portfolio has the navigator's room too.
 */
@NonNullByDefault({})
public final class Panels implements IPartListener2 {
  private static final String NAVIGATOR = "org.watertight.ui.navigator";
  private static final String PORTFOLIO = "org.watertight.ui.portfolio";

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
    Widgets.later(
        page.getWorkbenchWindow().getShell(),
        () -> {
          if (!page.getWorkbenchWindow().getWorkbench().isClosing()) {
            arrangeNavigator();
            arrange();
          }
        });
  }

  /**
   * It acts only on a change, so a view that the user has closed stays closed while she works on
   * audits.
   */
  private void arrange() {
    boolean hasAudit = page.getActiveEditor() instanceof EditorContext;
    if (hadAudit.equals(Optional.of(hasAudit))) {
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

  /**
   * It is only put out of sight, so that it keeps its search and its open branches. Going to it
   * brings it back.
   */
  private void arrangeNavigator() {
    boolean isWanted =
        !isPart(page.getActiveEditor(), PORTFOLIO) || isPart(page.getActivePart(), NAVIGATOR);
    Optional.ofNullable(
            page.getWorkbenchWindow().getService(EPartService.class).findPart(NAVIGATOR))
        .map(MPart::getCurSharedRef)
        .map(MPlaceholder::getParent)
        .filter(stack -> stack.isVisible() != isWanted)
        .ifPresent(
            stack -> {
              stack.setVisible(isWanted);
              if (isPart(page.getActivePart(), NAVIGATOR)) {
                page.getActivePart().setFocus();
              }
            });
  }

  private static boolean isPart(@Nullable IWorkbenchPart part, String id) {
    return part != null && id.equals(part.getSite().getId());
  }
}
