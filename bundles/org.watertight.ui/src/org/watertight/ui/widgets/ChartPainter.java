package org.watertight.ui.widgets;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.portfolio.Chart;
import org.watertight.model.text.Texts;
import org.watertight.model.units.UnitSystem;

/** Lays a chart out in a rectangle, and paints it once. */
final class ChartPainter {
  private static final int DOT = 4;
  private static final int MOST_LABEL = 18;

  private final Chart chart;
  private final List<Chart.Mark> marks;
  private final GC gc;
  private final int current;
  private final int line;
  private final boolean labelsBars;
  private final boolean labelsUpright;
  private final Rectangle plot;
  private final DoubleSummaryStatistics across;
  private final Formats formats =
      new Formats(UnitSystem.CUBIC_METRES, "", Locale.getDefault(Locale.Category.FORMAT));

  ChartPainter(Chart chart, GC gc, Rectangle area, int current) {
    this.chart = chart;
    this.gc = gc;
    this.current = current;
    marks = chart.marks();
    line = gc.stringExtent("0").y;
    across = marks.stream().mapToDouble(Chart.Mark::x).summaryStatistics();
    int left = ticks().mapToInt(tick -> gc.stringExtent(tick(tick)).x).max().orElse(0) + 8;
    int right =
        chart.rules().stream()
                .filter(Chart.Rule::isReference)
                .mapToInt(rule -> gc.stringExtent(rule.label()).x)
                .max()
                .orElse(line)
            + 8;
    int slot = (area.width - left - right) / marks.size();
    labelsBars = chart.kind() == Chart.Kind.BARS && slot >= line - 2;
    int longest =
        labelsBars
            ? marks.stream()
                .mapToInt(mark -> gc.stringExtent(shortened(mark.label())).x)
                .max()
                .orElse(0)
            : 0;
    labelsUpright = longest > slot - 6;
    int below =
        chart.kind() == Chart.Kind.BARS
            ? line + (!labelsBars ? 0 : labelsUpright ? longest + 4 : line)
            : line;
    plot =
        new Rectangle(
            area.x + left,
            area.y,
            area.width - left - right,
            Math.max(line, area.height - below - 6));
  }

  void paint() {
    ticks()
        .forEach(
            tick -> {
              gc.setForeground(Look.rule());
              gc.drawLine(plot.x, y(tick), plot.x + plot.width, y(tick));
              if (chart.kind() == Chart.Kind.SCATTER) {
                gc.drawLine(x(tick), plot.y, x(tick), bottom());
                centred(tick(tick), x(tick), bottom() + 3);
              }
              gc.setForeground(Look.quiet());
              gc.drawString(
                  tick(tick), plot.x - 6 - gc.stringExtent(tick(tick)).x, y(tick) - line / 2, true);
            });
    if (chart.kind() == Chart.Kind.BARS) {
      bars();
      rules();
    } else {
      points();
    }
  }

  /** The index of the mark at a point, or -1. */
  int markAt(int x, int y) {
    if (chart.kind() == Chart.Kind.BARS) {
      return x < plot.x || x >= plot.x + plot.width || y < plot.y
          ? -1
          : (int) ((long) (x - plot.x) * marks.size() / plot.width);
    }
    ToDoubleFunction<Integer> distance =
        index -> Math.hypot(x(marks.get(index).x()) - x, y(marks.get(index).y()) - y);
    return IntStream.range(0, marks.size())
        .boxed()
        .min(Comparator.comparingDouble(distance))
        .filter(index -> distance.applyAsDouble(index) < line)
        .orElse(-1);
  }

  private void bars() {
    boolean anyStressed = marks.stream().anyMatch(Chart.Mark::stressed);
    int gap = Math.min(plot.width / marks.size() / 4, plot.width);
    for (int i = 0; i < marks.size(); i++) {
      bar(i, gap, Look.series(marks.get(i).series(), anyStressed));
    }
    for (int i = 0; i < marks.size(); i++) {
      if (marks.get(i).stressed() || i == current) {
        bar(i, gap, i == current ? Look.text() : Look.error());
      }
      gc.setForeground(marks.get(i).stressed() ? Look.error() : Look.text());
      if (labelsBars) {
        label(i);
      }
    }
  }

  private void bar(int index, int gap, Color colour) {
    int top = y(marks.get(index).y());
    boolean standsOut = marks.get(index).stressed() || index == current;
    gc.setBackground(colour);
    gc.fillRectangle(
        edge(index) + gap / 2,
        Math.min(top, y(0)),
        Math.max(standsOut ? 3 : 1, edge(index + 1) - edge(index) - gap),
        Math.max(1, Math.abs(y(0) - top)));
  }

