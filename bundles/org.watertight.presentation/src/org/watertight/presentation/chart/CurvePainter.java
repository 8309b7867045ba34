package org.watertight.presentation.chart;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.watertight.analysis.night.Series;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.chart.Surface.Ink;
import org.watertight.presentation.format.Formats;

/** Lays {@link Curves} out and paints them. The vertical axis fits what is in view. */
public final class CurvePainter {
  private static final int[] DAY_STEPS = {1, 2, 7, 14, 28, 56, 91, 182, 364, 728, 3640};

  private static final int FEWEST_DAYS_IN_MONTHS = 150;

  private final Curves chart;
  private final Surface surface;
  private final Formats formats;
  private final int line;
  private final List<List<Curves.Curve>> legend;
  private final int top;
  private final int bottom;
  private final int left;
  private final int width;
  private final double step;
  private final double low;
  private final double high;

  public CurvePainter(
      Curves chart, Surface surface, Locale locale, int wholeWidth, int top, int bottom) {
    this.chart = chart;
    this.surface = surface;
    formats = new Formats(UnitSystem.CUBIC_METRES, "", locale);
    line = surface.lineHeight();
    legend = legend(chart.curves(), wholeWidth);
    this.top = top + line / 2 + line * legend.size();
    this.bottom = bottom - line - 6;
    DoubleSummaryStatistics heights =
        DoubleStream.concat(
                chart.curves().stream()
                    .flatMapToDouble(curve -> shown(curve).mapToDouble(i -> curve.y()[i])),
                chart.blocks().stream().mapToDouble(Curves.Block::height))
            .filter(Double::isFinite)
            .summaryStatistics();
    double most = heights.getMax() > 0 ? heights.getMax() : Math.max(1, -heights.getMin() / 10);
    // A logger's fault code must not squash its curve.
    double least =
        Math.min(0, chart.isDated() ? Math.max(heights.getMin(), -most) : heights.getMin());
    // A low chart has room for only a few lines of the grid.
    step = Chart.step((most - least) * (this.bottom - this.top < 9 * line ? 1.6 : 1));
    low = step * Math.floor(least / step);
    high = step * Math.ceil(most * 1.02 / step);
    left = Math.max(surface.width(number(high, step)), surface.width(number(low, step))) + 8;
    width = Math.max(1, wholeWidth - left - line);
  }

  public void paint() {
    chart.curves().stream()
        .filter(curve -> curve.style() == Curves.Style.RANGE)
        .forEach(
            range ->
                surface.area(
                    Arrays.stream(range.x()).mapToInt(this::x).toArray(),
                    Arrays.stream(range.y()).mapToInt(this::y).toArray(),
                    Ink.PALER));
    for (long tick = Math.round(low / step); tick * step < high + step / 2; tick++) {
      String text = number(tick * step, step);
      surface.line(left, y(tick * step), left + width, y(tick * step), 1, Ink.GRID);
      surface.text(text, left - 6 - surface.width(text), y(tick * step) - line / 2, Ink.QUIET);
    }
    axis();
    chart.blocks().forEach(this::block);
    for (Curves.Curve curve : chart.curves()) {
      int[] points = shown(curve).filter(i -> !Double.isNaN(curve.y()[i])).toArray();
      int k = curve.style() == Curves.Style.RANGE ? points.length : 0;
      while (k < points.length) {
        int i = points[k];
        // In one piece, or its dashes would start again at every point.
        while (k + 2 < points.length
            && points[k + 2] == points[k] + 2
            && curve.y()[points[k + 1]] == curve.y()[i]
            && curve.y()[points[k + 2]] == curve.y()[i]) {
          k++;
        }
        int next = k + 1 < points.length && points[k + 1] == points[k] + 1 ? points[k + 1] : i;
        boolean isAlone = next == i && (k == 0 || points[k - 1] != i - 1);
        stroke(
            curve.style(),
            x(curve.x()[i]),
            y(curve.y()[i]),
            x(curve.x()[next]) + (isAlone ? 2 : 0),
            y(curve.y()[next]));
        k++;
      }
    }
    for (int row = 0; row < legend.size(); row++) {
      keys(legend.get(row), top - line * (legend.size() - row));
    }
  }

  /** The curves, in as many lines as their names need. */
  private List<List<Curves.Curve>> legend(List<Curves.Curve> curves, int wholeWidth) {
    List<List<Curves.Curve>> rows = new ArrayList<>(List.of(new ArrayList<>()));
    for (Curves.Curve curve : curves) {
      if (!rows.getLast().isEmpty()
          && keysWidth(rows.getLast()) + keysWidth(List.of(curve)) > wholeWidth + line) {
        rows.add(new ArrayList<>());
      }
      rows.getLast().add(curve);
    }
    return rows;
  }

  private int keysWidth(List<Curves.Curve> curves) {
    return curves.stream().mapToInt(curve -> 3 * line + surface.width(curve.name())).sum();
  }

