package org.watertight.presentation.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.watertight.analysis.portfolio.AuditDigest;

/**
 * A chart as data in the units shown, for the screen and the report alike.
 *
 * @param low with {@code high}, the span of the value axis. A mark beyond it is cut off, and the
 *     note says so
 * @param inks the colour of each series of bars; empty for those of the size groups
 * @param rules horizontal lines, each over a run of marks
 */
public record Chart(
    Kind kind,
    String title,
    String note,
    List<Mark> marks,
    List<Rule> rules,
    double low,
    double high,
    List<Surface.Ink> inks)
    implements Drawing {
  public Chart(
      Kind kind,
      String title,
      String note,
      List<Mark> marks,
      List<Rule> rules,
      double low,
      double high) {
    this(kind, title, note, marks, rules, low, high, List.of());
  }

  /** How the marks are drawn. */
  public enum Kind {
    /** Side by side, in their order. */
    BARS,
    /** Joined in their order, with whiskers. */
    TREND,
    /** On two logarithmic axes with the same span, about the diagonal. */
    SCATTER
  }

  /**
   * @param series which colour it takes, from 0
   */
  public record Mark(
      AuditDigest audit,
      String label,
      String detail,
      double x,
      double xLimit,
      double y,
      double yLimit,
      int series,
      boolean stressed) {}

  /** From the first mark to the last, both included. */
  public record Rule(String label, double y, int first, int last, boolean isReference) {}

  /** The step between round numbers on the value axis. */
  public double step() {
    return step(high - low);
  }

  public static double step(double span) {
    double power = Math.pow(10, Math.floor(Math.log10(span / 5)));
    return power
        * DoubleStream.of(1, 2, 5, 10)
            .filter(factor -> span / (factor * power) <= 7)
            .findFirst()
            .orElse(10);
  }

  /** The numbers that start with 1, 2 or 5 and go on in zeros, between two above zero. */
  public static DoubleStream roundSteps(double low, double high) {
    return DoubleStream.iterate(
            Math.pow(10, Math.floor(Math.log10(low))),
            power -> power <= high * 1.001,
            power -> power * 10)
        .flatMap(power -> DoubleStream.of(power, 2 * power, 5 * power))
        .filter(step -> step >= low / 1.001 && step <= high * 1.001);
  }

  @Override
  public void paint(Surface surface, Locale locale, int width, int top, int bottom) {
    new ChartPainter(this, surface, locale, width, top, bottom).paint(-1);
  }
}
