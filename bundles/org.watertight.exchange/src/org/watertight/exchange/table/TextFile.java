package org.watertight.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.watertight.labels.Labels;
import org.watertight.model.text.SpreadsheetFormulas;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** Delimited text, whose delimiter nobody has stated. */
final class TextFile {
  private static final String DELIMITERS = ",;\t|";
  private static final int SAMPLE_BYTES = 1 << 19;
  private static final Pattern PREFACE =
      Pattern.compile("\\A\\uFEFF*(\"?sep=.\"?\\R)?", Pattern.CASE_INSENSITIVE);
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "%PDF",
          "exchange.file.pdf",
          "{\\rtf",
          "exchange.file.rtf",
          "<?xml",
          "exchange.file.xml",
          "<html",
          "exchange.file.web-page",
          "<!doctype",
          "exchange.file.web-page",
          "<table",
          "exchange.file.web-page");

  private final byte[] bytes;
  private final Charset charset;

  TextFile(byte[] bytes, Charset charset) {
    this.bytes = bytes;
    this.charset = charset;
  }

  /** The delimiter is the one that gives the best header. */
  Grid read(Predicate<String> isKnownColumn, DoubleConsumer progress) throws UnreadableException {
    String sample = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), charset);
    int preface = preface(sample);
    sample = sample.substring(preface);
    refuseOtherKinds(sample);
    char delimiter = ',';
    long best = 0;
    for (char candidate : DELIMITERS.toCharArray()) {
      List<Line> lines =
          parse(new StringReader(sample), candidate, Table.HEADER_WITHIN, () -> {}).lines();
      // Without a header, it is the one that splits every row. A comma may do that as a decimal
      // mark.
      long splits =
          lines.stream().allMatch(line -> line.size() > 1) ? (candidate == ',' ? 1 : 2) : 0;
      long score =
          3 * lines.stream().mapToLong(line -> Table.score(line, isKnownColumn)).max().orElse(0)
              + splits;
      if (score > best) {
        best = score;
        delimiter = candidate;
      }
    }
    var in = new ByteArrayInputStream(bytes);
    try (Reader reader = new RowLimit(new InputStreamReader(in, charset))) {
      reader.skip(preface);
      return parse(
          reader,
          delimiter,
          Integer.MAX_VALUE,
          () -> progress.accept(1 - in.available() / (double) bytes.length));
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  private static void refuseOtherKinds(String sample) throws UnreadableException {
    String start = sample.substring(0, Math.min(sample.length(), 400));
    for (Map.Entry<String, String> kind : OTHER_KINDS.entrySet()) {
      if (start.stripLeading().regionMatches(true, 0, kind.getKey(), 0, kind.getKey().length())) {
        throw new UnreadableException(Labels.text(kind.getValue()));
      }
    }
    // Fixed-width exports leave the odd NUL after a text, but never in their first bytes.
    if (start.chars().limit(16).anyMatch(each -> each == 0)
        || start.chars().filter(each -> each > 0 && each < 9).count() > 3) {
      throw new UnreadableException(Labels.text("exchange.file.not-text"));
    }
  }

  private static Grid parse(Reader text, char delimiter, int most, Runnable progress)
      throws UnreadableException {
    var lines = new Lines(new ReadingLimits(ReadingLimits.TEXT_CELLS));
    int number = 0;
    OptionalInt brokenAt = OptionalInt.empty();
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      for (Iterator<CSVRecord> records = parser.iterator(); number < most && records.hasNext(); ) {
        String[] cells = records.next().values();
        Arrays.setAll(cells, i -> cleaned(cells[i]));
        lines.add(++number, Arrays.asList(cells));
        if (text instanceof RowLimit limit) {
          limit.read = 0;
        }
        if (number % 2000 == 0) {
          progress.run();
        }
      }
    } catch (IOException | UncheckedIOException unclosedQuotation) {
      brokenAt = OptionalInt.of(number + 1);
    }
    return Grid.ofText(delimiter, lines, brokenAt);
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  /** The characters before the first row. */
  static int preface(String start) {
    return PREFACE.matcher(start).results().findFirst().map(MatchResult::end).orElse(0);
  }

  static String cleaned(String cell) {
    return cell.startsWith(Line.NUMBER) ? Texts.tidy(cell) : SpreadsheetFormulas.unguard(cell);
  }

  /** Ends a row that never ends, before the parser has gathered the whole file into it. */
  @NonNullByDefault({})
  private static final class RowLimit extends FilterReader {

    private int read;

    RowLimit(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      read += length;
      if (read > ReadingLimits.LONGEST_ROW) {
        throw new IOException("the row has no end");
      }
      return super.read(buffer, offset, length);
    }
  }
}
