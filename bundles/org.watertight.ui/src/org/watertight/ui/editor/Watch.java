package org.watertight.ui.editor;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.Signing;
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
            Signing.describe(draft.audit()) + ". It is read-only.",
            false,
            new Banner.Action(
                "Reopen…", () -> Review.reopen(editor.getSite().getShell(), draft, editor)));
      } else if (!Parts.outdated(draft.audit()).isEmpty()) {
        banner.show(
            "Some parts of this sum have changed since they were added up.",
            true,
            new Banner.Action(
                "Update the parts",
                () -> {
                  Parts.update(editor.getSite().getShell(), draft);
                  look();
                }));
      } else {
        banner.show(
            news,
            false,
            new Banner.Action(
                "OK",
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
            Texts.capitalise(theirs.get().author())
                + (Audits.isFinal(theirs.get().audit())
                    ? " has signed this audit. Your changes can be kept as a second audit."
                    : " has saved changes to this audit. Saving will merge them with yours."),
            true,
            new Banner.Action(
                Audits.isFinal(theirs.get().audit()) ? "Decide…" : "Merge now",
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
                      "Now showing what "
                          + version.author()
                          + " saved"
                          + version.savedAt().map(at -> " at " + Widgets.when(at)).orElse("")
                          + ".");
      return true;
    } catch (StoreException problem) {
      banner.show(
          problem.getMessage() + ". The audit is still whole here.",
          true,
          new Banner.Action("Save a copy…", saver::saveCopy));
      return false;
    }
  }

  private void offerRescue(Rescue rescue) {
    banner.show(
        "Watertight stopped with unsaved work on this audit, from "
            + Widgets.when(rescue.keptAt())
            + ".",
        true,
        new Banner.Action(
            "Restore it",
            () -> {
              if (saver.resolve(
                  Merge.of(rescue.base().audit(), draft.audit(), rescue.work().audit()),
                  "your unsaved work",
                  true)) {
                lifeline.answered();
                look();
              }
            }),
        new Banner.Action(
            "Discard it",
            () -> {
              lifeline.answered();
              look();
            }));
  }

  private void offerCopy(Listing copy) {
    banner.show(
        copy.trouble().replace(" Open it to decide.", " It is read-only until you decide."),
        true,
        new Banner.Action(
            "Merge into the original",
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
            "Keep it as a separate audit",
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
                "A version that "
                    + version.author()
                    + " saved"
                    + version.savedAt().map(at -> " at " + Widgets.when(at)).orElse("")
                    + " is not part of this one: two saves crossed, or one was cut off.",
                true,
                new Banner.Action("Merge it", () -> saver.absorb(version)),
                new Banner.Action(
                    "Leave it in the history",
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
            other.who()
                + " has had this audit open since "
                + Widgets.when(other.since())
                + ". "
                + (news.isEmpty()
                    ? "You can both edit: changes to different fields are merged."
                    : news),
            false);
        return !Audits.isFinal(draft.audit());
      }
      if (!other.isOwn()) {
        banner.show(
            other.who()
                + " opened this audit at "
                + Widgets.when(other.since())
                + ", but that Watertight has stopped or lost its connection.",
            true,
            new Banner.Action(
                "Take it over",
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
      Messages.error(shell, "The copy was left as it is", problem);
    }
    workspace.update(List.of(file.path()));
  }
}
