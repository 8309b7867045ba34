package org.watertight.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openpdf.text.pdf.PdfName;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.PdfStamper;
import org.openpdf.text.pdf.PdfString;
import org.openpdf.text.pdf.SimpleBookmark;

/** Reads from BIRT's PDF, and adds to it, what a design cannot. */
final class PdfFile {
  private PdfFile() {}

  /** Declares the language, for screen readers. */
  static byte[] mend(byte[] pdf, String language) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var reader = new PdfReader(pdf);
        var stamper = new PdfStamper(reader, bytes)) {
      stamper.getReader().getCatalog().put(PdfName.LANG, new PdfString(language));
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
