package org.watertight.exchange.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;

/**
 * Reads the pipes of an EPANET input file as a table, whose rows keep the numbers of the file's
 * lines.
 */
final class EpanetModel {
  private static final Pattern FIRST_SECTION =
      Pattern.compile("\\A\\uFEFF?(\\s|;.*)*+\\[[A-Za-z]+][ \\t]*(;.*)?\\R");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
  private static final Set<String> US_UNITS = Set.of("CFS", "GPM", "MGD", "IMGD", "AFD");
  private static final Set<String> METRIC_UNITS =
      Set.of("LPS", "LPM", "MLD", "CMH", "CMD", "CMS", "SI");

  /** A pipe's line has its id, its two nodes, its length and its diameter, in that order. */
  private static final List<Integer> ID_LENGTH_DIAMETER = List.of(0, 3, 4);

  private EpanetModel() {}

  /** Empty for any other kind of text. */
  static Optional<Grid> pipes(byte[] bytes, Charset charset) throws UnreadableException {
    if (!FIRST_SECTION
        .matcher(new String(bytes, 0, Math.min(bytes.length, 8000), charset))
        .find()) {
      return Optional.empty();
    }
    List<String> text = new String(bytes, charset).replace("\uFEFF", "").lines().toList();
    SortedMap<Integer, List<String>> pipes = new TreeMap<>();
    String section = "";
    String flowUnits = "GPM";
    boolean isModel = false;
    for (int i = 0; i < text.size(); i++) {
      List<String> words = words(text.get(i));
      String first = words.isEmpty() ? "" : words.getFirst().toUpperCase(Locale.ROOT);
      if (first.startsWith("[")) {
        section = first;
        isModel |= section.equals("[PIPES]") || section.equals("[JUNCTIONS]");
      } else if (section.equals("[PIPES]") && !words.isEmpty()) {
        pipes.put(i + 1, words);
      } else if (section.equals("[OPTIONS]") && first.equals("UNITS") && words.size() > 1) {
        flowUnits = words.get(1).toUpperCase(Locale.ROOT);
      }
    }
    return isModel ? Optional.of(table(pipes, flowUnits)) : Optional.empty();
  }

  private static Grid table(SortedMap<Integer, List<String>> pipes, String flowUnits)
      throws UnreadableException {
    boolean isUs = US_UNITS.contains(flowUnits);
    if (pipes.isEmpty() || (!isUs && !METRIC_UNITS.contains(flowUnits))) {
      throw new UnreadableException(
          pipes.isEmpty()
              ? Labels.text("sources.pipes.model-empty")
              : Labels.text("sources.pipes.model-units", flowUnits));
    }
    var lines = new Lines(new ReadingLimits(ReadingLimits.TEXT_CELLS));
    lines.add(
        pipes.firstKey() - 1,
        List.of(
            "Pipe ID",
            isUs ? "Length (ft)" : "Length (m)",
            isUs ? "Diameter (in)" : "Diameter (mm)"));
    for (Map.Entry<Integer, List<String>> pipe : pipes.entrySet()) {
      List<String> words = pipe.getValue();
      // A model always has decimal points, as a workbook's numbers do.
      lines.add(
          pipe.getKey(),
          ID_LENGTH_DIAMETER.stream()
              .map(at -> at >= words.size() ? "" : (at == 0 ? "" : Line.NUMBER) + words.get(at))
              .toList());
    }
    return Grid.ofText('\t', lines, OptionalInt.empty());
  }

  private static List<String> words(String line) {
    return WORD.matcher(line.split(";", 2)[0])
        .results()
        .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
        .toList();
  }
}
