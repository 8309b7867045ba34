package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.testing.Checkout;

/** Made-up files as people really send them. The right results were worked out from their cells. */
class FaultyFilesTest {
  private static Path file(String name) {
    return Checkout.path("tests/org.watertight.cli.tests/faults").resolve(name);
  }

  private static Run run(String command, String name, String options) {
    return Run.of(
        Stream.concat(
                Stream.of(command, file(name), "--format", "csv"),
                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray());
  }

  /** The column's values to two decimals, and something that standard error must say. */
  private static void check(Run run, String key, String values, String said) throws IOException {
    assertEquals(
        values,
        run.column(key).stream()
            .map(
                text ->
                    text.isEmpty()
                        ? "-"
                        : new BigDecimal(text)
                            .setScale(2, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString())
            .collect(Collectors.joining(" ")),
        run.err());
    assertTrue(run.err().contains(said), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      audits-tick-box.xlsx         | real_losses_m3         | 200000    | 0 | ""
      audits-footnote.xlsx         | apparent_losses_m3     | 80000     | 1 | '80¹' is not a number
      audits-months-as-period.xlsx | days                   | 365       | 0 | ""
      audits-merged-number.xlsx    | pressure_m             | 60 60     | 0 | ""
      audits-merged-number.xlsx    | unbilled_authorised_m3 | 100000 -  | 0 | merged
      audits-totals.xlsx           | source_row             | 2 3       | 0 | row 19
      audits-two-tables.csv        | ili                    | 3.37 3.37 | 0 | ""
      audits-transposed.xlsx       | ili                    | 3.37 3.37 | 0 | ""
      audits-running-total.xlsx    | system_input_m3        | 6200000   | 0 | ""
      """)
  void anAuditTable(String name, String key, String values, int code, String said)
      throws IOException {
    Run run = run("calc", name, "");
    check(run, key, values, said);
    assertEquals(code, run.code(), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      logger-uneven-steps.csv     | ""                    | 8                 | ""
      logger-second-early.csv     | ""                    | 6                 | ""
      logger-merged-header.xlsx   | ""                    | 10 10 10 20 20 20 | South
      logger-own-time-columns.csv | ""                    | 10 10 10 10 10 10 | ""
      logger-utc.csv              | ""                    | 18 18 18          | --time-zone
      logger-utc.csv              | --time-zone America/Los_Angeles | 72 72 72 | ""
      logger-hour-ending.csv      | ""                    | 3 3               | end of its interval
      logger-hour-ending.csv      | --stamps start        | 5                 | ""
      logger-weather.csv          | --flow-unit m3/h      | 4                 | Humidity
      logger-two-sheets.xlsx      | --flow-unit m3/h      | 4                 | 'valve'
      logger-no-header.tsv        | --flow-unit m3/h      | 4                 | ""
      logger-hour-column.csv      | ""                    | 4 4               | ""
      logger-underscores.csv      | ""                    | 4                 | ""
      logger-dutch-month.csv      | ""                    | 4 4               | ""
      logger-a-m.csv              | ""                    | 18 18 18          | ""
      logger-filled-times.xlsx    | ""                    | 18 18 18          | ""
      logger-strict.xlsx          | ""                    | 18 18 18          | ""
      logger-many-parts.xlsx      | ""                    | 18 18 18          | ""
      """)
  void aLoggerFile(String name, String options, String flows, String said) throws IOException {
    Run run = run("nightflow", name, options);
    check(run, "mnf_m3_per_h", flows, said);
    assertEquals(0, run.code(), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      log-inches.csv              | 2024 | size_mm     | -               | --size-unit in
      log-centimetres.csv         | 2024 | size_mm     | 150 300         | ""
      log-fractions.csv           | 2024 | size_mm     | 19.05 38.1 152.4 | 3 counted
      log-epoch.csv               | 2024 | count       | 2               | 1 filtered out
      log-fecha-fin.csv           | 2024 | repair_days | 3               | ""
      log-half-swapped-dates.xlsx | 2022 | repair_days | 1               | swapped
      log-hidden-rows.xlsx        | 2022 | count       | 8               | 2 rows are hidden
      """)
  void aRepairLog(String name, int year, String key, String values, String said)
      throws IOException {
    Run run = run("bursts", name, "--from %d-01-01 --to %<d-12-31".formatted(year));
    check(run, key, values, said);
    assertEquals(0, run.code(), run.err());
  }

  @Test
  void aReadingThatIsFlaggedInvalidCostsItsNight() throws IOException {
    Run run = run("nightflow", "logger-invalid-flag.csv", "--flow-unit l/s");
    check(run, "mnf_m3_per_h", "", "0 nights, 1 left out");
    assertEquals(1, run.code());
  }

  @Test
  void everyTotalsRowIsNamed() {
    assertEquals(
        16,
        run("calc", "audits-totals.xlsx", "")
            .err()
            .lines()
            .filter(line -> line.contains("total"))
            .count());
  }

  @Test
  void aLimitThatWasEditedAfterSigningIsAFinding() throws IOException {
    assertTrue(
        run("check", "final-with-edited-limit.wtaudit", "").column("message").stream()
            .anyMatch(
                message ->
                    message.contains("the 95% limit of system input was issued as ± 124 Ml")));
  }

  @Test
  void aCommandThatFindsNothingSaysWhyAndFails(@TempDir Path empty) throws IOException {
    Run folder = Run.of("calc", empty);
    Run log = run("bursts", "log-epoch.csv", "--from 2001-01-01 --to 2001-12-31");
    Run table =
        Run.of(
            "calc",
            Files.writeString(empty.resolve("a.csv"), "name,connections,mains [km]\nTotal,1,2\n"));
    assertEquals(List.of(1, 1, 1), List.of(folder.code(), log.code(), table.code()));
    assertTrue(log.err().contains("2023-11-20 to 2024-07-03"), log.err());
    assertTrue(table.err().contains("no audits"), table.err());
  }

  @Test
  void oneAuditInTwoFilesIsImportedOnce(@TempDir Path folder) {
    Path table = file("audits-two-tables.csv");
    assertTrue(
        Run.of("import", table, table, "--workspace", folder)
            .err()
            .contains("2 audits added, 2 audits unchanged"));
  }

  @Test
  void longNamesThatDifferLateGetTwoReports(@TempDir Path folder) throws IOException {
    List<String> names =
        Run.of("import", file("audits-long-client.csv"), "--workspace", folder)
            .out()
            .lines()
            .map(audit -> Run.of("report", audit, "--out", folder.resolve("reports")).out().strip())
            .toList();
    assertTrue(
        names.getFirst().contains("2023") && names.getLast().contains("2024"), names.toString());
    assertTrue(names.stream().map(Path::of).allMatch(Files::exists));
  }
}
