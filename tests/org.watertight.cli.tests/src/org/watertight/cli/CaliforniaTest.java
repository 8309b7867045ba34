package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.testing.Checkout;

class CaliforniaTest {
  private static final Path EXPORT =
      Checkout.path("../shared/data/outside/california-audits-2016-2018.csv");
  private static final Map<String, String> VOLUMES =
      Map.of(
          "water_supplied_m3",
          "WS_WATER_SUPPLIED_VOL",
          "unbilled_unmetered_m3",
          "AC_UNBILL_UNMETER_VOL",
          "authorised_m3",
          "AC_AUTH_CONSUMPTION_VOL",
          "unauthorised_m3",
          "WL_UNAUTH_CONS_VOL",
          "meter_inaccuracies_m3",
          "WL_CUST_MTR_INACC_VOL",
          "data_handling_m3",
          "WL_SYS_DATA_ERR_VOL",
          "apparent_losses_m3",
          "WL_APPARENT_LOSSES_VOL",
          "real_losses_m3",
          "WL_REAL_LOSSES_VOL",
          "water_losses_m3",
          "WL_WATER_LOSSES_VOL",
          "nrw_m3",
          "NRW_NON_REVENUE_WATER_VOL");

  private static double number(CSVRecord record, String key) {
    return record.get(key).matches("[-\\d].*") ? Double.parseDouble(record.get(key)) : Double.NaN;
  }

  @Test
  void everyFiledAuditIsRecalculatedFromItsInputs(@TempDir Path folder) throws IOException {
    Assumptions.assumeTrue(Files.exists(EXPORT), "California's export is not here");
    List<CSVRecord> filed = Run.parse(Files.readString(EXPORT));
    // Without the filed results, so that none can be copied.
    List<String> inputs =
        filed.getFirst().toMap().keySet().stream()
            .filter(
                name ->
                    !VOLUMES.containsValue(name.replace("_AF", ""))
                        && !name.matches("PI_.*|SA_.*(VOL|ANN_COST)"))
            .toList();
    var text = new StringBuilder();
    CSVFormat.DEFAULT.printRecord(text, inputs.toArray());
    for (CSVRecord row : filed) {
      CSVFormat.DEFAULT.printRecord(text, inputs.stream().map(row::get).toArray());
    }
    Run run =
        Run.of("calc", Files.writeString(folder.resolve("inputs.csv"), text), "--format", "csv");
    assertEquals(0, run.code(), run.err());
    assertEquals(
        27,
        run.err().lines().filter(line -> line.endsWith("is empty, and gives no audit")).count());
    int matched = 0;
    int beyondKerb = 0;
    for (CSVRecord ours : run.records()) {
      CSVRecord theirs = filed.get(Integer.parseInt(ours.get("source_row")) - 2);
      if (!theirs.get("WL_REAL_LOSSES_VOL").isEmpty()) {
        boolean lacksPipe = ours.get("findings").contains("not at the kerb");
        compare(ours, theirs, lacksPipe);
        matched++;
        beyondKerb += lacksPipe ? 1 : 0;
      }
    }
    assertEquals(List.of(1425, 5), List.of(matched, beyondKerb));
  }

  private static void compare(CSVRecord ours, CSVRecord theirs, boolean lacksPipe) {
    String row = "row " + ours.get("source_row") + " ";
    double unit =
        theirs.get("VOLUME_REPORTING_UNITS").equals("Acre-feet") ? 1233.48183754752 : 3785.411784;
    double slack = 1e-6 * number(theirs, "WS_WATER_SUPPLIED_VOL");
    VOLUMES.forEach(
        (key, column) ->
            assertEquals(number(theirs, column), number(ours, key) / unit, slack, row + key));
    assertEquals(
        number(theirs, "PI_FI_NON_REV_PERCENT_BY_VOL"),
        number(ours, "nrw_percent") / 100,
        1e-6,
        row);
    assertEquals(number(theirs, "WATER_AUDIT_VALIDITY_SCORE"), number(ours, "validity_score"), row);
    if (!ours.get("validity_score").isEmpty()) {
      assertEquals(ours.get("validity_score"), ours.get("calculated_validity_score"), row);
    }
    if (!theirs.get("PI_FI_NON_REV_PERCENT_BY_COST").isEmpty()) {
      double share = number(theirs, "PI_FI_NON_REV_PERCENT_BY_COST");
      assertEquals(
          share, number(ours, "nrw_value_percent") / 100, 1e-5 * Math.max(1, share), row + "cost");
    }
    if (!lacksPipe) {
      double ili = number(theirs, "PI_INFRASTRUCT_LEAKAGE_INDEX");
      assertEquals(
          number(theirs, "SA_UNAVOID_ANN_REAL_LOSSES_VOL"),
          number(ours, "uarl_m3") / unit,
          slack,
          row + "UARL");
      assertEquals(
          ili,
          number(ours, "ili"),
          Double.isNaN(ili) ? 0 : 1e-6 * Math.max(1, Math.abs(ili)),
          row + "ILI");
    }
  }

