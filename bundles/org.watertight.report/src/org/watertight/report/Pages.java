package org.watertight.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/** The pages of a PDF as pictures, for a preview and for printing. */
public final class Pages implements AutoCloseable {
  /** Rows of pixels, each as 0xRRGGBB. */
  public record Pixels(int width, int height, int[] colours) {}

  private final PDDocument document;

  public Pages(byte[] pdf) throws IOException {
    document = Loader.loadPDF(pdf);
  }

  public int count() {
    return document.getNumberOfPages();
  }

  /** Pages count from 0. */
  public synchronized Pixels draw(int page, int width) throws IOException {
    BufferedImage image =
        new PDFRenderer(document)
            .renderImage(page, width / document.getPage(page).getMediaBox().getWidth());
    return new Pixels(
        image.getWidth(),
        image.getHeight(),
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
  }

  @Override
  public synchronized void close() throws IOException {
    document.close();
  }
}
