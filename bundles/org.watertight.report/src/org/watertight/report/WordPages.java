package org.watertight.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says where a DOCX may break its pages, which BIRT's emitter does not pass on. */
final class WordPages {
  private static final int MOST_ROWS_KEPT_TOGETHER = 14;
  private static final String PARAGRAPH_START = "<w:p><w:pPr>";
  private static final String KEPT = PARAGRAPH_START + "<w:keepNext/>";
  private static final String STYLED = PARAGRAPH_START + "<w:pStyle";
  private static final Pattern BLOCK = Pattern.compile("(?s)<w:tbl>.*?</w:tbl>|<w:p>.*?</w:p>");
  private static final Pattern CONTENTS_ROW =
      Pattern.compile("(?s)(<w:hyperlink w:anchor=\"(section_\\w+)\">.*?</w:tc>.*?)</w:p>");

  private static final Pattern BOOKMARK = Pattern.compile("w:(name|anchor)=\"section_[\\w-]+\"");

  private WordPages() {}

  /**
   * A short table stays whole, a text stays with the table or chart that it introduces, and a chart
   * with its note.
   */
  static String mend(String document) {
    // Word allows no hyphen in a bookmark's name.
    String named = BOOKMARK.matcher(document).replaceAll(name -> name.group().replace('-', '_'));
    // A bookmark ahead of its heading could lie on the page before.
    String marked =
        named.replaceAll(
            "(?s)(<w:bookmarkStart [^>]*/><w:bookmarkEnd [^>]*/>)(<w:p><w:pPr><w:pStyle .*?</w:pPr>)",
            "$2$1");
    String numbered =
        CONTENTS_ROW
            .matcher(marked)
            .replaceAll(
                "$1<w:fldSimple w:instr=\"PAGEREF $2\"><w:r><w:t/></w:r></w:fldSimple></w:p>");
    return BLOCK
        .matcher(numbered)
        .replaceAll(
            block ->
                Matcher.quoteReplacement(
                    block.group().startsWith("<w:tbl>")
                        ? table(block.group())
                        : !block.group().contains("<w:pStyle")
                                && !block.group().contains("<w:sectPr")
                                && (block.group().contains("<w:pict")
                                    ? !numbered.startsWith(STYLED, block.end())
                                    : leadsOn(numbered, block.end()))
                            ? block.group().replace(PARAGRAPH_START, KEPT)
                            : block.group()));
  }

  private static boolean leadsOn(String document, int end) {
    int nextEnd = document.indexOf("</w:p>", end);
    return document.startsWith("<w:tbl>", end)
        || nextEnd > 0 && document.substring(end, nextEnd).contains("<w:pict");
  }

  /**
   * In a long table, the last two rows stay together, and a shaded title stays with its first row.
   */
  private static String table(String xml) {
    String[] rows = xml.split("(?=<w:tr>)");
    int kept = rows.length - 1 <= MOST_ROWS_KEPT_TOGETHER ? rows.length - 1 : 3;
    return IntStream.range(0, rows.length)
        .mapToObj(
            row ->
                row < kept
                        || row + 2 == rows.length
                        || row + 1 < rows.length
                            && rows[row].contains("<w:b w:val=\"on\"")
                            && rows[row].contains("<w:shd")
                    ? rows[row].replace(PARAGRAPH_START, KEPT)
                    : rows[row])
        .collect(Collectors.joining());
  }
}
