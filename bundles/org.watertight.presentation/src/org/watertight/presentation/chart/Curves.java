package org.watertight.presentation.chart;

import java.util.List;
import java.util.Locale;

/**
 * Lines over a common axis, as data in the units shown.
 *
 * @param blocks columns behind the lines
 * @param from with {@code to}, the span of the horizontal axis
 * @param ticks the marks of the horizontal axis, where plain numbers or dates would not do
 * @param isDated the horizontal axis counts days from 1970
 */
public record Curves(
    String title,
    String note,
    List<Curve> curves,
    List<Block> blocks,
    double from,
    double to,
    boolean isDated,
    List<Tick> ticks)
    implements Drawing {
  /** A named mark on the horizontal axis. */
  public record Tick(double x, String name) {}

  /** The styles differ in greyscale too. */
  public enum Style {
    HEAVY,
    LIGHT,
    DOTTED,
    RINGS,
    /** A shaded range. The points run along its low ends, and back along its high ends. */
    RANGE,
    /** A level to reach. */
    GOAL,
    /** A second such level. */
    FLOOR
  }

  /** A NaN breaks the line. */
  public record Curve(String name, Style style, double[] x, double[] y) {
    public static Curve level(String name, Style style, double from, double to, double y) {
      return new Curve(name, style, new double[] {from, to}, new double[] {y, y});
    }
  }

  /** A column from zero, with its label above it. */
  public record Block(String label, double from, double to, double height, Surface.Ink ink) {}

  public Curves(
      String title, String note, List<Curve> curves, double from, double to, boolean isDated) {
    this(title, note, curves, List.of(), from, to, isDated);
  }

  public Curves(
      String title,
      String note,
      List<Curve> curves,
      List<Block> blocks,
      double from,
      double to,
      boolean isDated) {
    this(title, note, curves, blocks, from, to, isDated, List.of());
  }

  public Curves withTicks(List<Tick> named) {
    return new Curves(title, note, curves, blocks, from, to, isDated, named);
  }

  public Curves between(double start, double end) {
    return new Curves(title, note, curves, blocks, start, end, isDated, ticks);
  }

  @Override
  public void paint(Surface surface, Locale locale, int width, int top, int bottom) {
    new CurvePainter(this, surface, locale, width, top, bottom).paint();
  }
}
