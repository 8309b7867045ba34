package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.exchange.Samples;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;
import org.watertight.ui.imports.ImportWizard;

class ComponentTest extends AtTheDesk {
  @Test
  void theViewFollowsTheAuditAsItIsTyped() throws StoreException {
    desk.open(Samples.audits().getLast());
    assertTrue(desk.label("verdict").startsWith("✓ The two estimates agree"));
    assertTrue(desk.label("comparison").contains("1,150 ± 110 Ml"), desk.label("comparison"));
    desk.show("Background leakage");
    desk.enter("ICF", "0.5");
    assertTrue(
        desk.label("verdict").startsWith("▲ The balance gives more leakage"),
        desk.label("verdict"));
    desk.choose("How the ICF is set", "Equal to the ILI");
    assertTrue(desk.label("verdict").startsWith("There is no verdict"));
    desk.open(MadeUp.town());
    assertTrue(desk.label("verdict").startsWith("This audit has no bursts or night flows"));
  }

  @Test
  void changedParametersCanBeReset() throws StoreException {
    desk.open(MadeUp.town());
    desk.show("Background leakage");
    desk.enter("ICF", "1");
    desk.enter("Background on mains", "45");
    // (4,500 + 7,500) l/h for a year, and then (2,000 + 7,500).
    assertEquals("105.12 Ml", desk.figure("Background leakage"));
    desk.click("Reset to the reference values");
    assertEquals("83.22 Ml", desk.figure("Background leakage"));
  }

  @Test
  void burstsAndOptionsAreTypedInAndANegativeCountIsRefused() throws StoreException {
    desk.open(MadeUp.town());
    desk.show("Bursts");
    desk.typeRow("Reported bursts", "Services", "c", "", 100);
    desk.typeRow("Reported bursts", "Slip", "m", "", -3);
    assertEquals("30.72 Ml", desk.figure("Reported bursts"));
    assertEquals(
        "Reported bursts: Slip, count: count cannot be negative, but is -3.",
        desk.editor().workingCopy().refusals().entrySet().stream()
            .map(
                refusal ->
                    refusal.getKey().place().label() + ": " + refusal.getValue().reason() + ".")
            .findFirst()
            .orElseThrow());
    desk.show("Measures");
    desk.typeRow("Measure", "Faster");
    Scenario measure = desk.editor().workingCopy().audit().getAction().getScenarios().getFirst();
    desk.editor().workingCopy().edit(() -> MadeUp.set(measure, Field.REPAIR_SAVED, 2));
    desk.settle();
    assertEquals(List.of("7.68", "7.68"), desk.column("case.values", 2));
  }

  @Test
  void theWizardTurnsALogIntoClassesAsOneEdit(@TempDir Path folder) throws Exception {
    Audit audit = MadeUp.town();
    MadeUp.year(audit, 2023);
    desk.open(audit);
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            """
        Date,Repaired,Size,Status
        2023-01-10,2023-01-12,100,Done
        2023-02-10,2023-02-14,100,Done
        2023-03-10,,,Done
        2023-03-11,,100,Cancelled
        """);
    List<String> previewed = new ArrayList<>();
    desk.whenShowing(
        "Reported on",
        () -> {
          Shell wizard = desk.find(Combo.class, "Reported on").getShell();
          wizard.getDefaultButton().notifyListeners(SWT.Selection, new Event());
          previewed.addAll(desk.column("change", 2));
          wizard.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
    ImportWizard.open(desk.page(), log, Optional.empty());
    assertEquals(List.of("2", "1"), previewed);
    BurstClass timed =
        desk.editor().workingCopy().audit().getComponents().getReportedBursts().getFirst();
    assertEquals("Assumed", timed.getAwareness().getOrigin());
    desk.show("Bursts");
    // Two bursts of 1 + 1 + 3 days and one of the reference 3, at 288 m³ a day.
    assertEquals("3.744 Ml", desk.figure("Reported bursts"));
    desk.undo();
    assertEquals(
        List.of(), desk.editor().workingCopy().audit().getComponents().getReportedBursts());
  }
}
