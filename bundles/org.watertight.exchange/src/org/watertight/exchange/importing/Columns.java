package org.watertight.exchange.importing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;

/**
 * Guesses which column of a table holds what, and asks the user. A column is known by its position,
 * and -1 stands for none.
 */
public final class Columns {
  public static final int NONE = -1;

  /** The rows by which a column's contents are judged. */
  private static final int SAMPLE = 5000;

  private static final int MOST_VALUES = 60;

  private final Table table;
  private final List<String> words;
  private final Map<Integer, List<String>> samples = new HashMap<>();
  private final Map<Integer, List<String>> values = new HashMap<>();

  public Columns(Table table) {
    this.table = table;
    words = table.titles().stream().map(Columns::words).toList();
  }

  /**
   * A title in lower case and without accents, with spaces for underscores and between the words of
   * "ReadDate".
   */
  public static String words(String title) {
    return Texts.plain(title.replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ").replace('_', ' '));
  }

  public Table table() {
    return table;
  }

  public IntStream all() {
    return IntStream.range(0, words.size());
  }

  /** Empty for no column. */
  public String title(int column) {
    return column < 0 ? "" : table.titles().get(column);
  }

  public boolean isTitled(int column, String pattern) {
    return column >= 0 && Pattern.compile(pattern).matcher(words.get(column)).find();
  }

  /**
   * The first column that fits and whose title has the first pattern, else the second, and so on.
   */
  public int find(IntPredicate fits, String... patterns) {
    return Stream.of(patterns)
        .flatMapToInt(pattern -> all().filter(column -> isTitled(column, pattern)).filter(fits))
        .findFirst()
        .orElse(NONE);
  }

  public int find(String... patterns) {
    return find(column -> true, patterns);
  }

  /** Some of the column's filled cells, from all over the loaded rows. */
  public List<String> sample(int column) {
    List<Line> lines = table.lines();
    return samples.computeIfAbsent(
        column,
        any ->
            IntStream.iterate(0, row -> row < lines.size(), row -> row + 1 + lines.size() / SAMPLE)
                .mapToObj(lines::get)
                .filter(line -> !table.repeatsHeader(line))
                .flatMap(line -> line.given(column).stream())
                .toList());
  }

  /** Whether more than half of its first filled cells pass. */
  public boolean mostly(int column, Predicate<String> test) {
    List<String> some = sample(column).stream().limit(200).toList();
    return 2 * some.stream().filter(test).count() > some.size();
  }

  public boolean holdsNumbers(int column) {
    return mostly(
        column,
        text -> text.matches("[-+−(]?[\\d.,][\\d.,'’ ]*([eE][-+]?\\d+)?[-)]? ?[%\\p{L}³3 /]{0,9}"));
  }

  /** The different values of a column that has only a few, such as a status; else none. */
  public List<String> values(int column) {
    return column < 0
        ? List.of()
        : values.computeIfAbsent(
            column,
            any -> {
              Set<String> seen = new HashSet<>();
              List<String> found =
                  table.lines().stream()
                      .filter(line -> line.filledCells() > 1 && !table.repeatsHeader(line))
                      .map(line -> line.text(column))
                      .distinct()
                      .filter(value -> seen.add(Texts.fold(value)))
                      .limit(MOST_VALUES + 1)
                      .toList();
              return found.size() > MOST_VALUES
                  ? List.of()
                  : Texts.sorted(found, Function.identity());
            });
  }

  /**
   * The texts above the header and the sheet's name, which may say the unit and the year. The
   * nearest comes first.
   */
  public List<String> captions() {
    return Stream.concat(
            table.grid().lines().stream()
                .takeWhile(line -> line.number() < table.header().number())
                .toList()
                .reversed()
                .stream()
                .map(line -> String.join(" ", line.texts()).strip()),
            Stream.of(table.grid().name()))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  public int ask(Choices choices, String key, int likely) {
    return choices.oneOf(
            key,
            Stream.concat(
                    Stream.of(Labels.text("imports.recipe.no-column")),
                    all().mapToObj(this::option))
                .toList(),
            likely + 1)
        - 1;
  }

  /** A title that is blank or stands twice would not tell the columns apart. */
  private String option(int column) {
    String title = title(column);
    return title.isEmpty() || table.titles().indexOf(title) != column
        ? (title + " [" + Line.letters(column) + "]").strip()
        : title;
  }

  /** A reader that has seen how these columns write their numbers. */
  public CellReader cells(ReadOptions options, IntStream numberColumns) {
    var cells = new CellReader(options, table);
    numberColumns
        .filter(column -> column >= 0)
        .forEach(
            column ->
                table.lines().stream()
                    .limit(10L * SAMPLE)
                    .filter(line -> !line.isNumber(column))
                    .forEach(
                        line -> cells.noteNumber(Numbers.withoutUnit(line.text(column)), false)));
    return cells;
  }
}
