package org.watertight.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * Tables that do not simply run down from one header: several in one sheet, and one that lies on
 * its side.
 */
public final class Arrangements {
  private static final int LABELS_WITHIN = 4;
  private static final int MOST_TURNED_ROWS = 1000;
  private static final int FEWEST_LABELS = 3;

  private Arrangements() {}

  /**
   * The table up to the next header or row of units that differs, then the one under that, and so
   * on.
   */
  public static List<Table> blocks(Table whole, Predicate<String> isKnownColumn) {
    List<Table> blocks = new ArrayList<>();
    Table table = whole;
    for (int at = 0; at < table.lines().size(); at++) {
      List<Line> lines = table.lines();
      Line line = lines.get(at);
      if (line.hasFigure() || line.filledCells() < 2 || table.repeatsHeader(line)) {
        continue;
      }
      boolean isUnits = Table.holdsUnits(line, table.header());
      if (isUnits || isHeader(line, isKnownColumn)) {
        int end = at;
        // This row is the title of the next block.
        while (end > 0 && lines.get(end - 1).filledCells() == 1) {
          end--;
        }
        blocks.add(table.upTo(end));
        table =
            Table.under(
                whole.file(),
                whole.grid(),
                isUnits ? table.header() : line,
                lines.subList(isUnits ? at : at + 1, lines.size()));
        at = -1;
      }
    }
    blocks.add(table);
    return blocks;
  }

  /**
   * The sheet turned, if one of its first columns has more known names beside figures than its
   * header has.
   *
   * @param nameColumn the title for a first row that names the records without saying so
   */
  public static Optional<Table> turned(
      Table upright, Predicate<String> isKnownColumn, String nameColumn) {
    List<Line> lines = upright.grid().lines();
    if (lines.size() > MOST_TURNED_ROWS) {
      return Optional.empty();
    }
    long inHeader = Math.max(FEWEST_LABELS - 1, known(upright.titles().stream(), isKnownColumn));
    for (int column = 0; column < LABELS_WITHIN; column++) {
      int labels = column;
      if (known(
              lines.stream().filter(Line::hasFigure).map(line -> line.text(labels)), isKnownColumn)
          > inHeader) {
        int first =
            (int) lines.stream().takeWhile(line -> !isKnownColumn.test(line.text(labels))).count();
        boolean namesAreAbove =
            first > 0
                && lines.get(first - 1).size() > labels + 1
                && lines.get(first - 1).filledCells()
                    > (lines.get(first - 1).text(labels).isEmpty() ? 0 : 1)
                && lines.stream()
                    .noneMatch(line -> Texts.fold(line.text(labels)).equals(nameColumn));
        try {
          Grid grid =
              upright
                  .grid()
                  .turned(
                      lines.subList(namesAreAbove ? first - 1 : first, lines.size()),
                      labels,
                      namesAreAbove ? nameColumn : lines.get(first).text(labels));
          return Optional.of(
              Table.under(
                  upright.file(),
                  grid,
                  grid.lines().getFirst(),
                  grid.lines().subList(1, grid.lines().size())));
        } catch (UnreadableException tooLarge) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isHeader(Line line, Predicate<String> isKnownColumn) {
    long known = known(line.texts().stream(), isKnownColumn);
    return known >= 2 && 2 * known >= line.filledCells();
  }

  private static long known(Stream<String> texts, Predicate<String> isKnownColumn) {
    return texts
        .filter(text -> !text.isEmpty() && text.length() < 200)
        .distinct()
        .filter(isKnownColumn)
        .count();
  }
}
