package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.exchange.Samples;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.store.AuditFile;
import org.watertight.store.RecoveredWork;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

class SharingTest extends AtTheDesk {
  private void colleagueSaves(Consumer<Audit> change) throws StoreException {
    AuditFile theirs = AuditFile.open(desk.file());
    change.accept(theirs.audit());
    theirs.save();
  }

  private Audit stored() throws StoreException {
    return AuditFile.open(desk.file()).audit();
  }

  @Test
  void aColleaguesSaveAppearsAndMergesWithUnsavedWork() throws StoreException {
    desk.open(MadeUp.town());
    colleagueSaves(audit -> MadeUp.set(audit, Field.AVERAGE_PRESSURE, 25));
    desk.await(() -> desk.label("ili").equals("ILI 3.32"));
    assertFalse(desk.editor().isDirty());
    desk.enter("Connections", "7000");
    colleagueSaves(audit -> audit.setNote("theirs"));
    desk.awaitBanner("Saving will merge");
    assertTrue(desk.editor().save());
    assertEquals(
        List.of("theirs", new BigDecimal("7000")),
        List.of(
            stored().getNote(),
            stored().getNetwork().getConnections().getFirst().getConnections().getValue()));
  }

  @Test
  void oneFieldChangedByBothIsAskedAbout() throws StoreException {
    desk.open(MadeUp.town());
    desk.enter("Average pressure", "60");
    desk.enter("Connections", "7000");
    colleagueSaves(audit -> MadeUp.set(audit, Field.AVERAGE_PRESSURE, 25));
    List<String> offered = new ArrayList<>();
    desk.whenDialogOpens(
        () -> {
          offered.add(desk.find(Button.class, "mine").getText());
          desk.find(Button.class, "theirs").setSelection(true);
        });
    assertTrue(desk.editor().save());
    assertEquals(List.of("Here: 60 m"), offered);
    assertEquals(
        List.of("25", "7,000"), List.of(desk.text("Average pressure"), desk.text("Connections")));
  }

  @Test
  void aSignedAuditIsReadOnlyUntilReopenedAndAVersionCanBeRestored() throws StoreException {
    desk.open(MadeUp.town());
    desk.enter("Average pressure", "25");
    desk.show("Review and sign");
    desk.whenDialogOpens(() -> desk.find(Text.class, "Signed by").setText("A reviewer"));
    desk.click("Sign as final…");
    assertEquals("A reviewer", stored().getReview().getSignedBy());
    desk.show("Overview");
    desk.enter("Average pressure", "99");
    assertEquals("ILI 3.32", desk.label("ili"));
    desk.whenDialogOpens(() -> {});
    desk.click("Reopen…");
    desk.show("Review and sign");
    Table versions = desk.find(Table.class, "versions");
    desk.await(() -> versions.getItemCount() == 4);
    versions.select(3);
    versions.notifyListeners(SWT.Selection, new Event());
    assertTrue(desk.column("differences", 0).contains("Average pressure"));
    desk.click("Restore this version");
    assertEquals("Draft, revision 1", desk.label("status"));
    desk.show("Overview");
    assertEquals("ILI 1.66", desk.label("ili"));
  }

  @Test
  void unsavedWorkIsOfferedBack() throws StoreException {
    AuditFile file = OpenWorkspace.get().workspace().add(MadeUp.town());
    MadeUp.set(file.audit(), Field.AVERAGE_PRESSURE, 25);
    RecoveredWork.keep(file);
    Editors.open(desk.page(), file.path());
    desk.click("Restore it");
    assertEquals("ILI 3.32", desk.label("ili"));
    assertTrue(desk.editor().save());
    desk.await(() -> RecoveredWork.of(file.path()).isEmpty());
  }

  @Test
  void anItemThatBothFilledIsAskedAboutAndCanTakeBoth() throws StoreException {
    Audit audit = MadeUp.town();
    audit.getNetwork().getDistributionMains().clear();
    desk.open(audit);
    desk.enter("Distribution mains", "280");
    colleagueSaves(
        theirs -> {
          Row row = Audits.addRow(theirs, Literals.PIPE_NETWORK__DISTRIBUTION_MAINS);
          row.setName("Harbour");
          MadeUp.set(row, Field.LENGTH, 20);
        });
    desk.whenDialogOpens(() -> desk.find(Button.class, "both").setSelection(true));
    assertTrue(desk.editor().save());
    assertEquals("300", desk.text("Distribution mains"));
  }

