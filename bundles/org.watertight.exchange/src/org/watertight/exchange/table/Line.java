package org.watertight.exchange.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.watertight.model.text.Texts;

/** A row of cells, numbered as a spreadsheet numbers it. */
public record Line(int number, List<String> cells) {
  private static final Set<String> NOT_GIVEN =
      Set.of("", "-", "--", "–", "—", "n/a", "n.a.", "na", "null");

  /** The cell's text without surrounding space; empty past the end of the row. */
  public String text(int column) {
    return column < cells.size() ? Texts.tidy(cells.get(column)) : "";
  }

  /** Empty for a blank cell and for the usual ways to write "not given". */
  public Optional<String> given(int column) {
    return Optional.of(text(column))
        .filter(text -> !NOT_GIVEN.contains(text.toLowerCase(Locale.ROOT)));
  }

  public boolean isBlank() {
    return cells.stream().allMatch(cell -> Texts.tidy(cell).isEmpty());
  }

  public long filledCells() {
    return IntStream.range(0, cells.size()).filter(column -> !text(column).isEmpty()).count();
  }

  /** A spreadsheet's letters for a column counted from 0. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
