package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.audit.Audit;

class WorkbookTest {
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private static Row row(Sheet sheet, int number, Object... cells) {
    Row row = sheet.createRow(number - 1);
    for (int i = 0; i < cells.length; i++) {
      Cell cell = row.createCell(i + 1);
      if (cells[i] instanceof Number value) {
        cell.setCellValue(value.doubleValue());
      } else if (cells[i].toString().startsWith("=")) {
        cell.setCellFormula(cells[i].toString().substring(1));
      } else {
        cell.setCellValue(cells[i].toString());
      }
    }
    return row;
  }

  private static void format(Cell cell, String format) {
    Workbook book = cell.getSheet().getWorkbook();
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    cell.setCellStyle(style);
  }

  /** Under a misleading name, since the contents decide. */
  private Path save(Workbook book) throws IOException {
    Path file = folder.resolve("book.csv");
    try (book;
        OutputStream out = Files.newOutputStream(file)) {
      book.write(out);
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void aWorkbookAsPeopleKeepItGivesTheCleanResult(boolean xlsx, boolean calculated)
      throws IOException {
    Workbook book = xlsx ? new XSSFWorkbook() : new HSSFWorkbook();
    row(book.createSheet("Notes"), 1, "Name", "Some notes", 234.567);
    Sheet sheet = book.createSheet("Audits");
    row(sheet, 1, "Water audits");
    row(
        sheet,
        3,
        "Name",
        "System input",
        "Time pressurised",
        "Period start",
        "Pressure",
        "Exported");
    row(sheet, 4, "", "Ml", "(%)", "", "bar", "Ml");
    Row data = row(sheet, 6, "Łódź & Co", "=1000+Notes!D1", 0.75, 45_000, 4.125, "n/a");
    format(data.getCell(2), "#,##0");
    format(data.getCell(3), "0%");
    format(data.getCell(4), "dd/mm/yy");
    row(sheet, 7, "Total", "=SUM(C6:C6)");
    if (calculated) {
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    }
    Imported read = Imported.of(save(book));
    assertEquals("Łódź & Co", read.only().getName());
    assertEquals(1_234_567, read.value(Figure.SYSTEM_INPUT), 1e-6);
    assertEquals(75, read.value(Figure.TIME_PRESSURISED), 1e-9);
    assertEquals(new BigDecimal("4.125"), read.only().getPressures().getPressure().getValue());
    assertEquals(LocalDate.of(2023, 3, 15), read.only().getPeriodStart());
    assertTrue(
        read.says("sheet 'Notes': warning: it holds no audit table"), read.problems().toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyVisibleSheetOfAuditsIsReadAndABadFormulaIsNamed(boolean xlsx) throws IOException {
    Workbook book = xlsx ? new XSSFWorkbook() : new HSSFWorkbook();
    for (String year : List.of("2023", "2024", "Old")) {
      Sheet sheet = book.createSheet(year);
      row(sheet, 1, "client", "days", "system input [Ml]");
      row(sheet, 2, "North " + year, 365, 10);
      row(sheet, 3, "", 365, year.equals("2024") ? "=1/0" : 20);
      sheet.addMergedRegion(CellRangeAddress.valueOf("B2:B3"));
    }
    book.setSheetHidden(2, true);
    Path file = save(book);
    Imported read = Imported.of(file);
    assertEquals(
        List.of("North 2023", "North 2023", "North 2024"),
        read.audits().stream().map(Audit::getClient).toList());
    assertTrue(
        read.says("sheet '2024', row 3, column D (system input [Ml]): its formula gives #DIV/0!")
            && read.says("'Old': warning: it is hidden"),
        read.problems().toString());
    assertEquals(
        2,
        Imported.of(
                file,
                Mapping.NONE.with(
                    new ReadOptions(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of("old"),
                        Optional.empty())))
            .audits()
            .size());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aWorkbookThatIsCutShortIsRefused(boolean xlsx) throws IOException {
    Workbook book = xlsx ? new XSSFWorkbook() : new HSSFWorkbook();
    row(book.createSheet(), 1, "name");
    Path file = save(book);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1500));
    assertTrue(Imported.of(file).says("is a damaged workbook"));
  }

  @Test
  void anEncryptedWorkbookIsRefusedAsSuch() throws IOException {
    Path file = folder.resolve("locked.xlsx");
    try (var parts = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      parts.createDocument(new ByteArrayInputStream(new byte[99]), "EncryptedPackage");
      parts.writeFilesystem(out);
    }
    assertTrue(Imported.of(file).says("password"));
  }

  @ParameterizedTest
  @CsvSource({
    "content.xml,1,OpenDocument",
    "word/document.xml,1,Word",
    "xl/workbook.xml,30,is too large"
  })
  void anotherKindOfZipOrAnInflatedOneIsRefusedUnread(String part, int megabytes, String cause)
      throws IOException {
    Path file = folder.resolve("other.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry(part));
      zip.write(new byte[megabytes << 20]);
    }
    assertTrue(Imported.of(file).says(cause));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250,Łódź Żywiec",
    "windows-1251,Нижний Новгород",
    "windows-1253,Θεσσαλονίκη",
    "windows-1252,São João d’Água",
    "windows-1252,Müller Straße"
  })
  void aWindowsCodePageIsFoundAndNamed(String charset, String name) throws IOException {
    Imported read =
        Imported.of(
            Files.write(
                folder.resolve("t.csv"),
                ("name;days\n" + name + ";365").getBytes(Charset.forName(charset))));
    assertEquals(name, read.only().getName());
    assertTrue(read.says("is read as " + charset));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aUnitInACellsFormatCountsAsIfTyped(boolean xlsx) throws IOException {
    Workbook book = xlsx ? new XSSFWorkbook() : new HSSFWorkbook();
    Sheet sheet = book.createSheet("Audits");
    row(sheet, 1, "name", "pressure [m]", "system input [m3]");
    Row same = row(sheet, 2, "Metres", 60, 5000);
    format(same.getCell(2), "0\" m\"");
    format(same.getCell(3), "#,##0,\" Ml\"");
    format(row(sheet, 3, "Pounds", 85, 5000).getCell(2), "0\" psi\"");
    row(sheet, 4, "Average", 72.5, 5000);
    Imported read = Imported.of(save(book));
    assertEquals(
        List.of(60.0, 5000.0),
        List.of(read.value(Figure.PRESSURE), read.value(Figure.SYSTEM_INPUT)));
    assertTrue(
        read.says("85 psi") && read.says("'Average' is taken for a total"),
        read.problems().toString());
  }
}
