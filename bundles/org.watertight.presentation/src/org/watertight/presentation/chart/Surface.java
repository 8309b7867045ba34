package org.watertight.presentation.chart;

/**
 * What a chart is drawn on: the screen, or a picture for a report. Text is placed by its top left
 * corner.
 */
public interface Surface {
  /**
   * The roles of colours. The three groups differ in lightness, so that they stay apart in
   * greyscale.
   */
  enum Ink {
    TEXT,
    QUIET,
    GRID,
    FIRST,
    SECOND,
    THIRD,
    PALE,
    PALER,
    STRESS,
    /** The rest are fills that text can be read on. Each means the same in every chart. */
    REVENUE,
    UNBILLED,
    APPARENT,
    REAL,
    BACKGROUND,
    REPORTED,
    UNREPORTED
  }

  int lineHeight();

  int width(String text);

  void text(String text, int x, int y, Ink ink);

  /** Reading upwards from the point. */
  void upright(String text, int x, int y, Ink ink);

  /** A weight of 0 is dotted. */
  void line(int x1, int y1, int x2, int y2, int weight, Ink ink);

  void box(int x, int y, int width, int height, Ink ink);

  /** Fills the polygon with these corners. */
  void area(int[] x, int[] y, Ink ink);

  void dot(int x, int y, int radius, boolean filled, Ink ink);
}