  private void label(int index) {
    String text = shortened(marks.get(index).label());
    int middle = (edge(index) + edge(index + 1)) / 2;
    if (!labelsUpright) {
      gc.drawString(text, middle - gc.stringExtent(text).x / 2, bottom() + line + 4, true);
      return;
    }
    var turn = new Transform(gc.getDevice());
    turn.translate(middle - line / 2f, bottom() + line + 6 + gc.stringExtent(text).x);
    turn.rotate(-90);
    gc.setTransform(turn);
    gc.drawString(text, 0, 0, true);
    gc.setTransform(null);
    turn.dispose();
  }

  /** Labels are pushed apart where they would overlap. */
  private void rules() {
    int freeAbove = bottom() + line / 2;
    int freeFrom = 0;
    for (Chart.Rule rule : chart.rules()) {
      gc.setForeground(rule.isReference() ? Look.quiet() : Look.text());
      gc.setLineStyle(rule.isReference() ? SWT.LINE_DOT : SWT.LINE_SOLID);
      gc.setLineWidth(rule.isReference() ? 1 : 2);
      gc.drawLine(edge(rule.first()), y(rule.y()), edge(rule.last() + 1), y(rule.y()));
      int width = gc.stringExtent(rule.label()).x;
      if (rule.isReference()) {
        freeAbove = Math.min(freeAbove - line + 2, y(rule.y()) - line / 2);
        gc.drawString(rule.label(), plot.x + plot.width + 6, freeAbove, true);
      } else {
        int at = Math.max(freeFrom, (edge(rule.first()) + edge(rule.last() + 1) - width) / 2);
        gc.drawString(rule.label(), at, bottom() + 3, true);
        freeFrom = at + width + line;
      }
    }
  }

  private void points() {
    gc.setAntialias(SWT.ON);
    gc.setForeground(Look.quiet());
    if (chart.kind() == Chart.Kind.SCATTER) {
      gc.drawLine(plot.x, bottom(), plot.x + plot.width, plot.y);
    } else {
      gc.drawPolyline(
          marks.stream().flatMapToInt(mark -> IntStream.of(x(mark.x()), y(mark.y()))).toArray());
    }
    boolean few = marks.size() <= 60;
    int freeFrom = 0;
    for (int i = 0; i < marks.size(); i++) {
      Chart.Mark mark = marks.get(i);
      point(
          mark,
          few || i == current,
          mark.stressed() || i == current ? DOT + 2 : few ? DOT : DOT - 1);
      int half = gc.stringExtent(mark.label()).x / 2;
      if (chart.kind() == Chart.Kind.TREND && x(mark.x()) - half > freeFrom) {
        centred(mark.label(), x(mark.x()), bottom() + 3);
        freeFrom = x(mark.x()) + half + 4;
      }
    }
  }

  private void point(Chart.Mark mark, boolean whiskers, int radius) {
    Color colour =
        mark.series() == 2
            ? Look.error()
            : mark.series() == 0 && chart.kind() == Chart.Kind.SCATTER ? Look.quiet() : Look.bar();
    int x = x(mark.x());
    int y = y(mark.y());
    gc.setForeground(colour);
    gc.setBackground(colour);
    if (whiskers && mark.yLimit() > 0) {
      gc.drawLine(x, y(mark.y() - mark.yLimit()), x, y(mark.y() + mark.yLimit()));
      DoubleStream.of(-mark.yLimit(), mark.yLimit())
          .forEach(end -> gc.drawLine(x - 3, y(mark.y() + end), x + 3, y(mark.y() + end)));
    }
    if (whiskers && mark.xLimit() > 0) {
      gc.drawLine(x(mark.x() - mark.xLimit()), y, x(mark.x() + mark.xLimit()), y);
    }
    gc.fillOval(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1);
  }

  private void centred(String text, int x, int y) {
    gc.setForeground(Look.quiet());
    gc.drawString(text, x - gc.stringExtent(text).x / 2, y, true);
  }

  private Stream<Double> ticks() {
    return chart.kind() == Chart.Kind.SCATTER
        ? Stream.iterate(chart.low(), tick -> tick <= chart.high() * 1.01, tick -> tick * 10)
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

  /** The end of a name, such as its year or number, tells it apart as much as its start. */
  private static String shortened(String name) {
    return name.length() <= MOST_LABEL
        ? name
        : Texts.shorten(name, MOST_LABEL - 6)
            + name.substring(name.offsetByCodePoints(name.length(), -6));
  }

  private int bottom() {
    return plot.y + plot.height;
  }

  private int edge(int index) {
    return plot.x + (int) ((long) index * plot.width / marks.size());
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
    return bottom() - (int) Math.round(share(value) * plot.height);
  }

  private int x(double value) {
    double span = across.getMax() - across.getMin();
    return plot.x
        + (int)
            Math.round(
                plot.width
                    * (chart.kind() == Chart.Kind.SCATTER
                        ? share(value)
                        : span == 0 ? 0.5 : 0.08 + 0.84 * (value - across.getMin()) / span));
  }
}
