package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.store.StoreException;
import org.watertight.testing.Checkout;

/**
 * Shows any change in what the commands and reports say. The recordings are the product's own
 * output, so they prove that nothing has moved, and not that a figure is right.
 */
class RecordedOutputTest {
  /** The last digits of a result depend on the order of its sums, and on the processor. */
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{7,}");

  @TempDir static Path folder = Path.of("");
  private static Path workspace = Path.of("");

  @BeforeAll
  static void fillTheWorkspace() throws IOException, StoreException {
    workspace = RecordedWorkspace.makeIn(folder).folder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      calc.txt        | calc        |                  |
      calc.csv        | calc        |                  | --format csv
      calc.json       | calc        | format-2.wtaudit | --format json
      check.txt       | check       |                  |
      conventions.txt | conventions |                  |
      plan.txt        | plan        |                  |
      plan.csv        | plan        |                  | --format csv
      zones.csv       | plan        |                  | --format csv --zones
      """)
  void aCommandPrintsWhatItDid(String recording, String command, String audit, String options)
      throws IOException {
    Run run = run(command, audit, options);
    assertRecorded(recording, run.out() + run.err() + "exit code " + run.code() + "\n");
  }

  @Test
  void anExportHoldsWhatItDid() throws IOException {
    Path table = folder.resolve("export.csv");
    Run run = Run.of("export", workspace, "--out", table);
    assertRecorded("export.csv", Files.readString(table).replace("\uFEFF", "") + run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      night-summary   | Made-up examples/Night flow example.wtaudit    |
      night-full      | Made-up examples/Night flow example.wtaudit    | --kind full
      night-french    | Made-up examples/Night flow example.wtaudit    | --kind full --language fr --locale fr-FR
      client-full     | Made-up Water/2023_24.wtaudit                  | --kind full
      years-full      | Made-up client 1/Made-up system 1 2022.wtaudit | --kind full
      awwa-summary    | Made-up client 1/Made-up system 2 2020.wtaudit |
      awwa-full       | Made-up client 1/Made-up system 2 2020.wtaudit | --kind full
      sum-full        | Made-up sum.wtaudit                            | --kind full
      format-1-full   | format-1.wtaudit                               | --kind full
      format-2-full   | format-2.wtaudit                               | --kind full
      portfolio       |                                                | --kind portfolio --anonymous Published_examples
      """)
  void aReportSaysWhatItDid(String recording, String audit, String options) throws IOException {
    for (String format : List.of("html", "xlsx")) {
      Run run =
          run(
              "report",
              audit,
              (options == null ? "" : options + " ") + "--format " + format,
              "--out",
              folder.resolve(recording));
      assertEquals(0, run.code(), run.err());
      assertRecorded(recording + "." + format + ".txt", ReportText.of(Path.of(run.out().strip())));
    }
  }

  /**
   * Without an audit, it takes the whole workspace. An underscore in an option stands for a space.
   */
  private static Run run(String command, String audit, String options, Object... more) {
    return Run.of(
        Stream.of(
                Stream.of(command, audit == null ? workspace : workspace.resolve(audit)),
                Stream.ofNullable(options)
                    .flatMap(all -> Stream.of(all.split(" ")))
                    .map(option -> option.replace('_', ' ')),
                Stream.of(more))
            .flatMap(arguments -> arguments)
            .toArray());
  }

  /** With -Dwatertight.record, it writes the recording first. */
  private static void assertRecorded(String recording, String output) throws IOException {
    String steady =
        LONG_NUMBER
            .matcher(
                output
                    .replace("\r\n", "\n")
                    .replace(folder.toString(), "")
                    .replace('\\', '/')
                    .replace(LocalDate.now().toString(), "[today]"))
            .replaceAll(
                number ->
                    new BigDecimal(number.group())
                        .round(new MathContext(7))
                        .stripTrailingZeros()
                        .toPlainString());
    Path file = Checkout.path("tests/org.watertight.cli.tests/recorded/" + recording);
    if (System.getProperty("watertight.record") != null) {
      Files.writeString(file, steady);
    }
    List<String> recorded = Files.readAllLines(file);
    List<String> lines = steady.lines().toList();
    for (int line = 0; line < Math.min(recorded.size(), lines.size()); line++) {
      assertEquals(recorded.get(line), lines.get(line), recording + ", line " + (line + 1));
    }
    assertEquals(recorded.size(), lines.size(), "the lines of " + recording);
  }
}
