package org.watertight.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes a design's lists out of a DOCX. BIRT writes each as a table around its contents, in which
 * headings would not show in Word's outline, and pages would break badly.
 */
final class WordLists {
  /** Word joins two tables that have no paragraph between them, and wants one after the last. */
  private static final String SPACER =
      "<w:p><w:pPr><w:spacing w:line=\"1\" w:lineRule=\"auto\"/></w:pPr></w:p>";

  /**
   * What makes up a table, and the blank paragraphs and bookmarks that BIRT puts around one. Only a
   * real table has a grid.
   */
  private static final Pattern FRAME =
      Pattern.compile(
          String.join(
              "|",
              "(?s)(?<start><w:tbl><w:tblPr>.*?</w:tblPr>)(?<grid><w:tblGrid>)?",
              "(?<end></w:tbl>)",
              "</?w:t[rc]>",
              "<w:t[rc]Pr/>",
              "<w:trPr>.*?</w:trPr>",
              "<w:tcPr>.*?</w:tcPr>",
              Pattern.quote(SPACER),
              "<w:p><w:rPr><w:vanish [^>]*/></w:rPr></w:p>",
              "<w:bookmarkStart [^>]*\"__bookmark_[^>]*/><w:bookmarkEnd [^>]*/>"));

  private WordLists() {}

  static String unwrap(String document) {
    Deque<Boolean> isList = new ArrayDeque<>(List.of(false));
    return FRAME
        .matcher(document)
        .replaceAll(
            frame -> {
              if (frame.group("start") != null) {
                isList.push(frame.group("grid") == null);
              }
              boolean isDropped = frame.group("end") != null ? isList.pop() : isList.element();
              return isDropped ? "" : Matcher.quoteReplacement(frame.group());
            })
        .replaceAll("</w:tbl>(?=<w:tbl>|<w:sectPr>)", "$0" + SPACER);
  }
}
