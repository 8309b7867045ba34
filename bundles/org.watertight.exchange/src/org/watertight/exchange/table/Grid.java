package org.watertight.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.model.text.UnreadableException;

/**
 * A sheet of a workbook, or a text file, before its header is known.
 *
 * @param name empty for a text file
 * @param delimiter empty for a workbook
 * @param brokenAt the row whose quotation mark is never closed, if reading had to stop there
 */
public record Grid(
    String name,
    boolean isHidden,
    Optional<Character> delimiter,
    List<Line> lines,
    int width,
    OptionalInt brokenAt) {
  /**
   * A text that is merged down over several rows belongs to each of them. Rows count from 1,
   * columns from 0.
   */
  record Merge(int firstRow, int lastRow, int column) {}

  static Grid ofSheet(String name, boolean isHidden, Lines lines, List<Merge> merges)
      throws UnreadableException {
    List<Line> read = lines.finish();
    return new Grid(
        name,
        isHidden,
        Optional.empty(),
        merges.isEmpty() ? read : filledDown(read, merges),
        lines.width(),
        OptionalInt.empty());
  }

  private static List<Line> filledDown(List<Line> lines, List<Merge> merges)
      throws UnreadableException {
    Map<Integer, List<Merge>> starting =
        merges.stream().collect(Collectors.groupingBy(Merge::firstRow));
    Map<Merge, String> running = new HashMap<>();
    var filled = new Lines(new Budget(Budget.XLSX_CELLS));
    for (Line line : lines) {
      running.keySet().removeIf(merge -> merge.lastRow < line.number());
      List<String> cells =
          new ArrayList<>(IntStream.range(0, line.size()).mapToObj(line::stored).toList());
      running.forEach((merge, text) -> put(cells, merge.column, text));
      // A volume would count twice.
      starting.getOrDefault(line.number(), List.of()).stream()
          .filter(merge -> !line.isNumber(merge.column))
          .forEach(merge -> running.put(merge, line.stored(merge.column)));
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
}
