package org.watertight.exchange.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.watertight.model.text.UnreadableException;

/**
 * A delimited text table, from its header down, without empty rows.
 *
 * @param brokenAt the row whose quotation mark is never closed, if reading had to stop there
 */
public record Table(char delimiter, Line header, List<Line> lines, OptionalInt brokenAt) {
  private static final String DELIMITERS = ",;\t|";
  private static final int HEADER_WITHIN = 50;
  private static final long MOST_BYTES = 200L << 20;
  private static final Pattern EXCEL_HINT =
      Pattern.compile("\\A\"?sep=.\"?\\R", Pattern.CASE_INSENSITIVE);

  /**
   * The header is the row, and the delimiter is the one, that give the most known column names.
   * Empty if there is no such row.
   *
   * @param progress is told the share read so far, and may throw to cancel
   */
  public static Optional<Table> read(
      byte[] bytes, Predicate<String> isKnownColumn, DoubleConsumer progress)
      throws UnreadableException {
    String text = EXCEL_HINT.matcher(TextFile.decode(bytes)).replaceFirst("");
    if (text.isBlank()) {
      throw new UnreadableException("is empty");
    }
    char delimiter = ',';
    Line header = null;
    long best = 0;
    for (char candidate : DELIMITERS.toCharArray()) {
      List<Line> first = new ArrayList<>();
      parse(text, candidate, HEADER_WITHIN, first, progress);
      for (Line line : first) {
        long known = line.cells().stream().filter(isKnownColumn).count();
        if (known > best) {
          best = known;
          header = line;
          delimiter = candidate;
        }
      }
    }
    if (header == null) {
      return Optional.empty();
    }
    List<Line> all = new ArrayList<>();
    boolean whole = parse(text, delimiter, Integer.MAX_VALUE, all, progress);
    List<Line> lines = all.stream().skip(header.number()).filter(line -> !line.isBlank()).toList();
    return Optional.of(
        new Table(
            delimiter,
            header,
            lines,
            whole ? OptionalInt.empty() : OptionalInt.of(all.size() + 1)));
  }

  /** The file's bytes, unless it is too large to be a table. */
  public static byte[] bytesOf(Path file) throws IOException, UnreadableException {
    if (Files.size(file) > MOST_BYTES) {
      throw new UnreadableException("is over 200 MB. Split it into smaller tables");
    }
    return Files.readAllBytes(file);
  }

  /** Why a row's cells cannot be matched to the header, if they cannot. */
  public Optional<String> misfit(Line line, boolean anyLineFits) {
    int width = header.cells().size();
    int size = line.cells().size();
    // An unquoted delimiter shifts every later cell, even if the last one was blank.
    return size > width
            && (anyLineFits
                || IntStream.range(width, size).anyMatch(index -> !line.text(index).isEmpty()))
        ? Optional.of(
            "it has "
                + size
                + " cells, but the header has "
                + width
                + ". Put quotation marks round any cell that holds the delimiter")
        : Optional.empty();
  }

  public boolean anyLineFits() {
    return lines.stream().anyMatch(line -> line.cells().size() == header.cells().size());
  }

  public Optional<Problem> breakOff(String file) {
    return brokenAt.stream()
        .mapToObj(
            row ->
                Problem.error(
                    file,
                    "row " + row,
                    "a quotation mark is never closed, so this row and those below it are left out"))
        .findFirst();
  }

  /** Returns false if a quotation runs on to the end of the text. */
  private static boolean parse(
      String text, char delimiter, int most, List<Line> lines, DoubleConsumer progress) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (Iterator<CSVRecord> records = parser.iterator();
          lines.size() < most && records.hasNext(); ) {
        CSVRecord record = records.next();
        lines.add(new Line(lines.size() + 1, Arrays.asList(record.values())));
        if (lines.size() % 2000 == 0) {
          progress.accept(record.getCharacterPosition() / (double) text.length());
        }
      }
      return true;
    } catch (IOException | UncheckedIOException unclosedQuotation) {
      return false;
    }
  }
}
