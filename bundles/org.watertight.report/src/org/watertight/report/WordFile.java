package org.watertight.report;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.labels.Labels;

/**
 * Makes BIRT's DOCX fit to edit. BIRT knows no heading styles, and misspells the widths of columns.
 */
final class WordFile {
  /**
   * The library's sizes for a title, a section and a heading, in half-points, and Word's styles for
   * them.
   */
  private static final Map<String, String> STYLES =
      Map.of(
          "40",
          "Title",
          "44",
          "Title",
          "52",
          "Title",
          "28",
          "Heading1",
          "32",
          "Heading1",
          "21",
          "Heading2",
          "23",
          "Heading2");

  private static final String FONT =
      "<w:rFonts w:ascii=\"%1$s\" w:hAnsi=\"%1$s\" w:cs=\"%1$s\"/>".formatted(Fonts.FAMILY);

  private static final Pattern PARAGRAPH = Pattern.compile("(?s)<w:p>.*?</w:p>");
  private static final Pattern SIZE = Pattern.compile("<w:sz w:val=\"(\\d+)\"");
  private static final Pattern PIECES =
      Pattern.compile("(?s)<w:(rFonts|sz|szCs|b|bCs|color|spacing) [^>]*/>");

  private final Map<String, String> definitions = new TreeMap<>();

  private WordFile() {}

  static byte[] mend(byte[] docx, String language) throws IOException {
    var parts = new WordParts(docx);
    var file = new WordFile();
    var numbering = new WordNumbering();
    parts.edit("word/document\\.xml", WordLists::unwrap);
    parts.edit("word/(document|header|footer)\\d*\\.xml", file::body);
    parts.edit("word/document\\.xml", xml -> WordPages.mend(numbering.convert(xml)));
    parts.edit("word/styles\\.xml", xml -> file.styles(xml, language));
    // Beside each picture, BIRT writes a link to a file that does not exist.
    parts.edit("word/_rels/.*", xml -> xml.replaceAll("<Relationship [^>]*\"ooxWord:[^>]*/>", ""));
    parts.add("numbering", "numbering", numbering.definitions());
    parts.embedFont();
    return parts.zip();
  }

  /** Users' text is escaped here, so none of these patterns can match within it. */
  private String body(String xml) {
    String mended =
        xml.replace("<w:gridCol w:val=", "<w:gridCol w:w=")
            .replaceAll("<w:rFonts[^>]*>", FONT)
            .replaceAll("(<v:imagedata [^>]*) r:href=\"\\w+\"", "$1")
            .replace("<w:trPr>", "<w:trPr><w:cantSplit/>")
            .replace("<w:trPr/>", "<w:trPr><w:cantSplit/></w:trPr>")
            // BIRT puts line breaks, a cell's alignment and the look of a field where no reader
            // finds them.
            .replace("<w:br/>", "</w:t><w:br/><w:t xml:space=\"preserve\">")
            .replaceAll(
                "</w:tcPr>(<w:pPr><w:jc [^>]*/></w:pPr>)<w:p>(?!<w:pPr>)", "</w:tcPr><w:p>$1")
            .replaceAll("</w:tcPr><w:pPr><w:jc [^>]*/></w:pPr>", "</w:tcPr>")
            .replaceAll(
                "<w:r>(?:<w:(?:rFonts|sz|szCs|spacing) [^>]*/>)*<w:fldChar [^>]*/></w:r>", "")
            .replaceAll(
                "<w:r>(<w:rPr>(?:<[^>]*/>)*</w:rPr>)<w:instrText>(\\w+)</w:instrText></w:r>",
                "<w:fldSimple w:instr=\"$2\"><w:r>$1<w:t>1</w:t></w:r></w:fldSimple>")
            .replaceAll("<w:p>(?!<w:pPr)", "<w:p><w:pPr></w:pPr>");
    return PARAGRAPH
        .matcher(mended)
        .replaceAll(paragraph -> Matcher.quoteReplacement(paragraph(paragraph.group())));
  }

