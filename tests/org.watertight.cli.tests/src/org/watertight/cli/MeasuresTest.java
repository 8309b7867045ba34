package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example of the business case, whose 200 Ml a year are worth 0.20 for each m³. */
class MeasuresTest {
  private static final String EXAMPLE =
      "name,start year,years to full effect,life [years],capital cost,yearly cost,real losses saved [Ml]~Valves,1,2,10,100000,5000,200";
  private final Path folder;
  private final Path town;

  MeasuresTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    Path table =
        file(
            "town.csv",
            "name,calendar year,own sources [Ml],billed metered [Ml],unbilled unmetered [Ml],unauthorised [Ml],currency,real loss cost [/m3],discount rate [%],horizon~Town,2025,1300,700,20,80,EUR,0.2,6,10");
    town = Path.of(Run.of("import", table, "--workspace", folder.resolve("ws")).out().strip());
  }

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('~', '\n'));
  }

  private Run add(String rows) throws IOException {
    return Run.of("add", town, file("measures.csv", rows));
  }

  private List<String> plan(String key) throws IOException {
    return Run.of("plan", town, "--format", "csv").column(key);
  }

  @Test
  void aListOfMeasuresGivesItsBusinessCase() throws IOException {
    assertEquals(0, add(EXAMPLE).code());
    assertEquals(
        List.of(List.of("100000"), List.of("5000"), List.of("15000")),
        List.of(plan("capital"), plan("yearly_cost"), plan("cost")));
    Run years = Run.of("plan", town, "--years", "--format", "csv");
    assertEquals(List.of("400000", "300000"), years.column("real_losses_m3").subList(0, 2));
    assertEquals(
        138_735,
        years.column("present_value").stream().mapToDouble(Double::parseDouble).sum(),
        0.5);
    assertTrue(Run.of("plan", town, "--years").out().contains("138,735 EUR"));
    assertEquals(2, Run.of("plan", town, "--years", "--zones").code());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        EXAMPLE,
        "Measure,Start,Ramp,Life [months],Capex (€000),Opex [kEUR/year],Real losses saved (Ml a year)~Valves,2026,2,120,100,5,200",
        "name,ramp,capital cost (M€),yearly cost [EUR/month],real losses saved [m3/day]~Valves,2,0.1,416.6667,547.9452",
        "name,ramp,capital cost,yearly cost,real losses saved [m3/month]~Valves,2,\"€100,000\",5000 EUR,16666.67~Subtotal leakage,,100000,5000,16666.67"
      })
  void theSameMeasureAsPeopleWriteItIsWorthTheSame(String rows) throws IOException {
    Run added = add(rows);
    assertEquals(0, added.code(), added.err());
    assertEquals(1, plan("npv").size());
    assertEquals(138_735, Double.parseDouble(plan("npv").getFirst()), 0.5);
  }

  @Test
  void whatIsNotReadIsNamed() throws IOException {
    assertTrue(
        add("name,capital cost per km,real losses saved [m3]~Mains,100,5")
            .err()
            .contains("“capital cost per km” has a unit that cannot be used"));
    assertEquals(1, add("name,capital cost,real losses saved [m3]~Mains,$100,5").code());
    Run added = add("name,approved,capital cost,Saving (m3/day)~Zoning,No,100,5");
    assertTrue(
        (added.out() + added.err()).contains("not read: 'approved' and 'Saving (m3/day)'"),
        added.out());
    assertEquals(List.of("Zoning"), plan("measure"));
    assertTrue(Run.of("check", town).out().contains("“Zoning” saves no water"));
  }

  @Test
  void aListThatStaysKeepsItsMeasureOfTheSameName() throws IOException {
    add(EXAMPLE);
    Run.of(
        "add",
        town,
        file("later.csv", EXAMPLE.replace("Valves,1", "Valves,11")),
        "--earlier",
        "keep");
    assertEquals(List.of("Valves", "Valves (later.csv)"), plan("measure"));
    assertEquals(List.of("true", "false"), plan("chosen"));
  }
}
