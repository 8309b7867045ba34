package org.watertight.exchange.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;

/**
 * The rows of a text file that is too long to load. A second thread parses the next batch while the
 * caller works on this one.
 *
 * <p>FastCSV parses them, since it hands over a cell's letters without making a string of each.
 * That is three times as fast.
 *
 * @param preface the characters before the first row
 */
public record RowStream(Path file, Charset charset, int preface) {
  static final int BATCH = 8192;

  /** Takes rows, of which it must keep none. */
  public interface Batches {
    void take(List<Line> lines) throws UnreadableException;
  }

  /**
   * @param head the file's first rows, which say where its header ends
   */
  void read(Table head, Batches batches, DoubleConsumer progress)
      throws IOException, UnreadableException {
    long size = Files.size(file);
    if (size > ReadingLimits.MOST_STREAMED_BYTES) {
      throw ReadingLimits.tooLarge(
          "exchange.file.too-large", ReadingLimits.MOST_STREAMED_BYTES >> 20);
    }
    var packer =
        new Packer(
            head.lines().isEmpty() ? head.header().number() + 1 : head.lines().getFirst().number());
    try (SeekableByteChannel channel = Files.newByteChannel(file);
        CsvReader<Packer> reader =
            CsvReader.builder()
                .fieldSeparator(head.grid().delimiter().orElse(','))
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(ReadingLimits.LONGEST_ROW)
                .allowExtraCharsAfterClosingQuote(true)
                .build(packer, text(channel));
        ExecutorService thread = Executors.newSingleThreadExecutor()) {
      Iterator<Packer> rows = reader.iterator();
      Future<List<Line>> ahead = thread.submit(() -> packer.batch(rows));
      for (List<Line> lines = await(ahead, packer);
          !lines.isEmpty();
          lines = await(ahead, packer)) {
        progress.accept(channel.position() / (double) size);
        ahead = thread.submit(() -> packer.batch(rows));
        batches.take(lines);
      }
    }
  }

  private Reader text(SeekableByteChannel channel) throws IOException {
    var text = new InputStreamReader(Channels.newInputStream(channel), charset);
    text.skip(preface);
    return text;
  }

  private static List<Line> await(Future<List<Line>> batch, Packer packer)
      throws IOException, UnreadableException {
    try {
      return batch.get();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException failure) {
      switch (failure.getCause()) {
        case UnreadableException fault -> throw fault;
        case CsvParseException endless -> throw unclosed(packer.number);
        case UncheckedIOException broken -> throw broken.getCause();
        case OutOfMemoryError full -> throw full;
        case null, default -> throw new IllegalStateException(failure);
      }
    }
  }

  /** Half a client's file would give a wrong figure, so none of it is used. */
  public static UnreadableException unclosed(int row) {
    return new UnreadableException(Labels.text("sources.rows.unclosed", row));
  }

  /** Packs the cells that the parser finds. */
  @NonNullByDefault({})
  private static final class Packer extends CsvCallbackHandler<Packer> {
    private static final int LONGEST_LAST_CELL = 300;

    private final int firstRow;
    private Lines lines;
    private int number;
    private int cells;

    /**
     * Whether the last cell has swallowed other rows, as one does whose quotation mark is still
     * open at the end of the file.
     */
    private boolean endsOpen;

    Packer(int firstRow) {
      this.firstRow = firstRow;
    }

    /** Empty at the end of the file. */
    List<Line> batch(Iterator<Packer> rows) throws UnreadableException {
      lines = new Lines(new ReadingLimits(ReadingLimits.TEXT_CELLS));
      while (lines.size() < BATCH && rows.hasNext()) {
        rows.next();
        lines.endRow(number);
      }
      if (lines.size() < BATCH && endsOpen) {
        throw unclosed(number);
      }
      return lines.finish();
    }

    @Override
    protected void beginRecord(long line) {
      cells = 0;
    }

    @Override
    protected void addField(char[] letters, int from, int length, boolean isQuoted) {
      number += cells++ == 0 ? 1 : 0;
      endsOpen =
          isQuoted
              && length > 0
              && (letters[from + length - 1] == '\n' || length > LONGEST_LAST_CELL);
      if (number < firstRow) {
        return;
      }
      if (length == 0
          || (Character.isLetterOrDigit(letters[from]) && letters[from + length - 1] > ' ')) {
        lines.addCell(letters, from, length);
      } else {
        lines.addCell(TextFile.cleaned(unquoted(new String(letters, from, length).strip())));
      }
    }

    /** The parser leaves quotation marks that follow a space. */
    private static String unquoted(String cell) {
      return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
          ? cell.substring(1, cell.length() - 1)
          : cell;
    }

    @Override
    protected void setEmpty() {
      number++;
    }

    @Override
    protected void setComment(char[] letters, int from, int length) {
      throw new IllegalStateException("The parser is set to know no comments.");
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return cells;
    }

    @Override
    protected Packer buildRecord() {
      return this;
    }
  }
}
