package org.watertight.ui.editor;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.Signing;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.store.AuditFile;
import org.watertight.store.Bin;
import org.watertight.store.Listing;
import org.watertight.store.Merge;
import org.watertight.store.Preferences;
import org.watertight.store.Presence;
import org.watertight.store.Rescue;
import org.watertight.store.StoreException;
import org.watertight.store.Version;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.forms.Parts;
import org.watertight.ui.forms.Review;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Follows what happens to an open audit's file, and puts the most pressing thing on the banner. */
final class Watch {
  private final AuditEditor editor;
  private final AuditFile file;
  private final Draft draft;
  private final Saver saver;
  private final Lifeline lifeline;
  private final Banner banner;
  private final OpenWorkspace workspace = OpenWorkspace.get();
  private String news = "";

  Watch(Composite parent, AuditEditor editor, Saver saver, Lifeline lifeline) {
    this.editor = editor;
    this.saver = saver;
    this.lifeline = lifeline;
    file = editor.file();
    draft = editor.draft();
    banner = new Banner(parent);
    workspace.follow(parent, this::look);
    look();
  }

  void look() {
    Optional<Listing> listing = workspace.shelf().at(file.path());
    boolean isCopy = listing.filter(Listing::isCopy).isPresent();
    draft.setHeld(isCopy || lifeline.offer().isPresent());
    if (lifeline.offer().isPresent()) {
      offerRescue(lifeline.offer().get());
    } else if (isCopy) {
      offerCopy(listing.get());
    } else if (isCurrent(listing) && !offerStray(listing) && !showHolder()) {
      if (Audits.isFinal(draft.audit())) {
        banner.show(
            Labels.text("editor.banner.read-only", Signing.describe(draft.audit())),
            false,
            new Banner.Action(
                Labels.text("editor.banner.reopen"),
                () -> Review.reopen(editor.getSite().getShell(), draft, editor)));
      } else if (!Parts.outdated(draft.audit()).isEmpty()) {
        banner.show(
            Labels.text("editor.banner.parts-changed"),
            true,
            new Banner.Action(
                Labels.text("editor.banner.update-parts"),
                () -> {
                  Parts.update(editor.getSite().getShell(), draft);
                  look();
                }));
      } else {
        banner.show(
            news,
            false,
            new Banner.Action(
                Labels.text("editor.button.ok"),
                () -> {
                  news = "";
                  look();
                }));
      }
    }
  }

  /**
   * Takes a colleague's save in at once, unless there is unsaved work here. Returns false if the
   * banner has to say more.
   */
  private boolean isCurrent(Optional<Listing> listing) {
    if (listing.filter(listed -> listed.fingerprint().equals(file.fingerprint())).isPresent()
        && workspace.notice().isEmpty()) {
      return true;
    }
    if (!Files.exists(file.path())) {
      workspace
          .shelf()
          .withId(Texts.orEmpty(draft.audit().getId()))
          .map(Listing::path)
          .filter(Files::exists)
          .ifPresent(editor::follow);
    }
    try {
      Optional<Version> theirs = file.newer();
      if (theirs.isPresent() && draft.isDirty()) {
        banner.show(
            Texts.capitalise(
                Labels.text(
                    Audits.isFinal(theirs.get().audit())
                        ? "editor.banner.signed-by-other"
                        : "editor.banner.saved-by-other",
                    theirs.get().author())),
            true,
            new Banner.Action(
                Audits.isFinal(theirs.get().audit())
                    ? Labels.text("editor.banner.decide")
                    : Labels.text("editor.banner.merge-now"),
                () -> {
                  draft.commitTyping();
                  saver.takeIn(theirs.get());
                  look();
                }));
        return false;
      }
      theirs
          .filter(saver::takeIn)
          .filter(version -> !version.author().equals(Preferences.author()))
          .ifPresent(
              version ->
                  news =
                      version
                          .savedAt()
                          .map(
                              at ->
                                  Labels.text(
                                      "editor.banner.now-showing-at",
                                      version.author(),
                                      Widgets.when(at)))
                          .orElse(Labels.text("editor.banner.now-showing", version.author())));
      return true;
    } catch (StoreException problem) {
      banner.show(
          Labels.text("editor.banner.still-whole", problem.getMessage()),
          true,
          new Banner.Action(Labels.text("editor.banner.save-copy"), saver::saveCopy));
      return false;
    }
  }

