package org.watertight.ui.widgets;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Horizontal bars on one scale, each under its caption, for a narrow view. */
public final class BarChart {
  /** A length of bar in one colour. */
  public record Segment(double length, Color colour) {}

  /** Segments laid end to end, with a whisker of plus and minus the limit if that is above zero. */
  public record Bar(String caption, List<Segment> segments, double limit) {
    double total() {
      return segments.stream().mapToDouble(Segment::length).sum();
    }
  }

  /** A dashed line across all bars, named beneath them. */
  public record Marker(String caption, double at) {}

  private static final int MARGIN = 2;

  private final Canvas canvas;
  private final int line;
  private List<Bar> bars = List.of();
  private Optional<Marker> marker = Optional.empty();

  public BarChart(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.setBackground(Theme.background());
    line = Theme.extent(canvas, "0").y;
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        bars.stream().map(Bar::caption).collect(Collectors.joining(". "))));
  }

  /** Returns whether the chart needs another height now. */
  public boolean show(List<Bar> shown, Optional<Marker> across) {
    bars = shown;
    marker = across.filter(any -> !shown.isEmpty());
    canvas.redraw();
    var layout = (GridData) canvas.getLayoutData();
    int height = (2 * bars.size() + (marker.isPresent() ? 1 : 0)) * line;
    boolean changed = layout.heightHint != height;
    layout.heightHint = height;
    return changed;
  }

  private void paint(GC gc) {
    DoubleSummaryStatistics span =
        DoubleStream.concat(
                DoubleStream.of(0, marker.map(Marker::at).orElse(0.0)),
                bars.stream()
                    .flatMapToDouble(
                        bar ->
                            DoubleStream.of(bar.total() - bar.limit(), bar.total() + bar.limit())))
            .summaryStatistics();
    double scale =
        (canvas.getSize().x - 2 * MARGIN)
            / Math.max(span.getMax() - span.getMin(), Double.MIN_NORMAL * 1e6);
    DoubleToIntFunction x = value -> MARGIN + (int) Math.round((value - span.getMin()) * scale);
    gc.setForeground(Theme.text());
    for (int i = 0; i < bars.size(); i++) {
      gc.drawString(bars.get(i).caption(), 0, 2 * i * line, true);
      paint(gc, bars.get(i), (2 * i + 1) * line + 1, x);
    }
    marker.ifPresent(
        mark -> {
          int at = x.applyAsInt(mark.at());
          gc.setLineStyle(SWT.LINE_DOT);
          gc.setForeground(Theme.text());
          IntStream.range(0, bars.size())
              .forEach(i -> gc.drawLine(at, (2 * i + 1) * line - 1, at, (2 * i + 2) * line));
          int bottom = 2 * bars.size() * line;
          int width = gc.stringExtent(mark.caption()).x;
          gc.drawLine(at, bottom, at, bottom + line);
          gc.setForeground(Theme.quiet());
          gc.drawString(
              mark.caption(),
              at + width + 4 < canvas.getSize().x ? at + 4 : Math.max(0, at - width - 4),
              bottom,
              true);
        });
  }

  private void paint(GC gc, Bar bar, int top, DoubleToIntFunction x) {
    int height = line - 4;
    double from = 0;
    for (Segment segment : bar.segments()) {
      int left = x.applyAsInt(Math.min(from, from + segment.length()));
      gc.setBackground(segment.colour());
      gc.fillRectangle(
          left,
          top,
          Math.max(1, x.applyAsInt(Math.max(from, from + segment.length())) - left),
          height);
      from += segment.length();
    }
    if (bar.limit() > 0) {
      int low = x.applyAsInt(from - bar.limit());
      int high = x.applyAsInt(from + bar.limit());
      gc.setLineWidth(2);
      gc.drawLine(low, top + height / 2, high, top + height / 2);
      gc.drawLine(low, top + 2, low, top + height - 2);
      gc.drawLine(high, top + 2, high, top + height - 2);
      gc.setLineWidth(1);
    }
  }
}
