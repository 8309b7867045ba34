package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.exchange.MappingFile;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.inputs.Grades;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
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
    ImportWizard.open(desk.page().getWorkbenchWindow().getShell(), table);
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
  void theAwwaWorksheetTakesSignedErrorsAndGrades() throws StoreException {
    desk.open(MadeUp.town());
    desk.show("AWWA");
    desk.choose("Calculate by", "AWWA v5");
    desk.enter("Own sources", "980");
    desk.enter("Own sources error in per cent", "-2");
    desk.enter("ownSources grade", "7");
    assertEquals("1,000.000 Ml", desk.label("AWWA Water supplied"));
    // 1,000 less 700 billed, 20 unbilled, 80 stolen and 0.25% of 700.
    assertEquals("198.250 Ml", desk.label("AWWA Real losses"));
    assertEquals("7", Grades.text(desk.editor().draft().audit(), GradedInput.OWN_SOURCES));
    assertTrue(
        desk.all(Label.class, "reason").stream()
            .anyMatch(reason -> reason.getText().contains("divides by 1 + e")));
  }
}