  private void keys(List<Curves.Curve> curves, int middle) {
    int at = keysWidth(curves) > width + line ? 0 : left;
    for (Curves.Curve curve : curves) {
      stroke(
          curve.style(),
          curve.style() == Curves.Style.RINGS ? at + line : at,
          middle,
          at + 3 * line / 2,
          middle);
      surface.text(curve.name(), at + 2 * line, middle - line / 2, Ink.TEXT);
      at += keysWidth(List.of(curve));
    }
  }

  private void block(Curves.Block block) {
    int start = x(block.from());
    int across = Math.max(1, x(block.to()) - start - 1);
    int upper = Math.min(y(0), y(block.height()));
    surface.box(start, upper, across, Math.max(1, Math.abs(y(block.height()) - y(0))), block.ink());
    surface.text(
        block.label(),
        start + (across - surface.width(block.label())) / 2,
        Math.max(top - line / 2, upper - line),
        Ink.TEXT);
  }

  /** The value on the horizontal axis at a position. */
  public double valueAt(int x) {
    return chart.from() + (chart.to() - chart.from()) * (x - left) / width;
  }

  /** Where their names would touch, only every second or third mark is drawn. */
  private void namedTicks() {
    List<Curves.Tick> ticks = chart.ticks();
    int widest = ticks.stream().mapToInt(tick -> surface.width(tick.name())).max().orElseThrow();
    int stride = Math.ceilDiv(ticks.size() * (widest * 3 / 2), width);
    IntStream.iterate(0, index -> index < ticks.size(), index -> index + Math.max(1, stride))
        .mapToObj(ticks::get)
        .forEach(tick -> tick(tick.x(), tick.name()));
  }

  private void axis() {
    if (!chart.ticks().isEmpty()) {
      namedTicks();
      return;
    }
    double span = chart.to() - chart.from();
    double every =
        chart.isDated()
            ? Arrays.stream(DAY_STEPS)
                .filter(days -> days * width / span > 1.3 * surface.width("2000-00-00"))
                .findFirst()
                .orElse(36_500)
            : span == Series.HOURS_A_DAY ? 3 : Math.max(span >= 1 ? 1 : 0, Chart.step(span));
    if (chart.isDated() && span > FEWEST_DAYS_IN_MONTHS) {
      months(span);
      return;
    }
    for (long tick = (long) Math.ceil(chart.from() / every); tick * every <= chart.to(); tick++) {
      tick(
          tick * every,
          chart.isDated()
              ? LocalDate.ofEpochDay((long) (tick * every)).toString()
              : number(tick * every, every));
    }
  }

  /** A long span is marked at the first days of its months. */
  private void months(double span) {
    int every =
        IntStream.of(1, 2, 3, 6, 12, 24)
            .filter(months -> 30 * months * width / span > 1.3 * surface.width("2000-00"))
            .findFirst()
            .orElse(120);
    LocalDate first =
        LocalDate.ofEpochDay((long) Math.ceil(chart.from()) - 1).withDayOfMonth(1).plusMonths(1);
    first
        .datesUntil(LocalDate.ofEpochDay((long) chart.to()), java.time.Period.ofMonths(every))
        .forEach(day -> tick(day.toEpochDay(), YearMonth.from(day).toString()));
  }

  private void tick(double value, String text) {
    int x = x(value);
    surface.line(x, bottom, x, bottom + 4, 1, Ink.QUIET);
    surface.text(
        text,
        Math.clamp(
            x - surface.width(text) / 2, 0, Math.max(0, left + width + line - surface.width(text))),
        bottom + 5,
        Ink.QUIET);
  }

  private void stroke(Curves.Style style, int x1, int y1, int x2, int y2) {
    switch (style) {
      case HEAVY -> surface.line(x1, y1, x2, y2, 2, Ink.FIRST);
      case LIGHT -> surface.line(x1, y1, x2, y2, 1, Ink.QUIET);
      case DOTTED -> surface.line(x1, y1, x2, y2, 0, Ink.TEXT);
      case GOAL -> surface.line(x1, y1, x2, y2, 1, Ink.STRESS);
      case FLOOR -> surface.line(x1, y1, x2, y2, 3, Ink.PALE);
      case RANGE -> surface.line(x1, y1, x2, y2, line / 2, Ink.PALER);
      case RINGS -> surface.dot(x1, y1, 5, false, Ink.STRESS);
    }
  }

  private IntStream shown(Curves.Curve curve) {
    return IntStream.range(0, curve.x().length)
        .filter(i -> curve.x()[i] >= chart.from() && curve.x()[i] <= chart.to());
  }

  private String number(double value, double every) {
    return formats.decimal(value, (int) Math.max(0, -Math.floor(Math.log10(every) + 1e-9)));
  }

  private int x(double value) {
    return left + (int) Math.round(width * (value - chart.from()) / (chart.to() - chart.from()));
  }

  private int y(double value) {
    return bottom
        - (int) Math.round((bottom - top) * Math.clamp((value - low) / (high - low), 0, 1));
  }
}
