package org.watertight.exchange.request;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableWriter;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.Texts;

/** The workbook that asks a client for an audit's figures. {@link FilledRequest} reads it back. */
public final class DataRequest {
  private static final int HEADER_ROW = 2;

  private final RequestLegend legend = RequestLegend.current();
  private final XSSFWorkbook book;
  private final Sheet sheet;
  private final CellStyle plain;
  private final CellStyle entry;
  private final CellStyle textEntry;
  private final CellStyle dateEntry;
  private final CellStyle figure;
  private final CellStyle wholeFigure;

  private DataRequest(XSSFWorkbook book) {
    this.book = book;
    sheet =
        book.createSheet(WorkbookUtil.createSafeSheetName(Labels.text("exchange.request.sheet")));
    plain = style("General", false);
    entry = style("General", true);
    textEntry = style("@", true);
    dateEntry = style("yyyy-mm-dd", true);
    figure = style("#,##0.0##", false);
    wholeFigure = style("#,##0", false);
    plain.setAlignment(HorizontalAlignment.LEFT);
    plain.setIndention((short) 1);
  }

  /** Asks for the year after this audit's, row by row. An empty audit gives a blank request. */
  public static byte[] following(Audit last) throws IOException {
    try (var book = new XSSFWorkbook()) {
      new DataRequest(book).fill(new RequestLines(last).all());
      var bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  /** A reworded request under the header that the client sees. Any other table stays as it is. */
  public static Table asShown(Table table) {
    if (!new RequestImporter().recognises(table) || RequestLegend.in(table.titles()).isEmpty()) {
      return table;
    }
    return table
        .aboveHeader()
        .map(
            shown ->
                new Table(
                    table.file(),
                    table.grid(),
                    shown,
                    IntStream.range(0, table.titles().size()).mapToObj(shown::text).toList(),
                    table.lines(),
                    table.anyLineFits()))
        .orElse(table);
  }

  private void fill(List<RequestLines.Ask> asks) {
    put(sheet.createRow(0), 0, Labels.text("exchange.request.title"), heading(15));
    Row guide = sheet.createRow(1);
    put(guide, 0, Labels.text("exchange.request.guide"), plain);
    guide.setHeightInPoints(36);
    sheet.addMergedRegion(new CellRangeAddress(1, 1, 0, RequestColumn.EXPLANATION.ordinal()));
    header();
    sheet.createFreezePane(0, sheet.getLastRowNum() + 1);
    CellStyle title = heading(12);
    Optional<RequestItem.Section> section = Optional.empty();
    for (RequestLines.Ask ask : asks) {
      if (!section.equals(Optional.of(ask.item().section()))) {
        section = Optional.of(ask.item().section());
        Row row = nextRow();
        put(row, 0, ask.item().section().label(), title);
        row.setHeightInPoints(26);
      }
      line(nextRow(), ask);
    }
    sheet.setColumnHidden(
        RequestColumn.LAST_YEAR.ordinal(),
        asks.stream().allMatch(ask -> ask.lastYear().equals("")));
    sheet.setColumnHidden(
        RequestColumn.ERROR_SOURCE.ordinal(),
        asks.stream().allMatch(ask -> ask.errorSource().isEmpty()));
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.setRepeatingRows(CellRangeAddress.valueOf("3:3"));
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
  }

  private void header() {
    Row header = sheet.createRow(HEADER_ROW);
    CellStyle title = TableWriter.headerStyle(book);
    header.setHeightInPoints(32);
    for (RequestColumn column : RequestColumn.values()) {
      put(header, column.ordinal(), column.label(), title);
      sheet.setColumnWidth(column.ordinal(), 256 * column.width());
    }
    if (isReworded()) {
      Row hidden = nextRow();
      hidden.setZeroHeight(true);
      List<String> cells = legend.row();
      for (int i = 0; i < cells.size(); i++) {
        hidden.createCell(i).setCellValue(cells.get(i));
        // Else a printed page would shrink to hold them.
        sheet.setColumnHidden(i, i >= RequestColumn.values().length);
      }
    }
  }

  private boolean isReworded() {
    return Arrays.stream(RequestColumn.values())
            .anyMatch(column -> !column.label().equals(column.title()))
        || Arrays.stream(RequestItem.values())
            .anyMatch(item -> !legend.wording(item).equalsIgnoreCase(item.column().name()));
  }

  private Row nextRow() {
    return sheet.createRow(sheet.getLastRowNum() + 1);
  }

  private void line(Row row, RequestLines.Ask ask) {
    Column column = ask.item().column();
    String wording = legend.wording(ask.item());
    boolean numeric = column instanceof Column.Numeric;
    put(row, 0, wording, plain);
    put(
        row,
        1,
        ask.name(),
        column instanceof Column.Numeric listed && listed.list().isPresent() ? textEntry : plain);
    put(
        row,
        2,
        ask.value(),
        numeric
            ? entry
            : column instanceof Column.Plain date && !date.isText() ? dateEntry : textEntry);
    put(row, 3, ask.unit(), plain);
    put(row, 4, ask.limit(), numeric ? entry : plain);
    put(row, 5, "", numeric ? textEntry : plain);
    put(
        row,
        6,
        ask.lastYear(),
        ask.lastYear() instanceof Double last && Math.abs(last - Math.rint(last)) < 1e-6
            ? wholeFigure
            : figure);
    put(row, 7, ask.item().hint(), plain);
    put(row, 8, ask.errorSource(), plain);
    int lines =
        Math.max(
            Math.max(lines(wording, RequestColumn.ITEM), lines(ask.name(), RequestColumn.NAME)),
            Math.max(
                lines(ask.value().toString(), RequestColumn.VALUE),
                lines(ask.item().hint(), RequestColumn.EXPLANATION)));
    row.setHeightInPoints(3 + 14 * Math.clamp(lines, 1, 4));
    offerChoices(row, column);
  }

  private static int lines(String text, RequestColumn column) {
    return Math.ceilDiv(text.length(), column.width());
  }

  private void offerChoices(Row row, Column column) {
    List<String> choices =
        column instanceof Column.Choice choice
            ? choice.spellings().stream().filter(word -> !word.isEmpty()).toList()
            : new Heading(column, false, "")
                .units().stream().filter(unit -> !unit.equals(Heading.FRACTION)).toList();
    if (choices.size() > 1) {
      DataValidationHelper helper = sheet.getDataValidationHelper();
      int at = column instanceof Column.Numeric ? 3 : 2;
      sheet.addValidationData(
          helper.createValidation(
              helper.createExplicitListConstraint(choices.toArray(String[]::new)),
              new CellRangeAddressList(row.getRowNum(), row.getRowNum(), at, at)));
    }
  }

  private static void put(Row row, int column, Object value, CellStyle style) {
    Cell cell = row.createCell(column);
    cell.setCellStyle(style);
    if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else if (value instanceof LocalDate date) {
      cell.setCellValue(date);
    } else if (!value.equals("")) {
      cell.setCellValue(Texts.shorten(value.toString(), 1000));
    }
  }

  private CellStyle style(String format, boolean isEntry) {
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    style.setWrapText(true);
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    style.setBorderBottom(BorderStyle.THIN);
    style.setBottomBorderColor(IndexedColors.GREY_25_PERCENT.getIndex());
    if (isEntry) {
      style.setFillForegroundColor(
          new XSSFColor(new byte[] {(byte) 0xFF, (byte) 0xF8, (byte) 0xD6}));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      style.setBorderLeft(BorderStyle.THIN);
      style.setLeftBorderColor(IndexedColors.GREY_25_PERCENT.getIndex());
    }
    return style;
  }

  private CellStyle heading(int points) {
    Font font = book.createFont();
    font.setBold(true);
    font.setFontHeightInPoints((short) points);
    font.setColor(IndexedColors.DARK_TEAL.getIndex());
    CellStyle style = book.createCellStyle();
    style.setFont(font);
    return style;
  }
}
