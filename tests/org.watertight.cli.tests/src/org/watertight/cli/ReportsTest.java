package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.SimpleBookmark;
import org.openpdf.text.pdf.parser.PdfTextExtractor;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.Commentary;
import org.watertight.store.Workspace;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUpPortfolio;

class ReportsTest {
  private static final String ODD = "=1+1 <b>Łódź</b> & Потери Ωμέγα";
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private Path report(Object source, String... options) {
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("report", source, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    assertEquals(0, run.code(), run.err());
    return Path.of(run.out().lines().findFirst().orElseThrow());
  }

  private Path lambert() throws IOException {
    return Files.write(
        folder.resolve("t.csv"),
        Files.readAllLines(Path.of(Checkout.sample("worked-examples.csv"))).subList(0, 2));
  }

  /** Five years of eight made-up systems. The first has bursts. */
  private Path workspace() throws Exception {
    var workspace = new Workspace(Files.createDirectories(folder.resolve("ws")));
    for (int i = 0; i < 40; i++) {
      workspace.add(MadeUpPortfolio.audit(i));
    }
    return workspace.folder();
  }

  /** Lambert's 726 ± 149 Ml, 917 ± 133 Ml and 6,117 ± 122 Ml, each to its limit's second digit. */
  @ParameterizedTest
  @CsvSource({
    "summary,pdf",
    "summary,docx",
    "summary,xlsx",
    "summary,html",
    "full,pdf",
    "full,docx",
    "full,xlsx",
    "full,html"
  })
  void everyFormatShowsThePublishedFigures(String kind, String format) throws Exception {
    Printed report =
        Printed.read(report(lambert(), "--kind", kind, "--format", format, "--locale", "en-GB"));
    report.assertHas(
        "Lambert 2003 Table 1",
        format.equals("xlsx") ? "6,117" : "6,120",
        "920",
        "730",
        "± 21%",
        "ILI 1.28",
        "UARL 1,556 m³/day",
        "needs accounts");
    assertFalse(report.has("Component analysis 6") || report.has("Trend"), report.text());
  }

  /** TT 244/05 gives the thirty utilities a mean ILI of about 6, and utility 11 the highest. */
  @ParameterizedTest
  @ValueSource(strings = {"pdf", "docx", "xlsx", "html"})
  void aPortfolioRanksTheThirtyUtilities(String format) throws Exception {
    Printed.read(
            report(
                Checkout.sample("south-africa-30.csv"),
                "--kind",
                "portfolio",
                "--format",
                format,
                "--locale",
                "en-GB"))
        .assertHas(
            "30 audits",
            "and a mean of 6.2",
            format.equals("xlsx") ? "Utility 11 30 44,550 15.56" : "30 Utility 11 44,550 15.56",
            "Potential savings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "docx", "xlsx", "html"})
  void usersTextStaysText(String format) throws Exception {
    Audit audit = MadeUpPortfolio.audit(0);
    audit.setName(ODD);
    Commentary remark = AuditFactory.eINSTANCE.createCommentary();
    remark.setSection("balance");
    remark.setText("<script>alert(1)</script>\n=SUM(A1:A2)");
    audit.getReview().getCommentary().add(remark);
    var workspace = new Workspace(Files.createDirectory(folder.resolve("ws")));
    workspace.add(audit);
    Path file = report(workspace.folder(), "--kind", "full", "--format", format);
    Printed.read(file).assertHas(ODD, "<script>alert(1)</script> =SUM(A1:A2)", "DRAFT");
    if (format.equals("html")) {
      assertFalse(
          Pattern.compile("<script|<b>|(src|href)=\"(?!data:|#)")
              .matcher(Files.readString(file))
              .find());
    }
  }

  @Test
  void aWorkbookHoldsUnroundedNumbersAndNoFormula() throws Exception {
    Map<String, Double> values = new HashMap<>();
    try (var book =
        new XSSFWorkbook(
            new ByteArrayInputStream(
                Files.readAllBytes(
                    report(
                        lambert(), "--kind", "full", "--format", "xlsx", "--locale", "de-DE"))))) {
      for (Sheet sheet : book) {
        for (Row row : sheet) {
          for (Cell cell : row) {
            assertNotEquals(CellType.FORMULA, cell.getCellType());
            if (cell.getColumnIndex() == 1 && cell.getCellType() == CellType.NUMERIC) {
              values.putIfAbsent(row.getCell(0).getStringCellValue(), cell.getNumericCellValue());
            }
          }
        }
      }
    }
    assertEquals(
        List.of(6117.0, 726.0, 16_359.0),
        Stream.of("System input", "Real losses", "Connections").map(values::get).toList());
    assertEquals(726 / (1.556 * 365), values.getOrDefault("ILI", 0.0), 0.0005);
    assertNotEquals(1.28, values.get("ILI"));
  }

  @Test
  void aDocumentHasRealHeadingsAndColumnWidths() throws Exception {
    var document =
        Printed.part(
            report(
                lambert(),
                "--kind",
                "full",
                "--format",
                "docx",
                "--sections",
                "balance,glossary,trend"),
            "word/document.xml");
    NodeList styles = document.getElementsByTagName("w:pStyle");
    assertEquals(
        List.of("1  Water balance", "2  Glossary"),
        IntStream.range(0, styles.getLength())
            .mapToObj(i -> (Element) styles.item(i))
            .filter(style -> style.getAttribute("w:val").equals("Heading1"))
            .map(style -> style.getParentNode().getParentNode().getTextContent())
            .toList());
    assertTrue(
        Integer.parseInt(
                ((Element) document.getElementsByTagName("w:gridCol").item(0)).getAttribute("w:w"))
            > 1000);
  }

  @Test
  void bookmarksAndContentsPointAtTheirSections() throws Exception {
    Path file = report(workspace(), "--kind", "full", "--paper", "letter", "--locale", "de-DE");
    try (var reader = new PdfReader(Files.readAllBytes(file))) {
      assertEquals(612, reader.getPageSize(2).getWidth(), 0.5);
      reader.consolidateNamedDestinations();
      var pages = new PdfTextExtractor(reader);
      List<Map<String, Object>> bookmarks = SimpleBookmark.getBookmarkList(reader);
      assertTrue(bookmarks.size() >= 10, bookmarks.toString());
      for (Map<String, Object> bookmark : bookmarks) {
        String title = String.valueOf(bookmark.get("Title"));
        String page = String.valueOf(bookmark.get("Page")).split(" ")[0];
        new Printed(pages.getTextFromPage(2)).assertHas(title + page);
        new Printed(pages.getTextFromPage(Integer.parseInt(page))).assertHas(title, "DRAFT");
      }
    }
    Printed.read(file).assertHas("± 5,0%");
  }

  @Test
  void anAnonymousPortfolioNamesOneClient() throws Exception {
    Printed report =
        Printed.read(
            report(
                workspace(),
                "--kind",
                "portfolio",
                "--format",
                "docx",
                "--anonymous",
                "Made-up client 2"));
    report.assertHas("Made-up system 5", "Other 4");
    assertFalse(report.has("Made-up system 1") || report.has("Made-up client 1"), report.text());
  }

  @Test
  void theFirmsOwnDesignIsUsedAndABrokenOneLeavesNoFile() throws Exception {
    Path firm = Files.createDirectories(folder.resolve("ws/Firm"));
    String workspace = firm.getParent().toString();
    Files.writeString(
        firm.resolve("firm.properties"),
        "name=Made-up Consulting\nfooter=For the client only\ncolour=#2E6B34\n");
    String design = design("summary.rptdesign");
    Files.writeString(
        firm.resolve("summary.rptdesign"),
        design.replace("supply.text(\"kind\")", "\"Our own heading\""));
    Path page = report(lambert(), "--workspace", workspace, "--format", "html");
    Printed.read(page).assertHas("Our own heading", "Made-up Consulting", "For the client only");
    assertTrue(Files.readString(page).contains("rgb(46, 107, 52)"));
    Files.writeString(
        firm.resolve("summary.rptdesign"),
        design.replace(
            "supply.text(\"kind\")",
            "supply.text(\"title\") == \"BENCHLEAK example\" ? nothing.there : \"\""));
    Run run =
        Run.of(
            "report",
            Checkout.sample("worked-examples.csv"),
            "--workspace",
            workspace,
            "--out",
            folder.resolve("few"));
    assertEquals(1, run.code());
    assertTrue(
        run.err()
            .contains(
                "'BENCHLEAK example' could not be made with " + firm.resolve("summary.rptdesign")),
        run.err());
    try (Stream<Path> files = Files.list(folder.resolve("few"))) {
      assertEquals(3, files.count());
    }
  }

  private static String design(String name) throws IOException {
    return Files.readString(Checkout.path("bundles/org.watertight.report/designs/" + name));
  }
}
