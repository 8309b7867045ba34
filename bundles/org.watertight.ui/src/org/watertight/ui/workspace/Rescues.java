package org.watertight.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.Offspring;
import org.watertight.model.inputs.Audits;
import org.watertight.store.Catalogue;
import org.watertight.store.Presence;
import org.watertight.store.Rescue;
import org.watertight.store.StoreException;
import org.watertight.ui.editor.AuditEditor;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;

/** Brings back, at the start, the audits that had unsaved work when Watertight last stopped. */
final class Rescues {
  private Rescues() {}

  /**
   * The editor of each then offers the work. Where its file has gone, the work can become an audit
   * again.
   */
  static void offer(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    OpenWorkspace open = OpenWorkspace.get();
    Presence.clearOwnDead(open.workspace());
    for (Rescue kept : Rescue.in(open.workspace())) {
      Rescue rescue = kept.follow(open.workspace());
      if (Catalogue.peek(rescue.audit()).digest().isPresent()) {
        AuditEditor.open(page, rescue.audit());
        continue;
      }
      int answer =
          MessageDialog.open(
              MessageDialog.QUESTION,
              shell,
              "Unsaved work",
              Widgets.literal(
                  "There is unsaved work on “"
                      + Audits.title(rescue.work().audit())
                      + "”, but its file is gone or damaged:\n"
                      + rescue.audit()),
              SWT.NONE,
              "Keep it as a new audit",
              "Ask next time",
              "Discard it");
      try {
        if (answer == 0) {
          Path added =
              open.workspace()
                  .add(
                      Offspring.duplicate(
                          rescue.work().audit(),
                          Audits.title(rescue.work().audit()) + " (recovered)"))
                  .path();
          open.update(List.of(added));
          AuditEditor.open(page, added);
        }
        if (answer == 0 || answer == 2) {
          Rescue.drop(rescue.audit());
        }
      } catch (StoreException problem) {
        Messages.error(shell, "Unsaved work", problem);
      }
    }
  }
}
