package org.watertight.ui.charts;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.watertight.presentation.chart.Surface;
import org.watertight.ui.widgets.Theme;

/** Lets a chart be painted on the screen. */
record ScreenSurface(GC gc) implements Surface {
  @Override
  public int lineHeight() {
    return gc.stringExtent("0").y;
  }

  @Override
  public int width(String text) {
    return gc.stringExtent(text).x;
  }

  @Override
  public void text(String text, int x, int y, Ink ink) {
    gc.setForeground(Theme.of(ink));
    gc.drawString(text, x, y, true);
  }

  @Override
  public void upright(String text, int x, int y, Ink ink) {
    var turn = new Transform(gc.getDevice());
    turn.translate(x, y);
    turn.rotate(-90);
    gc.setTransform(turn);
    text(text, 0, 0, ink);
    gc.setTransform(null);
    turn.dispose();
  }

  @Override
  public void line(int x1, int y1, int x2, int y2, int weight, Ink ink) {
    pen(weight, ink);
    gc.drawLine(x1, y1, x2, y2);
  }

  @Override
  public void box(int x, int y, int width, int height, Ink ink) {
    gc.setBackground(Theme.of(ink));
    gc.fillRectangle(x, y, width, height);
  }

  @Override
  public void dot(int x, int y, int radius, boolean filled, Ink ink) {
    gc.setAntialias(SWT.ON);
    gc.setBackground(filled ? Theme.of(ink) : Theme.background());
    gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    pen(2, ink);
    gc.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  @Override
  public void area(int[] x, int[] y, Ink ink) {
    gc.setAntialias(SWT.ON);
    gc.setBackground(Theme.of(ink));
    gc.fillPolygon(
        IntStream.range(0, x.length)
            .flatMap(corner -> IntStream.of(x[corner], y[corner]))
            .toArray());
  }

  private void pen(int weight, Ink ink) {
    gc.setForeground(Theme.of(ink));
    gc.setLineWidth(Math.max(1, weight));
    gc.setLineStyle(weight == 0 ? SWT.LINE_DASH : SWT.LINE_SOLID);
  }
}
