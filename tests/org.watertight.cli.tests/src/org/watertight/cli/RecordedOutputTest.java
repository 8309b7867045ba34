package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.store.StoreException;

/**
 * Shows any change in what the commands and reports say. The recordings are the product's own
 * output, so they prove that nothing has moved, and not that a figure is right.
 */
class RecordedOutputTest {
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
    new Recordings(folder)
        .assertSame(recording, run.out() + run.err() + "exit code " + run.code() + "\n");
  }

  @Test
  void anExportHoldsWhatItDid() throws IOException {
    Path table = folder.resolve("export.csv");
    Run run = Run.of("export", workspace, "--out", table);
    new Recordings(folder)
        .assertSame("export.csv", Files.readString(table).replace("\uFEFF", "") + run.err());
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
      new Recordings(folder)
          .assertSame(recording + "." + format + ".txt", ReportText.of(Path.of(run.out().strip())));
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
}
