package org.watertight.ui.views;

import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.watertight.labels.Labels;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.workspace.AuditSelection;

/** A view that follows the audit in the active editor. */
@NonNullByDefault({})
abstract class AuditView extends ViewPart implements IPartListener2 {
  private final String nameKey;
  private Optional<EditorContext> editor = Optional.empty();
  private Runnable stopFollowing = () -> {};

  AuditView(String nameKey) {
    this.nameKey = nameKey;
  }

  @Override
  public final void createPartControl(Composite parent) {
    setPartName(name());
    create(parent);
    // Without a provider of its own, the workbench would keep the selection of the part before.
    getSite().setSelectionProvider(new AuditSelection());
    getSite().getPage().addPartListener(this);
    follow(getSite().getPage().getActiveEditor());
  }

  /**
   * @param mode one of the page's VIEW constants. Empty if the view cannot be made, which is logged
   */
  static Optional<AuditView> show(IWorkbenchPage page, String id, int mode) {
    try {
      return Optional.of((AuditView) page.showView(id, null, mode));
    } catch (PartInitException failure) {
      ILog.of(AuditView.class).log(failure.getStatus());
      return Optional.empty();
    }
  }

  abstract void create(Composite parent);

  abstract void refresh();

  final String name() {
    return Labels.text(nameKey);
  }

  final Optional<EditorContext> editor() {
    return editor;
  }

  @Override
  public final void partActivated(IWorkbenchPartReference part) {
    partBroughtToTop(part);
  }

  @Override
  public final void partBroughtToTop(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart front && front != editor.orElse(null)) {
      follow(front);
    }
  }

  /** An editor that is restored at the start shows without being activated. */
  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (editor.isEmpty()) {
      partBroughtToTop(part);
    }
  }

  @Override
  public final void partClosed(IWorkbenchPartReference part) {
    if (editor
        .filter(
            open ->
                getSite().getPage().findEditor(((IEditorPart) open).getEditorInput()) != open
                    || part.getPart(false) == open)
        .isPresent()) {
      follow(null);
    }
  }

  @Override
  public void dispose() {
    stopFollowing.run();
    getSite().getPage().removePartListener(this);
    super.dispose();
  }

  private void follow(@Nullable IEditorPart front) {
    stopFollowing.run();
    editor = front instanceof EditorContext audit ? Optional.of(audit) : Optional.empty();
    stopFollowing =
        editor.map(audit -> audit.workingCopy().onChange(this::refresh)).orElse(() -> {});
    refresh();
  }
}
