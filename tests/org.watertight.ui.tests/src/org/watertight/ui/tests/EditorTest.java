package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.exchange.Samples;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Commentaries;
import org.watertight.model.units.UnitSystem;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;
import org.watertight.testing.Pdf;
import org.watertight.ui.editor.AuditEditor;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.workspace.AuditInput;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

class EditorTest extends AtTheDesk {
  private void openUtilityEleven() throws StoreException {
    Audit audit =
        Samples.audits().stream()
            .filter(sample -> sample.getName().equals("Utility 11"))
            .findFirst()
            .orElseThrow();
    audit.getBenchmarking().setCollection(null);
    desk.open(audit);
  }

  @Test
  void theIliFollowsThePressureWithUndoAndSave() throws StoreException {
    openUtilityEleven();
    assertEquals("ILI 15.6", desk.label("ili"));
    assertEquals("World Bank band C", desk.label("band"));
    desk.enter("Average pressure", "40");
    assertEquals("ILI 19.4", desk.label("ili"));
    assertEquals("World Bank band D", desk.label("band"));
    assertTrue(desk.editor().isDirty());
    desk.undo();
    assertEquals("ILI 15.6", desk.label("ili"));
    assertFalse(desk.editor().isDirty());
    desk.command(IWorkbenchCommandConstants.EDIT_REDO);
    desk.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(desk.editor().isDirty());
    assertEquals(
        new BigDecimal("40"),
        AuditFile.open(desk.file()).audit().getPressures().getPressure().getValue());
    TreeItem client = desk.find(Tree.class, "audits").getItem(0);
    assertEquals(
        List.of("South African utilities", "19.4"),
        List.of(client.getText(), client.getItem(0).getText(1)));
  }

