package org.watertight.exchange.table;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.watertight.model.text.SpreadsheetFormulas;
import org.watertight.model.text.Texts;

/** Writes a table whose cells are text, numbers or dates. An empty text leaves its cell blank. */
public enum TableWriter {
  CSV,
  XLSX;

  private static final int MOST_CHARACTERS = 32_767;

  /** Empty for a name that ends in neither .csv nor .xlsx. */
  public static Optional<TableWriter> forName(Path file) {
    return Arrays.stream(values())
        .filter(kind -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + kind))
        .findFirst();
  }

  public byte[] write(String sheet, List<String> header, Stream<List<Object>> rows)
      throws IOException {
    var bytes = new ByteArrayOutputStream();
    if (this == CSV) {
      csv(header, rows.iterator(), bytes);
    } else {
      xlsx(sheet, header, rows.iterator(), bytes);
    }
    return bytes.toByteArray();
  }

  private static void csv(List<String> header, Iterator<List<Object>> rows, OutputStream bytes)
      throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
      // Without this mark, Excel garbles every accent.
      out.write('\uFEFF');
      CSVFormat.DEFAULT.printRecord(out, header.toArray());
      while (rows.hasNext()) {
        CSVFormat.DEFAULT.printRecord(
            out,
            rows.next().stream()
                .map(
                    cell ->
                        switch (cell) {
                          case BigDecimal number -> number.toPlainString();
                          case Number number ->
                              BigDecimal.valueOf(number.doubleValue())
                                  .stripTrailingZeros()
                                  .toPlainString();
                          case LocalDateTime moment -> moment.toString().replace('T', ' ');
                          default -> SpreadsheetFormulas.guard(cell.toString());
                        })
                .toArray());
      }
    }
  }

  private static void xlsx(
      String name, List<String> header, Iterator<List<Object>> rows, OutputStream bytes)
      throws IOException {
    try (var book = new SXSSFWorkbook(100)) {
      Sheet sheet = book.createSheet(name);
      CellStyle title = headerStyle(book);
      CellStyle text = book.createCellStyle();
      text.setQuotePrefixed(true);
      CellStyle date = book.createCellStyle();
      date.setDataFormat(book.createDataFormat().getFormat("yyyy-mm-dd"));
      CellStyle moment = book.createCellStyle();
      moment.setDataFormat(book.createDataFormat().getFormat("yyyy-mm-dd hh:mm:ss"));
      int[] widths = new int[header.size()];
      Row first = sheet.createRow(0);
      first.setHeightInPoints(48);
      for (int i = 0; i < header.size(); i++) {
        first.createCell(i).setCellValue(header.get(i));
        first.getCell(i).setCellStyle(title);
      }
      for (int number = 1; rows.hasNext(); number++) {
        Row row = sheet.createRow(number);
        List<Object> cells = rows.next();
        for (int i = 0; i < cells.size(); i++) {
          if (!cells.get(i).equals("")) {
            put(row.createCell(i), cells.get(i), text, date, moment);
            widths[i] =
                Math.max(
                    widths[i],
                    cells.get(i) instanceof Number ? 0 : cells.get(i).toString().length());
          }
        }
      }
      for (int i = 0; i < widths.length; i++) {
        sheet.setColumnWidth(i, 256 * Math.clamp(widths[i] + 2, 15, 44));
      }
      sheet.createFreezePane(1, 1);
      book.write(bytes);
    }
  }

  public static CellStyle headerStyle(Workbook book) {
    Font bold = book.createFont();
    bold.setBold(true);
    CellStyle style = book.createCellStyle();
    style.setFont(bold);
    style.setWrapText(true);
    style.setVerticalAlignment(VerticalAlignment.BOTTOM);
    style.setBorderBottom(BorderStyle.THIN);
    return style;
  }

  private static void put(
      Cell cell, Object value, CellStyle text, CellStyle date, CellStyle moment) {
    switch (value) {
      case Number number -> cell.setCellValue(number.doubleValue());
      case LocalDate day -> {
        cell.setCellValue(day);
        cell.setCellStyle(date);
      }
      case LocalDateTime time -> {
        cell.setCellValue(time);
        cell.setCellStyle(moment);
      }
      default -> {
        cell.setCellValue(Texts.shorten(value.toString(), MOST_CHARACTERS / 2));
        // So that it stays text when somebody edits the cell, too.
        if (SpreadsheetFormulas.looksLikeOne(value.toString())) {
          cell.setCellStyle(text);
        }
      }
    }
  }
}
