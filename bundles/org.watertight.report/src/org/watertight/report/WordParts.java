package org.watertight.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The parts of a DOCX, to edit as text. */
final class WordParts {
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>";

  private final Map<String, byte[]> parts = new LinkedHashMap<>();

  WordParts(byte[] docx) throws IOException {
    try (var in = new ZipInputStream(new ByteArrayInputStream(docx))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), in.readAllBytes());
      }
    }
  }

  /** Changes each part whose name matches the pattern. */
  void edit(String names, UnaryOperator<String> change) {
    parts.replaceAll(
        (name, xml) ->
            name.matches(names)
                ? change
                    .apply(new String(xml, StandardCharsets.UTF_8))
                    .getBytes(StandardCharsets.UTF_8)
                : xml);
  }

  /** Adds a part that the document refers to, such as its "numbering". */
  void add(String kind, String root, String xml) {
    parts.put(
        "word/" + kind + ".xml",
        (DECLARATION
                + "<w:%1$s xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\" xmlns:r=\"%2$s\">%3$s</w:%1$s>"
                    .formatted(root, OFFICE, xml))
            .getBytes(StandardCharsets.UTF_8));
    declare("word/" + kind + ".xml", "wordprocessingml." + kind + "+xml");
    edit(
        "word/_rels/document\\.xml\\.rels",
        links ->
            links.replace(
                "</Relationships>", link(kind, kind, kind + ".xml") + "</Relationships>"));
  }

  /**
   * Embeds our font, since the reader's computer will hardly have it. A program that ignores it
   * takes Trebuchet, whose l also has a tail.
   */
  void embedFont() throws IOException {
    var faces = new StringBuilder();
    var links = new StringBuilder();
    for (String face : List.of("Regular", "Bold")) {
      byte[] font =
          Files.readAllBytes(Fonts.file(face.equals("Bold") ? Fonts.BOLD : Fonts.REGULAR).toPath());
      // The format wants a font's first 32 bytes scrambled with a key, read backwards.
      String key = UUID.nameUUIDFromBytes(font).toString().toUpperCase(Locale.ROOT);
      byte[] mask = HexFormat.of().parseHex(key.replace("-", ""));
      for (int index = 0; index < 2 * mask.length; index++) {
        font[index] ^= mask[mask.length - 1 - index % mask.length];
      }
      parts.put("word/fonts/" + face + ".odttf", font);
      declare("word/fonts/" + face + ".odttf", "obfuscatedFont");
      faces.append("<w:embed%1$s r:id=\"%1$s\" w:fontKey=\"{%2$s}\"/>".formatted(face, key));
      links.append(link(face, "font", "fonts/" + face + ".odttf"));
    }
    add(
        "fontTable",
        "fonts",
        "<w:font w:name=\""
            + Fonts.FAMILY
            + "\"><w:altName w:val=\"Trebuchet MS\"/><w:family w:val=\"swiss\"/>"
            + faces
            + "</w:font>");
    parts.put(
        "word/_rels/fontTable.xml.rels",
        (DECLARATION
                + "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                + links
                + "</Relationships>")
            .getBytes(StandardCharsets.UTF_8));
    edit(
        "word/settings\\.xml",
        xml -> xml.replace("<w:compat>", "<w:embedTrueTypeFonts/><w:compat>"));
  }

  private void declare(String part, String type) {
    edit(
        "\\[Content_Types]\\.xml",
        xml ->
            xml.replace(
                "</Types>",
                "<Override PartName=\"/"
                    + part
                    + "\" ContentType=\"application/vnd.openxmlformats-officedocument."
                    + type
                    + "\"/></Types>"));
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>"
        .formatted(id, OFFICE, type, target);
  }

  byte[] zip() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
