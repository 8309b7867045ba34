package org.watertight.ui.portfolio;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.watertight.labels.Labels;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** A large number with what it counts. Choosing it lists those audits. */
final class CountTile {
  private final Canvas canvas;
  private final String caption;
  private int count;
  private boolean isChosen;
  private boolean isAlarming;

  CountTile(Composite parent, String caption, Runnable choose) {
    this.caption = caption;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setData(Widgets.ID, caption);
    canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    canvas.setToolTipText(Labels.text("workspace.engagements.tile-tip"));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, Theme.extent(canvas, "0").y * 15 / 4)
        .applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseUp, event -> choose.run());
    canvas.addListener(
        SWT.KeyDown,
        key -> {
          if (key.character == ' ' || Widgets.isEnter(key)) {
            choose.run();
          }
        });
    canvas.addListener(
        SWT.Traverse,
        key ->
            key.doit =
                key.detail == SWT.TRAVERSE_TAB_NEXT || key.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = count + " " + caption));
  }

  void show(int number, boolean chosen, boolean alarming) {
    count = number;
    isChosen = chosen;
    isAlarming = alarming;
    canvas.setData(number);
    canvas.redraw();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    int line = gc.getFontMetrics().getHeight();
    gc.setBackground(isChosen ? Theme.selectionFill() : Theme.sidebar());
    gc.fillRectangle(area);
    if (isChosen) {
      gc.setBackground(Theme.accent());
      gc.fillRectangle(0, area.height - 3, area.width, 3);
    }
    gc.setForeground(Theme.text());
    gc.drawString(caption, line * 3 / 4, area.height - line * 3 / 2, true);
    if (canvas.isFocusControl()) {
      gc.drawFocus(1, 1, area.width - 2, area.height - 2);
    }
    gc.setForeground(isAlarming ? Theme.error() : Theme.accent());
    gc.setFont(Theme.font(1.7, SWT.BOLD));
    gc.drawString(String.valueOf(count), line * 3 / 4, line / 3, true);
  }
}
