package org.watertight.report;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.watertight.labels.Labels;
import org.watertight.store.Attempt;
import org.watertight.store.StoreException;

/** The consultant's own pictures, at a size fit for a page. */
public final class Photos {
  /**
   * Enough for the width of a page at 225 dots to the inch. More would only swell the audit and its
   * history.
   */
  private static final int MOST_PIXELS = 1600;

  private static final double MM_A_PIXEL = 25.4 / 110;
  private static final int MOST_WIDTH_MM = 180;
  private static final int MOST_HEIGHT_MM = 110;
  private static final Pattern ORIENTATION =
      Pattern.compile(
          "(?s)Exif\0\0(?:MM.{6,2000}?\u0001\u0012\0\u0003\0\0\0\u0001\0|II.{6,2000}?\u0012\u0001\u0003\0\u0001\0\0\0)(.)");

  private Photos() {}

  /** Reads a PNG, JPEG, GIF or BMP file, and gives it in Base64 as an audit keeps it. */
  public static String read(Path file) throws StoreException {
    try {
      byte[] bytes = Files.readAllBytes(file);
      BufferedImage picture =
          decode(bytes)
              .orElseThrow(() -> new StoreException(file, Labels.text("report.firm.bad-logo")));
      var kept = new ByteArrayOutputStream();
      ImageIO.write(fitted(picture, quarterTurns(bytes)), isJpeg(bytes) ? "jpeg" : "png", kept);
      return Base64.getEncoder().encodeToString(kept.toByteArray());
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.READ, failure);
    }
  }

  /** Empty for a picture that was damaged in the audit's file. */
  static Optional<PageImage> onPage(String data) {
    byte[] bytes;
    try {
      bytes = Base64.getMimeDecoder().decode(data);
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
    return decode(bytes)
        .map(
            picture -> {
              double scale =
                  Math.min(
                      MM_A_PIXEL,
                      Math.min(
                          MOST_WIDTH_MM / (double) picture.getWidth(),
                          MOST_HEIGHT_MM / (double) picture.getHeight()));
              return new PageImage(
                  bytes, type(bytes), scale * picture.getWidth(), scale * picture.getHeight());
            });
  }

  private static Optional<BufferedImage> decode(byte[] bytes) {
    try {
      return Optional.ofNullable(ImageIO.read(new ByteArrayInputStream(bytes)));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  static String type(byte[] bytes) {
    return isJpeg(bytes) ? "image/jpeg" : "image/png";
  }

  private static boolean isJpeg(byte[] bytes) {
    return bytes.length > 0 && bytes[0] == (byte) 0xFF;
  }

  /** A phone stores its photos as the sensor lay, and notes in the Exif data how to turn them. */
  private static int quarterTurns(byte[] bytes) {
    Matcher tag =
        ORIENTATION.matcher(
            new String(bytes, 0, Math.min(bytes.length, 1 << 16), StandardCharsets.ISO_8859_1));
    return !tag.find()
        ? 0
        : switch (tag.group(1).charAt(0)) {
          case 6 -> 1;
          case 3 -> 2;
          case 8 -> 3;
          default -> 0;
        };
  }

  private static BufferedImage fitted(BufferedImage picture, int quarterTurns) {
    double scale =
        Math.min(1, MOST_PIXELS / (double) Math.max(picture.getWidth(), picture.getHeight()));
    int width = Math.max(1, (int) (scale * picture.getWidth()));
    int height = Math.max(1, (int) (scale * picture.getHeight()));
    boolean isOnItsSide = quarterTurns % 2 == 1;
    var canvas =
        new BufferedImage(
            isOnItsSide ? height : width, isOnItsSide ? width : height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = canvas.createGraphics();
    graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
    graphics.translate(canvas.getWidth() / 2.0, canvas.getHeight() / 2.0);
    graphics.rotate(quarterTurns * Math.PI / 2);
    graphics.translate(-width / 2.0, -height / 2.0);
    graphics.drawImage(
        picture.getScaledInstance(width, height, java.awt.Image.SCALE_SMOOTH), 0, 0, null);
    return canvas;
  }
}
