package org.watertight.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openpdf.text.pdf.PRStream;
import org.openpdf.text.pdf.PdfDictionary;
import org.openpdf.text.pdf.PdfName;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.PdfStamper;
import org.openpdf.text.pdf.PdfString;
import org.openpdf.text.pdf.SimpleBookmark;

/** Reads from BIRT's PDF, and adds to it, what a design cannot. */
final class PdfFile {
  /**
   * Characters that share one shape in our font. The PDF writer names the shape after the rarer
   * one, so that a minus would be copied as a soft hyphen, which does not show.
   */
  private static final Map<String, String> TWINS =
      Map.of("00a0", "0020", "00ad", "002d", "02bb", "2018", "02bc", "2019", "00b5", "03bc");

  private PdfFile() {}

  /** Declares the language, for screen readers, and makes the text fit to search and copy. */
  static byte[] mend(byte[] pdf, String language) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var reader = new PdfReader(pdf);
        var stamper = new PdfStamper(reader, bytes)) {
      stamper.getReader().getCatalog().put(PdfName.LANG, new PdfString(language));
      for (int index = 1; index < reader.getXrefSize(); index++) {
        if (reader.getPdfObject(index) instanceof PdfDictionary font
            && font.getAsStream(PdfName.TOUNICODE) instanceof PRStream letters) {
          String map = new String(PdfReader.getStreamBytes(letters), StandardCharsets.ISO_8859_1);
          for (Map.Entry<String, String> twins : TWINS.entrySet()) {
            map = map.replaceAll("(?m)<" + twins.getKey() + ">$", "<" + twins.getValue() + ">");
          }
          letters.setData(map.getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return bytes.toByteArray();
  }

  /** The page of each bookmark, by its title. */
  static Map<String, Integer> pages(byte[] pdf) throws IOException {
    try (var reader = new PdfReader(pdf)) {
      reader.consolidateNamedDestinations();
      Map<String, Integer> pages = new HashMap<>();
      for (Map<String, Object> bookmark :
          Objects.requireNonNullElse(
              SimpleBookmark.getBookmarkList(reader), List.<Map<String, Object>>of())) {
        if (bookmark.get("Page") instanceof String page) {
          pages.put(String.valueOf(bookmark.get("Title")), Integer.valueOf(page.split(" ")[0]));
        }
      }
      return pages;
    }
  }
}
