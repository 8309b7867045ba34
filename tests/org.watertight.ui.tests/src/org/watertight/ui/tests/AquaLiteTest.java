package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Types the sample of the AquaLite guide (WRC TT 315/07, Figures 10 to 22) in, row by row. */
class AquaLiteTest extends AtTheDesk {
  private static final int[][] SUPPLY = {
    {7, 24}, {7, 22}, {7, 20}, {7, 18}, {7, 16}, {6, 24}, {5, 24}, {4, 24}, {3, 24}, {2, 24}
  };

  @Test
  void givesThePublishedIndicatorsInMetricAndUsUnits() {
    desk.whenDialogOpens(
        () -> {
          desk.find(Text.class, "New name").setText("AquaLite sample");
          desk.choose("New units", "Million cubic metres");
        });
    desk.command("org.watertight.ui.newAudit");
    assertTrue(desk.find(Link.class, "needs").getText().contains("system input"));
    typeSystemData();
    typeBalance();

    desk.show("Indicators");
    shows("ILI", "8.239");
    shows("Apparent losses", "2.5778 Mm³");
    desk.choose("Units", "Million US gallons");
    shows("ILI", "8.239");

    desk.show("Unbilled use");
    desk.press(
        "Unbilled metered",
        SWT.PAGE_UP,
        SWT.HOME,
        SWT.ARROW_RIGHT,
        SWT.ARROW_RIGHT,
        SWT.ARROW_RIGHT);
    IntStream.range(0, 10).forEach(row -> desk.typeRow("Unbilled metered", 0));
    desk.show("Indicators");
    // 1,659.7 l, 2,793.15 m³ and 8,533,333 m³, at 3.785411784 l a gallon.
    shows("ILI", "8.347", 16.5);
    shows("Real losses per connection, when pressurised", "438.5 gal/conn/day", 17.0);
    shows("UARL", "737,873 gal/day", 14.75);
    shows("Real losses", "2,254.3 MG US");

    desk.choose("Units", "Cubic metres");
    shows("ILI", "8.347", 16.5);
    shows("UARL", "2,793.15 m³/day", 14.75);
    shows("Real losses", "8,533,333 m³");
    shows("Real losses per connection, when pressurised", "1,659.7 l/conn/day", 17.0);
    shows("Real losses per connection and pressure, when pressurised", "21.42 l/conn/day/m", 19.7);
    shows("Real losses per length of mains, when pressurised", "30,177 l/km/day");
    shows("Apparent losses per account, when pressurised", "239.9 l/account/day");
    shows("NRW of running cost", "5.775 %");
    assertEquals("60.87 % ± 1.26 points", desk.figure("NRW of system input"));
  }

  private void shows(String label, String value) {
    assertEquals(value, desk.figure(label).split(" ± ")[0], label);
  }

  private void shows(String label, String value, double limitPercent) {
    shows(label, value);
    assertEquals(
        limitPercent,
        Double.parseDouble(desk.figure(label).split(" ± ")[1].replace("%", "")),
        0.05,
        label);
  }

  private void typeSystemData() {
    desk.show("Client and period");
    desk.find(Spinner.class, "First year").setSelection(2004);
    desk.click("Set the dates");
    assertEquals("2004-12-31", desk.text("Last day"));

    desk.show("Zones and pressure");
    for (int i = 0; i < 10; i++) {
      desk.typeRow("Zone", "Zone " + (i + 1), "1,000", 100 - 5 * i, "", SUPPLY[i][0], SUPPLY[i][1]);
    }
    fields(
        "Average pressure limit",
        "10",
        "Time pressurised limit",
        "15",
        "Trunk pressure",
        "110",
        "Trunk pressure limit",
        "3",
        "Trunk time pressurised",
        "100",
        "Trunk time pressurised limit",
        "12");
    assertEquals("77.5 m ± 10.00%", desk.figure("Average pressure"));
    assertTrue(desk.figure("Time pressurised").startsWith("70.24 %"));

    desk.show("Network");
    tenRows("Trunk mains", 30, 10);
    tenRows("Distribution mains", 80, 10);
    tenRows("Connections", "", 10, "", 10, "1,000", 2, 4);
    fields("Private pipe per connection", "20", "Private pipe per connection limit", "12");

    desk.show("Costs and target");
    fields(
        "Real loss cost",
        "0.05",
        "Apparent loss cost",
        "0.26",
        "Running cost a year",
        "32,000,000");
  }

  private void typeBalance() {
    desk.show("Water supplied");
    tenRows("Own sources", 1.8, 10);
    tenRows("Imported", 0.5, 10);
    assertEquals("23 Mm³ ± 2.57%", desk.figure("System input"));

    desk.show("Billed use");
    tenRows("Billed metered", 0.5, 10, 10, "", "7,000");
    tenRows("Billed metered", 0.1, 10, 10);
    tenRows("Billed unmetered", 0.2, 10, "2,000");
    tenRows("Billed unmetered", 0.1, 10);
    assertEquals("195.2", desk.column("Billed metered", 6).getFirst());

    desk.show("Unbilled use");
    tenRows("Unbilled metered", 0.1, 10, 10);
    tenRows("Unbilled unmetered", 0.2, 10);

    desk.show("Apparent losses");
    tenRows("Unauthorised use", 0.15, 10);
    desk.typeRow("Data handling errors", "Billing", "300,000 m3");
  }

  private void tenRows(String table, Object... cells) {
    for (char letter = 'A'; letter <= 'J'; letter++) {
      desk.typeRow(table, Stream.concat(Stream.of("Row " + letter), Stream.of(cells)).toArray());
    }
  }

  private void fields(String... labelsAndTexts) {
    for (int i = 0; i < labelsAndTexts.length; i += 2) {
      desk.enter(labelsAndTexts[i], labelsAndTexts[i + 1]);
    }
  }
}
