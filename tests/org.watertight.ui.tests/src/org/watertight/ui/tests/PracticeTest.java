package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Engagement;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.Note;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Comments;
import org.watertight.store.AuditFile;
import org.watertight.store.Preferences;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.testing.MadeUp;
import org.watertight.testing.MadeUpPortfolio;
import org.watertight.ui.workspace.OpenWorkspace;

class PracticeTest extends AtTheDesk {
  private static Audit engagement(
      String client, String owner, String reviewer, int daysLeft, Status status) {
    Audit audit = MadeUp.town();
    audit.setName(client);
    audit.setClient(client);
    audit.getReview().setOwner(owner);
    audit.getReview().setReviewer(reviewer);
    audit.getReview().setDue(LocalDate.now().plusDays(daysLeft));
    audit.getReview().setStatus(status);
    return audit;
  }

  private void list(List<Audit> audits) throws StoreException {
    for (Audit audit : audits) {
      OpenWorkspace.get().workspace().add(audit);
    }
    OpenWorkspace.get().refresh();
    desk.await(() -> OpenWorkspace.get().auditIndex().digests().size() == audits.size());
  }

  private List<String> listedBy(String tile) {
    desk.find(Canvas.class, tile).notifyListeners(SWT.MouseUp, new Event());
    return desk.column("engagements", 0);
  }

  @Test
  void thePortfolioOpensOnWhatIsLateAndWhatWaitsForMe() throws StoreException {
    Audit filed = engagement("Filed", "AB", "CD", -50, Status.DRAFT);
    filed.getBenchmarking().setCollection("A state");
    Audit waiting = engagement("Waiting", "AB", "CD", 35, Status.DRAFT);
    waiting.getReview().getRequested().add(SourceKind.REPAIRS);
    list(
        List.of(
            waiting,
            filed,
            engagement("Late", "AB", "CD", -3, Status.DRAFT),
            engagement("For me", "AB", Preferences.author(), 4, Status.IN_REVIEW),
            engagement("Signed", "AB", "CD", -9, Status.FINAL)));
    desk.command("org.watertight.ui.portfolio");
    assertEquals(List.of("3 days late", "in 4 days", "in 5 weeks"), desk.column("engagements", 5));
    assertEquals(List.of("Late"), listedBy("late"));
    assertEquals(List.of("For me"), listedBy("waiting for your review"));
    assertEquals(List.of("Waiting"), listedBy("waiting for a client's files"));
    assertEquals(List.of("Repair log"), desk.column("engagements", 6));
    desk.choose("Whose", "CD");
    assertEquals(List.of("Late", "Waiting"), listedBy("open"));
  }

  @Test
  void everyPageOfThePortfolioShowsAndTheRoundsFollowTheScope() throws StoreException {
    List<Audit> audits = IntStream.range(0, 20).mapToObj(MadeUpPortfolio::audit).toList();
    audits.subList(5, 20).forEach(audit -> audit.getBenchmarking().setCollection("A state"));
    list(audits);
    List.of("Findings", "Benchmarks", "Size groups", "Leakage estimates", "Savings", "All audits")
        .forEach(desk::showInPortfolio);
    assertEquals("5 audits.", desk.label("accounting"));
    desk.showInPortfolio("Round against round");
    assertTrue(desk.label("rounds conclusion").startsWith("1 system is in both rounds."));
    desk.choose("Scope", "A state");
    assertTrue(
        desk.label("rounds conclusion").startsWith("Of the 3 systems that are in both rounds"));
  }

  @Test
  void anAuditIsAssignedAndMovedIntoTheLibraryAndOutAgain() throws StoreException {
    desk.open(MadeUp.town());
    desk.page().activate(desk.editor());
    desk.whenDialogOpens(
        () -> {
          desk.find(Text.class, "Owner").setText("AB");
          desk.find(Text.class, "Due").setText("2031-02-03");
          desk.find(Button.class, "Meter tests").setSelection(true);
        });
    desk.command("org.watertight.ui.assign");
    desk.await(() -> only().engagement().owner().equals("AB"));
    assertEquals(
        new Engagement(
            "AB", "", Optional.of(LocalDate.of(2031, 2, 3)), List.of(SourceKind.METER_TESTS), 0),
        only().engagement());
    activateEditor();
    desk.whenDialogOpens(() -> desk.find(Combo.class, "Collection").setText("Old work"));
    desk.command("org.watertight.ui.toLibrary");
    desk.await(() -> desk.file().toString().contains("Old work"));
    assertEquals(List.of(), OpenWorkspace.get().auditIndex().ours());
    activateEditor();
    desk.whenDialogOpens(() -> {});
    desk.command("org.watertight.ui.fromLibrary");
    desk.await(() -> OpenWorkspace.get().auditIndex().ours().size() == 1);
    assertFalse(Files.exists(OpenWorkspace.get().workspace().folder().resolve(Workspace.LIBRARY)));
  }

