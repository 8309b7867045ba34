package org.watertight.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.store.AuditFile;
import org.watertight.store.ChangedOnDiskException;
import org.watertight.store.Merge;
import org.watertight.store.RecoveredWork;
import org.watertight.store.StoreException;
import org.watertight.store.Version;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.DriveWork;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** Saves a working copy without losing anybody's work, and takes other versions into it. */
final class Saver {
  private final AuditEditor editor;
  private final AuditFile file;
  private final WorkingCopy workingCopy;
  private int underWay;

  Saver(AuditEditor editor) {
    this.editor = editor;
    file = editor.file();
    workingCopy = editor.workingCopy();
  }

  /** While it waits for the drive or for an answer, nothing else may change the working copy. */
  boolean isBusy() {
    return underWay > 0;
  }

  /** Returns false if the audit is still unsaved. The user has then been told why. */
  boolean save() {
    return attempt(this::write, this::offerCopy);
  }

  /** Takes in what the file now holds. Returns false if the user backs out of a conflict. */
  boolean takeIn(Version theirs) {
    return merging(
        () -> {
          Merge merge = Merge.of(file.base().audit(), workingCopy.audit(), theirs.audit());
          boolean taken =
              !merge.conflicts().isEmpty() && Audits.isFinal(theirs.audit())
                  ? yieldToSignature(theirs, merge)
                  : resolve(merge, theirs.author(), workingCopy.isDirty());
          if (taken) {
            file.rebase(theirs);
            workingCopy.recalculate();
          }
          return taken;
        });
  }

  /** Takes in a version that branched off earlier, and saves. */
  boolean absorb(Version branch) {
    return merging(
        () -> {
          AuditFile copy = file.copy();
          Merge merge =
              DriveWork.await(
                      shell(),
                      file.path(),
                      () -> copy.history().commonAncestor(copy.base(), branch))
                  .map(ancestor -> Merge.of(ancestor.audit(), workingCopy.audit(), branch.audit()))
                  .orElseGet(() -> Merge.between(workingCopy.audit(), branch.audit()));
          boolean taken =
              isShutOut(merge)
                  ? agreesToSecondAudit(
                          Labels.text("editor.save.signed-version", branch.author()),
                          "editor.banner.keep-second")
                      && keepApart(branch.audit(), "other version")
                  : resolve(merge, branch.author(), true);
          if (taken) {
            file.absorb(branch);
          }
          return taken && save();
        });
  }

  /**
   * Whether the audit has been signed since, so that this work can only become an audit of its own.
   */
  boolean isShutOut(RecoveredWork rescue) {
    return isShutOut(mergeOf(rescue));
  }

  boolean restore(RecoveredWork rescue) {
    return merging(
        () ->
            isShutOut(rescue)
                ? keepApart(rescue.work().audit(), "recovered")
                : resolve(mergeOf(rescue), Labels.text("editor.conflict.unsaved-work"), true));
  }

  void saveCopy() {
    FileChoice.target(
            shell(),
            Labels.text("editor.save.copy-title"),
            Audits.title(workingCopy.audit()),
            AuditFile.EXTENSION)
        .ifPresent(
            target -> {
              AuditFile copy = file.copy();
              attempt(
                  () ->
                      DriveWork.await(
                          shell(),
                          target,
                          () -> {
                            copy.saveCopy(target);
                            return true;
                          }),
                  problem ->
                      Messages.error(shell(), Labels.text("editor.save.copy-failed"), problem));
            });
  }

  private boolean write() throws StoreException {
    while (true) {
      AuditFile copy = file.copy();
      try {
        DriveWork.await(
            shell(),
            file.path(),
            () -> {
              copy.save();
              return copy;
            });
        file.savedAs(copy);
        workingCopy.markSaved();
        break;
      } catch (ChangedOnDiskException changed) {
        if (!takeIn(changed.theirs())) {
          return false;
        }
        // A signed file is not written again for nothing.
        if (Audits.isFinal(changed.theirs().audit()) && !workingCopy.isDirty()) {
          break;
        }
      }
    }
    OpenWorkspace.get().update(List.of(file.path()));
    return true;
  }

  private void offerCopy(StoreException problem) {
    if (MessageDialog.open(
            MessageDialog.ERROR,
            shell(),
            Labels.text("editor.save.failed"),
            Widgets.literal(
                Labels.text("editor.save.failed-message", String.valueOf(problem.getMessage()))),
            SWT.NONE,
            Labels.text("editor.button.close"),
            Labels.text("editor.save.copy-elsewhere"))
        == 1) {
      saveCopy();
    }
  }

  private Merge mergeOf(RecoveredWork rescue) {
    return Merge.of(rescue.base().audit(), workingCopy.audit(), rescue.work().audit());
  }

  private boolean isShutOut(Merge merge) {
    return Audits.isFinal(workingCopy.audit()) && !merge.conflicts().isEmpty();
  }

  /** Applies the merge, after asking about each field that both have changed. */
  private boolean resolve(Merge merge, String other, boolean leavesUnsaved) {
    Optional<List<Merge.Conflict>> theirs =
        merge.conflicts().isEmpty()
            ? Optional.of(List.of())
            : ConflictQuestion.ask(shell(), merge.conflicts(), other);
    theirs.ifPresent(chosen -> workingCopy.takeIn(() -> merge.apply(chosen), leavesUnsaved));
    return theirs.isPresent();
  }

  private boolean yieldToSignature(Version theirs, Merge merge) throws StoreException {
    boolean kept =
        agreesToSecondAudit(
                Labels.text("editor.save.signed-meanwhile", theirs.author()),
                "editor.save.keep-mine")
            && keepApart(workingCopy.audit(), "my version");
    if (kept) {
      workingCopy.takeIn(() -> merge.apply(merge.conflicts()), false);
    }
    return kept;
  }

  private boolean agreesToSecondAudit(String why, String buttonKey) {
    return MessageDialog.open(
            MessageDialog.WARNING,
            shell(),
            Labels.text("editor.save.now-final"),
            Widgets.literal(why),
            SWT.NONE,
            Labels.text(buttonKey),
            Labels.text("editor.button.cancel"))
        == 0;
  }

  /** Nothing is merged into a signed audit, so other work goes on as an audit of its own. */
  private boolean keepApart(Audit work, String remark) throws StoreException {
    Audit second = AuditCopies.variant(work, remark);
    Path added = OpenWorkspace.get().add(shell(), second);
    IWorkbenchPage page = editor.getSite().getPage();
    shell().getDisplay().asyncExec(() -> Editors.open(page, added));
    return true;
  }

  private interface Step {
    boolean run() throws StoreException;
  }

  private boolean merging(Step step) {
    return attempt(
        step, problem -> Messages.error(shell(), Labels.text("editor.save.cannot-merge"), problem));
  }

  private boolean attempt(Step step, Consumer<StoreException> failed) {
    underWay++;
    try {
      return step.run();
    } catch (StoreException problem) {
      failed.accept(problem);
      return false;
    } finally {
      underWay--;
    }
  }

  private Shell shell() {
    return editor.getSite().getShell();
  }
}
