package org.watertight.ui.entry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;

/** The tab-separated text that spreadsheets put on the clipboard and take from it. */
public final class SpreadsheetText {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setDelimiter('\t')
          .setIgnoreEmptyLines(false)
          .setTrailingData(true)
          .get();
  private static final Pattern FORMULA = Pattern.compile("(?s)[=+@].*|-(?![\\d.,'’\\s\\p{Z}]*$).*");

  private SpreadsheetText() {}

  static List<List<String>> read(String text) throws UnreadableException {
    try (CSVParser parser = CSVParser.parse(text.replaceFirst("\\R+\\z", ""), FORMAT)) {
      return parser.stream()
          .map(line -> line.stream().map(SpreadsheetText::unguard).toList())
          .toList();
    } catch (IOException | UncheckedIOException fault) {
      throw new UnreadableException(Labels.text("forms.paste.open-quotation"));
    }
  }

  public static String write(List<List<String>> lines) {
    return lines.stream()
        .map(
            line ->
                line.stream().map(SpreadsheetText::guard).collect(Collectors.joining("\t")) + "\n")
        .collect(Collectors.joining());
  }

  /** Text that starts like a formula gets an apostrophe, so that it stays text. */
  private static String guard(String cell) {
    String text = FORMULA.matcher(cell).matches() ? "'" + cell : cell;
    return text.matches("(?s).*[\\t\\r\\n\"].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).matches()
        ? cell.substring(1)
        : cell;
  }
}
