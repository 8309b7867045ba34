package org.watertight.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.watertight.presentation.chart.Drawing;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.section.Piece;

/**
 * Draws one of the screen's charts for a report, as SVG or PNG. Text becomes outlines, so that it
 * needs no font where it is shown.
 */
final class PictureSurface implements Surface {
  private static final int UNITS_PER_MM = 5;
  private static final int WIDTH = 180 * UNITS_PER_MM;
  private static final int PIXELS_PER_UNIT = 2;
  private static final float FONT_SIZE = 15;
  private static final int ASCENT = 14;

  private record Stroke(Shape shape, Color colour) {}

  private final Firm firm;
  private final int height;
  private final List<String> texts = new ArrayList<>();
  private final List<Stroke> strokes = new ArrayList<>();

  PictureSurface(Firm firm, Piece.Picture picture, Locale locale) {
    this.firm = firm;
    boolean isFitted = picture.drawing() instanceof Drawing.Fitted;
    height =
        UNITS_PER_MM
            * (isFitted
                ? Math.ceilDiv(
                    ((Drawing.Fitted) picture.drawing()).height(this, locale, WIDTH), UNITS_PER_MM)
                : picture.height());
    picture.drawing().paint(this, locale, WIDTH, 0, height);
  }

  /** All that is written on it. */
  List<String> texts() {
    return texts;
  }

  PageImage draw(boolean vector) {
    var bytes = new ByteArrayOutputStream();
    try {
      if (vector) {
        var svg =
            new SVGGraphics2D(
                DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument());
        svg.getGeneratorContext().setPrecision(2);
        svg.setSVGCanvasSize(new java.awt.Dimension(WIDTH, height));
        replay(svg);
        org.w3c.dom.Element root = svg.getRoot();
        root.setAttribute("viewBox", "0 0 " + WIDTH + " " + height);
        svg.stream(root, new OutputStreamWriter(bytes, StandardCharsets.UTF_8), false, false);
      } else {
        var image =
            new BufferedImage(
                WIDTH * PIXELS_PER_UNIT, height * PIXELS_PER_UNIT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
        graphics.setRenderingHint(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        replay(graphics);
        ImageIO.write(image, "png", bytes);
      }
    } catch (IOException | ParserConfigurationException impossibleInMemory) {
      throw new IllegalStateException(impossibleInMemory);
    }
    return new PageImage(
        bytes.toByteArray(),
        vector ? "image/svg+xml" : "image/png",
        WIDTH / UNITS_PER_MM,
        height / UNITS_PER_MM);
  }

  @Override
  public int lineHeight() {
    return 18;
  }

  @Override
  public int width(String text) {
    return (int) Math.ceil(Fonts.width(text, FONT_SIZE, false));
  }

  @Override
  public void text(String text, int x, int y, Ink ink) {
    add(outline(text, x, y), colour(ink));
  }

  @Override
  public void upright(String text, int x, int y, Ink ink) {
    AffineTransform turn = AffineTransform.getTranslateInstance(x, y);
    turn.quadrantRotate(-1);
    add(turn.createTransformedShape(outline(text, 0, 0)), colour(ink));
  }

  @Override
  public void line(int x1, int y1, int x2, int y2, int weight, Ink ink) {
    add(
        new BasicStroke(
                Math.max(1, weight),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_MITER,
                1,
                weight == 0 ? new float[] {3, 3} : null,
                0)
            .createStrokedShape(new java.awt.geom.Line2D.Float(x1, y1, x2, y2)),
        colour(ink));
  }

  @Override
  public void box(int x, int y, int width, int boxHeight, Ink ink) {
    add(new java.awt.Rectangle(x, y, width, boxHeight), colour(ink));
  }

  @Override
  public void dot(int x, int y, int radius, boolean filled, Ink ink) {
    add(
        new Ellipse2D.Float(x - radius - 1, y - radius - 1, 2 * radius + 2, 2 * radius + 2),
        colour(ink));
    if (!filled) {
      add(
          new Ellipse2D.Float(x - radius + 1, y - radius + 1, 2 * radius - 2, 2 * radius - 2),
          Color.WHITE);
    }
  }

  /**
   * Adds a shape. Neighbouring shapes of one colour are joined, so that no seams show between a
   * thousand bars.
   */
  private void add(Shape shape, Color colour) {
    if (shape instanceof java.awt.Rectangle
        && !strokes.isEmpty()
        && strokes.getLast().colour.equals(colour)
        && strokes.getLast().shape instanceof java.awt.geom.Path2D.Double bars) {
      bars.append(shape, false);
    } else {
      strokes.add(
          new Stroke(
              shape instanceof java.awt.Rectangle
                  ? new java.awt.geom.Path2D.Double(shape)
                  : new java.awt.geom.GeneralPath(shape),
              colour));
    }
  }

  @Override
  public void area(int[] x, int[] y, Ink ink) {
    add(new java.awt.Polygon(x, y, x.length), colour(ink));
  }

  private Shape outline(String text, int x, int y) {
    texts.add(text);
    return Fonts.of(text, FONT_SIZE)
        .createGlyphVector(Fonts.UNHINTED, text)
        .getOutline(x, y + ASCENT);
  }

  private void replay(Graphics2D graphics) {
    for (Stroke stroke : strokes) {
      graphics.setColor(stroke.colour);
      graphics.fill(stroke.shape);
    }
  }

  private Color colour(Ink ink) {
    return switch (ink) {
      case TEXT -> new Color(0x1C2833);
      case QUIET -> new Color(0x5B6B7A);
      case GRID -> new Color(0xDDE2E7);
      case FIRST -> firm.tint(0.15);
      case SECOND -> firm.tint(0.68);
      case THIRD -> firm.tint(0.42);
      case PALE -> new Color(0xB4BEC8);
      case PALER -> new Color(0xD5DBE1);
      case REVENUE -> new Color(0xCDE8D3);
      case UNBILLED -> new Color(0xEFEDA8);
      case APPARENT -> new Color(0xF8D0A0);
      case REAL -> new Color(0xF0BDB4);
      case BACKGROUND -> new Color(0xB9D7EE);
      case REPORTED -> new Color(0xF3C877);
      case UNREPORTED -> new Color(0xE39A8B);
      case STRESS -> new Color(0x9C1C1C);
    };
  }
}
