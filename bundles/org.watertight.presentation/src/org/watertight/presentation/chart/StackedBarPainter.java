package org.watertight.presentation.chart;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.watertight.model.text.NumberReader;

/**
 * Lays {@link StackedBars} out, and paints them. Where it is narrow, each bar's label stands above
 * it. A segment's label that does not fit goes into a legend.
 */
final class StackedBarPainter {
  private static final int NARROW_DIGITS = 70;

  private final StackedBars chart;
  private final Surface surface;
  private final NumberFormat numbers;
  private final int width;
  private final int line;
  private final boolean isNarrow;
  private final int left;
  private final int right;
  private final double low;
  private final double high;

  StackedBarPainter(StackedBars chart, Surface surface, Locale locale, int width) {
    this.chart = chart;
    this.surface = surface;
    this.width = width;
    numbers = new DecimalFormat("#,##0.######", NumberReader.symbols(locale));
    line = surface.lineHeight();
    isNarrow = width < surface.width("0".repeat(NARROW_DIGITS));
    left = isNarrow ? line / 3 : margin(StackedBars.Bar::label, line / 2);
    right = width - (isNarrow ? line / 3 : margin(StackedBars.Bar::figure, line));
    DoubleSummaryStatistics span =
        DoubleStream.concat(
                DoubleStream.of(0, chart.marker().map(StackedBars.Marker::value).orElse(0.0)),
                chart.bars().stream().flatMapToDouble(StackedBarPainter::ends))
            .summaryStatistics();
    low = span.getMin();
    high = span.getMax() > low ? span.getMax() : low + 1;
  }

  int height() {
    return markerHeight()
        + chart.bars().stream().mapToInt(this::rowHeight).sum()
        + axisHeight()
        + legend().size() * line
        + line / 3;
  }

  void paint(int top) {
    int y = top + markerHeight();
    int bottom = y + chart.bars().stream().mapToInt(this::rowHeight).sum();
    if (axisHeight() > 0) {
      axis(y, bottom);
    }
    for (StackedBars.Bar bar : chart.bars()) {
      bar(bar, y);
      y += rowHeight(bar);
    }
    chart
        .marker()
        .ifPresent(
            marker ->
                surface.text(
                    marker.label(),
                    centred(marker.label(), x(marker.value())),
                    top,
                    Surface.Ink.TEXT));
    y = bottom + axisHeight() + line / 4;
    for (List<StackedBars.Segment> row : legend()) {
      int x = left;
      for (StackedBars.Segment segment : row) {
        fill(segment, x, y + line / 6, line * 2 / 3, line * 2 / 3);
        surface.text(segment.label(), x + line, y, Surface.Ink.TEXT);
        x += keyWidth(segment);
      }
      y += line;
    }
  }

  private static DoubleStream ends(StackedBars.Bar bar) {
    return DoubleStream.concat(
        DoubleStream.of(bar.segments().stream().mapToDouble(StackedBars.Segment::length).sum()),
        bar.whisker().stream()
            .flatMapToDouble(whisker -> DoubleStream.of(whisker.low(), whisker.high())));
  }

  private void axis(int top, int bottom) {
    double step = Chart.step(high - low);
    // Where the labels would touch, only every second or third line has one.
    int stride =
        Math.ceilDiv(
            surface.width(numbers.format(Math.floor(high / step) * step)) + line,
            Math.max(1, x(step) - x(0)));
    for (long tick = (long) Math.ceil(low / step); tick * step <= high; tick++) {
      int x = x(tick * step);
      surface.line(x, isNarrow ? bottom - 4 : top, x, bottom, 1, Surface.Ink.GRID);
      String text = numbers.format(tick * step);
      if (tick % stride == 0) {
        surface.text(text, centred(text, x), bottom, Surface.Ink.QUIET);
      }
    }
    surface.line(left, bottom, right, bottom, 1, Surface.Ink.GRID);
    surface.text(
        chart.title(),
        centred(chart.title(), (left + right) / 2),
        bottom + line,
        Surface.Ink.QUIET);
  }

