package org.watertight.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.parser.PdfTextExtractor;

/** Reads a report back, since a corrupt one can be written without any error. */
public record Pdf(int pages, String text) {
  public static Pdf read(Path file) throws IOException {
    try (var reader = new PdfReader(Files.readAllBytes(file))) {
      var text = new StringBuilder();
      for (int page = 1; page <= reader.getNumberOfPages(); page++) {
        text.append(new PdfTextExtractor(reader).getTextFromPage(page));
      }
      return new Pdf(reader.getNumberOfPages(), text.toString());
    }
  }

  /** Ignores spacing, which a PDF does not keep. */
  public boolean has(String wanted) {
    return squeeze(text).contains(squeeze(wanted));
  }

  private static String squeeze(String text) {
    return text.replaceAll("[\\s\\p{Z}\\uFEFF]", "");
  }
}
