package org.watertight.report;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.URIUtil;
import org.openpdf.text.FontFactory;
import org.osgi.framework.FrameworkUtil;

/**
 * The bundled fonts. Source Sans tells l from I, and so Ml from MI. DejaVu has the letters that it
 * lacks, and the released designs name it.
 */
final class Fonts {
  static final String FAMILY = "Source Sans Pro";
  static final String REGULAR = "SourceSansPro-Regular.ttf";
  static final String BOLD = "SourceSansPro-Bold.ttf";
  static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final String FALLBACK = "DejaVuSans.ttf";

  /** DejaVu is so much larger at the same size. */
  private static final float FALLBACK_SCALE = 0.88f;

  private static final Map<String, Font> LOADED = new ConcurrentHashMap<>();

  private Fonts() {}

  /** The PDF writer and the chart renderer each need to be told of them. */
  static void register() {
    for (String name : List.of(REGULAR, BOLD, FALLBACK, "DejaVuSans-Bold.ttf")) {
      FontFactory.register(file(name).getPath());
      GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(load(name));
    }
  }

  /** The font that has all of the text's letters, if either has. */
  static Font of(String text, float size) {
    Font usual = load(REGULAR);
    return usual.canDisplayUpTo(text) < 0
        ? usual.deriveFont(size)
        : load(FALLBACK).deriveFont(size * FALLBACK_SCALE);
  }

  /** In the unit of the size. */
  static double width(String text, float size, boolean isBold) {
    Font font =
        isBold && load(BOLD).canDisplayUpTo(text) < 0
            ? load(BOLD).deriveFont(size)
            : of(text, size);
    return font.getStringBounds(text, UNHINTED).getWidth();
  }

  /** The characters that neither font has, each once. */
  static String lacking(Stream<String> texts) {
    Font usual = load(REGULAR);
    return texts
        .filter(text -> usual.canDisplayUpTo(text) >= 0)
        .flatMapToInt(String::codePoints)
        .distinct()
        .filter(
            letter ->
                !usual.canDisplay(letter)
                    && !load(FALLBACK).canDisplay(letter)
                    && !Character.isWhitespace(letter)
                    && !Character.isISOControl(letter))
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static Font load(String name) {
    return LOADED.computeIfAbsent(
        name,
        any -> {
          try {
            return Font.createFont(Font.TRUETYPE_FONT, file(name));
          } catch (IOException | FontFormatException failure) {
            throw new IllegalStateException(name + " cannot be loaded", failure);
          }
        });
  }

  static File file(String name) {
    try {
      return URIUtil.toFile(
          URIUtil.toURI(
              FileLocator.toFileURL(
                  FrameworkUtil.getBundle(Fonts.class).getEntry("fonts/" + name))));
    } catch (IOException | URISyntaxException failure) {
      throw new IllegalStateException(name + " cannot be loaded", failure);
    }
  }
}
