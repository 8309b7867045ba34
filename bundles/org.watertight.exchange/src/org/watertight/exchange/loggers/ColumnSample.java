package org.watertight.exchange.loggers;

import java.util.List;
import java.util.function.Predicate;
import org.watertight.exchange.table.Table;
import org.watertight.model.text.Texts;

/** The first filled cells of a column, by which to tell what it holds. */
record ColumnSample(String title, List<String> cells) {
  private static final int SIZE = 200;

  /** A column that is empty so far down is not worth a search to the end. */
  private static final int MOST_ROWS = 100_000;

  /** The title is folded, without accents and underscores. */
  static ColumnSample of(Table table, int column) {
    return new ColumnSample(
        Texts.plain(table.titles().get(column)).replace('_', ' '),
        table.lines().stream()
            .limit(MOST_ROWS)
            .flatMap(line -> line.given(column).stream())
            .limit(SIZE)
            .toList());
  }

  boolean mostly(Predicate<String> test) {
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  boolean holdsNumbers() {
    return mostly(text -> text.matches("(?i)[-+]?[\\d.,].*|nan"));
  }

  boolean varies() {
    return cells.stream().distinct().count() > 1;
  }
}
