package org.watertight.exchange.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;

/**
 * The rows of a text file that is too long to load. A second thread parses the next batch while the
 * caller works on this one.
 *
 * @param preface the characters before the first row
 */
public record RowStream(Path file, Charset charset, int preface) {
  static final int BATCH = 4096;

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
    int first =
        head.lines().isEmpty() ? head.header().number() + 1 : head.lines().getFirst().number();
    try (SeekableByteChannel channel = Files.newByteChannel(file);
        var text =
            new TextFile.RowLimit(
                new InputStreamReader(Channels.newInputStream(channel), charset));
        CSVParser parser =
            CSVParser.parse(
                afterPreface(text), TextFile.format(head.grid().delimiter().orElse(',')));
        ExecutorService thread = Executors.newSingleThreadExecutor()) {
      Iterator<CSVRecord> records = parser.iterator();
      Supplier<CompletableFuture<List<String[]>>> parsing =
          () -> CompletableFuture.supplyAsync(() -> next(records, text), thread);
      int number = 0;
      try {
        for (List<String[]> rows = parsing.get().join(); !rows.isEmpty(); ) {
          progress.accept(channel.position() / (double) size);
          CompletableFuture<List<String[]>> ahead = parsing.get();
          batches.take(lines(rows, number, first));
          number += rows.size();
          rows = ahead.join();
        }
      } catch (CompletionException failure) {
        if (failure.getCause() instanceof UncheckedIOException unread
            && !isUnclosed(unread.getCause())) {
          throw unread.getCause();
        }
        if (failure.getCause() instanceof UncheckedIOException) {
          throw unclosed((int) parser.getRecordNumber() + 1);
        }
        throw failure;
      }
    }
  }

  static UnreadableException unclosed(int row) {
    return new UnreadableException(
        Labels.text("exchange.problem.at", Table.row(row), Labels.text("exchange.row.unclosed")));
  }

  private static boolean isUnclosed(@Nullable IOException failure) {
    return failure instanceof CSVException;
  }

  private Reader afterPreface(Reader text) throws IOException {
    text.skip(preface);
    return text;
  }

  private static List<String[]> next(Iterator<CSVRecord> records, TextFile.RowLimit text) {
    List<String[]> rows = new ArrayList<>(BATCH);
    while (rows.size() < BATCH && records.hasNext()) {
      rows.add(records.next().values());
      text.nextRow();
    }
    return rows;
  }

  private static List<Line> lines(List<String[]> rows, int before, int first)
      throws UnreadableException {
    var lines = new Lines(new ReadingLimits(ReadingLimits.TEXT_CELLS));
    for (int i = Math.max(0, first - before - 1); i < rows.size(); i++) {
      String[] cells = rows.get(i);
      Arrays.setAll(cells, column -> TextFile.cleaned(cells[column]));
      lines.add(before + i + 1, Arrays.asList(cells));
    }
    return lines.finish();
  }
}
