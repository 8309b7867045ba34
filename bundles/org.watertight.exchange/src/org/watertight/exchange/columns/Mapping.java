package org.watertight.exchange.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.model.text.Texts;

/**
 * How to read a layout of the consultant's own.
 *
 * @param columns from a title in the file to a heading of the audit table, or to an empty text for
 *     a column to pass over
 * @param fixed from a column's name to the text that every row takes unless it has its own
 */
public record Mapping(Map<String, String> columns, Map<String, String> fixed, ReadOptions options) {
  public static final Mapping NONE = new Mapping(Map.of(), Map.of(), ReadOptions.NONE);

  /** The same mapping, in which these options overrule its own. */
  public Mapping with(ReadOptions stated) {
    return new Mapping(columns, fixed, stated.or(options));
  }

  /**
   * The table's titles as a mapping names them: a blank one by its letter, a repeated one with a
   * number.
   */
  public static List<String> titles(Table table) {
    Map<String, Integer> seen = new HashMap<>();
    return IntStream.range(0, table.titles().size())
        .mapToObj(
            index -> {
              String title = table.titles().get(index);
              int times = seen.merge(key(title), 1, Integer::sum);
              return title.isEmpty()
                  ? "Column " + Line.letters(index)
                  : times > 1 ? title + " #" + times : title;
            })
        .toList();
  }

  /** What the title is mapped to, if this mapping has it. */
  public Optional<String> target(String title) {
    return columns.entrySet().stream()
        .filter(entry -> key(entry.getKey()).equals(key(title)))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /**
   * Whether the mapping has this title. A title also matches without its unit, which may stand in
   * the row below.
   */
  public boolean knows(String title) {
    return columns.keySet().stream()
        .anyMatch(
            known ->
                key(known).equals(key(title))
                    || key(known).startsWith(key(title) + "[") && !title.isEmpty());
  }

  public Optional<Heading> heading(String title) {
    return Heading.of(target(title).orElse(title));
  }

  /** The columns that this mapping would read, but that are missing from these titles. */
  public List<String> absentFrom(List<String> titles) {
    Set<String> present = titles.stream().map(Mapping::key).collect(Collectors.toSet());
    return columns.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty() && !present.contains(key(entry.getKey())))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether it does more than confirm our own column names. */
  public boolean renames() {
    return columns.entrySet().stream()
        .anyMatch(entry -> !entry.getValue().isEmpty() && Heading.of(entry.getKey()).isEmpty());
  }

  private static String key(String title) {
    return Texts.fold(title).replace(" ", "");
  }
}
