package org.watertight.ui.charts;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.watertight.presentation.chart.Drawing;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * Draws bars, or another chart that takes the height that it needs at its width. It takes no room
 * while there is none.
 */
public final class BarCanvas {
  private final Canvas canvas;
  private Optional<Drawing.Fitted> chart = Optional.empty();

  public BarCanvas(Composite parent, String id) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.setData(Widgets.ID, id);
    canvas.setBackground(Theme.background());
    canvas.setFont(Theme.font(0.9, SWT.NORMAL));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(canvas);
    canvas.addListener(
        SWT.Paint,
        event ->
            chart.ifPresent(
                bars ->
                    bars.paint(
                        new ScreenSurface(event.gc), locale(), width(), 0, canvas.getSize().y)));
    canvas.addListener(
        SWT.Resize,
        event -> {
          if (fitHeight()) {
            Widgets.later(canvas, () -> Widgets.reflow(canvas));
          }
        });
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = chart.map(Drawing.Fitted::describe).orElse("")));
  }

  /** Returns whether it needs another size now. */
  public boolean show(Optional<? extends Drawing.Fitted> drawing) {
    Optional<Drawing.Fitted> bars = drawing.map(Drawing.Fitted.class::cast);
    if (bars.isPresent() && bars.equals(chart)) {
      return false;
    }
    chart = bars;
    canvas.setData(bars.orElse(null));
    canvas.setToolTipText(bars.map(Drawing::note).orElse(""));
    canvas.redraw();
    return Widgets.setShown(canvas, bars.isPresent()) | fitHeight();
  }

  private boolean fitHeight() {
    var layout = (GridData) canvas.getLayoutData();
    int before = layout.heightHint;
    GC gc = new GC(canvas);
    try {
      layout.heightHint =
          chart.map(bars -> bars.height(new ScreenSurface(gc), locale(), width())).orElse(0);
    } finally {
      gc.dispose();
    }
    return layout.heightHint != before;
  }

  /** In a wide window, the figures stay near their labels. */
  private int width() {
    int most = Theme.digits(canvas, 150);
    return canvas.getSize().x == 0 ? most : Math.min(canvas.getSize().x, most);
  }

  private static Locale locale() {
    return Locale.getDefault(Locale.Category.FORMAT);
  }
}
