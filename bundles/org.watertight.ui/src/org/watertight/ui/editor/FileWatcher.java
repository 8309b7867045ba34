package org.watertight.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.store.AuditFile;
import org.watertight.store.Listing;
import org.watertight.store.OpenAuditLock;
import org.watertight.store.Preferences;
import org.watertight.store.RecoveredWork;
import org.watertight.store.RecycleBin;
import org.watertight.store.StoreException;
import org.watertight.store.Version;
import org.watertight.store.Workspace;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.forms.ReviewPage;
import org.watertight.ui.forms.SumPartsPage;
import org.watertight.ui.widgets.DriveWork;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** Follows what happens to an open audit's file, and puts the most pressing thing on the banner. */
final class FileWatcher {
  private final Composite parent;
  private final AuditEditor editor;
  private final AuditFile file;
  private final WorkingCopy workingCopy;
  private final Saver saver;
  private final Autosave autosave;
  private final Banner banner;
  private final OpenWorkspace workspace = OpenWorkspace.get();
  private String news = "";
  private FileState state;
  private boolean isReading;
  private boolean mustReadAgain;

  FileWatcher(Composite parent, AuditEditor editor, Saver saver, Autosave autosave) {
    this.parent = parent;
    this.editor = editor;
    this.saver = saver;
    this.autosave = autosave;
    file = editor.file();
    workingCopy = editor.workingCopy();
    banner = new Banner(parent);
    state = FileState.unknown(file, List.of());
    workspace.follow(parent, this::look);
    autosave.onTrouble(() -> Widgets.later(parent, this::show));
    look();
  }

  /** Shows what is known at once, and what the drive says when it answers. */
  void look() {
    show();
    read();
  }

  /**
   * Reads the file's state in the background. Only one reading runs at a time, so a drive that
   * hangs holds up only one thread.
   */
  private void read() {
    mustReadAgain = isReading;
    if (isReading) {
      return;
    }
    isReading = true;
    AuditFile copy = file.copy();
    Optional<Path> listedAt =
        workspace
            .auditIndex()
            .withId(Texts.orEmpty(workingCopy.audit().getId()))
            .map(Listing::path);
    DriveWork.inBackground(
        parent,
        file.path(),
        () -> FileState.read(copy, listedAt),
        this::take,
        problem -> take(FileState.failed(copy, problem)));
  }

  private void take(FileState found) {
    isReading = false;
    boolean isOutdated = !found.fingerprint().equals(file.fingerprint());
    if (!isOutdated && !saver.isBusy()) {
      state = found;
      if (!workingCopy.isHeld()) {
        follow();
      }
      show();
    }
    if (mustReadAgain || !found.fingerprint().equals(file.fingerprint())) {
      read();
    }
  }

  /** Takes a colleague's save in at once, unless there is unsaved work here. */
  private void follow() {
    if (!state.path().equals(file.path())) {
      editor.follow(state.path());
    }
    state
        .newer()
        .filter(theirs -> !workingCopy.isDirty() && saver.takeIn(theirs))
        .filter(theirs -> !theirs.author().equals(Preferences.author()))
        .ifPresent(
            theirs ->
                news =
                    theirs
                        .savedAt()
                        .map(
                            at ->
                                Labels.text(
                                    "editor.banner.now-showing-at",
                                    theirs.author(),
                                    Widgets.when(at)))
                        .orElse(Labels.text("editor.banner.now-showing", theirs.author())));
  }

  private void show() {
    if (!state.fingerprint().equals(file.fingerprint())) {
      state = FileState.unknown(file, state.others());
    }
    Optional<Listing> copy = workspace.auditIndex().at(file.path()).filter(Listing::isCopy);
    workingCopy.setHeld(copy.isPresent() || autosave.offer().isPresent());
    if (autosave.offer().isPresent()) {
      offerRescue(autosave.offer().get());
    } else if (copy.isPresent()) {
      offerCopy(copy.get());
    } else if (!state.trouble().isEmpty()) {
      banner.show(
          Labels.text("editor.banner.still-whole", state.trouble()),
          true,
          new Banner.Action(Labels.text("editor.banner.save-copy"), saver::saveCopy));
    } else if (!autosave.trouble().isEmpty()) {
      banner.show(
          Labels.text("editor.banner.no-snapshot", autosave.trouble()),
          true,
          action("editor.banner.save-now", editor::save));
    } else if (state.newer().isPresent() && workingCopy.isDirty()) {
      offerNewer(state.newer().get());
    } else if (!state.crossed().isEmpty()) {
      offerCrossed(state.crossed().getFirst());
    } else if (!state.ahead().isEmpty()) {
      Version ahead = state.ahead().getFirst();
      banner.show(
          Labels.text("editor.banner.on-its-way", ahead.author()),
          false,
          action("editor.banner.take-from-history", () -> saver.absorb(ahead)));
    } else if (!showHolder()) {
      showOwnState();
    }
  }

