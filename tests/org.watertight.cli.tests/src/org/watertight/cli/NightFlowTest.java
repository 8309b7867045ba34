package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.exchange.Samples;
import org.watertight.exchange.loggers.LoggerFile;
import org.watertight.exchange.loggers.LoggerOptions;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputWriter;
import org.watertight.model.inputs.Zones;
import org.watertight.store.SeriesStore;
import org.watertight.store.Workspace;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUp;

class NightFlowTest {
  private Path file = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    file = folder.resolve("loggers.csv");
  }

  /** From midnight of the day, for two days. The function gives the rest of a row. */
  private static List<String> rows(String day, int minutes, Function<LocalDateTime, String> cells) {
    return IntStream.range(0, 2880 / minutes)
        .mapToObj(i -> LocalDate.parse(day).atStartOfDay().plusMinutes((long) i * minutes))
        .map(time -> time + "," + cells.apply(time))
        .collect(Collectors.toList());
  }

  private Run run(String header, List<String> rows, String... options) throws IOException {
    Files.writeString(file, header + "\n" + String.join("\n", rows));
    return Run.of(
        Stream.concat(Stream.of("nightflow", file, "--format", "csv"), Stream.of(options))
            .toArray());
  }

  /** 10, but 2 from 02:30 to 03:00, and nothing at noon. */
  private static String dip(LocalDateTime time) {
    return time.getHour() == 2 && time.getMinute() >= 30 ? "2" : time.getHour() == 12 ? "0" : "10";
  }

  @Test
  void theMinimumIsThatOfAnHourInTheNightInAnyOrderAndUnit() throws IOException {
    List<String> rows = rows("2024-06-01", 15, time -> dip(time) + "," + dip(time));
    String expected =
        "zone,date,mnf_m3_per_h\nA (l/s),2024-06-01,21.6\nA (l/s),2024-06-02,21.6\nB,2024-06-01,6\nB,2024-06-02,6\n";
    assertEquals(expected, run("Time,A (l/s),B", rows, "--flow-unit", "m3/h").out());
    rows.addAll(List.copyOf(rows.subList(0, 9)));
    Collections.shuffle(rows, new Random(4));
    Run shuffled = run("Time,A (l/s),B", rows, "--flow-unit", "m3/h");
    assertEquals(expected, shuffled.out());
    assertTrue(shuffled.err().contains("9 repeated times"), shuffled.err());
    Run bare = run("Time,A (l/s),B", rows);
    assertTrue(
        bare.code() == 1 && bare.err().contains("column C (B): the column has no unit"),
        bare.err());
  }

  @ParameterizedTest
  @CsvSource({
    "NaN,1 blank reading,0",
    "9999,1 blank reading,0",
    "'',1 blank reading,0",
    "-3,1 negative flow,0",
    "drop,1 gap,0",
    "x1,'x1' is not a number,1"
  })
  void aFaultInTheNightLeavesItOutAndIsCounted(String cell, String counted, int code)
      throws IOException {
    List<String> rows = rows("2024-06-01", 15, NightFlowTest::dip);
    rows.set(5, cell.equals("drop") ? "" : "2024-06-01T01:15," + cell);
    Run run = run("Time,A (m3/h)", rows);
    assertEquals(List.of("2024-06-02"), run.column("date"));
    assertTrue(
        run.code() == code
            && run.err().contains("1 night, 1 left out")
            && run.err().contains(counted),
        run.err());
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 60})
  void aClockChangeIsNoGap(int minutes) throws IOException {
    List<String> spring = rows("2024-03-30", minutes, time -> "7");
    spring.removeIf(row -> row.startsWith("2024-03-31T02"));
    List<String> autumn = rows("2024-10-26", minutes, time -> "7");
    autumn.addAll(
        27 * 60 / minutes,
        autumn.stream()
            .filter(row -> row.startsWith("2024-10-27T02"))
            .map(row -> row.replace(",7", ",5"))
            .toList());
    assertEquals(List.of("7", "7"), run("Time,A (m3/h)", spring).column("mnf_m3_per_h"));
    Run repeated = run("Time,A (m3/h)", autumn);
    assertEquals(List.of("7", "5"), repeated.column("mnf_m3_per_h"));
    assertEquals("A (m3/h): 2 nights, 0 left out; 1 clock change", repeated.err().strip());
  }

  @Test
  void aCounterGivesFlowsButNotAcrossItsReset() throws IOException {
    Run run =
        run(
            "Time,A (m3)",
            rows(
                "2024-06-01",
                30,
                time ->
                    String.valueOf(
                        (time.getDayOfMonth() == 1 && time.getHour() < 3 ? 9000 : 0)
                            + 4
                                * (48 * time.getDayOfMonth()
                                    + time.toLocalTime().toSecondOfDay() / 1800))));
    assertEquals("zone,date,mnf_m3_per_h\nA (m3),2024-06-02,8\n", run.out());
    assertTrue(run.err().contains("1 counter reset"), run.err());
  }

  @Test
  void zonesOneBelowTheOtherEnterAnAuditWithTheirPressure() throws Exception {
    List<String> rows =
        rows("2024-06-01", 60, time -> "North," + (time.getHour() == 3 ? "5,6" : "9,3"));
    rows.addAll(rows("2024-06-01", 60, time -> "South,1,"));
    assertEquals(
        List.of("18", "18", "3.6", "3.6"),
        run("Time,Zone,Flow (l/s),Pressure (bar)", rows).column("mnf_m3_per_h"));
    Audit audit = MadeUp.town();
    LoggerFile.read(file, LoggerOptions.USUAL, problem -> fail(problem.message()), share -> {})
        .forEach(
            zone -> {
              var district = (District) Audits.addRow(audit, Literals.NIGHT_INPUTS__DISTRICTS);
              district.setName(zone.name());
              zone.enter(InputWriter.DIRECT, district, "", "loggers.csv");
            });
    Sheet sheet = Calculation.sheet(audit);
    District north = audit.getNight().getDistricts().getFirst();
    assertEquals(
        61.18, sheet.get(north, Field.DISTRICT_NIGHT_PRESSURE).value().orElseThrow(), 0.005);
    assertEquals(
        1 + 23 * 0.5,
        24 * sheet.get(north, Field.DISTRICT_DAY_FACTOR).value().orElseThrow(),
        0.001);
    assertFalse(Field.DISTRICT_NIGHT_PRESSURE.isGiven(audit.getNight().getDistricts().getLast()));
  }

  @Test
  void theFrozenSeriesStillOpens() throws Exception {
    SeriesStore.Kept kept =
        new SeriesStore(Checkout.path("tests/org.watertight.store.tests/frozen")).get("format-1");
    assertEquals(
        List.of(new Nights.Night(LocalDate.of(2024, 6, 1), 120, OptionalDouble.of(51))),
        kept.nights().nights());
    var store = new SeriesStore(file.resolveSibling("Series"));
    assertArrayEquals(kept.series().flows(), store.get(store.put(kept)).series().flows());
  }

  @Test
  void thePlanOfTheSampleAddsUpToItsKey() throws Exception {
    Path audit =
        new Workspace(file.getParent())
            .add(
                Samples.audits().stream()
                    .filter(each -> !Zones.withNightFlow(each).isEmpty())
                    .findFirst()
                    .orElseThrow())
            .path();
    List<String> added = Run.of("plan", audit, "--format", "csv").column("added_m3");
    assertEquals(3, added.size());
    Map<String, CSVRecord> plan =
        Run.of("plan", audit, "--format", "csv").records().stream()
            .collect(
                Collectors.toMap(
                    record -> record.get("measure").substring(0, 4), record -> record));
    // Five bursts run 190 days and thirty 195, which is a survey every 388.57 days. So 900 m³ a day
    // × (388.57 − 348.81) / 2.
    assertEquals(17_892, Double.parseDouble(plan.get("Surv").get("saving_m3")), 10);
    assertEquals(0.046, Double.parseDouble(plan.get("Time").get("cost_per_m3")), 0.0005);
    assertEquals(
        Double.parseDouble(
            Run.of("calc", audit, "--format", "csv").column("plan_saving_m3").getFirst()),
        added.stream().mapToDouble(Double::parseDouble).sum(),
        1e-6);
    // 14.4 m³/h less 1,500 people at 0.6 l/h.
    assertEquals(
        13.5,
        Double.parseDouble(
            Run.of("plan", audit, "--zones", "--format", "csv")
                .column("night_leakage_m3_per_h")
                .getFirst()),
        1e-9);
  }

  @Test
  void theTenDistrictsAreReadAsTheyStand() throws IOException {
    Path inflows = Checkout.path("../shared/data/outside/district-inflows.xlsx");
    Assumptions.assumeTrue(
        Files.exists(inflows), "skipped: the ten districts' inflows are not beside the checkout");
    Run run = Run.of("nightflow", inflows, "--format", "csv");
    assertEquals(0, run.code(), run.err());
    assertEquals(10, Set.copyOf(run.column("zone")).size());
    assertEquals(
        10,
        run.err()
            .lines()
            .filter(line -> line.endsWith("5 clock changes") && !line.contains("gap"))
            .count(),
        run.err());
  }

  @Test
  void aStatedUnitSaysWhoseGallonsButOverrulesNoOther() throws IOException {
    Run run =
        run(
            "Time,A (gpm),B (cfs),Battery (V),Status,C (MGD)",
            rows("2024-06-01", 60, time -> "100,1,3.6,0,1"),
            "--flow-unit",
            "US gpm");
    assertEquals(
        List.of("22.712470704", "101.940647731"),
        run.column("mnf_m3_per_h").stream().distinct().toList());
    assertTrue(run.code() == 1 && run.err().contains("'MGD' is ambiguous"), run.err());
  }

  @Test
  void volumesCountOverTheirOwnInterval() throws IOException {
    List<String> rows =
        new ArrayList<>(rows("2024-06-01", 5, time -> time.getMinute() % 10 == 0 ? "0.5" : "1.5"));
    rows.addAll(rows("2024-06-03", 15, time -> "3"));
    Run run = run("Time,A (m3)", rows);
    assertEquals(List.of("12", "12", "12", "12"), run.column("mnf_m3_per_h"));
    assertEquals("A (m3): 4 nights, 0 left out", run.err().strip());
  }
}
