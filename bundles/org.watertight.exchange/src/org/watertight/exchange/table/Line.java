package org.watertight.exchange.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.watertight.model.text.Texts;

/** A row of cells, numbered as a spreadsheet numbers it. It is a view into its {@link Lines}. */
public final class Line {
  /** Starts a workbook's numeric cell, which has a decimal point whatever the table's text has. */
  static final String NUMBER = "\0";

  private static final long HASH_PRIME = 0x100000001b3L;

  private static final Set<String> NOT_GIVEN =
      Set.of("", "-", "--", "–", "—", "n/a", "n.a.", "n.a", "n/a.", "na", "null");

  /** Stands for the header of a table that has none. */
  static final Line NONE = new Line(0, "", new int[1], 0, 0);

  private final int number;
  private final String block;
  private final int[] bounds;
  private final int first;
  private final int size;

  Line(int number, String block, int[] bounds, int first, int size) {
    this.number = number;
    this.block = block;
    this.bounds = bounds;
    this.first = first;
    this.size = size;
  }

  public int number() {
    return number;
  }

  public int size() {
    return size;
  }

  /** The cell's text without surrounding space; empty past the end of the row. */
  public String text(int column) {
    return Texts.tidy(raw(column));
  }

  /** Of the first cell that has any. */
  public String firstText() {
    int column = 0;
    while (column < size && text(column).isEmpty()) {
      column++;
    }
    return text(column);
  }

  public List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  /** Empty for a blank cell and for the usual ways to write "not given". */
  public Optional<String> given(int column) {
    String text = text(column);
    return text.length() < 5
            && (text.isEmpty() || !Character.isDigit(text.charAt(0)))
            && NOT_GIVEN.contains(text.toLowerCase(Locale.ROOT))
        ? Optional.empty()
        : Optional.of(text);
  }

  /** Whether a workbook holds the cell as a number. */
  public boolean isNumber(int column) {
    return isFilled(column) && block.charAt(bounds[first + column]) == NUMBER.charAt(0);
  }

  /**
   * Whether the cell holds nothing but digits, if anything. It is told without copying the text.
   */
  public boolean isDigits(int column) {
    int end = isFilled(column) ? bounds[first + column + 1] : 0;
    for (int at = end == 0 ? 0 : bounds[first + column]; at < end; at++) {
      if (block.charAt(at) < '0' || block.charAt(at) > '9') {
        return false;
      }
    }
    return true;
  }

  /**
   * The number in a cell that holds up to 15 digits and nothing else, as most of a long table's do;
   * else -1.
   */
  public long wholeNumber(int column) {
    return isFilled(column)
            && bounds[first + column + 1] - bounds[first + column] <= 15
            && isDigits(column)
        ? Long.parseLong(block, bounds[first + column], bounds[first + column + 1], 10)
        : -1;
  }

  /**
   * Mixes the cell's text into a hash of 64 bits, by FNV-1a, without copying it. Among two million
   * texts, the chance that any two get the same is one in ten million.
   */
  public long hash(int column, long before) {
    long hash = (before ^ 0xcbf29ce484222325L) * HASH_PRIME;
    int end = isFilled(column) ? bounds[first + column + 1] : 0;
    for (int at = end == 0 ? 0 : bounds[first + column]; at < end; at++) {
      hash = (hash ^ block.charAt(at)) * HASH_PRIME;
    }
    return hash;
  }

  /**
   * Whether any cell starts with a digit, as none of a header does. It is told without copying the
   * text.
   */
  public boolean hasFigure() {
    for (int column = 0; column < size; column++) {
      if (startsWithDigit(column)) {
        return true;
      }
    }
    return false;
  }

  boolean startsWithDigit(int column) {
    return isNumber(column)
        || (isFilled(column) && Character.isDigit(block.charAt(bounds[first + column])));
  }

  public long filledCells() {
    long count = 0;
    for (int column = 0; column < size; column++) {
      count += isFilled(column) ? 1 : 0;
    }
    return count;
  }

  /** A spreadsheet's letters for a column counted from 0. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  String stored(int column) {
    return isFilled(column)
        ? block.substring(bounds[first + column], bounds[first + column + 1])
        : "";
  }

  private String raw(int column) {
    return isNumber(column) ? stored(column).substring(1) : stored(column);
  }

  private boolean isFilled(int column) {
    return column >= 0 && column < size && bounds[first + column] < bounds[first + column + 1];
  }
}
