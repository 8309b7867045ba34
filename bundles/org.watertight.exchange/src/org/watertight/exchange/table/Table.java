package org.watertight.exchange.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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
  private static final Pattern EXCEL_HINT =
      Pattern.compile("\\A\"?sep=.\"?\\R", Pattern.CASE_INSENSITIVE);

  /**
   * The header is the row, and the delimiter is the one, that give the most known column names.
   * Empty if there is no such row.
   */
  public static Optional<Table> read(byte[] bytes, Predicate<String> isKnownColumn)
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
      parse(text, candidate, HEADER_WITHIN, first);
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
    boolean whole = parse(text, delimiter, Integer.MAX_VALUE, all);
    List<Line> lines =
        all.stream().skip(header.number()).filter(line -> line.filledCells() > 0).toList();
    return Optional.of(
        new Table(
            delimiter,
            header,
            lines,
            whole ? OptionalInt.empty() : OptionalInt.of(all.size() + 1)));
  }

  /** Returns false if a quotation runs on to the end of the text. */
  private static boolean parse(String text, char delimiter, int most, List<Line> lines) {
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
        lines.add(new Line(lines.size() + 1, Arrays.asList(records.next().values())));
      }
      return true;
    } catch (IOException | UncheckedIOException unclosedQuotation) {
      return false;
    }
  }
}
