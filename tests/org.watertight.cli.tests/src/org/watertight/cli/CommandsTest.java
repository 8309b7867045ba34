package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.testing.Checkout;
import org.watertight.testing.Pdf;

class CommandsTest {
  private static final String EXAMPLES = Checkout.sample("worked-examples.csv");

  private Path folder = Path.of("");
  private String out = "";
  private String err = "";

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private int run(Object... arguments) {
    Run run = Run.of(arguments);
    out = run.out();
    err = run.err();
    return run.code();
  }

  private Path table(String... rows) throws IOException {
    return Files.writeString(
        folder.resolve("t.csv"),
        "name,country class,days,mains [km],connections,pressure [m],system input [Ml],billed authorised [Ml]\n"
            + String.join("\n", rows));
  }

  private List<CSVRecord> csv() throws IOException {
    return Run.parse(out);
  }

  @Test
  void jsonHasEveryPromisedKey() {
    assertEquals(0, run("calc", EXAMPLES, "--format", "json"));
    JsonObject lambert = JsonParser.parseString(out).getAsJsonArray().get(0).getAsJsonObject();
    for (String key :
        """
        days system_input_m3 water_supplied_m3 authorised_m3 nrw_m3 water_losses_m3
        apparent_losses_m3 real_losses_m3 uarl_m3_per_day ili ali real_l_per_connection_day
        real_l_per_connection_day_m real_l_per_km_day apparent_l_per_account_day nrw_percent
        nrw_value_percent background_m3 reported_m3 unreported_m3 component_real_losses_m3
        hidden_losses_m3"""
            .split("\\s+")) {
      assertTrue(lambert.has(key) && lambert.has(key + "_limit"), key);
    }
    assertEquals(2, lambert.get("source_row").getAsInt());
    assertEquals(726_000, lambert.get("real_losses_m3").getAsDouble(), 1e-6);
    assertEquals(0.2059 * 726_000, lambert.get("real_losses_m3_limit").getAsDouble(), 40);
    assertTrue(
        lambert.get("wbi_band").isJsonNull() && lambert.get("nrw_value_percent").isJsonNull());
    assertEquals(0, lambert.getAsJsonArray("findings").size());
  }

