package org.watertight.exchange.importing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.watertight.exchange.table.Line;
import org.watertight.model.text.Texts;

/**
 * Says which rows of a table are left out for what one of their cells says, such as a status of
 * "Cancelled".
 */
public final class RowFilter {
  private static final String KEY = "sources.column.leave-out";
  private static final int MOST_VALUES = 30;

  private final Map<Integer, Predicate<String>> leftOut = new LinkedHashMap<>();

  /**
   * Offers the values of each column of words that has only a few.
   *
   * @param telling the titles of the columns in which such a value is proposed
   * @param unwanted the words that it has
   */
  public RowFilter(Columns columns, Choices choices, String telling, Pattern unwanted) {
    Map<String, Boolean> proposals = new LinkedHashMap<>();
    List<Integer> offered =
        columns
            .all()
            .filter(
                column ->
                    !columns.holdsNumbers(column)
                        && !columns.values(column).isEmpty()
                        && (columns.isTitled(column, telling)
                            || (columns.values(column).size() <= MOST_VALUES
                                && columns.values(column).size() > 1
                                && !columns.mostly(
                                    column, text -> Character.isDigit(text.charAt(0))))))
            .boxed()
            .sorted(Comparator.comparing(column -> !columns.isTitled(column, telling)))
            .toList();
    BiPredicate<Integer, String> isUnwanted =
        (column, value) ->
            columns.isTitled(column, telling) && unwanted.matcher(Texts.plain(value)).find();
    offered.forEach(
        column ->
            columns
                .values(column)
                .forEach(
                    value ->
                        proposals.put(
                            option(columns, column, value), isUnwanted.test(column, value))));
    Set<String> ticked =
        choices.someOf(KEY, List.copyOf(proposals.keySet()), proposals::get).stream()
            .map(Texts::fold)
            .collect(Collectors.toSet());
    Set<String> known = proposals.keySet().stream().map(Texts::fold).collect(Collectors.toSet());
    for (int column : offered) {
      // The values come from the first rows. One that turns up later is judged as the proposals
      // were.
      Predicate<String> isLeftOut =
          value ->
              known.contains(Texts.fold(option(columns, column, value)))
                  ? ticked.contains(Texts.fold(option(columns, column, value)))
                  : isUnwanted.test(column, value);
      if (columns.isTitled(column, telling)
          || columns.values(column).stream().anyMatch(isLeftOut)) {
        leftOut.put(column, isLeftOut);
      }
    }
  }

  private static String option(Columns columns, int column, String value) {
    return (columns.title(column) + ": " + value).strip();
  }

  /** For each column that matters, a test of its cell that is true if the row is left out. */
  public Map<Integer, Predicate<String>> tests() {
    return leftOut;
  }

  public boolean leavesOut(Line line) {
    return leftOut.entrySet().stream()
        .anyMatch(test -> test.getValue().test(line.text(test.getKey())));
  }
}
