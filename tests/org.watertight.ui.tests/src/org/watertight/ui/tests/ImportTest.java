package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.analysis.bands.Band;
import org.watertight.exchange.columns.MappingFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.District;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.inputs.Grades;
import org.watertight.store.AuditFile;
import org.watertight.store.SeriesStore;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUp;
import org.watertight.ui.imports.ImportWizard;
import org.watertight.ui.workspace.OpenWorkspace;

class ImportTest extends AtTheDesk {
  @Test
  void theWizardAsksForAUnitShowsTheProblemsAndOnlyThenWrites(@TempDir Path folder)
      throws Exception {
    Path table =
        Files.writeString(
            folder.resolve("own.csv"),
            "Town;Year;Supply (Ml);Sales\nNorth;2023;1000,5;700\nSouth;2023;lots;1\n");
    Workspace workspace = OpenWorkspace.get().workspace();
    List<Object> seen = new ArrayList<>();
    desk.whenShowing(
        "meanings",
        () -> {
          Shell wizard = desk.find(Combo.class, "Unit").getShell();
          seen.add(wizard.getDefaultButton().isEnabled());
          desk.choose("Unit", "Ml");
          wizard.getDefaultButton().notifyListeners(SWT.Selection, new Event());
          seen.addAll(
              List.of(
                  desk.column("preview", 3),
                  desk.text("problems"),
                  workspace.files(problem -> {})));
          desk.find(Text.class, "Mapping name").setText("Own");
          wizard.getDefaultButton().notifyListeners(SWT.Selection, new Event());
          desk.whenDialogOpens(() -> {});
        });
    ImportWizard.open(desk.page(), table, Optional.empty());
    assertEquals(
        List.of(
            false,
            List.of("30.0%"),
            "Row 3, column C (Supply (Ml)): 'lots' is not a number.",
            List.of()),
        seen);
    assertEquals(
        "North 2023", AuditFile.open(workspace.files(problem -> {}).getFirst()).audit().getName());
    assertEquals(
        "billed authorised [Ml]",
        MappingFile.read(workspace.folder().resolve("Mappings/Own.wtmap")).columns().get("Sales"));
  }

  @Test
  void aLoggerFileIsRecognisedAndItsZoneIsEnteredAsOneEdit(@TempDir Path folder) throws Exception {
    desk.open(MadeUp.town());
    List<String> previewed = new ArrayList<>();
    desk.whenShowing(
        "Night from",
        () -> {
          Shell wizard = desk.find(Combo.class, "Night from").getShell();
          wizard.getDefaultButton().notifyListeners(SWT.Selection, new Event());
          previewed.addAll(desk.column("change", 0));
          wizard.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
    ImportWizard.open(desk.page(), loggerFile(folder), Optional.empty());

    desk.settle();
    assertEquals(List.of("North"), previewed);
    assertEquals("Source files", desk.shownPage());
    desk.show("Night flow");
    District zone = desk.editor().workingCopy().audit().getNight().getDistricts().getFirst();
    // 2 l/s are 7.2 m³/h.
    assertEquals(7.2, zone.getNightFlow().getValue().doubleValue(), 1e-9);
    assertEquals(1, SeriesStore.beside(desk.file()).get(zone.getSeries()).nights().nights().size());
    desk.undo();
    assertEquals(List.of(), desk.editor().workingCopy().audit().getNight().getDistricts());
  }

  @Test
  void aFileThatAddsToAnAuditNeedsOneOpenAndItsKindCanBeChanged(@TempDir Path folder)
      throws Exception {
    List<Object> seen = new ArrayList<>();
    desk.whenShowing(
        "Kind of file",
        () -> {
          Combo kind = desk.find(Combo.class, "Kind of file");
          var wizard = (WizardDialog) kind.getShell().getData();
          seen.addAll(
              List.of(
                  kind.getText(),
                  wizard.getMessage(),
                  wizard.getCurrentPage().getWizard().canFinish()));
          desk.whenShowing(
              "meanings",
              () -> {
                seen.add(desk.find(Combo.class, "Kind of file").getText());
                desk.find(Combo.class, "Kind of file").getShell().close();
              });
          desk.choose("Kind of file", "Table of audits, or data request");
        });
    ImportWizard.open(desk.page(), loggerFile(folder), Optional.empty());

    assertEquals(
        List.of(
            "Logger file",
            "A file of this kind adds to an audit. Open that audit first, and then import the file again.",
            false,
            "Table of audits, or data request"),
        seen);
  }

  private static Path loggerFile(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("north.csv"),
        IntStream.range(0, 24)
            .mapToObj(hour -> "2023-03-01 %02d:00,%d\n".formatted(hour, hour == 3 ? 2 : 9))
            .collect(Collectors.joining("", "Time,North (l/s)\n", "")));
  }

  @Test
  void theAwwaWorksheetTakesSignedErrorsAndGrades() throws StoreException {
    desk.open(MadeUp.town());
    desk.show("Client and period");
    desk.choose("Convention", "AWWA v5");
    desk.show("AWWA worksheet");
    desk.enter("Own sources", "980");
    desk.enter("Own sources error in per cent", "-2");
    desk.enter("ownSources grade", "7");
    assertEquals("1,000.000 Ml", desk.label("AWWA Water supplied"));
    // 1,000 less 700 billed, 20 unbilled, 80 stolen and 0.25% of 700.
    assertEquals("198.250 Ml", desk.label("AWWA Real losses"));
    assertEquals("7", Grades.text(desk.editor().workingCopy().audit(), GradedInput.OWN_SOURCES));
    assertTrue(
        desk.all(Label.class, "reason").stream()
            .anyMatch(reason -> reason.getText().contains("divides by 1 + e")));
  }

  @Test
  void anEasyCalcWorkbookIsComparedAndThenOpensOnItsIli() {
    List<String> seen = new ArrayList<>();
    desk.whenShowing(
        "workbook verdict",
        () -> {
          Shell wizard = desk.find(Combo.class, "Country class").getShell();
          seen.add(desk.label("workbook verdict"));
          desk.choose("Country class", Labels.text("imports.columns.country.developed"));
          wizard.getDefaultButton().notifyListeners(SWT.Selection, new Event());
          wizard.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
    ImportWizard.open(desk.page(), Checkout.easyCalc(), Optional.empty());
    desk.settle();
    assertTrue(seen.getFirst().contains("every result has the value"), seen.getFirst());
    assertEquals("Made-up Harbour Water 2023", desk.editor().getTitle());
    assertEquals(Optional.of(Band.B), desk.editor().workingCopy().results().band());
    desk.show("Earlier workbook");
    assertEquals(Set.of("The same"), Set.copyOf(desk.column("workbook", 3)));
  }
}