  private void offerRescue(Rescue rescue) {
    banner.show(
        Labels.text("editor.banner.unsaved-work", Widgets.when(rescue.keptAt())),
        true,
        new Banner.Action(
            Labels.text("editor.banner.restore"),
            () -> {
              if (saver.resolve(
                  Merge.of(rescue.base().audit(), draft.audit(), rescue.work().audit()),
                  Labels.text("editor.conflict.unsaved-work"),
                  true)) {
                lifeline.answered();
                look();
              }
            }),
        new Banner.Action(
            Labels.text("editor.banner.discard"),
            () -> {
              lifeline.answered();
              look();
            }));
  }

  private void offerCopy(Listing copy) {
    banner.show(
        workspace
            .shelf()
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
            () ->
                attempt(
                    () -> {
                      IWorkbenchPage page = editor.getSite().getPage();
                      Version branch = file.base();
                      AuditEditor.open(
                          page, workspace.shelf().withId(copy.id()).orElseThrow().path());
                      if (page.getActiveEditor() instanceof AuditEditor original
                          && original != editor
                          && original.absorb(branch)) {
                        new Bin(workspace.workspace()).put(file.path());
                        page.closeEditor(editor, false);
                      }
                    })),
        new Banner.Action(
            Labels.text("editor.banner.keep-separate"),
            () ->
                attempt(
                    () -> {
                      Presence.withdraw(file);
                      workspace.workspace().separate(file);
                    })));
  }

  private boolean offerStray(Optional<Listing> listing) {
    if (listing.filter(listed -> !listed.trouble().isEmpty()).isEmpty()) {
      return false;
    }
    Optional<Version> stray = file.history().strays(file.fingerprint()).stream().findFirst();
    stray.ifPresent(
        version ->
            banner.show(
                version
                    .savedAt()
                    .map(
                        at ->
                            Labels.text(
                                "editor.banner.stray-at", version.author(), Widgets.when(at)))
                    .orElse(Labels.text("editor.banner.stray", version.author())),
                true,
                new Banner.Action(
                    Labels.text("editor.banner.merge-stray"), () -> saver.absorb(version)),
                new Banner.Action(
                    Labels.text("editor.banner.leave-stray"),
                    () -> {
                      file.absorb(version);
                      saver.save();
                    })));
    return stray.isPresent();
  }

  private boolean showHolder() {
    for (Presence other : Presence.others(file)) {
      if (!other.isDead()) {
        banner.show(
            Labels.text("editor.banner.holder", other.who(), Widgets.when(other.since()))
                + " "
                + (news.isEmpty() ? Labels.text("editor.banner.both-can-edit") : news),
            false);
        return !Audits.isFinal(draft.audit());
      }
      if (!other.isOwn()) {
        banner.show(
            Labels.text("editor.banner.holder-stopped", other.who(), Widgets.when(other.since())),
            true,
            new Banner.Action(
                Labels.text("editor.banner.take-over"),
                () -> {
                  other.takeOver();
                  look();
                }));
        return !Audits.isFinal(draft.audit());
      }
      other.takeOver();
    }
    return false;
  }

  private interface Step {
    void run() throws StoreException;
  }

  private void attempt(Step step) {
    Shell shell = editor.getSite().getShell();
    try {
      step.run();
    } catch (StoreException problem) {
      Messages.error(shell, Labels.text("editor.banner.copy-left"), problem);
    }
    workspace.update(List.of(file.path()));
  }
}
