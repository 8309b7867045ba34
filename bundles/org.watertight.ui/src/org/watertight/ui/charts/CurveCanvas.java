package org.watertight.ui.charts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.watertight.presentation.chart.CurvePainter;
import org.watertight.presentation.chart.Curves;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * Draws {@link Curves}. Dated ones zoom with the wheel or + and −, and pan by dragging or with the
 * arrow keys.
 */
public final class CurveCanvas {
  private static final double ZOOM = 1.4;
  private static final double LEAST_DAYS = 7;

  private final Canvas canvas;
  private final int line;
  private Optional<Curves> whole = Optional.empty();
  private Optional<CurvePainter> painted = Optional.empty();
  private double from;
  private double to;
  private double held;

  /** The height is in lines of text. */
  public CurveCanvas(Composite parent, String id, int lines) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setData(Widgets.ID, id);
    canvas.setBackground(Theme.background());
    canvas.setFont(Theme.font(0.9, SWT.NORMAL));
    line = Theme.extent(canvas, "0").y;
    GridDataFactory.fillDefaults().grab(true, false).hint(100, lines * line).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.setFocus();
          held = valueAt(event.x);
        });
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            view(from + held - valueAt(event.x), to - from);
          }
        });
    canvas.addListener(SWT.MouseDoubleClick, event -> view(0, Double.MAX_VALUE));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          // Until the chart is clicked, the wheel scrolls the page.
          if (canvas.isFocusControl() && whole.filter(Curves::isDated).isPresent()) {
            zoom(valueAt(event.x), event.count > 0 ? 1 / ZOOM : ZOOM);
            event.doit = false;
          }
        });
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.addListener(SWT.KeyDown, this::press);
    canvas
        .getAccessible()
        .addAccessibleListener(
            org.eclipse.swt.accessibility.AccessibleListener.getNameAdapter(
                event -> event.result = whole.map(Curves::title).orElse("")));
  }

  /** The zoom stays while the span does. Returns whether it has appeared or gone. */
  public boolean show(Optional<Curves> chart) {
    Function<Curves, List<Double>> span = each -> List.of(each.from(), each.to());
    if (!chart.map(span).equals(whole.map(span))) {
      from = chart.map(Curves::from).orElse(0.0);
      to = chart.map(Curves::to).orElse(1.0);
    }
    whole = chart;
    canvas.redraw();
    return Widgets.setShown(canvas, chart.isPresent());
  }

  private void press(Event key) {
    if (key.keyCode == SWT.ARROW_LEFT || key.keyCode == SWT.ARROW_RIGHT) {
      view(from + (to - from) / (key.keyCode == SWT.ARROW_LEFT ? -5 : 5), to - from);
    } else if (key.character == '+' || key.character == '-') {
      zoom((from + to) / 2, key.character == '+' ? 1 / ZOOM : ZOOM);
    }
  }

  private void zoom(double about, double factor) {
    double span = Math.max(LEAST_DAYS, (to - from) * factor);
    view(about - (about - from) * span / (to - from), span);
  }

  private void view(double start, double span) {
    whole
        .filter(Curves::isDated)
        .ifPresent(
            chart -> {
              double fitted = Math.min(span, chart.to() - chart.from());
              from = Math.max(chart.from(), Math.min(start, chart.to() - fitted));
              to = from + fitted;
              canvas.redraw();
              canvas.update();
            });
  }

  private double valueAt(int x) {
    return painted.map(painter -> painter.valueAt(x)).orElse(from);
  }

  private void paint(GC gc) {
    whole.ifPresent(
        chart -> {
          org.eclipse.swt.graphics.Rectangle area = canvas.getClientArea();
          gc.setForeground(Theme.accent());
          gc.drawString(chart.title(), 0, 0, true);
          painted =
              Optional.of(
                  new CurvePainter(
                      chart.between(from, to),
                      new ScreenSurface(gc),
                      Locale.getDefault(Locale.Category.FORMAT),
                      area.width,
                      line * 5 / 4,
                      area.height));
          painted.get().paint();
        });
  }
}
