package org.watertight.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.watertight.model.text.UnreadableException;

/**
 * Reads a workbook that is held whole: an .xls, or an .xlsx whose formulas must be calculated
 * first.
 */
final class LoadedWorkbook {
  private final Workbook book;
  private final boolean recalculate;
  private final boolean from1904;
  private final DoubleConsumer progress;
  private final FormulaEvaluator evaluator;
  private final Map<Short, NumberStyle> styles = new HashMap<>();

  LoadedWorkbook(Workbook book, boolean recalculate, DoubleConsumer progress) {
    this.book = book;
    this.recalculate = recalculate;
    this.progress = progress;
    from1904 =
        book instanceof HSSFWorkbook old
            ? old.getInternalWorkbook().isUsing1904DateWindowing()
            : ((Date1904Support) book).isDate1904();
    evaluator = book.getCreationHelper().createFormulaEvaluator();
  }

  List<Grid> read() throws UnreadableException {
    var budget = new Budget(Budget.XLSX_CELLS);
    List<Grid> grids = new ArrayList<>();
    for (Sheet sheet : book) {
      var lines = new Lines(budget);
      for (Row row : sheet) {
        List<String> cells = new ArrayList<>();
        row.forEach(cell -> Grid.put(cells, cell.getColumnIndex(), text(cell)));
        lines.add(row.getRowNum() + 1, cells);
        progress.accept(
            (grids.size() + row.getRowNum() / (sheet.getLastRowNum() + 1.0))
                / book.getNumberOfSheets());
      }
      grids.add(
          Grid.ofSheet(
              sheet.getSheetName(),
              book.getSheetVisibility(grids.size()) != SheetVisibility.VISIBLE,
              lines,
              sheet.getMergedRegions().stream()
                  .filter(range -> range.getLastRow() > range.getFirstRow())
                  .map(
                      range ->
                          new Grid.Merge(
                              range.getFirstRow() + 1,
                              range.getLastRow() + 1,
                              range.getFirstColumn()))
                  .toList()));
    }
    return grids;
  }

  private String text(Cell cell) {
    if (cell.getCellType() != CellType.FORMULA) {
      return text(cell, cell.getCellType());
    }
    CellType saved = cell.getCachedFormulaResultType();
    // A program that cannot calculate saves an empty text or 0.
    boolean doubtful =
        saved == CellType.STRING
            ? cell.getStringCellValue().isEmpty()
            : saved == CellType.NUMERIC && cell.getNumericCellValue() == 0;
    try {
      return text(cell, recalculate || doubtful ? evaluator.evaluateFormulaCell(cell) : saved);
    } catch (RuntimeException beyondPoi) {
      return recalculate ? "#UNCALCULATED!" : text(cell, saved);
    }
  }

  private String text(Cell cell, CellType type) {
    return switch (type) {
      case NUMERIC ->
          styles
              .computeIfAbsent(
                  cell.getCellStyle().getIndex(),
                  index ->
                      NumberStyle.of(
                          cell.getCellStyle().getDataFormat(),
                          cell.getCellStyle().getDataFormatString()))
              .write(cell.getNumericCellValue(), from1904);
      case STRING -> cell.getStringCellValue().replace('\0', ' ');
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR ->
          FormulaError.isValidCode(cell.getErrorCellValue())
              ? FormulaError.forInt(cell.getErrorCellValue()).getString()
              : "#VALUE!";
      default -> "";
    };
  }
}
