package org.watertight.presentation.chart;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.watertight.model.text.Texts;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.chart.Surface.Ink;
import org.watertight.presentation.format.Formats;

/** Lays a chart out, and paints it. No label is ever drawn over another. */
public final class ChartPainter {
  private static final int DOT = 4;
  private static final int MOST_UPRIGHT = 22;
  private static final int FEW_POINTS = 60;

  private final Chart chart;
  private final List<Chart.Mark> marks;
  private final Surface surface;
  private final Formats formats;
  private final DoubleSummaryStatistics across;
  private final int line;
  private final int left;
  private final int top;
  private final int width;
  private final int height;
  private final int slot;
  private final boolean labelsBars;
  private final boolean labelsUpright;

  /**
   * The chart must have a mark. It fills the surface's width, from {@code top} to {@code bottom}.
   */
  public ChartPainter(
      Chart chart, Surface surface, Locale locale, int wholeWidth, int top, int bottom) {
    this.chart = chart;
    this.surface = surface;
    this.top = top + surface.lineHeight() / 2;
    formats = new Formats(UnitSystem.CUBIC_METRES, "", locale);
    marks = chart.marks();
    line = surface.lineHeight();
    across = marks.stream().mapToDouble(Chart.Mark::x).summaryStatistics();
    left = ticks().mapToInt(tick -> surface.width(tick(tick))).max().orElse(0) + 8;
    width =
        wholeWidth
            - left
            - chart.rules().stream()
                .filter(Chart.Rule::isReference)
                .mapToInt(rule -> surface.width(rule.label()))
                .max()
                .orElse(chart.kind() == Chart.Kind.SCATTER ? left / 2 : 0)
            - 8;
    slot = width / marks.size();
    labelsBars = chart.kind() == Chart.Kind.BARS && slot >= line - 3;
    labelsUpright =
        labelsBars
            && marks.stream().anyMatch(mark -> surface.width(shortened(mark.label())) > slot - 6);
    int labels =
        labelsUpright
            ? marks.stream()
                    .mapToInt(mark -> surface.width(shortened(mark.label())))
                    .max()
                    .orElse(0)
                + 4
            : labelsBars ? line : 0;
    height = Math.max(line, bottom - this.top - line - labels - 6);
  }

  /**
   * @param current the index of a mark to pick out, or -1
   */
  public void paint(int current) {
    ticks()
        .forEach(
            tick -> {
              surface.line(left, y(tick), left + width, y(tick), 1, Ink.GRID);
              if (chart.kind() == Chart.Kind.SCATTER) {
                surface.line(x(tick), top, x(tick), bottom(), 1, Ink.GRID);
                centred(tick(tick), x(tick), bottom() + 5, Ink.QUIET);
              }
              surface.text(
                  tick(tick), left - 6 - surface.width(tick(tick)), y(tick) - line / 2, Ink.QUIET);
            });
    if (chart.kind() == Chart.Kind.BARS) {
      bars(current);
      rules();
    } else {
      points(current);
    }
  }

  /** The index of the mark at a point, or -1. */
  public int markAt(int x, int y) {
    if (chart.kind() == Chart.Kind.BARS) {
      return x < left || x >= left + width || y < top
          ? -1
          : (int) ((long) (x - left) * marks.size() / width);
    }
    ToDoubleFunction<Integer> distance =
        index -> Math.hypot(x(marks.get(index).x()) - x, y(marks.get(index).y()) - y);
    return IntStream.range(0, marks.size())
        .boxed()
        .min(Comparator.comparingDouble(distance))
        .filter(index -> distance.applyAsDouble(index) < line)
        .orElse(-1);
  }

  private void bars(int current) {
    List<Ink> inks =
        marks.stream().anyMatch(Chart.Mark::stressed)
            ? List.of(Ink.PALE, Ink.PALER, Ink.PALE)
            : List.of(Ink.FIRST, Ink.SECOND, Ink.THIRD);
    inks = chart.inks().isEmpty() ? inks : chart.inks();
    for (int i = 0; i < marks.size(); i++) {
      bar(i, 1, inks.get(marks.get(i).series()));
    }
    for (int i = 0; i < marks.size(); i++) {
      if (marks.get(i).stressed() || i == current) {
        bar(i, 3, i == current ? Ink.TEXT : Ink.STRESS);
      }
      if (labelsBars) {
        label(i);
        whisker(marks.get(i), (edge(i) + edge(i + 1)) / 2, Ink.TEXT);
      }
    }
  }

  private void bar(int index, int leastWidth, Ink ink) {
    int end = y(marks.get(index).y());
    surface.box(
        edge(index) + slot / 8,
        Math.min(end, y(0)),
        Math.max(leastWidth, edge(index + 1) - edge(index) - slot / 4),
        Math.max(1, Math.abs(y(0) - end)),
        ink);
  }

  private void label(int index) {
    String whole = marks.get(index).label();
    String text = !labelsUpright && surface.width(whole) <= slot - 6 ? whole : shortened(whole);
    int middle = (edge(index) + edge(index + 1)) / 2;
    Ink ink = marks.get(index).stressed() ? Ink.STRESS : Ink.TEXT;
    if (labelsUpright) {
      surface.upright(text, middle - line / 2, bottom() + line + 6 + surface.width(text), ink);
    } else {
      centred(text, middle, bottom() + line + 4, ink);
    }
  }

