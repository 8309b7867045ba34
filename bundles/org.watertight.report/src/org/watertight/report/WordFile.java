package org.watertight.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Makes BIRT's DOCX fit to edit. BIRT knows no heading styles, and misspells the widths of columns.
 */
final class WordFile {
  /**
   * The library's sizes for a title, a section and a heading, in half-points, and Word's styles for
   * them.
   */
  private static final Map<String, String> STYLES =
      Map.of("40", "Title", "52", "Title", "28", "Heading1", "21", "Heading2");

  private static final Pattern PARAGRAPH = Pattern.compile("(?s)<w:p>.*?</w:p>");
  private static final Pattern SIZE = Pattern.compile("<w:sz w:val=\"(\\d+)\"");
  private static final Pattern PIECES =
      Pattern.compile("(?s)<w:(rFonts|sz|szCs|b|bCs|color|spacing) [^>]*/>");

  private final Map<String, String> definitions = new TreeMap<>();

  private WordFile() {}

  static byte[] mend(byte[] docx, String language) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (var in = new ZipInputStream(new ByteArrayInputStream(docx))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), in.readAllBytes());
      }
    }
    var file = new WordFile();
    edit(parts, "word/document\\.xml", WordLists::unwrap);
    edit(parts, "word/(document|header|footer)\\d*\\.xml", file::body);
    edit(parts, "word/document\\.xml", WordPages::mend);
    edit(parts, "word/styles\\.xml", xml -> file.styles(xml, language));
    var bytes = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static void edit(Map<String, byte[]> parts, String names, UnaryOperator<String> change) {
    parts.replaceAll(
        (name, xml) ->
            name.matches(names)
                ? change
                    .apply(new String(xml, StandardCharsets.UTF_8))
                    .getBytes(StandardCharsets.UTF_8)
                : xml);
  }

  /** Users' text is escaped here, so none of these patterns can match within it. */
  private String body(String xml) {
    String mended =
        xml.replace("<w:gridCol w:val=", "<w:gridCol w:w=")
            .replaceAll(
                "(<w:rFonts[^>]*>)",
                "<w:rFonts w:ascii=\"Arial\" w:hAnsi=\"Arial\" w:cs=\"Arial\"/>")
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
            + (level.isEmpty() ? "Title" : "heading " + level)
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
    return xml.replace("Times New Roman", "Arial")
        // BIRT declares the locale of the numbers, by which Word would check the spelling.
        .replaceFirst("<w:lang w:val=\"[^\"]*\"", "<w:lang w:val=\"" + language + "\"")
        .replace(
            "</w:styles>",
            "<w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\"><w:name w:val=\"Normal\"/><w:qFormat/><w:rPr><w:sz w:val=\"18\"/></w:rPr></w:style>"
                + String.join("", definitions.values())
                + "</w:styles>");
  }
}