  @Test
  void unsavedWorkOnAnAuditThatWasSignedSinceBecomesASecondAudit() throws StoreException {
    AuditFile file = OpenWorkspace.get().workspace().add(MadeUp.town());
    AuditFile theirs = AuditFile.open(file.path());
    MadeUp.set(file.audit(), Field.AVERAGE_PRESSURE, 25);
    RecoveredWork.keep(file);
    Signing.sign(theirs.audit(), "A reviewer", LocalDateTime.of(2025, 1, 2, 3, 4), "1");
    theirs.save();
    Editors.open(desk.page(), file.path());
    desk.click("Keep it as a second audit");
    desk.await(() -> desk.editor().getTitle().equals("Made-up town (recovered)"));
    assertEquals("ILI 3.32", desk.label("ili"));
    assertEquals(Optional.empty(), theirs.newer());
    desk.await(() -> RecoveredWork.of(file.path()).isEmpty());
  }

  @Test
  void aVersionWhoseFileHasNotArrivedIsSaidToBeOnItsWay() throws Exception {
    Path path = OpenWorkspace.get().workspace().add(MadeUp.town()).path();
    byte[] before = Files.readAllBytes(path);
    AuditFile theirs = AuditFile.open(path);
    MadeUp.set(theirs.audit(), Field.AVERAGE_PRESSURE, 25);
    theirs.save();
    Files.write(path, before);
    Editors.open(desk.page(), path);
    desk.awaitBanner("has not reached this file yet");
    desk.click("Take it from the history");
    assertEquals(new BigDecimal("25"), stored().getPressures().getPressure().getValue());
  }

  @Test
  void aConflictCopyIsMergedIntoItsOriginal() throws Exception {
    desk.open(MadeUp.town());
    Path original = desk.file();
    AuditFile theirs = AuditFile.open(original);
    theirs.audit().setNote("from the copy");
    Path copy = original.resolveSibling("Made-up town (conflicted copy).wtaudit");
    theirs.saveCopy(copy);
    desk.enter("Average pressure", "25");
    desk.editor().save();
    Editors.open(desk.page(), copy);
    desk.awaitBanner("is a copy of");
    desk.click("Merge into the original");
    assertEquals(List.of(original), OpenWorkspace.get().workspace().files(problem -> {}));
    assertEquals(
        List.of("from the copy", new BigDecimal("25")),
        List.of(stored().getNote(), stored().getPressures().getPressure().getValue()));
  }

  @Test
  void nextYearIsRolledForwardAndItsChangeExplained() throws StoreException {
    Audit last = MadeUp.town();
    last.setSystem("North");
    MadeUp.year(last, 2022);
    desk.open(last);
    desk.page().activate(desk.editor());
    desk.whenDialogOpens(() -> {});
    desk.command("org.watertight.ui.rollForward");
    assertEquals("Made-up town 2023", desk.editor().getTitle());
    desk.show("Review and sign");
    desk.click("Confirm all carried figures");
    desk.show("AWWA worksheet");
    Audit next = desk.editor().workingCopy().audit();
    desk.editor()
        .workingCopy()
        .edit(
            () ->
                Map.of(
                        BalanceItem.OWN_SOURCES,
                        1100,
                        BalanceItem.BILLED_METERED,
                        700,
                        BalanceItem.UNBILLED_UNMETERED,
                        20,
                        BalanceItem.UNAUTHORISED,
                        80)
                    .forEach(
                        (item, volume) ->
                            MadeUp.set(item.rows(next).getFirst(), Field.ROW_VOLUME, volume)));
    assertEquals(List.of(), desk.editor().workingCopy().results().findings());
    desk.show("Trend and peers");
    assertTrue(
        desk.label("change")
            .startsWith("Real losses rose from 200 to 300 Ml. The largest cause is own sources."),
        desk.label("change"));
  }

  @Test
  void thePortfolioFiltersSortsAndOpens() throws StoreException {
    for (Audit audit : Samples.audits()) {
      OpenWorkspace.get().workspace().add(audit);
    }
    desk.await(() -> OpenWorkspace.get().auditIndex().digests().size() == 36);
    desk.showInPortfolio("Reference library");
    desk.enter("filter", "south");
    desk.choose("Size", "Medium");
    Table table = desk.find(Table.class, "library");
    table.getColumn(4).notifyListeners(SWT.Selection, new Event());
    assertEquals("11 audits.", desk.label("accounting"));
    assertEquals(List.of("Utility 11", "Utility 15"), desk.column("library", 0).subList(0, 2));
    var event = new Event();
    event.item = table.getItem(0);
    table.notifyListeners(SWT.DefaultSelection, event);
    assertEquals("Utility 11", desk.editor().getTitle());
  }
}
