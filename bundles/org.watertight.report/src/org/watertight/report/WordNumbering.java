package org.watertight.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns the tables in which a design sets its bullets and numbers into Word's own lists, which go
 * on when an item is added.
 */
final class WordNumbering {
  private static final Pattern TABLE = Pattern.compile("(?s)<w:tbl>.*?</w:tbl>");
  private static final Pattern PARAGRAPH = Pattern.compile("(?s)<w:p>.*?</w:p>");

  /** Whether each list has numbers. */
  private final List<Boolean> lists = new ArrayList<>();

  String convert(String document) {
    return TABLE
        .matcher(document)
        .replaceAll(table -> Matcher.quoteReplacement(asList(table.group()).orElse(table.group())));
  }

  private Optional<String> asList(String table) {
    List<String> cells = PARAGRAPH.matcher(table).results().map(MatchResult::group).toList();
    if (table.split("<w:gridCol ").length != 3 || cells.isEmpty() || cells.size() % 2 != 0) {
      return Optional.empty();
    }
    List<String> marks =
        IntStream.range(0, cells.size() / 2)
            .mapToObj(row -> cells.get(2 * row).replaceAll("<[^>]*>", ""))
            .toList();
    boolean isNumbered =
        IntStream.range(0, marks.size()).allMatch(row -> marks.get(row).equals(row + 1 + "."));
    if (!isNumbered && !marks.stream().allMatch("•"::equals)) {
      return Optional.empty();
    }
    lists.add(isNumbered);
    String start =
        "<w:pPr><w:pStyle w:val=\"ListParagraph\"/><w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\""
            + lists.size()
            + "\"/></w:numPr></w:pPr>";
    return Optional.of(
        IntStream.range(0, marks.size())
            .mapToObj(row -> cells.get(2 * row + 1).replaceFirst("(?s)<w:pPr>.*?</w:pPr>", start))
            .collect(Collectors.joining()));
  }

  /**
   * The definitions of the lists that were converted. Each has its own, so that each counts from 1.
   */
  String definitions() {
    var kinds = new StringBuilder();
    var uses = new StringBuilder();
    for (int list = 1; list <= lists.size(); list++) {
      boolean isNumbered = lists.get(list - 1);
      kinds.append(
          "<w:abstractNum w:abstractNumId=\""
              + list
              + "\"><w:multiLevelType w:val=\"singleLevel\"/><w:lvl w:ilvl=\"0\"><w:start w:val=\"1\"/><w:numFmt w:val=\""
              + (isNumbered ? "decimal" : "bullet")
              + "\"/><w:lvlText w:val=\""
              + (isNumbered ? "%1." : "•")
              + "\"/><w:lvlJc w:val=\"left\"/><w:pPr><w:ind w:left=\"400\" w:hanging=\"400\"/></w:pPr></w:lvl></w:abstractNum>");
      uses.append(
          "<w:num w:numId=\"" + list + "\"><w:abstractNumId w:val=\"" + list + "\"/></w:num>");
    }
    return kinds.toString() + uses;
  }
}
