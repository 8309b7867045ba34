package org.watertight.exchange.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.watertight.model.text.UnreadableException;

/**
 * A sheet of a workbook, or a text file, before its header is known.
 *
 * @param name empty for a text file
 * @param delimiter empty for a workbook
 * @param brokenAt the row whose quotation mark is never closed, if reading had to stop there
 * @param turnedFrom for a sheet that is read on its side, the row that each column comes from; else
 *     empty
 */
public record Grid(
    String name,
    boolean isHidden,
    Optional<Character> delimiter,
    List<Line> lines,
    int width,
    OptionalInt brokenAt,
    Marks marks,
    List<Integer> turnedFrom) {

  /** Merged cells. Rows count from 1, columns from 0. */
  record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    static Merge of(CellRangeAddress range) {
      return new Merge(
          range.getFirstRow() + 1,
          range.getLastRow() + 1,
          range.getFirstColumn(),
          range.getLastColumn());
    }
  }

  /**
   * What a workbook says of its cells besides their values.
   *
   * @param copies the row and column of each cell that is filled only because the one above is
   *     merged into it
   */
  record Marks(BitSet hiddenRows, List<Merge> merges, Set<List<Integer>> copies) {
    static Marks none() {
      return new Marks(new BitSet(), new ArrayList<>(), new HashSet<>());
    }
  }

  static Grid ofText(char delimiter, Lines lines, OptionalInt brokenAt) {
    return new Grid(
        "",
        false,
        Optional.of(delimiter),
        lines.finish(),
        lines.width(),
        brokenAt,
        Marks.none(),
        List.of());
  }

  static Grid ofSheet(String name, boolean isHidden, Lines lines, Marks marks)
      throws UnreadableException {
    return new Grid(
        name,
        isHidden,
        Optional.empty(),
        filledDown(lines.finish(), marks),
        lines.width(),
        OptionalInt.empty(),
        marks,
        List.of());
  }

  /**
   * These of its rows as columns, from this column on. The lines are then numbered by the sheet's
   * columns.
   *
   * @param corner takes the place of the first cell
   */
  Grid turned(List<Line> rows, int firstColumn, String corner) throws UnreadableException {
    List<Integer> numbers = rows.stream().map(Line::number).toList();
    Marks turned = Marks.none();
    marks.merges.stream()
        .filter(merge -> numbers.contains(merge.firstRow))
        .forEach(
            merge ->
                turned.merges.add(
                    new Merge(
                        merge.firstColumn + 1,
                        merge.lastColumn + 1,
                        numbers.indexOf(merge.firstRow),
                        numbers.indexOf(merge.firstRow))));
    var columns = new Lines(new ReadingLimits(ReadingLimits.XLSX_CELLS));
    for (int column = firstColumn; column < width; column++) {
      List<String> cells = new ArrayList<>();
      for (Line row : rows) {
        cells.add(column == firstColumn && cells.isEmpty() ? corner : row.stored(column));
      }
      columns.add(column + 1, cells);
    }
    return new Grid(
        name,
        isHidden,
        delimiter,
        filledDown(columns.finish(), turned),
        columns.width(),
        brokenAt,
        turned,
        numbers);
  }

  /**
   * The column whose cell is merged across this one; else its own. For a header, since it searches.
   */
  int mergedFrom(Line line, int column) {
    return marks.merges.stream()
        .filter(
            merge ->
                merge.firstRow == line.number()
                    && merge.firstColumn < column
                    && column <= merge.lastColumn)
        .mapToInt(Merge::firstColumn)
        .findFirst()
        .orElse(column);
  }

  /** A cell that is merged down over several rows belongs to each of them. */
  private static List<Line> filledDown(List<Line> lines, Marks marks) throws UnreadableException {
    Map<Integer, List<Merge>> starting =
        marks.merges.stream()
            .filter(merge -> merge.lastRow > merge.firstRow)
            .collect(Collectors.groupingBy(Merge::firstRow));
    if (starting.isEmpty()) {
      return lines;
    }
    Map<Merge, String> running = new HashMap<>();
    var filled = new Lines(new ReadingLimits(ReadingLimits.XLSX_CELLS));
    for (Line line : lines) {
      running.keySet().removeIf(merge -> merge.lastRow < line.number());
      List<String> cells =
          new ArrayList<>(IntStream.range(0, line.size()).mapToObj(line::stored).toList());
      running.forEach(
          (merge, text) -> {
            put(cells, merge.firstColumn, text);
            marks.copies.add(List.of(line.number(), merge.firstColumn));
          });
      starting
          .getOrDefault(line.number(), List.of())
          .forEach(merge -> running.put(merge, line.stored(merge.firstColumn)));
      filled.add(line.number(), cells);
    }
    return filled.finish();
  }

  static void put(List<String> cells, int column, String text) {
    if (!text.isEmpty()) {
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, text);
    }
  }

  /**
   * Turns superscript text into raised digits. Otherwise a footnote's 1 after the figure 80 would
   * be read as 801.
   */
  static String raised(String run) {
    var text = new StringBuilder();
    run.chars()
        .forEach(
            each ->
                text.append(
                    each >= '0' && each <= '9' ? "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(each - '0') : (char) each));
    return text.toString();
  }
}
