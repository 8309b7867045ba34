package org.watertight.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.watertight.model.text.UnreadableException;

/**
 * Reads a workbook that is held whole: an .xls, or an .xlsx whose formulas must be calculated
 * first.
 */
final class LoadedWorkbook {
  /**
   * How many stack overflows a sheet may cause before its formulas are tried from its other end.
   * Each overflow takes long.
   */
  private static final int MOST_OVERFLOWS = 50;

  private final Workbook book;
  private final boolean recalculate;
  private final boolean from1904;
  private final DoubleConsumer progress;
  private final FormulaEvaluator evaluator;
  private final Map<Short, NumberStyle> styles = new HashMap<>();
  private boolean isWorkedThrough;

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
    var budget = new ReadingLimits(ReadingLimits.XLSX_CELLS);
    List<Grid> grids = new ArrayList<>();
    for (Sheet sheet : book) {
      var lines = new Lines(budget);
      Grid.Marks marks = Grid.Marks.none();
      sheet.getMergedRegions().forEach(range -> marks.merges().add(Grid.Merge.of(range)));
      for (Row row : sheet) {
        List<String> cells = new ArrayList<>();
        row.forEach(cell -> Grid.put(cells, cell.getColumnIndex(), text(cell)));
        lines.add(row.getRowNum() + 1, cells);
        marks.hiddenRows().set(row.getRowNum() + 1, row.getZeroHeight());
        progress.accept(
            (grids.size() + row.getRowNum() / (sheet.getLastRowNum() + 1.0))
                / book.getNumberOfSheets());
      }
      grids.add(
          Grid.ofSheet(
              sheet.getSheetName(),
              book.getSheetVisibility(grids.size()) != SheetVisibility.VISIBLE,
              lines,
              marks));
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
      return text(cell, recalculate || doubtful ? calculate(cell) : saved);
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      return recalculate ? "#UNCALCULATED!" : text(cell, saved);
    }
  }

  /**
   * Calculates the formulas in order. A running total, followed from its last cell, would overflow
   * the stack. From its first, each cell finds the one before it done.
   */
  private CellType calculate(Cell cell) {
    try {
      return evaluator.evaluateFormulaCell(cell);
    } catch (StackOverflowError tooDeep) {
      if (isWorkedThrough) {
        throw tooDeep;
      }
      isWorkedThrough = true;
      for (Sheet sheet : book) {
        List<Cell> formulas = new ArrayList<>();
        sheet.forEach(row -> row.forEach(formulas::add));
        formulas.removeIf(each -> each.getCellType() != CellType.FORMULA);
        workThrough(formulas);
        workThrough(formulas.reversed());
      }
      return evaluator.evaluateFormulaCell(cell);
    }
  }

  private void workThrough(List<Cell> formulas) {
    int overflows = 0;
    for (Iterator<Cell> next = formulas.iterator();
        next.hasNext() && overflows < MOST_OVERFLOWS; ) {
      try {
        evaluator.evaluate(next.next());
      } catch (StackOverflowError otherEndFirst) {
        overflows++;
      } catch (RuntimeException beyondPoi) {
        continue;
      }
    }
  }

  /** The cell's text, in which superscript digits stay raised. */
  private String richText(Cell cell) {
    RichTextString rich = cell.getRichStringCellValue();
    var text = new StringBuilder(rich.getString());
    for (int run = 0; run < rich.numFormattingRuns(); run++) {
      Font font =
          rich instanceof HSSFRichTextString old
              ? book.getFontAt(old.getFontOfFormattingRun(run))
              : ((XSSFRichTextString) rich).getFontOfFormattingRun(run);
      int start = rich.getIndexOfFormattingRun(run);
      int end =
          run + 1 < rich.numFormattingRuns()
              ? rich.getIndexOfFormattingRun(run + 1)
              : text.length();
      if (font != null
          && font.getTypeOffset() == Font.SS_SUPER
          && start <= end
          && end <= text.length()) {
        text.replace(start, end, Grid.raised(text.substring(start, end)));
      }
    }
    return text.toString();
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
      case STRING -> richText(cell).replace('\0', ' ');
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR ->
          FormulaError.isValidCode(cell.getErrorCellValue())
              ? FormulaError.forInt(cell.getErrorCellValue()).getString()
              : "#VALUE!";
      default -> "";
    };
  }
}