  private void rules() {
    int freeAbove = bottom() + line / 2;
    int freeFrom = 0;
    int toCome =
        chart.rules().stream()
            .filter(rule -> !rule.isReference())
            .mapToInt(rule -> surface.width(rule.label()) + line)
            .sum();
    for (Chart.Rule rule : chart.rules()) {
      surface.line(
          edge(rule.first()),
          y(rule.y()),
          edge(rule.last() + 1),
          y(rule.y()),
          rule.isReference() ? 0 : 2,
          rule.isReference() ? Ink.QUIET : Ink.TEXT);
      if (rule.isReference()) {
        freeAbove = Math.min(freeAbove - line + 2, y(rule.y()) - line / 2);
        surface.text(rule.label(), left + width + 6, freeAbove, Ink.QUIET);
      } else {
        int length = surface.width(rule.label());
        int at =
            Math.max(
                freeFrom,
                Math.min(
                    left + width + line - toCome,
                    (edge(rule.first()) + edge(rule.last() + 1) - length) / 2));
        surface.text(rule.label(), at, bottom() + 3, Ink.TEXT);
        freeFrom = at + length + line;
        toCome -= length + line;
      }
    }
  }

  private void points(int current) {
    if (chart.kind() == Chart.Kind.SCATTER) {
      surface.line(left, bottom(), left + width, top, 1, Ink.QUIET);
    }
    int freeFrom = 0;
    for (int i = 0; i < marks.size(); i++) {
      Chart.Mark mark = marks.get(i);
      if (chart.kind() == Chart.Kind.TREND) {
        Chart.Mark next = marks.get(Math.min(i + 1, marks.size() - 1));
        surface.line(x(mark.x()), y(mark.y()), x(next.x()), y(next.y()), 1, Ink.QUIET);
        if (x(mark.x()) - surface.width(mark.label()) / 2 > freeFrom) {
          centred(mark.label(), x(mark.x()), bottom() + 3, Ink.QUIET);
          freeFrom = x(mark.x()) + surface.width(mark.label()) / 2 + 4;
        }
      }
      point(
          mark,
          marks.size() <= FEW_POINTS || mark.stressed() || i == current,
          mark.stressed() || i == current);
    }
  }

  /**
   * Draws a point. One that is amiss is a ring as well as red, so that it also shows in greyscale.
   */
  private void point(Chart.Mark mark, boolean whiskers, boolean large) {
    Ink ink =
        mark.series() == 2
            ? Ink.STRESS
            : mark.series() == 0 && chart.kind() == Chart.Kind.SCATTER ? Ink.QUIET : Ink.FIRST;
    int x = x(mark.x());
    int y = y(mark.y());
    if (whiskers) {
      whisker(mark, x, ink);
    }
    if (whiskers && mark.xLimit() > 0) {
      surface.line(x(mark.x() - mark.xLimit()), y, x(mark.x() + mark.xLimit()), y, 1, ink);
    }
    surface.dot(x, y, large ? DOT + 2 : whiskers ? DOT : DOT - 1, ink != Ink.STRESS, ink);
  }

  private void whisker(Chart.Mark mark, int x, Ink ink) {
    if (mark.yLimit() > 0) {
      surface.line(x, y(mark.y() - mark.yLimit()), x, y(mark.y() + mark.yLimit()), 1, ink);
      DoubleStream.of(-mark.yLimit(), mark.yLimit())
          .forEach(end -> surface.line(x - 3, y(mark.y() + end), x + 3, y(mark.y() + end), 1, ink));
    }
  }

  private void centred(String text, int x, int y, Ink ink) {
    surface.text(text, x - surface.width(text) / 2, y, ink);
  }

  private Stream<Double> ticks() {
    return chart.kind() == Chart.Kind.SCATTER
        ? Chart.roundSteps(chart.low(), chart.high())
            .filter(
                tick ->
                    chart.high() / chart.low() <= 1000
                        || Math.abs(Math.IEEEremainder(Math.log10(tick), 1)) < 0.01)
            .boxed()
        : LongStream.rangeClosed(
                (long) Math.ceil(chart.low() / chart.step() - 1e-9),
                (long) Math.floor(chart.high() / chart.step() + 1e-9))
            .mapToObj(step -> step * chart.step());
  }

  private String tick(double value) {
    return formats.decimal(
        value,
        (int)
            Math.max(
                0,
                -Math.floor(
                    Math.log10(chart.kind() == Chart.Kind.SCATTER ? value : chart.step()) + 1e-9)));
  }

  private static String shortened(String name) {
    return Texts.elide(name, MOST_UPRIGHT);
  }

  private int bottom() {
    return top + height;
  }

  private int edge(int index) {
    return left + (int) ((long) index * width / marks.size());
  }

  private double share(double value) {
    return Math.clamp(
        chart.kind() == Chart.Kind.SCATTER
            ? Math.log(Math.max(value, chart.low()) / chart.low())
                / Math.log(chart.high() / chart.low())
            : (value - chart.low()) / (chart.high() - chart.low()),
        0,
        1);
  }

  private int y(double value) {
    return bottom() - (int) Math.round(share(value) * height);
  }

  private int x(double value) {
    double span = across.getMax() - across.getMin();
    return left
        + (int)
            Math.round(
                width
                    * (chart.kind() == Chart.Kind.SCATTER
                        ? share(value)
                        : span == 0 ? 0.5 : 0.08 + 0.84 * (value - across.getMin()) / span));
  }
}
