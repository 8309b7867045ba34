package org.watertight.ui.navigator;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.labels.Labels;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** Starts an audit from a name and a client, and opens it. */
@NonNullByDefault({})
public final class NewAuditHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ask(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
    return null;
  }

  static void ask(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    String client =
        page.findView(Navigator.ID) instanceof Navigator navigator
            ? navigator.selectedClient()
            : "";
    NewAuditDialog.ask(shell, client)
        .ifPresent(
            audit -> {
              try {
                Editors.open(page, OpenWorkspace.get().add(shell, audit));
              } catch (StoreException problem) {
                Messages.error(shell, Labels.text("workspace.new-audit.failed"), problem);
              }
            });
  }
}