  private void showOwnState() {
    if (Audits.isFinal(workingCopy.audit())) {
      banner.show(
          Labels.text("editor.banner.read-only", Signing.describe(workingCopy.audit())),
          false,
          action("editor.banner.reopen", () -> ReviewPage.reopen(shell(), workingCopy, editor)));
    } else if (!SumPartsPage.outdated(workingCopy.audit()).isEmpty()) {
      banner.show(
          Labels.text("editor.banner.parts-changed"),
          true,
          action("editor.banner.update-parts", () -> SumPartsPage.update(shell(), workingCopy)));
    } else {
      banner.show(news, false, action("editor.button.ok", () -> news = ""));
    }
  }

  private void offerNewer(Version theirs) {
    boolean isSigned = Audits.isFinal(theirs.audit());
    banner.show(
        Texts.capitalise(
            Labels.text(
                isSigned ? "editor.banner.signed-by-other" : "editor.banner.saved-by-other",
                theirs.author())),
        true,
        action(
            isSigned ? "editor.banner.decide" : "editor.banner.merge-now",
            () -> {
              workingCopy.commitTyping();
              saver.takeIn(theirs);
            }));
  }

  private void offerRescue(RecoveredWork rescue) {
    boolean isShutOut = saver.isShutOut(rescue);
    banner.show(
        Labels.text("editor.banner.unsaved-work", Widgets.when(rescue.keptAt()))
            + (isShutOut ? " " + Labels.text("editor.banner.signed-since") : ""),
        true,
        action(
            isShutOut ? "editor.banner.keep-second" : "editor.banner.restore",
            () -> {
              if (saver.restore(rescue)) {
                autosave.answered();
              }
            }),
        action("editor.banner.discard", autosave::answered));
  }

  private void offerCopy(Listing copy) {
    banner.show(
        workspace
            .auditIndex()
            .withId(copy.id())
            .map(
                original ->
                    Labels.text(
                        "editor.banner.copy",
                        copy.path().getFileName(),
                        original.path().getFileName()))
            .orElse(copy.trouble()),
        true,
        new Banner.Action(
            Labels.text("editor.banner.merge-into-original"),
            () -> attempt(() -> mergeIntoOriginal(copy))),
        new Banner.Action(
            Labels.text("editor.banner.keep-separate"), () -> attempt(this::separate)));
  }

  private void mergeIntoOriginal(Listing copy) throws StoreException {
    IWorkbenchPage page = editor.getSite().getPage();
    Version branch = file.base();
    Editors.open(page, workspace.auditIndex().withId(copy.id()).orElseThrow().path());
    if (page.getActiveEditor() instanceof AuditEditor original
        && original != editor
        && original.absorb(branch)) {
      var bin = new RecycleBin(workspace.workspace());
      DriveWork.await(shell(), copy.path(), () -> bin.put(copy.path()));
      page.closeEditor(editor, false);
    }
  }

  private void separate() throws StoreException {
    AuditFile copy = file.copy();
    Workspace home = workspace.workspace();
    DriveWork.await(
        shell(),
        copy.path(),
        () -> {
          OpenAuditLock.withdraw(copy);
          home.separate(copy);
          return copy;
        });
  }

  private void offerCrossed(Version version) {
    banner.show(
        version
            .savedAt()
            .map(at -> Labels.text("editor.banner.stray-at", version.author(), Widgets.when(at)))
            .orElse(Labels.text("editor.banner.stray", version.author())),
        true,
        action("editor.banner.merge-stray", () -> saver.absorb(version)),
        action(
            "editor.banner.leave-stray",
            () -> {
              file.absorb(version);
              saver.save();
            }));
  }

  /** Returns false if the banner has something else to say. */
  private boolean showHolder() {
    if (state.others().isEmpty() || Audits.isFinal(workingCopy.audit())) {
      return false;
    }
    OpenAuditLock other = state.others().getFirst();
    if (other.isDead()) {
      banner.show(
          Labels.text("editor.banner.holder-stopped", other.who(), Widgets.when(other.since())),
          true,
          action(
              "editor.banner.take-over",
              () ->
                  DriveWork.ifQuick(
                      () -> {
                        other.takeOver();
                        return other;
                      })));
    } else {
      banner.show(
          Labels.text("editor.banner.holder", other.who(), Widgets.when(other.since()))
              + " "
              + (news.isEmpty() ? Labels.text("editor.banner.both-can-edit") : news),
          false);
    }
    return true;
  }

  /** A button after which the banner is brought up to date. */
  private Banner.Action action(String key, Runnable step) {
    return new Banner.Action(
        Labels.text(key),
        () -> {
          step.run();
          if (!parent.isDisposed()) {
            look();
          }
        });
  }

  private interface Step {
    void run() throws StoreException;
  }

  private void attempt(Step step) {
    Shell shell = shell();
    try {
      step.run();
    } catch (StoreException problem) {
      Messages.error(shell, Labels.text("editor.banner.copy-left"), problem);
    }
    workspace.update(List.of(file.path()));
  }

  private Shell shell() {
    return editor.getSite().getShell();
  }
}
