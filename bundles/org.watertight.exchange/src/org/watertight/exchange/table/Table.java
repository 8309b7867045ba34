package org.watertight.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.watertight.labels.Labels;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;

/**
 * A sheet or a text file from its header down, without empty rows.
 *
 * @param titles the header's texts, each with its unit if a row of units follows
 */
public record Table(
    String file,
    Grid grid,
    Line header,
    List<String> titles,
    List<Line> lines,
    boolean anyLineFits) {
  static final int HEADER_WITHIN = 50;
  private static final Predicate<String> HAS_LETTER = Pattern.compile("\\p{L}").asPredicate();
  private static final int KNOWN = 100_000;

  /**
   * The header is the row near the top with the most known column names, and then the most words.
   */
  public static Optional<Table> of(String file, Grid grid, Predicate<String> isKnownColumn) {
    List<Line> all = grid.lines();
    int at = -1;
    long best = 0;
    for (int i = 0; i < Math.min(all.size(), HEADER_WITHIN); i++) {
      long score = score(all.get(i), isKnownColumn);
      // A row of data has no more words than its header, unless some column has no title.
      if (score / KNOWN > best / KNOWN || (best < KNOWN && score > best + best / 3)) {
        best = score;
        at = i;
      }
    }
    if (at < 0) {
      return Optional.empty();
    }
    Line header = all.get(at);
    Optional<Line> units =
        all.stream().skip(at + 1).findFirst().filter(next -> holdsUnits(next, header));
    List<String> titles =
        IntStream.range(0, grid.delimiter().isPresent() ? header.size() : grid.width())
            .mapToObj(
                i ->
                    header.text(i)
                        + units
                            .flatMap(row -> row.given(i))
                            .filter(unit -> !unit.equals(header.text(i)))
                            .map(unit -> " [" + unbracketed(unit) + "]")
                            .orElse(""))
            .toList();
    List<Line> lines = all.subList(at + (units.isPresent() ? 2 : 1), all.size());
    return Optional.of(
        new Table(
            file,
            grid,
            header,
            titles,
            lines,
            lines.stream().anyMatch(line -> line.size() == header.size())));
  }

  static long score(Line line, Predicate<String> isKnownColumn) {
    return line.texts().stream()
        .limit(Budget.MOST_COLUMNS)
        .filter(HAS_LETTER)
        .distinct()
        .mapToLong(text -> text.length() < 200 && isKnownColumn.test(text) ? KNOWN + 1 : 1)
        .sum();
  }

  private static boolean holdsUnits(Line line, Line header) {
    List<String> own =
        IntStream.range(0, line.size())
            .filter(i -> !line.text(i).equals(header.text(i)))
            .mapToObj(line::given)
            .flatMap(Optional::stream)
            .map(Table::unbracketed)
            .toList();
    long units =
        own.stream()
            .filter(
                text ->
                    UnitNames.isAmbiguousVolume(text)
                        || UnitNames.find(text, unit -> true).isPresent())
            .count();
    return 2 * units >= Math.max(2, own.size())
        && own.stream()
            .noneMatch(
                text ->
                    NumberReader.POINT
                        .tryRead(text)
                        .or(() -> NumberReader.COMMA.tryRead(text))
                        .isPresent());
  }

  private static String unbracketed(String unit) {
    return unit.replaceFirst("^\\((.*)\\)$|^\\[(.*)]$", "$1$2");
  }

  /** Such as "column C (mains [km])". */
  public String column(int index) {
    String title = index < titles.size() ? titles.get(index) : "";
    return title.isEmpty()
        ? Labels.text("exchange.place.column", Line.letters(index))
        : Labels.text(
            "exchange.place.titled-column", Line.letters(index), Texts.shorten(title, 80));
  }

  public static String row(int number) {
    return Labels.text("exchange.place.row", number);
  }

  public String cell(Line line, int index) {
    return row(line.number()) + ", " + column(index);
  }

  public Problem error(String where, String cause) {
    return Problem.error(file, inSheet(where), cause);
  }

  public Problem warning(String where, String cause) {
    return Problem.warning(file, inSheet(where), cause);
  }

  private String inSheet(String where) {
    return grid.name().isEmpty()
        ? where
        : Labels.text("exchange.place.sheet", grid.name()) + (where.isEmpty() ? "" : ", " + where);
  }

  /** Some programs print the header again on each page. */
  public boolean repeatsHeader(Line line) {
    return line.text(0).equals(header.text(0)) && line.texts().equals(header.texts());
  }

  /** The problem with a row whose cells cannot be matched to the header. */
  public Optional<Problem> misfit(Line line) {
    int width = titles.size();
    int size = line.size();
    // An unquoted delimiter shifts every later cell, even if the last one was blank.
    return size > width
            && (anyLineFits
                || IntStream.range(width, size).anyMatch(index -> !line.text(index).isEmpty()))
        ? Optional.of(error(row(line.number()), Labels.text("exchange.row.too-long", size, width)))
        : Optional.empty();
  }

  /** Whether a text file's row ends before the others do. */
  public boolean isCutShort(Line line) {
    return grid.delimiter().isPresent() && anyLineFits && line.size() < titles.size();
  }

  public Optional<Problem> breakOff() {
    return grid.brokenAt().stream()
        .mapToObj(row -> error(row(row), Labels.text("exchange.row.unclosed")))
        .findFirst();
  }
}
