package org.watertight.exchange.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    return at < 0
        ? Optional.empty()
        : Optional.of(under(file, grid, all.get(at), all.subList(at + 1, all.size())));
  }

  /** For rows that start with no header. Each column is titled by its letter. */
  public static Table headless(String file, Grid grid, List<Line> lines) {
    List<String> titles =
        IntStream.range(0, lines.getFirst().size())
            .mapToObj(index -> "Column " + Line.letters(index))
            .toList();
    return new Table(file, grid, Line.NONE, titles, lines, true);
  }

  /** The first of the rows may hold the units. */
  public static Table under(String file, Grid grid, Line header, List<Line> rows) {
    Optional<Line> units = rows.stream().findFirst().filter(next -> holdsUnits(next, header));
    List<String> titles =
        IntStream.range(0, grid.delimiter().isPresent() ? header.size() : grid.width())
            .mapToObj(
                i ->
                    units
                        .map(
                            row ->
                                joined(
                                    header.text(grid.mergedFrom(header, i)),
                                    row.given(grid.mergedFrom(row, i)).orElse("")))
                        .orElse(header.text(i)))
            .toList();
    List<Line> lines = rows.subList(units.isPresent() ? 1 : 0, rows.size());
    return new Table(
        file,
        grid,
        header,
        titles,
        lines,
        lines.stream().anyMatch(line -> line.size() == header.size()));
  }

  /** The lower cell is a unit, or the rest of the title with its unit. */
  private static String joined(String upper, String lower) {
    if (lower.isEmpty() || lower.equals(upper)) {
      return upper;
    }
    return upper
        + " "
        + (lower.matches("\\p{L}{3,}.*\\[.*]") ? lower : "[" + unbracketed(lower) + "]");
  }

  public Table titled(List<String> others) {
    return new Table(file, grid, header, others, lines, anyLineFits);
  }

  Table upTo(int end) {
    return new Table(file, grid, header, titles, lines.subList(0, end), anyLineFits);
  }

  /** The filled row above the header, which may name groups of columns. */
  public Optional<Line> aboveHeader() {
    return grid.lines().stream()
        .takeWhile(line -> line.number() < header.number())
        .reduce((first, last) -> last);
  }

  static long score(Line line, Predicate<String> isKnownColumn) {
    return line.texts().stream()
        .limit(ReadingLimits.MOST_COLUMNS)
        .filter(HAS_LETTER)
        .distinct()
        .mapToLong(text -> text.length() < 200 && isKnownColumn.test(text) ? KNOWN + 1 : 1)
        .sum();
  }

  static boolean holdsUnits(Line line, Line header) {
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
    String title = index < titles.size() && header != Line.NONE ? titles.get(index) : "";
    if (isTurned()) {
      return Labels.text(
          "exchange.place.titled-row", grid.turnedFrom().get(index), Texts.shorten(title, 80));
    }
    return title.isEmpty()
        ? Labels.text("exchange.place.column", Line.letters(index))
        : Labels.text(
            "exchange.place.titled-column", Line.letters(index), Texts.shorten(title, 80));
  }

  public static String row(int number) {
    return Labels.text("exchange.place.row", number);
  }

  /** Where the line is in the sheet: a row, or in a sheet that is read on its side a column. */
  public String place(Line line) {
    return isTurned()
        ? Labels.text("exchange.place.column", Line.letters(line.number() - 1))
        : row(line.number());
  }

  public String cell(Line line, int index) {
    return line == Line.NONE ? column(index) : place(line) + ", " + column(index);
  }

  private boolean isTurned() {
    return !grid.turnedFrom().isEmpty();
  }

  /** Whether the cell is filled only because the one before it is merged over it. */
  public boolean isMergedCopy(Line line, int index) {
    Set<List<Integer>> copies = grid.marks().copies();
    return !copies.isEmpty() && copies.contains(List.of(line.number(), index));
  }

  /** A filter hides rows, and whoever sent the file may have meant them to be left out. */
  public Optional<Problem> hiddenRows() {
    BitSet hidden = grid.marks().hiddenRows();
    List<String> numbers =
        hidden.isEmpty()
            ? List.of()
            : lines.stream().map(Line::number).filter(hidden::get).map(String::valueOf).toList();
    return numbers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            warning(
                "",
                Labels.count(
                    "exchange.row.hidden",
                    numbers.size(),
                    Texts.shorten(String.join(", ", numbers), 60))));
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
    return header != Line.NONE
        && line.startsWithDigit(0) == header.startsWithDigit(0)
        && line.text(0).equals(header.text(0))
        && line.texts().equals(header.texts());
  }

  /**
   * For a row that has no readable date: the warning, if it is a total or a lone remark and so no
   * fault.
   */
  public Optional<Problem> asFooter(Line line) {
    String text = line.firstText();
    boolean isFooter =
        RowNames.WHOLE_NAME.matcher(Texts.plain(text)).matches()
            || (line.filledCells() == 1 && !line.hasFigure() && !CellReader.mayBeDate(text));
    return isFooter
        ? Optional.of(
            warning(
                place(line), Labels.text("exchange.row.total-or-remark", Texts.shorten(text, 60))))
        : Optional.empty();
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

  /** The error for such a row, where its last cells cannot be done without. */
  public Problem cutShort(Line line) {
    return error(
        row(line.number()),
        Labels.text("exchange.california.cut-short", line.size(), titles.size()));
  }

  public Optional<Problem> breakOff() {
    return grid.brokenAt().stream()
        .mapToObj(row -> error(row(row), Labels.text("exchange.row.unclosed")))
        .findFirst();
  }
}
