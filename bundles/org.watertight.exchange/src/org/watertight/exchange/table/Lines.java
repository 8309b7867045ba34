package org.watertight.exchange.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * The rows of a sheet, without the blank ones. Packed, since an object per cell would take ten
 * times the room.
 */
final class Lines {
  private static final int BLOCK_ROWS = 256;

  private record Block(String text, int[] bounds, int[] firstCells, int[] numbers) {}

  private final ReadingLimits budget;
  private final List<Block> blocks = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int[] bounds = new int[1024];
  private int[] firstCells = new int[BLOCK_ROWS + 1];
  private int[] numbers = new int[BLOCK_ROWS];
  private int rows;
  private int width;

  /** Of the block that is being filled. */
  private int cells;

  Lines(ReadingLimits budget) {
    this.budget = budget;
  }

  void add(int number, List<String> row) throws UnreadableException {
    row.forEach(this::addCell);
    endRow(number);
  }

  void addCell(String cell) {
    text.append(isBlank(cell) ? "" : cell);
    endCell();
  }

  /** For a cell that needs no cleaning. It spares a long file a string for each. */
  void addCell(char[] letters, int from, int length) {
    text.append(letters, from, length);
    endCell();
  }

  private void endCell() {
    if (++cells == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * cells);
    }
    bounds[cells] = text.length();
  }

  /** A row without any text is dropped. */
  void endRow(int number) throws UnreadableException {
    int row = rows % BLOCK_ROWS;
    int first = firstCells[row];
    if (text.length() == bounds[first]) {
      cells = first;
      return;
    }
    budget.spend(cells - first, text.length() - bounds[first]);
    numbers[row] = number;
    firstCells[row + 1] = cells;
    width = Math.max(width, cells - first);
    if (++rows % BLOCK_ROWS == 0) {
      seal(BLOCK_ROWS);
    }
  }

  int size() {
    return rows;
  }

  int width() {
    return width;
  }

  /** Call it once, after the last row. */
  List<Line> finish() {
    seal(rows % BLOCK_ROWS);
    return new View();
  }

  private static boolean isBlank(String cell) {
    return cell.isEmpty()
        || ((cell.charAt(0) <= ' ' || cell.charAt(0) > '~')
            && !cell.startsWith(Line.NUMBER)
            && Texts.tidy(cell).isEmpty());
  }

  private void seal(int count) {
    blocks.add(
        new Block(
            text.toString(), Arrays.copyOf(bounds, firstCells[count] + 1), firstCells, numbers));
    text.setLength(0);
    cells = 0;
    firstCells = new int[BLOCK_ROWS + 1];
    numbers = new int[BLOCK_ROWS];
  }

  @NonNullByDefault({})
  private final class View extends AbstractList<Line> implements RandomAccess {
    @Override
    public Line get(int index) {
      Block block = blocks.get(Objects.checkIndex(index, rows) / BLOCK_ROWS);
      int row = index % BLOCK_ROWS;
      return new Line(
          block.numbers[row],
          block.text,
          block.bounds,
          block.firstCells[row],
          block.firstCells[row + 1] - block.firstCells[row]);
    }

    @Override
    public int size() {
      return rows;
    }
  }
}
