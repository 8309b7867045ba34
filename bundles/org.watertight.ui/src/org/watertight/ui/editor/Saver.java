package org.watertight.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.Offspring;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.store.AuditFile;
import org.watertight.store.ChangedOnDiskException;
import org.watertight.store.Merge;
import org.watertight.store.StoreException;
import org.watertight.store.Version;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Saves a draft without losing anybody's work, and takes other versions into it. */
final class Saver {
  private final AuditEditor editor;
  private final AuditFile file;
  private final Draft draft;

  Saver(AuditEditor editor) {
    this.editor = editor;
    file = editor.file();
    draft = editor.draft();
  }

  /** Returns false if the audit is still unsaved. The user has then been told why. */
  boolean save() {
    while (true) {
      try {
        file.save();
        draft.markSaved();
        OpenWorkspace.get().update(List.of(file.path()));
        return true;
      } catch (ChangedOnDiskException changed) {
        if (!takeIn(changed.theirs())) {
          return false;
        }
        // A signed file is not written again for nothing.
        if (Audits.isFinal(changed.theirs().audit()) && !draft.isDirty()) {
          OpenWorkspace.get().update(List.of(file.path()));
          return true;
        }
      } catch (StoreException problem) {
        if (MessageDialog.open(
                MessageDialog.ERROR,
                shell(),
                Labels.text("editor.save.failed"),
                Widgets.literal(
                    Labels.text(
                        "editor.save.failed-message", String.valueOf(problem.getMessage()))),
                SWT.NONE,
                Labels.text("editor.button.close"),
                Labels.text("editor.save.copy-elsewhere"))
            == 1) {
          saveCopy();
        }
        return false;
      }
    }
  }

  /** Takes in what the file now holds. Returns false if the user backs out of a conflict. */
  boolean takeIn(Version theirs) {
    try {
      Merge merge = Merge.of(file.base().audit(), draft.audit(), theirs.audit());
      if (!merge.conflicts().isEmpty() && Audits.isFinal(theirs.audit())) {
        return yieldToSignature(theirs, merge);
      }
      boolean taken = resolve(merge, theirs.author(), draft.isDirty());
      if (taken) {
        file.rebase(theirs);
        draft.recalculate();
      }
      return taken;
    } catch (StoreException problem) {
      Messages.error(shell(), Labels.text("editor.save.cannot-merge"), problem);
      return false;
    }
  }

  /** Takes in a version that branched off earlier, and saves. */
  boolean absorb(Version branch) {
    try {
      Merge merge =
          file.history()
              .commonAncestor(file.base(), branch)
              .map(ancestor -> Merge.of(ancestor.audit(), draft.audit(), branch.audit()))
              .orElseGet(() -> Merge.between(draft.audit(), branch.audit()));
      if (!resolve(merge, branch.author(), true)) {
        return false;
      }
      file.absorb(branch);
      return save();
    } catch (StoreException problem) {
      Messages.error(shell(), Labels.text("editor.save.cannot-merge"), problem);
      return false;
    }
  }

  /** Applies the merge, after asking about each field that both have changed. */
  boolean resolve(Merge merge, String other, boolean leavesUnsaved) {
    Optional<List<Merge.Conflict>> theirs =
        merge.conflicts().isEmpty()
            ? Optional.of(List.of())
            : ConflictQuestion.ask(shell(), merge.conflicts(), other);
    theirs.ifPresent(chosen -> draft.takeIn(() -> merge.apply(chosen), leavesUnsaved));
    return theirs.isPresent();
  }

  void saveCopy() {
    FileChoice.target(
            shell(),
            Labels.text("editor.save.copy-title"),
            Audits.title(draft.audit()),
            AuditFile.EXTENSION)
        .ifPresent(
            target -> {
              try {
                file.saveCopy(target);
              } catch (StoreException problem) {
                Messages.error(shell(), Labels.text("editor.save.copy-failed"), problem);
              }
            });
  }

  /** Nothing is merged into a signed audit, so the changes go on as an audit of their own. */
  private boolean yieldToSignature(Version theirs, Merge merge) throws StoreException {
    if (MessageDialog.open(
            MessageDialog.WARNING,
            shell(),
            Labels.text("editor.save.now-final"),
            Widgets.literal(Labels.text("editor.save.signed-meanwhile", theirs.author())),
            SWT.NONE,
            Labels.text("editor.save.keep-mine"),
            Labels.text("editor.button.cancel"))
        != 0) {
      return false;
    }
    Path mine =
        OpenWorkspace.get().workspace().add(Offspring.variant(draft.audit(), "my version")).path();
    draft.takeIn(() -> merge.apply(merge.conflicts()), false);
    file.rebase(theirs);
    draft.recalculate();
    OpenWorkspace.get().update(List.of(mine));
    IWorkbenchPage page = editor.getSite().getPage();
    shell().getDisplay().asyncExec(() -> AuditEditor.open(page, mine));
    return true;
  }

  private Shell shell() {
    return editor.getSite().getShell();
  }
}
