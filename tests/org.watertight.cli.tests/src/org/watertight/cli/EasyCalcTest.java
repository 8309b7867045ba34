package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.store.AuditFile;
import org.watertight.testing.Checkout;

class EasyCalcTest {
  @TempDir Path folder = Path.of("");

  private static double number(CSVRecord record, String key) {
    return Double.parseDouble(record.get(key));
  }

  private static CSVRecord calc(Path file) throws IOException {
    Run run = Run.of("calc", file, "--format", "csv");
    assertEquals(0, run.code(), run.err());
    return run.records().getFirst();
  }

  private Path changed(Consumer<XSSFWorkbook> change) throws IOException {
    Path file = folder.resolve("changed.xlsm");
    try (InputStream in = Files.newInputStream(Checkout.easyCalc());
        var book = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(file)) {
      change.accept(book);
      book.write(out);
    }
    return file;
  }

  private static Cell blank(XSSFWorkbook book, String sheet, String address) {
    var at = new CellAddress(address);
    return book.getSheet(sheet).getRow(at.getRow()).createCell(at.getColumn());
  }

  private static void assertRefused(Path file, String cause) {
    Run run = Run.of("calc", file, "--format", "csv");
    assertEquals(List.of(1, 1L), List.of(run.code(), run.out().lines().count()));
    assertTrue(run.err().startsWith(file + ": ") && run.err().contains(cause), run.err());
  }

  /** The figures are those that the workbook's own formulas gave. */
  @ParameterizedTest
  @CsvSource({"1, 7243431, 306316, 21.207", "2, 3273752, 382329, 9.421"})
  void aWorkbookGivesItsOwnResults(int number, double real, double limit, double ili)
      throws IOException {
    Path file = Checkout.outside("easycalc-made-up-" + number + ".xlsx");
    CSVRecord ours = calc(file);
    assertEquals(real, number(ours, "real_losses_m3"), 0.5);
    assertEquals(limit, number(ours, "real_losses_m3_limit"), 0.5);
    assertEquals(ili, number(ours, "ili"), 0.0005);
    String shown = Run.of("show", file, "--sections", "workbook").out();
    assertTrue(
        shown.contains("every result has the value")
            && shown.contains("The limits of UARL and the ILI differ")
            && !shown.contains("Where another limit"),
        shown);
  }

  @Test
  void aWorkbookWithMacrosGivesWhatArithmeticDoes() throws IOException {
    CSVRecord ours = calc(Checkout.easyCalc());
    double meters = 700_000 * 0.02 / 0.98;
    double theft = 100 * 4 * 0.125 * 365;
    double real = 1_200_000 - 800_000 - 10_000 - theft - meters - 1000;
    assertEquals(real, number(ours, "real_losses_m3"), 0.001);
    assertEquals(
        Math.sqrt(
            DoubleStream.of(20_000, 20_000, 5000, 0.4 * theft, 0.2 * meters)
                .map(limit -> limit * limit)
                .sum()),
        number(ours, "real_losses_m3_limit"),
        0.001);
    assertEquals(
        real / 365 / ((18 * 105 + 0.8 * 6000 + 25 * 30) * 50 * 0.75 / 1000),
        number(ours, "ili"),
        1e-6);
    assertEquals(
        List.of("Made-up Harbour Water 2023", "2023-01-01", "[]"),
        List.of(ours.get("name"), ours.get("period_start"), "[" + ours.get("findings") + "]"));
  }

  @Test
  void everyRowKeepsItsNameAndImportingAgainChangesNothing() throws Exception {
    Files.copy(Checkout.easyCalc(), folder.resolve("2023.xlsm"));
    Files.writeString(folder.resolve("~$2023.xlsm"), "Excel's lock");
    changed(
        book -> {
          blank(book, "Start", "P17").setCellValue(2024);
          blank(book, "Start", "M21").setCellValue(365);
        });
    Run run = Run.of("import", folder, "--workspace", folder.resolve(".ws"));
    assertEquals(List.of(0, 2L), List.of(run.code(), run.out().lines().count()), run.err());
    Audit audit = AuditFile.open(Path.of(run.out().lines().findFirst().orElseThrow())).audit();
    assertEquals(
        Set.of(
            "River",
            "Wells",
            "Export",
            "Homes",
            "Flat rate",
            "Flushing",
            "Illegal homes",
            "Customer meters",
            "Office errors",
            "Distribution",
            "Unrecorded",
            "Registered",
            "Illegal",
            "Low",
            "High",
            "Centre",
            "Hills"),
        Audits.contents(audit).stream()
            .filter(Row.class::isInstance)
            .map(row -> ((Row) row).getName())
            .collect(Collectors.toSet()));
    assertTrue(
        Run.of("import", folder, "--workspace", folder.resolve(".ws"))
            .err()
            .contains("2 audits unchanged"));
  }

  @Test
  void aDifferenceIsTracedToWhereItStarts() throws IOException {
    Run run =
        Run.of("calc", changed(book -> blank(book, "Meter Errors", "L40").setCellValue(2000)));
    assertTrue(
        run.err()
            .contains(
                "The difference starts at apparent losses, which is 33,536 m³ there and 34,536 m³ here."),
        run.err());
  }

  @Test
  void aBlankWorkbookIsNamedAsOne() throws IOException {
    assertRefused(
        changed(
            book ->
                Map.of("Sys. Input", List.of("D6", "D7"), "Billed Cons", List.of("D6", "D8", "H8"))
                    .forEach(
                        (sheet, cells) -> cells.forEach(address -> blank(book, sheet, address)))),
        "workbook is blank");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1, 2, 3})
  void rowsThatHaveMovedAreNeverMisread(int by) throws IOException {
    assertRefused(
        changed(book -> book.getSheet("Unauth. Cons.").shiftRows(5, 30, by)),
        "its sheet “Unauth. Cons.” is missing or is not laid out as in version 5.16");
  }

  @Test
  void anotherVersionIsReadOnlyIfItGivesItsOwnResults() throws IOException {
    Consumer<XSSFWorkbook> newer =
        book -> blank(book, "Start", "B7").setCellValue("Version 6.17 (2020)");
    assertTrue(
        Run.of("calc", changed(newer))
            .err()
            .contains("warning: this is a WB-EasyCalc 6.17 workbook"));
    assertRefused(
        changed(newer.andThen(book -> blank(book, "Sys. Input", "D6").setCellValue(5))),
        "this is a WB-EasyCalc 6.17 workbook");
  }

  @Test
  void aBadCellIsNamed() throws IOException {
    assertRefused(
        changed(book -> blank(book, "Network", "D7").setCellValue("1,200")),
        "sheet “Network”, cell D7: “1,200” is text");
    assertRefused(
        changed(book -> blank(book, "Pressure", "F7").setCellValue(-4)),
        "sheet “Pressure”, cell F7: ");
  }
}
