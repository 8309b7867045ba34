package org.watertight.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.store.Attempt;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;

/**
 * The consultancy's own name, colour, footer, logo and designs, kept in a folder of the workspace.
 *
 * @param folder empty outside a workspace
 */
public record Firm(Optional<Path> folder, String name, int colour, String footer, Paper paper) {
  /** The sizes of paper. The names are stored, and are the command line's values. */
  public enum Paper {
    a4,
    letter
  }

  static final int OUR_COLOUR = 0x14527A;
  public static final Firm NONE = new Firm(Optional.empty(), "", OUR_COLOUR, "", Paper.a4);
  private static final String SETTINGS = "firm.properties";
  private static final String LOGO = "logo.png";
  private static final int LOGO_WIDTH = 900;
  private static final int LOGO_HEIGHT = 300;

  public static Firm of(Workspace workspace) throws StoreException {
    Path folder = workspace.firmFolder();
    Path file = folder.resolve(SETTINGS);
    var settings = new Properties();
    try {
      if (Files.exists(file)) {
        settings.load(
            new StringReader(
                new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")));
      }
      String colour = settings.getProperty("colour", "#14527A").strip();
      String paper = Texts.fold(settings.getProperty("paper", "a4"));
      if (!colour.matches("#\\p{XDigit}{6}") || !paper.matches("a4|letter")) {
        throw new StoreException(file, Labels.text("report.firm.bad-settings"));
      }
      return new Firm(
          Optional.of(folder),
          Texts.tidy(settings.getProperty("name")),
          Integer.parseInt(colour.substring(1), 16),
          Texts.tidy(settings.getProperty("footer")),
          Paper.valueOf(paper));
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.READ, failure);
    } catch (IllegalArgumentException badEscape) {
      throw new StoreException(file, Labels.text("report.firm.backslash"));
    }
  }

  public Firm on(Paper size) {
    return new Firm(folder, name, colour, footer, size);
  }

  public void save() throws StoreException {
    var settings = new Properties();
    settings.putAll(
        Map.of("name", name, "colour", hex(colour), "footer", footer, "paper", paper.name()));
    Path file = folder.orElseThrow().resolve(SETTINGS);
    try {
      var text = new StringWriter();
      settings.store(text, "Watertight's reports");
      SafeFiles.replace(file, text.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.WRITTEN, failure);
    }
  }

  public Optional<Path> logo() {
    return own(LOGO);
  }

  /** Takes a PNG, JPEG or GIF as the logo, or with none removes it. */
  public void setLogo(Optional<Path> picture) throws StoreException {
    Path file = folder.orElseThrow().resolve(LOGO);
    try {
      if (picture.isPresent()) {
        SafeFiles.replace(file, fitted(picture.get()));
      } else {
        Files.deleteIfExists(file);
      }
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.WRITTEN, failure);
    }
  }

  /** Puts our designs into the folder as a start for the firm's own. It replaces none. */
  public void copyDesigns() throws StoreException {
    for (String name : Designs.ALL) {
      Path file = folder.orElseThrow().resolve(name);
      try {
        SafeFiles.create(file, Designs.ours(name));
      } catch (IOException failure) {
        throw new StoreException(file, Attempt.WRITTEN, failure);
      }
    }
  }

  Optional<Path> own(String file) {
    return folder.map(own -> own.resolve(file)).filter(Files::isRegularFile);
  }

  /** The colour, darkened until text in it can be read on white, and white text on it. */
  Color ink() {
    var ink = new Color(colour);
    while (0.299 * ink.getRed() + 0.587 * ink.getGreen() + 0.114 * ink.getBlue() > 110) {
      ink = new Color(ink.getRed() * 9 / 10, ink.getGreen() * 9 / 10, ink.getBlue() * 9 / 10);
    }
    return ink;
  }

  /** The ink mixed with a share of white. */
  Color tint(double white) {
    IntUnaryOperator paler = part -> (int) Math.round(part + white * (255 - part));
    return new Color(
        paler.applyAsInt(ink().getRed()),
        paler.applyAsInt(ink().getGreen()),
        paler.applyAsInt(ink().getBlue()));
  }

  static String hex(int colour) {
    return "#%06X".formatted(colour & 0xFFFFFF);
  }

  /** On a white canvas of one shape, so that a design can give it a size without stretching it. */
  static byte[] fitted(Path picture) throws StoreException {
    try (InputStream in = Files.newInputStream(picture)) {
      BufferedImage logo = ImageIO.read(in);
      if (logo == null) {
        throw new StoreException(picture, Labels.text("report.firm.bad-logo"));
      }
      double scale =
          Math.min(LOGO_WIDTH / (double) logo.getWidth(), LOGO_HEIGHT / (double) logo.getHeight());
      int width = Math.max(1, (int) (scale * logo.getWidth()));
      int height = Math.max(1, (int) (scale * logo.getHeight()));
      var canvas = new BufferedImage(LOGO_WIDTH, LOGO_HEIGHT, BufferedImage.TYPE_INT_RGB);
      java.awt.Graphics2D graphics = canvas.createGraphics();
      graphics.fillRect(0, 0, LOGO_WIDTH, LOGO_HEIGHT);
      graphics.drawImage(
          logo.getScaledInstance(width, height, java.awt.Image.SCALE_SMOOTH),
          LOGO_WIDTH - width,
          0,
          null);
      var bytes = new ByteArrayOutputStream();
      ImageIO.write(canvas, "png", bytes);
      return bytes.toByteArray();
    } catch (IOException failure) {
      throw new StoreException(picture, Attempt.READ, failure);
    }
  }
}
