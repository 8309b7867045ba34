package org.watertight.ui.navigator;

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
import org.watertight.store.OpenAuditLock;
import org.watertight.store.RecoveredWork;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** Brings back, at the start, the audits that had unsaved work when Watertight last stopped. */
final class RecoveryOffer {
  private RecoveryOffer() {}

  /** Looks in the background, since following a file that has moved reads the whole workspace. */
  static void offer(IWorkbenchPage page, Widget owner, Runnable afterwards) {
    Workspace workspace = OpenWorkspace.get().workspace();
    Job.createSystem(
            Labels.text("workspace.rescue.title"),
            (ICoreRunnable)
                monitor -> {
                  OpenAuditLock.clearOwnDead(workspace);
                  List<RecoveredWork> found =
                      RecoveredWork.in(workspace).stream()
                          .map(kept -> kept.follow(workspace))
                          .toList();
                  List<RecoveredWork> readable =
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
  private static void offer(
      IWorkbenchPage page, List<RecoveredWork> found, List<RecoveredWork> readable) {
    Shell shell = page.getWorkbenchWindow().getShell();
    OpenWorkspace open = OpenWorkspace.get();
    for (RecoveredWork rescue : found) {
      if (readable.contains(rescue)) {
        Editors.open(page, rescue.audit());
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
          Editors.open(
              page, open.add(shell, AuditCopies.variant(rescue.work().audit(), "recovered")));
        }
        if (answer == 0 || answer == 2) {
          RecoveredWork.drop(rescue.audit());
        }
      } catch (StoreException problem) {
        Messages.error(shell, Labels.text("workspace.rescue.title"), problem);
      }
    }
  }
}
