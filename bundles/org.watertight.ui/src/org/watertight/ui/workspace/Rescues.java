package org.watertight.ui.workspace;

import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.store.Catalogue;
import org.watertight.store.Presence;
import org.watertight.store.Rescue;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.ui.editor.AuditEditor;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;

/** Brings back, at the start, the audits that had unsaved work when Watertight last stopped. */
final class Rescues {
  private Rescues() {}

  /** Looks in the background, since following a file that has moved reads the whole workspace. */
  static void offer(IWorkbenchPage page, Widget owner, Runnable afterwards) {
    Workspace workspace = OpenWorkspace.get().workspace();
    Job.createSystem(
            Labels.text("workspace.rescue.title"),
            (ICoreRunnable)
                monitor -> {
                  Presence.clearOwnDead(workspace);
                  List<Rescue> found =
                      Rescue.in(workspace).stream().map(kept -> kept.follow(workspace)).toList();
                  List<Rescue> readable =
                      found.stream()
                          .filter(kept -> Catalogue.peek(kept.audit()).digest().isPresent())
                          .toList();
                  Widgets.later(
                      owner,
                      () -> {
                        if (workspace == OpenWorkspace.get().workspace()) {
                          offer(page, found, readable);
                          afterwards.run();
                        }
                      });
                })
        .schedule();
  }

  /**
   * The editor of each then offers the work. Where its file has gone, the work can become an audit
   * again.
   */
  private static void offer(IWorkbenchPage page, List<Rescue> found, List<Rescue> readable) {
    Shell shell = page.getWorkbenchWindow().getShell();
    OpenWorkspace open = OpenWorkspace.get();
    for (Rescue rescue : found) {
      if (readable.contains(rescue)) {
        AuditEditor.open(page, rescue.audit());
        continue;
      }
      int answer =
          MessageDialog.open(
              MessageDialog.QUESTION,
              shell,
              Labels.text("workspace.rescue.title"),
              Widgets.literal(
                  Labels.text(
                      "workspace.rescue.file-gone",
                      Audits.title(rescue.work().audit()),
                      rescue.audit())),
              SWT.NONE,
              Labels.text("workspace.rescue.keep"),
              Labels.text("workspace.rescue.later"),
              Labels.text("workspace.rescue.discard"));
      try {
        if (answer == 0) {
          AuditEditor.open(
              page, open.add(shell, AuditCopies.variant(rescue.work().audit(), "recovered")));
        }
        if (answer == 0 || answer == 2) {
          Rescue.drop(rescue.audit());
        }
      } catch (StoreException problem) {
        Messages.error(shell, Labels.text("workspace.rescue.title"), problem);
      }
    }
  }
}