  @Test
  void csvIgnoresTheLocaleAndKeepsTextAsText() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(
          0,
          run(
              "calc",
              table("\"=1+1, really\",developed,365,100,6000,50,1000,700"),
              "--format",
              "csv"));
    } finally {
      Locale.setDefault(before);
    }
    CSVRecord record = csv().getFirst();
    assertEquals("'=1+1, really", record.get("name"));
    assertEquals(300_000 / 120_450.0, Double.parseDouble(record.get("ili")), 1e-12);
    assertEquals("B", record.get("wbi_band"));
    assertEquals("", record.get("apparent_losses_m3"));
    assertEquals(2, record.get("findings").split("; ").length);
  }

  @Test
  void badInputCostsOnlyItselfAndExitsWithOne() throws IOException {
    assertEquals(
        1,
        run(
            "calc",
            folder.resolve("none.csv"),
            table("A,,365,100,6000,50,x,700", "B,,365,100,6000,50,1000,700"),
            "--format",
            "csv"));
    assertEquals(List.of("B"), csv().stream().map(record -> record.get("name")).toList());
    assertTrue(
        err.contains("none.csv: cannot be read: no such file")
            && err.contains("row 2, column G (system input [Ml]): 'x' is not a number"),
        err);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "calc",
        "calc x --format xml",
        "import x",
        "report x",
        "report x --out o --format odt",
        "report x --out o --sections summary",
        "report x --out o --anonymous A",
        "report x --out o --locale xx",
        "frobnicate",
        "calc x --volume-unit MG"
      })
  void wrongUsageExitsWithTwo(String line) {
    assertEquals(2, run((Object[]) line.split(" ")));
    assertEquals("", out);
    assertTrue(err.contains("--help"), err);
  }

  @Test
  void onlyCheckExitsOnAFinding() throws IOException {
    Path table = table("Sound,,365,100,6000,50,1000,700");
    assertEquals(0, run("check", table));
    assertTrue(out.contains("Sound (row 2): warning: Unbilled use is not given"), out);
    table("Impossible,,365,100,6000,50,600,700");
    assertEquals(0, run("calc", table));
    assertEquals(1, run("check", table, "--format", "csv"));
    assertEquals("error", csv().getFirst().get("severity"));
    assertTrue(csv().getFirst().get("message").startsWith("Water losses are negative (-100 Ml)"));
  }

  @Test
  void anImportedAuditGivesItsRowsResultsAndIsNotOverwrittenUnasked() throws IOException {
    Path workspace = folder.resolve("new/ws");
    assertEquals(0, run("import", table("A,,365,100,6000,50,1000,700"), "--workspace", workspace));
    assertEquals(1, run("import", table("A,,365,100,6000,50,1100,700"), "--workspace", workspace));
    run("calc", workspace, "--format", "csv");
    assertEquals(
        List.of("300000"), csv().stream().map(record -> record.get("real_losses_m3")).toList());
    assertEquals(0, run("import", folder.resolve("t.csv"), "--workspace", workspace, "--replace"));
    run("calc", workspace, "--format", "csv");
    assertEquals(
        List.of("400000"), csv().stream().map(record -> record.get("real_losses_m3")).toList());
  }

  @Test
  void reportsKeepUsersTextAndSurviveAnyAudit() throws IOException {
    String name = "<b>Łódź</b> Потери Ωμέγα =1+1";
    assertEquals(
        0,
        run(
            "report",
            table(name + ",developing,365,100,6000,50,600,700", "Empty,,,,,,,", "empty,,365,,,,5,"),
            "--out",
            folder),
        err);
    List<Path> files = out.lines().map(Path::of).toList();
    assertEquals("empty (2).pdf", files.get(2).getFileName().toString());
    Pdf negative = Pdf.read(files.get(0));
    assertTrue(
        negative.has(name) && negative.has("-100 Ml") && negative.has("This audit has errors"),
        negative.text());
    assertTrue(Pdf.read(files.get(1)).has("There is no water balance yet"));
  }

  @Test
  void aReportIsMadeWhicheverInputsAreMissing() throws IOException {
    String[] cells = "developed,365,100,6000,50,1000,700".split(",");
    var random = new Random(1);
    List<String> rows =
        new ArrayList<>(
            List.of(
                "No network,,,,,,1000,700",
                "No losses,,365,100,6000,50,700,700",
                "Zeros,,365,0,0,50,0,0"));
    for (int i = 0; i < 12; i++) {
      rows.add(
          "Audit "
              + i
              + Arrays.stream(cells)
                  .map(cell -> random.nextInt(4) == 0 ? "," : "," + cell)
                  .collect(Collectors.joining()));
    }
    assertEquals(0, run("report", table(rows.toArray(String[]::new)), "--out", folder), err);
    assertEquals(rows.size(), out.lines().count());
    assertTrue(Pdf.read(folder.resolve("No network.pdf")).has("300 Ml"));
  }

  @Test
  void theComponentExampleReachesTheKeysAndTheReport() throws IOException {
    String table = Checkout.sample("component-example.csv");
    assertEquals(0, run("calc", table, "--format", "csv"));
    assertEquals("", err);
    assertEquals(
        1_089_921, Double.parseDouble(csv().getFirst().get("component_real_losses_m3")), 1);
    assertEquals(232_416, Double.parseDouble(csv().getFirst().get("hidden_losses_m3_limit")), 1);
    assertEquals("agree", csv().getFirst().get("verdict"));
    assertEquals(0, run("report", table, "--kind", "full", "--out", folder), err);
    Pdf pdf = Pdf.read(Path.of(out.strip()));
    assertTrue(
        pdf.has("estimates of leakage agree")
            && pdf.has("110 ± 230 Ml")
            && pdf.has("Unreported bursts 434 Ml"),
        pdf.text());
  }

  @Test
  void burstsAccountsForEveryRowOfALog() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            """
      Repairs of Made-up Water
      Reported date;Repaired;Type;Diameter (in);Status
      13/01/2023 06:00;14/01/2023 18:00;Main;6;Done
      01/02/2023;01/02/2023 12:00;main;6,0;done
      31/12/2023 23:59;;Main;;Done
      05/03/2023;;Service;0,75;Done
      05/03/2023;;Main;6;Cancelled
      01/01/2024;;Main;6;Done
      20/04/2023;19/04/2023;Main;6;Done
      soon;;Main;6;Done
      """);
    assertEquals(
        1,
        run(
            "bursts",
            log,
            "--from",
            "2023-01-01",
            "--to",
            "2023-12-31",
            "--where",
            "status=Done",
            "--format",
            "csv"));
    assertEquals(
        List.of("mains 152.4 2 1", "mains  1 ", "connections 19.05 1 "),
        csv().stream()
            .map(
                row ->
                    String.join(
                        " ",
                        row.get("part"),
                        row.get("size_mm"),
                        row.get("count"),
                        row.get("repair_days")))
            .toList());
    assertTrue(err.contains("8 rows: 4 counted, 2 filtered out, 2 unreadable"), err);
    assertTrue(
        err.contains(
                "row 9, column B (Repaired): the repair is dated '19/04/2023', before its report")
            && err.contains("row 10, column A"),
        err);
    assertEquals(
        1,
        run("bursts", log, "--from", "2023-01-01", "--to", "2023-12-31", "--date-column", "Type"));
    assertTrue(err.contains("column C (Type) has no readable date: row 3 has 'Main'"), err);
    assertEquals(2, run("bursts", log, "--from", "2023-01-01", "--to", "2022-12-31"));
  }

  @Test
  void kitchenerHadEightyNineCompletedMainRepairsIn2022() throws IOException {
    Path log = Checkout.path("../shared/data/outside/kitchener-main-breaks.csv");
    Assumptions.assumeTrue(
        Files.exists(log), "skipped: the City of Kitchener's log is not beside the checkout");
    assertEquals(
        0,
        run(
            "bursts",
            log,
            "--from",
            "2022-01-01",
            "--to",
            "2022-12-31",
            "--where",
            "STATUS=REPAIR COMPLETED",
            "--format",
            "csv"),
        err);
    assertEquals(
        Map.of("mains", 89, "connections", 6),
        csv().stream()
            .collect(
                Collectors.toMap(
                    row -> row.get("part"),
                    row -> Integer.parseInt(row.get("count")),
                    Integer::sum)));
    assertTrue(err.contains("2766 rows: 95 counted"), err);
  }

  @Test
  void burstsCountsWhatItCanOfAnUntidyLog() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            """
      Reported,Repaired,Type,Size
      2022-01-01,2022-01-03,Main,DN150
      2022-01-01,2032-01-02,Main,150 mm
      2022-01-01,pending,Main,6"
      2022-01-01,,Sewer main,150
      """);
    assertEquals(
        1, run("bursts", log, "--from", "2022-01-01", "--to", "2022-12-31", "--format", "csv"));
    assertEquals(
        List.of("150 2 2", "152.4 1 "),
        csv().stream()
            .map(
                row ->
                    String.join(" ", row.get("size_mm"), row.get("count"), row.get("repair_days")))
            .toList());
    assertTrue(
        err.contains("over a year after")
            && err.contains("3 counted, 0 filtered out, 1 unreadable"),
        err);
    run("bursts", log, "--from", "2022-01-01", "--to", "2022-12-31", "--where", "Type=Mian");
    assertTrue(err.contains("no row has 'mian'"), err);
  }
}
