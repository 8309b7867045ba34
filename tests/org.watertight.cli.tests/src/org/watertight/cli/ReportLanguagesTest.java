package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openpdf.text.pdf.PdfName;
import org.openpdf.text.pdf.PdfReader;
import org.w3c.dom.Element;
import org.watertight.exchange.Samples;
import org.watertight.labels.Language;
import org.watertight.model.audit.Audit;
import org.watertight.store.FirmLabels;
import org.watertight.store.Workspace;
import org.watertight.testing.Checkout;

class ReportLanguagesTest {
  private static final String ODD = "=1+1 <b>a/b</b> & [$1]: \"it's\"";
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @ParameterizedTest
  @CsvSource({
    "es, Balance hídrico, Pérdidas reales, Agua no facturada, por un modelo",
    "fr, Bilan d’eau, Pertes réelles, Eau non facturée, par un modèle",
    "pt, Balanço hídrico, Perdas reais, Água não faturada, por um modelo"
  })
  void everyFormatHasTheTermsAndLambertsFigures(
      String language, String balance, String real, String nrw, String note) throws Exception {
    for (String format : List.of("pdf", "docx", "xlsx", "html")) {
      Path file = report(lambert(), language, "full", format);
      assertEquals("Lambert 2003 Table 1 - full report." + format, file.getFileName().toString());
      Printed report = Printed.read(file);
      boolean isRounded = !format.equals("xlsx");
      report.assertHas(
          balance,
          real + (isRounded ? " 730" : " 726"),
          nrw + (isRounded ? " 920" : " 917"),
          "ILI 1.28");
      assertEquals(
          2, report.text().replaceAll("\\s+", " ").split(note).length, "one note in the " + format);
      assertEquals(
          List.of(),
          Stream.of("losses", "System input", "Revenue", "Billed", "Contents", "not given", "DRAFT")
              .filter(report::has)
              .toList(),
          format);
      if (!format.equals("xlsx")) {
        assertEquals(language, declaredLanguage(file, format));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"es, y una media de 6.2", "fr, et une moyenne de 6.2", "pt, e média de 6.2"})
  void aPortfolioKeepsItsFiguresAndItsFileName(String language, String mean) throws Exception {
    Path file = report(Checkout.sample("south-africa-30.csv"), language, "portfolio", "html");
    assertEquals("Portfolio.html", file.getFileName().toString());
    Printed.read(file).assertHas(mean, "30 Utility 11 44,550 15.56");
  }

  @ParameterizedTest
  @ValueSource(strings = {"es", "fr", "pt"})
  void theFullestSampleKeepsItsSummaryToTwoPages(String language) throws Exception {
    Audit zones =
        Samples.audits().stream()
            .filter(audit -> !audit.getNight().getDistricts().isEmpty())
            .findFirst()
            .orElseThrow();
    try (var reader =
        new PdfReader(
            Files.readAllBytes(
                report(workspace().add(zones).path(), language, "summary", "pdf")))) {
      assertEquals(2, reader.getNumberOfPages());
    }
  }

  @Test
  void anEnglishReportSaysNothingOfTranslation() throws Exception {
    assertFalse(Printed.read(report(lambert(), "en", "summary", "html")).has("translated"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "docx", "xlsx", "html"})
  void aFirmsLabelStaysText(String format) throws Exception {
    reword("report.kind.summary", "report.kind.workbook", "report.column.figure");
    Path file = report(lambert(), "fr", "summary", format);
    Printed.read(file).assertHas(ODD + " Valeur");
    switch (format) {
      case "html" -> assertFalse(Files.readString(file).contains("<b>"));
      case "xlsx" -> assertEquals(1, sheetNames(file).size());
      case "docx" ->
          assertEquals(
              ODD, Printed.part(file, "docProps/core.xml").getDocumentElement().getTextContent());
      default -> {
        try (var reader = new PdfReader(Files.readAllBytes(file))) {
          assertEquals(ODD, reader.getInfo().get("Title"));
        }
      }
    }
  }

  @Test
  void sectionsWithOneTitleKeepTheirOwnSheets() throws Exception {
    int sheets = sheetNames(report(lambert(), "fr", "full", "xlsx")).size();
    reword("report.section.summary", "report.section.balance", "report.section.indicators");
    assertEquals(sheets, sheetNames(report(lambert(), "fr", "full", "xlsx")).size());
  }

  /** On the way it checks that each is valid, and that no cell is a formula. */
  private static List<String> sheetNames(Path file) throws IOException {
    List<String> names = new ArrayList<>();
    try (var book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      for (Sheet sheet : book) {
        WorkbookUtil.validateSheetName(sheet.getSheetName());
        names.add(sheet.getSheetName());
        sheet.forEach(
            row -> row.forEach(cell -> assertNotEquals(CellType.FORMULA, cell.getCellType())));
      }
    }
    return names;
  }

  private static String declaredLanguage(Path file, String format) throws Exception {
    if (format.equals("pdf")) {
      try (var reader = new PdfReader(Files.readAllBytes(file))) {
        return String.valueOf(reader.getCatalog().get(PdfName.LANG));
      }
    }
    return format.equals("docx")
        ? ((Element) Printed.part(file, "word/styles.xml").getElementsByTagName("w:lang").item(0))
            .getAttribute("w:val")
        : Files.readString(file).replaceFirst("(?s).*?<html lang=\"(\\w+)\">.*", "$1");
  }

  private void reword(String... keys) throws Exception {
    Map<String, String> labels = Stream.of(keys).collect(Collectors.toMap(key -> key, key -> ODD));
    new FirmLabels(workspace(), Language.fr).change(labels);
  }

  private Workspace workspace() throws Exception {
    return new Workspace(Files.createDirectories(folder.resolve("ws")));
  }

  private Path lambert() throws IOException {
    return Files.write(
        folder.resolve("t.csv"),
        Files.readAllLines(Path.of(Checkout.sample("worked-examples.csv"))).subList(0, 2));
  }

  private Path report(Object source, String language, String kind, String format) throws Exception {
    Run run =
        Run.of(
            "report",
            source,
            "--workspace",
            workspace().folder(),
            "--out",
            folder.resolve("out"),
            "--language",
            language,
            "--locale",
            "en-GB",
            "--kind",
            kind,
            "--format",
            format);
    assertEquals(0, run.code(), run.err());
    return Path.of(run.out().lines().findFirst().orElseThrow());
  }
}
