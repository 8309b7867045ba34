package org.watertight.presentation.chart;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Horizontal bars on one scale, each made of segments, as data in the units shown.
 *
 * @param title names the axis. Without one, no axis is drawn
 * @param marker a dashed line across all bars
 */
public record StackedBars(String title, String note, List<Bar> bars, Optional<Marker> marker)
    implements Drawing.Fitted {
  /**
   * @param ink empty for a segment that is only outlined, since it is inferred and not counted
   */
  public record Segment(String label, double length, Optional<Surface.Ink> ink) {
    public Segment(String label, double length, Surface.Ink ink) {
      this(label, length, Optional.of(ink));
    }
  }

  /** A value with its 95% interval, which is drawn beneath its bar. */
  public record Whisker(double value, double low, double high) {
    public Whisker(double value, double limit) {
      this(value, value - limit, value + limit);
    }
  }

  /**
   * @param figure its value as text
   */
  public record Bar(
      String label, String figure, List<Segment> segments, Optional<Whisker> whisker) {}

  /** A value with its caption. */
  public record Marker(String label, double value) {}

  @Override
  public int height(Surface surface, Locale locale, int width) {
    return new StackedBarPainter(this, surface, locale, width).height();
  }

  @Override
  public void paint(Surface surface, Locale locale, int width, int top, int bottom) {
    new StackedBarPainter(this, surface, locale, width).paint(top);
  }

  public StackedBars withNote(String text) {
    return new StackedBars(title, text, bars, marker);
  }

  public boolean hasWhiskers() {
    return bars.stream().anyMatch(bar -> bar.whisker.isPresent());
  }

  @Override
  public String describe() {
    return Stream.concat(
            Stream.of(title),
            bars.stream()
                .flatMap(
                    bar ->
                        Stream.concat(
                            Stream.of(bar.label + " " + bar.figure),
                            bar.segments.stream().map(Segment::label))))
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(". "));
  }
}
