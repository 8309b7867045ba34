package org.watertight.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * The one reader of tables: CSV, TSV, .xlsx and .xls, told apart by their contents and not their
 * names.
 */
public record TableFile(String name, List<Grid> grids, List<Problem> warnings) {
  private static final String ZIP = "PK\3\4";
  private static final String OLE = "\320\317\21\340";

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
    return new TableFile(
        name,
        List.of(new TextFile(bytes, encoding.charset()).read(isKnownColumn, progress)),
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