  private String paragraph(String xml) {
    // BIRT's hidden entries for a table of contents, which real headings make needless.
    if (xml.contains("w:name=\"_Toc")) {
      return "";
    }
    String style =
        SIZE.matcher(xml).results().findFirst().map(size -> STYLES.get(size.group(1))).orElse("");
    if (style.isEmpty()) {
      return xml;
    }
    // A caption has the size of the first library's headings, and is known by its number.
    Optional<String> caption =
        Stream.of("Figure", "Table")
            .flatMap(kind -> withNumberField(xml, kind).stream())
            .findFirst()
            .filter(any -> xml.contains("<w:sz w:val=\"21\""));
    return caption.map(numbered -> styled(numbered, "Caption")).orElseGet(() -> styled(xml, style));
  }

  /** Word keeps such fields in order, and can list and refer to them. */
  private static Optional<String> withNumberField(String xml, String kind) {
    String before =
        Labels.text("report.caption." + kind.toLowerCase(Locale.ROOT)).split("\\{0}")[0];
    Matcher number =
        Pattern.compile("(<w:t [^>]*>" + Pattern.quote(before) + ")(\\d+)").matcher(xml);
    return number.find()
        ? Optional.of(
            number.replaceFirst(
                "$1</w:t></w:r><w:fldSimple w:instr=\"SEQ "
                    + kind
                    + " \\\\* ARABIC\"><w:r><w:t>$2</w:t></w:r></w:fldSimple><w:r><w:t xml:space=\"preserve\">"))
        : Optional.empty();
  }

  private String styled(String xml, String style) {
    // The look moves into the style, so that a heading added in Word matches.
    Map<String, String> look =
        PIECES
            .matcher(xml)
            .results()
            .collect(
                Collectors.toMap(
                    piece -> piece.group(1), MatchResult::group, (first, later) -> first));
    String level = style.replaceAll("\\D", "");
    definitions.putIfAbsent(
        style,
        "<w:style w:type=\"paragraph\" w:styleId=\""
            + style
            + "\"><w:name w:val=\""
            + (level.isEmpty() ? style : "heading " + level)
            + "\"/><w:basedOn w:val=\"Normal\"/><w:next w:val=\"Normal\"/><w:qFormat/><w:pPr><w:keepNext/>"
            + look.getOrDefault("spacing", "")
            + (level.isEmpty()
                ? ""
                : "<w:outlineLvl w:val=\"" + (Integer.parseInt(level) - 1) + "\"/>")
            + "</w:pPr><w:rPr><w:b/>"
            + look.getOrDefault("color", "")
            + look.getOrDefault("sz", "")
            + "</w:rPr></w:style>");
    return xml.replaceAll("(?s)<w:rPr>.*?</w:rPr>", "")
        .replaceFirst("<w:pPr>", "<w:pPr><w:pStyle w:val=\"" + style + "\"/>");
  }

  private String styles(String xml, String language) {
    return xml.replace("Times New Roman", Fonts.FAMILY)
        // BIRT declares the locale of the numbers, by which Word would check the spelling.
        .replaceFirst("<w:lang w:val=\"[^\"]*\"", "<w:lang w:val=\"" + language + "\"")
        .replace(
            "</w:styles>",
            "<w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\"><w:name w:val=\"Normal\"/><w:qFormat/><w:rPr><w:sz w:val=\"20\"/></w:rPr></w:style>"
                + "<w:style w:type=\"paragraph\" w:styleId=\"ListParagraph\"><w:name w:val=\"List Paragraph\"/><w:basedOn w:val=\"Normal\"/><w:qFormat/><w:pPr><w:spacing w:after=\"40\"/></w:pPr></w:style>"
                + String.join("", definitions.values())
                + "</w:styles>");
  }
}