  /** Made-up filings in the export's layout: supplier, system id, day filed, own sources. */
  private static Path export(Path file, String... rows) throws IOException {
    String adjustments =
        Stream.of(
                "WS_OWN_SOURCES",
                "WS_IMPORTED",
                "WS_EXPORTED",
                "AC_UNBILL_UNMETER",
                "WL_UNAUTH_CONS",
                "WL_CUST_MTR_INACC",
                "WL_SYS_DATA_ERR")
            .map(item -> "," + item + "_ERR_ADJ_TYPE," + item + "_ERR_PERCENT," + item + "_ERR_VOL")
            .collect(Collectors.joining());
    return Files.writeString(
        file,
        "WATER_SUPPLIER_NAME,PWS_ID_OR_OTHER_ID,SUBMITTED_DATE,WS_OWN_SOURCES_VOL,CONTACT_EMAIL,REPORTING_START_DATE,REPORTING_END_DATE,VOLUME_REPORTING_UNITS,WS_IMPORTED_VOL,WS_EXPORTED_VOL,AC_BILL_METER_VOL,AC_BILL_UNMETER_VOL,AC_UNBILL_METER_VOL,SD_LENGTH_MAINS_MILES,SD_NUM_SERVICE_CONN,SD_AVG_OPER_PRESSURE_PSI"
            + adjustments
            + Arrays.stream(rows)
                .map(
                    row ->
                        "\n"
                            + row
                            + ",desk@example.org,44197,44561,Megalitres (thousand cubic metres),,,700,,,100,5000,60,1,-0.02,99"
                            + ",1,,".repeat(6))
                .collect(Collectors.joining()));
  }

  @Test
  void resubmissionsAreKeptAndMarkedAcrossFiles(@TempDir Path folder) throws IOException {
    Path workspace = folder.resolve("ws");
    Path first =
        export(
            folder.resolve("a.csv"),
            "Made-up Water,990003,44700.5,980",
            "Made-up Water,CA0990003,44600.5,490",
            "Made-up Water,CA0990004,44600.6,1960");
    Run calc = Run.of("calc", first, "--format", "csv");
    assertEquals(List.of("CA0990003", "CA0990003", "CA0990004"), calc.column("system"));
    assertEquals(List.of("false", "true", "false"), calc.column("superseded"));
    assertEquals(1_000_000, Double.parseDouble(calc.column("water_supplied_m3").getFirst()), 1e-6);
    assertEquals(0, Run.of("import", first, "--workspace", workspace).code());
    Run.of(
        "import",
        export(folder.resolve("b.csv"), "Made-up Water,CA0990004,44900.1,1970"),
        "--workspace",
        workspace);
    assertTrue(
        Run.of("import", first, "--workspace", workspace).err().contains("3 audits unchanged"));
    assertEquals(
        List.of("false", "false", "true", "true"),
        Run.of("calc", workspace, "--format", "csv").column("superseded").stream()
            .sorted()
            .toList());
  }

  @Test
  void anExportThatLacksAnInputIsRefused(@TempDir Path folder) throws IOException {
    Path file = export(folder.resolve("a.csv"), "Made-up Water,990003,44700.5,980");
    Run run =
        Run.of(
            "calc",
            Files.writeString(file, Files.readString(file).replace("WS_EXPORTED_VOL", "OTHER")));
    assertEquals(1, run.code());
    assertTrue(run.err().contains("lacks WS_EXPORTED_VOL"), run.err());
  }
}
