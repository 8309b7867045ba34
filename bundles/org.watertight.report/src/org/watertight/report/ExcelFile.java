package org.watertight.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Gives BIRT's workbook what a design cannot: rows high enough for their text, and pages one sheet
 * wide.
 */
final class ExcelFile {
  private static final float LINE_POINTS = 13;

  private ExcelFile() {}

  static byte[] mend(byte[] xlsx, Firm.Paper paper) throws IOException {
    try (var book = new XSSFWorkbook(new ByteArrayInputStream(xlsx))) {
      for (int index = 1; index < book.getNumCellStyles(); index++) {
        CellStyle style = book.getCellStyleAt(index);
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setIndention((short) 1);
        if (style.getAlignment() == HorizontalAlignment.GENERAL) {
          style.setAlignment(HorizontalAlignment.LEFT);
        }
      }
      for (Sheet sheet : book) {
        Map<Integer, Integer> lastMerged = new HashMap<>();
        sheet
            .getMergedRegions()
            .forEach(range -> lastMerged.put(range.getFirstRow(), range.getLastColumn()));
        for (Row row : sheet) {
          fit(row, lastMerged.getOrDefault(row.getRowNum(), -1));
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet
            .getPrintSetup()
            .setPaperSize(
                paper == Firm.Paper.a4 ? PrintSetup.A4_PAPERSIZE : PrintSetup.LETTER_PAPERSIZE);
      }
      var bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  /**
   * Sets a row's height, since a spreadsheet does not do so for rows with merged cells. The merged
   * cell is the last one that is filled.
   */
  private static void fit(Row row, int lastMerged) {
    List<Cell> texts =
        StreamSupport.stream(row.spliterator(), false)
            .filter(
                cell ->
                    cell.getCellType() == CellType.STRING && !cell.getStringCellValue().isEmpty())
            .toList();
    float height = LINE_POINTS;
    for (Cell cell : texts) {

      int last =
          cell == texts.getLast()
              ? Math.max(lastMerged, cell.getColumnIndex())
              : cell.getColumnIndex();
      float size =
          row.getSheet()
                  .getWorkbook()
                  .getFontAt(cell.getCellStyle().getFontIndex())
                  .getFontHeightInPoints()
              / 10f;
      double characters =
          IntStream.rangeClosed(cell.getColumnIndex(), last)
                  .map(row.getSheet()::getColumnWidth)
                  .sum()
              / 256.0
              / size;
      height =
          Math.max(
              height,
              size
                  * LINE_POINTS
                  * (float) Math.ceil(cell.getStringCellValue().length() / characters));
    }
    row.setHeightInPoints(Math.min(400, height + 3));
  }
}