  private void bar(StackedBars.Bar bar, int top) {
    int y = top + captionHeight(bar);
    int textTop = y + (barHeight() - line) / 2;
    surface.text(bar.label(), 0, isNarrow ? top : textTop, Surface.Ink.TEXT);
    surface.text(
        bar.figure(),
        width - surface.width(bar.figure()),
        isNarrow ? y - line : textTop,
        Surface.Ink.TEXT);
    double from = 0;
    for (StackedBars.Segment segment : bar.segments()) {
      int start = x(Math.min(from, from + segment.length()));
      fill(
          segment,
          start,
          y,
          Math.max(1, x(Math.max(from, from + segment.length())) - start),
          barHeight());
      from += segment.length();
    }
    chart
        .marker()
        .ifPresent(
            marker ->
                surface.line(
                    x(marker.value()),
                    isNarrow ? y - 1 : top - 2,
                    x(marker.value()),
                    y + barHeight() + 2,
                    0,
                    Surface.Ink.TEXT));
    from = 0;
    for (StackedBars.Segment segment : bar.segments()) {
      if (fits(segment)) {
        label(segment, x(from), textTop);
      }
      from += segment.length();
    }
    bar.whisker().ifPresent(whisker -> whisker(whisker, y + barHeight() + line / 3));
  }

  /** The label's own patch of colour keeps the marker's line from crossing it. */
  private void label(StackedBars.Segment segment, int start, int top) {
    segment
        .ink()
        .ifPresent(ink -> surface.box(start + 4, top, surface.width(segment.label()), line, ink));
    surface.text(segment.label(), start + 4, top, Surface.Ink.TEXT);
  }

  private void fill(StackedBars.Segment segment, int x, int y, int length, int height) {
    segment
        .ink()
        .ifPresentOrElse(
            ink -> surface.box(x, y, length, height, ink),
            () -> {
              surface.line(x, y, x + length, y, 0, Surface.Ink.QUIET);
              surface.line(x, y + height - 1, x + length, y + height - 1, 0, Surface.Ink.QUIET);
              surface.line(x, y, x, y + height, 0, Surface.Ink.QUIET);
              surface.line(x + length, y, x + length, y + height, 0, Surface.Ink.QUIET);
            });
  }

  private void whisker(StackedBars.Whisker whisker, int y) {
    if (whisker.high() > whisker.low()) {
      int from = x(whisker.low());
      int to = x(whisker.high());
      surface.line(from, y, to, y, 1, Surface.Ink.TEXT);
      surface.line(from, y - 3, from, y + 4, 1, Surface.Ink.TEXT);
      surface.line(to, y - 3, to, y + 4, 1, Surface.Ink.TEXT);
    }
    surface.dot(x(whisker.value()), y, 2, true, Surface.Ink.TEXT);
  }

  /** The segments whose labels do not fit into them, in lines. */
  private List<List<StackedBars.Segment>> legend() {
    List<List<StackedBars.Segment>> rows = new ArrayList<>();
    int used = width;
    for (StackedBars.Segment segment :
        chart.bars().stream()
            .flatMap(bar -> bar.segments().stream())
            .filter(each -> !each.label().isEmpty() && !fits(each))
            .toList()) {
      if (used + keyWidth(segment) > width) {
        rows.add(new ArrayList<>());
        used = left;
      }
      rows.getLast().add(segment);
      used += keyWidth(segment);
    }
    return rows;
  }

  private boolean fits(StackedBars.Segment segment) {
    return !isNarrow && surface.width(segment.label()) + 8 <= x(segment.length()) - x(0);
  }

  private int keyWidth(StackedBars.Segment segment) {
    return surface.width(segment.label()) + line * 5 / 3;
  }

  private int axisHeight() {
    return chart.title().isEmpty() ? 0 : 2 * line;
  }

  private int markerHeight() {
    return chart.marker().isPresent() ? line + 2 : 2;
  }

  /** In a narrow chart, a figure that has no room beside its label gets a line of its own. */
  private int captionHeight(StackedBars.Bar bar) {
    String caption = (bar.label() + "  " + bar.figure()).strip();
    return !isNarrow || caption.isEmpty() ? 0 : surface.width(caption) > width ? 2 * line : line;
  }

  private int barHeight() {
    return isNarrow ? line * 3 / 4 : line * 3 / 2;
  }

  private int rowHeight(StackedBars.Bar bar) {
    return captionHeight(bar) + barHeight() + (bar.whisker().isPresent() ? line * 4 / 5 : line / 3);
  }

  /** The room for a text beside each bar. An axis needs the gap for its end labels. */
  private int margin(Function<StackedBars.Bar, String> text, int gap) {
    int widest = chart.bars().stream().map(text).mapToInt(surface::width).max().orElse(0);
    return widest == 0 && chart.title().isEmpty() ? 0 : widest + gap;
  }

  private int centred(String text, int x) {
    return Math.clamp(x - surface.width(text) / 2, 0, Math.max(0, width - surface.width(text)));
  }

  private int x(double value) {
    return left + (int) Math.round((value - low) / (high - low) * (right - left));
  }
}
