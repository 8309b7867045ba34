package org.watertight.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * A report as lines of text, with a bar between the cells of a row, so that two can be compared.
 */
final class ReportText {
  private static final Pattern CHARACTER = Pattern.compile("&#(x?)(\\p{XDigit}+);");

  private ReportText() {}

  /** Takes a web page or a workbook. */
  static String of(Path report) throws IOException {
    return (report.toString().endsWith(".xlsx") ? workbook(report) : webPage(report))
        .lines()
        .map(line -> line.replaceAll("[\\s\\p{Z}]+", " ").replaceAll("^[ |]+|[ |]+$", ""))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String webPage(Path file) throws IOException {
    String text =
        Files.readString(file)
            .replaceAll("(?s)<head.*?</head>|\\R", "")
            .replaceAll("<(img|embed)\\b[^>]*>", "[picture]")
            .replaceAll("(</div>\\s*)?</t[dh]>", " | ")
            .replaceAll("</tr>|</div>|<br/?>", "\n")
            .replaceAll("<[^>]*>", "");
    return CHARACTER
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    Character.toString(
                        Integer.parseInt(code.group(2), code.group(1).isEmpty() ? 10 : 16))))
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }

  /** A number is followed by its format. */
  private static String workbook(Path file) throws IOException {
    var lines = new StringJoiner("\n");
    try (var book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      for (Sheet sheet : book) {
        lines.add("[sheet] " + sheet.getSheetName());
        for (Row row : sheet) {
          var cells = new StringJoiner(" | ");
          for (Cell cell : row) {
            cells.add(
                cell.getCellType() == CellType.NUMERIC
                    ? cell.getNumericCellValue()
                        + " {"
                        + cell.getCellStyle().getDataFormatString()
                        + "}"
                    : cell.getStringCellValue());
          }
          lines.add(cells.toString());
        }
      }
    }
    return lines.toString();
  }
}
