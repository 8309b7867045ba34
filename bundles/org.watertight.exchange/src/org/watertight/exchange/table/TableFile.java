package org.watertight.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * The one reader of tables: CSV, TSV, .xlsx and .xls, told apart by their contents and not their
 * names. An EPANET model is read as the table of its pipes.
 *
 * @param stream for a text file of which only the first rows are loaded, all of its rows
 */
public record TableFile(
    String name, List<Grid> grids, List<Problem> warnings, Optional<RowStream> stream) {
  private static final String ZIP = "PK\3\4";
  private static final String OLE = "\320\317\21\340";

  public TableFile(String name, List<Grid> grids, List<Problem> warnings) {
    this(name, grids, warnings, Optional.empty());
  }

  /**
   * The first rows of a long text file, with a stream of all of them. Empty for a workbook and for
   * a short file, which are loaded whole.
   */
  public static Optional<TableFile> head(
      Path file, ReadOptions options, Predicate<String> isKnownColumn)
      throws IOException, UnreadableException {
    if (!Files.isRegularFile(file) || Files.size(file) <= ReadingLimits.FEWEST_STREAMED_BYTES) {
      return Optional.empty();
    }
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(ReadingLimits.HEAD_BYTES);
    }
    String letters = new String(start, StandardCharsets.ISO_8859_1);
    if (letters.startsWith(ZIP) || letters.startsWith(OLE)) {
      return Optional.empty();
    }
    // Cut after a row, so that no cell is cut short. UTF-16, which has zero bytes, needs an even
    // length.
    int end = Math.max(letters.lastIndexOf('\n'), letters.lastIndexOf('\r')) + 1;
    end += letters.lastIndexOf(0, 4) >= 0 ? end % 2 : 0;
    byte[] whole = end > 0 ? Arrays.copyOf(start, end) : start;
    TableFile head = ofText(file.toString(), whole, options, isKnownColumn, share -> {});
    Charset charset = Encoding.of(whole, options).charset();
    return Optional.of(
        new TableFile(
            head.name,
            head.grids,
            head.warnings,
            Optional.of(
                new RowStream(
                    file,
                    charset,
                    TextFile.preface(
                        new String(whole, 0, Math.min(whole.length, 100), charset))))));
  }

  /**
   * Hands over every row of one of its tables, a batch at a time, whether they are loaded or not.
   */
  public void forEachBatch(Table table, RowStream.Batches batches, DoubleConsumer progress)
      throws IOException, UnreadableException {
    if (stream.isPresent()) {
      stream.get().read(table, batches, progress);
      return;
    }
    List<Line> lines = table.lines();
    for (int from = 0; from < lines.size(); from += RowStream.BATCH) {
      progress.accept(from / (double) lines.size());
      batches.take(lines.subList(from, Math.min(lines.size(), from + RowStream.BATCH)));
    }
    if (table.grid().brokenAt().isPresent()) {
      throw RowStream.unclosed(table.grid().brokenAt().getAsInt());
    }
  }

  /**
   * @param isKnownColumn helps to find a text file's delimiter
   * @param progress is told the share read so far, and may throw to cancel
   */
  public static TableFile read(
      Path file, ReadOptions options, Predicate<String> isKnownColumn, DoubleConsumer progress)
      throws IOException, UnreadableException {
    if (Files.size(file) > ReadingLimits.MOST_BYTES) {
      throw ReadingLimits.tooLarge("exchange.file.too-large", ReadingLimits.MOST_BYTES >> 20);
    }
    byte[] content = bytes(file);
    return switch (new String(
        content, 0, Math.min(4, content.length), StandardCharsets.ISO_8859_1)) {
      case ZIP -> new TableFile(file.toString(), Workbooks.readXlsx(content, progress), List.of());
      case OLE -> new TableFile(file.toString(), Workbooks.readXls(content, progress), List.of());
      default -> ofText(file.toString(), content, options, isKnownColumn, progress);
    };
  }

  private static byte[] bytes(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      return Files.readAllBytes(file);
    }
    // A pipe does not know its size.
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes((int) ReadingLimits.MOST_BYTES + 1);
    }
  }

  public static TableFile ofText(
      String name,
      byte[] bytes,
      ReadOptions options,
      Predicate<String> isKnownColumn,
      DoubleConsumer progress)
      throws UnreadableException {
    if (bytes.length > ReadingLimits.MOST_BYTES) {
      throw ReadingLimits.tooLarge("exchange.file.too-large", ReadingLimits.MOST_BYTES >> 20);
    }
    Encoding encoding = Encoding.of(bytes, options);
    Optional<Grid> model = EpanetModel.pipes(bytes, encoding.charset());
    return new TableFile(
        name,
        List.of(
            model.isPresent()
                ? model.get()
                : new TextFile(bytes, encoding.charset()).read(isKnownColumn, progress)),
        encoding.doubt().map(doubt -> Problem.warning(name, "", doubt)).stream().toList());
  }

  /** The file's name without its folders. */
  public String shortName() {
    return String.valueOf(Path.of(name).getFileName());
  }

  /** The sheet that the options name; without one, all that are visible and not empty. */
  public List<Grid> sheets(ReadOptions options) throws UnreadableException {
    String wanted = Texts.fold(options.sheet().orElse(""));
    if (wanted.isEmpty() || grids.stream().anyMatch(grid -> grid.delimiter().isPresent())) {
      List<Grid> filled =
          grids.stream()
              .filter(
                  grid ->
                      !grid.isHidden() && (!grid.lines().isEmpty() || grid.brokenAt().isPresent()))
              .toList();
      if (filled.isEmpty()) {
        throw new UnreadableException(
            grids.stream().anyMatch(Grid::isHidden)
                ? options.advice("exchange.file.hidden-sheets", names(grids))
                : Labels.text("exchange.file.empty"));
      }
      return filled;
    }
    return List.of(
        grids.stream()
            .filter(grid -> Texts.fold(grid.name()).equals(wanted))
            .findFirst()
            .orElseThrow(
                () ->
                    new UnreadableException(
                        Labels.text(
                            "exchange.file.no-such-sheet",
                            options.sheet().orElseThrow(),
                            names(grids)))));
  }

  public static String names(List<Grid> sheets) {
    return Texts.list(sheets.stream().map(grid -> "'" + grid.name() + "'").toList());
  }
}