  @Test
  void aCommentOnAFigureShowsOnItsPageUntilItIsResolved() throws StoreException {
    desk.open(MadeUp.town());
    desk.show("Zones and pressure");
    desk.whenDialogOpens(
        () -> {
          desk.choose("About", "Average pressure = 50 m");
          desk.find(Text.class, "Comment").setText("Logged, or <guessed>?");
        });
    desk.click("Comment…");
    assertTrue(
        desk.find(Link.class, "page comments").getText().contains("Average pressure = 50 m"));
    desk.show("Review and sign");
    desk.whenDialogOpens(
        () -> {
          desk.find(Text.class, "Your answer").setText("Logged.");
          desk.find(Button.class, "Resolved: nothing more needs doing").setSelection(true);
        });
    desk.follow("comments", "Answer or resolve");
    assertEquals("Zones and pressure", desk.shownPage());
    Audit audit = desk.editor().workingCopy().audit();
    assertEquals(
        List.of("Logged, or <guessed>?", "Logged."),
        Comments.thread(Comments.all(audit).getFirst()).stream().map(Note::getText).toList());
    assertEquals(List.of(), Comments.open(audit));
    desk.undo();
    assertEquals(1, Comments.open(audit).size());
  }

  @Test
  void signingKeepsThePeersThatWereChosen() throws StoreException {
    List<Audit> peers = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      Audit peer = MadeUp.town();
      peer.setSystem("Peer " + i);
      peer.getBenchmarking().setCollection(i < 5 ? "North" : "South");
      peers.add(peer);
    }
    list(peers);
    desk.open(MadeUp.town());
    desk.show("Trend and peers");
    assertEquals(12, desk.find(Table.class, "peer list").getItemCount());
    desk.whenDialogOpens(() -> desk.find(Button.class, "South").setSelection(false));
    desk.click("Choose peers…");
    assertTrue(
        desk.label("who the peers are").contains("All come from the collection “North”"),
        desk.label("who the peers are"));
    desk.show("Review and sign");
    desk.await(OpenWorkspace.get()::isLoaded);
    desk.whenDialogOpens(() -> {});
    desk.click("Sign as final…");
    assertEquals(
        5, AuditFile.open(desk.file()).audit().getReview().getSurroundings().getPeers().size());
  }

  private static AuditDigest only() {
    return OpenWorkspace.get().auditIndex().digests().getFirst();
  }

  /** Without a window manager, nothing gives the window its focus back after a dialog. */
  private void activateEditor() {
    desk.page().getWorkbenchWindow().getShell().forceActive();
    desk.page().activate(desk.editor());
    desk.settle();
  }

  @Test
  void aGradeIsChosenByItsDescriptionWithItsEvidence() throws StoreException {
    Audit audit = MadeUp.town();
    audit.setConvention(Convention.AWWA_V5);
    desk.open(audit);
    desk.show("Validity score");
    Table grades = desk.find(Table.class, "grades");
    grades.notifyListeners(SWT.MouseDown, new Event());
    var open = new Event();
    open.item = grades.getItem(0);
    desk.whenDialogOpens(
        () -> {
          desk.find(Button.class, "grade 6").setSelection(true);
          desk.find(Text.class, "Evidence").setText("Tested in May");
        });
    grades.notifyListeners(SWT.DefaultSelection, open);
    assertEquals(
        List.of("Own sources", "6", "“Tested in May”"),
        desk.rows(grades).getFirst().stream().map(String::strip).toList());
    assertTrue(
        desk.label("validity")
            .startsWith("There is no validity score yet. It needs a grade for billed metered, "),
        desk.label("validity"));
  }
}
