package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.watertight.exchange.Samples;
import org.watertight.presentation.chart.StackedBars;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;

/**
 * From a new audit to a comparison that can be defended, and the ways through the editor that lead
 * there.
 */
class ComparisonTest extends AtTheDesk {
  @Test
  void aNewAuditLeadsToEstimatesThatAgreeAndThenDiffer() {
    desk.whenDialogOpens(
        () -> {
          desk.find(Text.class, "New name").setText("Made-up town");
          desk.find(Spinner.class, "New year").setSelection(2023);
          desk.choose("New units", "Megalitres");
          desk.find(Text.class, "Currency").setText("EUR");
          desk.choose("Country class", "Developed");
        });
    desk.command("org.watertight.ui.newAudit");
    assertEquals(
        List.of("Overview", "✓", "○"),
        List.of(desk.shownPage(), mark("Client and period"), mark("Billed use")));
    Map.of(
            "Billed consumption",
            "700",
            "Unbilled authorised",
            "20",
            "Apparent losses",
            "80",
            "Distribution mains",
            "100",
            "Connections",
            "6000",
            "Average pressure",
            "50")
        .forEach(desk::enter);
    desk.show("Water supplied");
    desk.typeRow("Own sources", "Works", "=1200-200", "tested");
    assertEquals("1,000 Ml ± 2.00%", desk.figure("System input"));
    assertEquals("✓", mark("Water supplied"));

    desk.show("Comparison");
    desk.follow("reconciled", "Enter bursts");
    assertEquals("Bursts", desk.shownPage());
    desk.press("Reported bursts", SWT.HOME);
    desk.typeRow("Reported bursts", "Large", "m", 150, 60);
    desk.show("Comparison");
    // 60 bursts of 21 m³/h for 3 days are 90.7 Ml. With 83.2 of background, 26.1 of the 200 are
    // hidden.
    assertEquals(
        List.of("Reported: Large", "60", "≈ 21", "≈ 3", "1.000", "91"),
        desk.rows(desk.find(Table.class, "classes")).get(2).subList(0, 6));
    assertTrue(
        desk.label("overall verdict").startsWith("✓ The two estimates agree"),
        desk.label("overall verdict"));
    assertTrue(
        desk.find(Link.class, "closers").getText().contains("(ICF) of 1.31 instead of 1.00"));

    desk.follow("closers", "Go to the input");
    desk.enter("ICF", "5");
    desk.show("Comparison");
    assertTrue(
        desk.label("overall verdict").startsWith("▲ The components give more leakage"),
        desk.label("overall verdict"));
    assertEquals(List.of(), desk.all(Link.class, "reconciled"));
    assertEquals(desk.label("overall verdict"), desk.label("verdict"));
  }

  @Test
  void anOlderAuditKeepsItsRangeUntilItTakesUpTheOffer() throws StoreException {
    desk.open(Samples.audits().getLast());
    desk.show("Comparison");
    assertTrue(estimates().contains("1,090 ± 180 Ml"), estimates());
    desk.follow("offers", "Give them limits");
    assertTrue(estimates().contains("1,090 ± 250 Ml"), estimates());
    desk.undo();
    assertTrue(estimates().contains("1,090 ± 180 Ml"), estimates());
  }

  @Test
  void theArrowKeysTurnThePagesThatApply() throws StoreException {
    desk.open(MadeUp.town());
    assertFalse(desk.column("pages", 0).contains("  AWWA worksheet"));
    desk.command("org.watertight.ui.pageList");
    desk.press("pages", SWT.ARROW_UP);
    assertEquals("Review and sign", desk.shownPage());
    desk.press("pages", SWT.ARROW_DOWN, SWT.ARROW_DOWN);
    desk.choose("Convention", "AWWA v5");
    assertTrue(desk.column("pages", 0).contains("  AWWA worksheet"));
  }

  @Test
  void aZoneIsEnteredOnceForItsPressureAndItsNightFlow() throws StoreException {
    desk.open(MadeUp.town());
    desk.show("Zones and pressure");
    desk.typeRow("Zone", "North", 6000, 50);
    desk.show("Night flow");
    assertEquals(
        List.of("North", "", "6,000"),
        desk.rows(desk.find(Table.class, "Zone")).getFirst().subList(0, 3));
  }

  private String estimates() {
    return ((StackedBars) desk.find(Canvas.class, "estimates").getData()).describe();
  }

  private String mark(String page) {
    return desk.column("pages", 1).get(desk.column("pages", 0).indexOf("  " + page));
  }
}