  @Test
  void savingTakesWhatIsStillBeingTyped() throws StoreException {
    openUtilityEleven();
    desk.find(Text.class, "System input").setText("35,000");
    desk.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(
        new BigDecimal("35000"),
        AuditFile.open(desk.file())
            .audit()
            .getVolumes()
            .getSystemInput()
            .getFirst()
            .getVolume()
            .getValue());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"5o|is not a number", "1,5|decimal mark", "-3|above zero"})
  void unreadableTextStaysMarkedAndChangesNothing(String text, String reason)
      throws StoreException {
    openUtilityEleven();
    desk.enter("Average pressure", text);
    assertEquals(text, desk.text("Average pressure"));
    assertEquals(Theme.errorFill(), desk.find(Text.class, "Average pressure").getBackground());
    assertTrue(desk.label("refusal").contains(reason), desk.label("refusal"));
    assertEquals("ILI 15.6", desk.label("ili"));
    desk.show("Zones and pressure");
    assertEquals(text, desk.text("Average pressure"));
    desk.showFindings();
    assertEquals("Not stored", desk.column("findings", 1).getFirst());
  }

  @Test
  void switchingUnitsChangesNoStoredValue() throws StoreException {
    openUtilityEleven();
    Audit before = EcoreUtil.copy(desk.editor().workingCopy().audit());
    for (UnitSystem units : UnitSystem.values()) {
      desk.choose("Units", units.label());
      for (String field : List.of("System input", "Distribution mains", "Average pressure")) {
        desk.enter(field, desk.text(field));
      }
      assertEquals("ILI 15.6", desk.label("ili"));
    }
    assertEquals("71.11672", desk.text("Average pressure"));
    desk.choose("Units", "Megalitres");
    assertTrue(EcoreUtil.equals(before, desk.editor().workingCopy().audit()));
  }

  @Test
  void numbersAreReadAndWrittenAsTheLocaleHasThem() throws StoreException {
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
    try {
      openUtilityEleven();
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
    assertEquals("34.739", desk.text("System input"));
    desk.enter("Average pressure", "62,5");
    assertEquals("ILI 12,4", desk.label("ili"));
  }

  @Test
  void aColleaguesSaveSurvivesMine() throws StoreException {
    openUtilityEleven();
    AuditFile theirs = AuditFile.open(desk.file());
    theirs.audit().setNote("theirs");
    theirs.save();
    desk.enter("Average pressure", "40");
    desk.whenDialogOpens(() -> {});
    desk.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals("theirs", AuditFile.open(theirs.path()).audit().getNote());
    assertEquals(
        new BigDecimal("40"),
        AuditFile.open(desk.file()).audit().getPressures().getPressure().getValue());
  }

  @Test
  void theReportShowsWhatIsOnTheScreen(@TempDir Path folder) throws Exception {
    openUtilityEleven();
    desk.enter("Average pressure", "40");
    desk.whenShowing(
        "commentary",
        () -> {
          Shell wizard = desk.find(Text.class, "commentary").getShell();
          desk.find(Text.class, "commentary").setText("Seen on site.");
          desk.find(Text.class, "Into the folder").setText(folder.toString());
          desk.press(wizard, "&Next >");
          desk.await(() -> desk.label("page").startsWith("Page 1 of "));
          desk.press(wizard, "&Finish");
        });
    desk.click("Report…");
    desk.await(() -> desk.label("reports").startsWith("The report is in"));
    Pdf pdf = Pdf.read(folder.resolve("South African utilities - Utility 11.pdf"));
    assertTrue(
        pdf.has("Seen on site.")
            && Commentaries.text(desk.editor().workingCopy().audit(), "summary")
                .equals("Seen on site."));
    assertTrue(pdf.has("19.4") && pdf.has("Band D") && pdf.has("TT 244/05"), pdf.text());
  }

  @Test
  void theWizardRemembersItsChoicesAndKeepsAFileThatWasEdited(@TempDir Path folder)
      throws Exception {
    openUtilityEleven();
    Path file = folder.resolve("South African utilities - Utility 11.html");
    finishTheWizard(
        () -> {
          desk.choose("Format", "Web page (.html)");
          desk.find(Text.class, "Into the folder").setText(folder.toString());
        });
    finishTheWizard(() -> {});
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }

    Files.writeString(file, "Edited by hand");
    // The question's default keeps both.
    finishTheWizard(desk::whenAskedTakeTheDefault);
    assertEquals("Edited by hand", Files.readString(file));
    assertTrue(Files.exists(folder.resolve("South African utilities - Utility 11 (2).html")));
  }

  private void finishTheWizard(Runnable choices) {
    desk.whenShowing(
        "commentary",
        () -> {
          choices.run();
          desk.press(desk.find(Text.class, "commentary").getShell(), "&Finish");
        });
    desk.click("Report…");
    desk.await(() -> desk.label("reports").startsWith("The report is in"));
    desk.find(Label.class, "reports").getShell().close();
  }

  @Test
  void aClientsReportIsInHerLanguageWhileTheScreenKeepsItsOwn(@TempDir Path folder)
      throws Exception {
    openUtilityEleven();
    Path firm = Files.createDirectories(OpenWorkspace.get().workspace().firmFolder());
    Files.writeString(firm.resolve("labels_es.properties"), "figures.figure.ili=IFE");
    desk.whenShowing(
        "commentary",
        () -> {
          desk.choose("Language", "Español (model-translated)");
          desk.find(Text.class, "Into the folder").setText(folder.toString());
          desk.press(desk.find(Text.class, "commentary").getShell(), "&Finish");
        });
    desk.click("Report…");
    desk.await(() -> desk.label("reports").startsWith("The report is in"));
    Pdf pdf = Pdf.read(folder.resolve("South African utilities - Utility 11 - es.pdf"));
    assertTrue(pdf.has("Pérdidas reales 13.584") && pdf.has("IFE 15,6"), pdf.text());
    assertFalse(pdf.has("losses") || pdf.has("Volumes in"), pdf.text());
  }

  @Test
  void aTabFromTheLastStartIsFoundBeforeItHasBeenInFront() throws Exception {
    openUtilityEleven();
    Path first = ((AuditInput) desk.editor().getEditorInput()).path();
    desk.open(MadeUp.town());
    IWorkbenchPage page = desk.page();
    String id = desk.editor().getSite().getId();
    IMemento[] tabs = page.getEditorState(page.getEditorReferences(), true);
    desk.close();
    page.openEditors(
        new IEditorInput[2], new String[] {id, id}, tabs, IWorkbenchPage.MATCH_NONE, 1);
    Editors.open(page, first);
    assertEquals("Utility 11", desk.editor().getTitle());
    assertEquals(2, page.getEditorReferences().length);
  }

  @Test
  void eachMethodForApparentLossesHasItsForm() throws StoreException {
    desk.open(MadeUp.town());
    desk.show("Apparent losses");
    desk.choose("Method", "A share of water losses");
    desk.enter("Apparent share", "20%");
    assertEquals("56 Ml", desk.figure("Apparent losses"));
    desk.choose("Method", "A share from the look-up table");
    Map.of(
            "Illegal connections",
            "High",
            "Meter age",
            "Over 10 years",
            "Water quality",
            "Good",
            "Data transfer",
            "Average")
        .forEach(desk::choose);
    assertEquals("58.8 Ml", desk.figure("Apparent losses"));
    desk.choose("Method", "Flat-rate area, from sewer return");
    desk.enter("Sewer return", "750");
    assertEquals("50 Ml", desk.figure("Apparent losses"));
    desk.choose("Method", "Item by item");
    assertEquals("80 Ml", desk.figure("Apparent losses"));
  }

  @Test
  void savingWithUnreadableTextAsksFirst() throws StoreException {
    openUtilityEleven();
    desk.enter("Connections", "44.550");
    desk.whenDialogOpens(() -> {});
    desk.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals("Network", desk.shownPage());
    assertTrue(desk.editor().isDirty());
  }

  @Test
  void editorsInTheBackgroundHoldFewControlsAndComeBackWhole() throws StoreException {
    long empty = desk.controls();
    desk.open(MadeUp.town());
    AuditEditor first = desk.editor();
    desk.enter("Average pressure", "25");
    long onePage = desk.controls() - empty;
    for (int turn = 0; turn < 30; turn++) {
      desk.command("org.watertight.ui.nextPage");
    }
    desk.show("Overview");
    assertTrue(desk.controls() - empty > 5 * onePage);
    for (int more = 0; more < 11; more++) {
      desk.open(MadeUp.town());
    }
    // Twelve editors, of which five keep one page.
    assertTrue(
        desk.controls() - empty < 8 * onePage, desk.controls() - empty + " against " + onePage);

    desk.page().activate(first);
    desk.settle();
    assertEquals("ILI 3.32", desk.label("ili"));
    desk.undo();
    assertEquals("ILI 1.66", desk.label("ili"));
    desk.show("Review and sign");
    assertEquals("Draft", desk.label("status"));
  }

  /** Leaving a cell refreshes the list of pages between the click and its event. */
  @Test
  void aClickTurnsToItsPageThoughTheListHasSelectedTheOldOneAgain() throws StoreException {
    desk.open(MadeUp.town());
    Table pages = desk.find(Table.class, "pages");
    var click = new Event();
    click.item = pages.getItem(desk.column("pages", 0).indexOf("  Comparison"));
    pages.notifyListeners(SWT.Selection, click);
    desk.settle();
    assertEquals("Comparison", desk.shownPage());
  }
}
