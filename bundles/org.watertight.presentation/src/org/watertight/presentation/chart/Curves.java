package org.watertight.presentation.chart;

import java.util.List;
import java.util.Locale;

/**
 * Lines over a common axis, as data in the units shown.
 *
 * @param from with {@code to}, the span of the horizontal axis
 * @param isDated the horizontal axis counts days from 1970
 */
public record Curves(
    String title, String note, List<Curve> curves, double from, double to, boolean isDated)
    implements Drawing {
  /** The styles differ in greyscale too. */
  public enum Style {
    HEAVY,
    LIGHT,
    DOTTED,
    RINGS
  }

  /** A NaN breaks the line. */
  public record Curve(String name, Style style, double[] x, double[] y) {}

  public Curves between(double start, double end) {
    return new Curves(title, note, curves, start, end, isDated);
  }

  @Override
  public void paint(Surface surface, Locale locale, int width, int top, int bottom) {
    new CurvePainter(this, surface, locale, width, top, bottom).paint();
  }
}
