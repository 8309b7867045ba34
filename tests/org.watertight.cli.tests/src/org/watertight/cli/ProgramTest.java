package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.labels.Language;
import org.watertight.store.FirmLabels;
import org.watertight.store.Workspace;
import org.watertight.testing.Checkout;
import org.watertight.testing.Pdf;

/** What the command line says of itself, its language, and its work on several cores. */
class ProgramTest {
  private static final String EXAMPLES = Checkout.sample("worked-examples.csv");

  @Test
  void theVersionIsOneLine() {
    Run run = Run.of("--version");
    assertEquals(0, run.code());
    assertTrue(run.out().matches("Watertight \\d+\\.\\d+\\.\\d+\\S*\\R"), run.out());
  }

  @ParameterizedTest
  @CsvSource({
    "re,report request",
    "report --k,--kind",
    "calc --format j,json",
    "report --language f,fr"
  })
  void bashCompletesCommandsOptionsAndValues(String typed, String offered, @TempDir Path folder)
      throws Exception {
    Path script = Files.writeString(folder.resolve("completion"), Run.of("completion").out());
    String ask =
        ". \"$1\"; COMP_LINE=\"watertight $2\"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
            + " _complete_watertight; printf '%s\\n' \"${COMPREPLY[@]}\" | sort | xargs";
    Process bash = new ProcessBuilder("bash", "-c", ask, "-", script.toString(), typed).start();
    assertEquals(
        offered, new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
  }

  @Test
  void aFirmsLabelReachesItsReportsAndNoResult(@TempDir Path folder) throws Exception {
    Path home = folder.resolve("ws");
    Run.of("import", EXAMPLES, "--workspace", home);
    String before = Run.of("calc", home, "--format", "json").out();
    for (Language language : List.of(Language.en, Language.es)) {
      new FirmLabels(new Workspace(home), language)
          .change(Map.of("figures.figure.real-losses", "Fugas <b>físicas</b> " + language));
    }
    Run report = Run.of("report", home, "--out", folder.resolve("out"), "--language", "es");
    assertEquals(0, report.code(), report.err());
    assertTrue(
        Pdf.read(Path.of(report.out().lines().findFirst().orElseThrow()))
            .has("Fugas <b>físicas</b> es"));
    assertEquals(before, Run.of("calc", home, "--format", "json").out());
    assertEquals(2, Run.of("report", home, "--out", folder, "--language", "xx").code());
  }

  /** More rows than the pipeline holds at once. Row n has n Ml of losses on 10,000 Ml billed. */
  @Test
  void aLongTableKeepsItsOrderAndItsFigures(@TempDir Path folder) throws IOException {
    int rows = 2500;
    Path table =
        Files.writeString(
            folder.resolve("long.csv"),
            IntStream.rangeClosed(1, rows)
                .mapToObj(row -> "Made-up " + row + "," + (10_000 + row) + ",10000,3\n")
                .collect(
                    Collectors.joining(
                        "",
                        "name,system input [Ml],billed authorised [Ml],billed authorised error [%]\n",
                        "")));
    var records = Run.of("calc", table, "--format", "csv").records();
    assertEquals(rows, records.size());
    for (int row = 1; row <= rows; row++) {
      assertEquals("Made-up " + row, records.get(row - 1).get("name"));
      assertEquals(String.valueOf(1000 * row), records.get(row - 1).get("real_losses_m3"));
      assertEquals(
          300_000, Double.parseDouble(records.get(row - 1).get("real_losses_m3_limit")), 1e-6);
    }
  }
}
