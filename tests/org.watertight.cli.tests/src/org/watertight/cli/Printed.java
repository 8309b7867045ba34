package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.w3c.dom.Document;
import org.watertight.testing.Pdf;

/** The text that a reader sees in a report of any format. */
record Printed(String text) {
  static Printed read(Path file) throws Exception {
    return new Printed(
        switch (file.toString().replaceAll(".*\\.", "")) {
          case "pdf" -> Pdf.read(file).text();
          case "docx" -> part(file, "word/document.xml").getDocumentElement().getTextContent();
          case "xlsx" -> cells(file);
          default ->
              Pattern.compile("&#(\\d+);")
                  .matcher(
                      Files.readString(file)
                          .replaceAll("(?s)<style.*?</style>|<[^>]*>", "")
                          .replace("&#xa0;", " "))
                  .replaceAll(
                      code ->
                          Matcher.quoteReplacement(
                              Character.toString(Integer.parseInt(code.group(1)))))
                  .replace("&lt;", "<")
                  .replace("&gt;", ">")
                  .replace("&amp;", "&");
        });
  }

  static Document part(Path docx, String name) throws Exception {
    try (var zip = new ZipFile(docx.toFile())) {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(zip.getInputStream(zip.getEntry(name)));
    }
  }

  private static String cells(Path file) throws IOException {
    var text = new StringBuilder();
    var shown = new DataFormatter(Locale.UK);
    try (var book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      for (Sheet sheet : book) {
        for (Row row : sheet) {
          for (Cell cell : row) {
            text.append(shown.formatCellValue(cell)).append(' ');
          }
        }
      }
    }
    return text.toString();
  }

  /** Ignores spacing, which differs by format. */
  boolean has(String wanted) {
    return new Pdf(1, text).has(wanted);
  }

  void assertHas(String... wanted) {
    for (String each : wanted) {
      assertTrue(has(each), each + " in " + text);
    }
  }

  /** The lines as a reader sees them, each with single spaces between its words. */
  static List<String> linesOfPdf(Path file) throws IOException {
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      var text = new PDFTextStripper();
      text.setSortByPosition(true);
      return text.getText(document)
          .lines()
          .map(line -> line.replace("\uFEFF", "").replaceAll("[\\s\\p{Z}]+", " ").strip())
          .toList();
    }
  }
}
