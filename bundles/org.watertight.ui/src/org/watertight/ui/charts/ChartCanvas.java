package org.watertight.ui.charts;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.watertight.labels.Labels;
import org.watertight.presentation.chart.Chart;
import org.watertight.presentation.chart.ChartPainter;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** Draws a {@link Chart}. Pointing at a mark names it, and a click or Enter opens its audit. */
public final class ChartCanvas {
  private final Canvas canvas;
  private final int line;
  private final int lines;
  private Optional<Chart> chart = Optional.empty();
  private Optional<ChartPainter> painted = Optional.empty();
  private String whenEmpty = "";
  private int current = -1;

  /**
   * @param lines its least height, in lines of text
   */
  public ChartCanvas(Composite parent, int lines) {
    this.lines = lines;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setData(Widgets.ID, "chart");
    canvas.setBackground(Theme.background());
    canvas.setFont(Theme.font(0.9, SWT.NORMAL));
    line = Theme.extent(canvas, "0").y;
    GridDataFactory.fillDefaults().grab(true, true).hint(100, (lines + 3) * line).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseMove,
        event -> pointAt(painted.map(painter -> painter.markAt(event.x, event.y)).orElse(-1)));
    canvas.addListener(SWT.MouseExit, event -> pointAt(-1));
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1) {
            open();
          }
        });
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.addListener(
        SWT.KeyDown,
        key -> {
          if (Widgets.isEnter(key)) {
            open();
          } else if (key.keyCode == SWT.ARROW_LEFT || key.keyCode == SWT.ARROW_RIGHT) {
            chart
                .map(shown -> shown.marks().size())
                .filter(size -> size > 0)
                .ifPresent(
                    size ->
                        pointAt(
                            Math.floorMod(
                                Math.max(current, key.keyCode == SWT.ARROW_LEFT ? 0 : -1)
                                    + (key.keyCode == SWT.ARROW_LEFT ? -1 : 1),
                                size)));
          }
        });
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = caption()));
  }

  public void show(Chart shown, String ifEmpty) {
    chart = Optional.of(shown).filter(any -> !shown.marks().isEmpty());
    whenEmpty = ifEmpty;
    current = -1;
    painted = Optional.empty();
    canvas.redraw();
    // Without marks there is only a sentence to show.
    var layout = (GridData) canvas.getLayoutData();
    int height = (chart.isPresent() ? lines + 3 : 2) * line;
    if (layout.heightHint != height) {
      layout.heightHint = height;
      layout.grabExcessVerticalSpace = chart.isPresent();
      Widgets.later(canvas, () -> Widgets.reflow(canvas));
    }
  }

  private Optional<Chart.Mark> mark() {
    return chart.filter(any -> current >= 0).map(shown -> shown.marks().get(current));
  }

  private String caption() {
    return mark()
        .map(
            mark ->
                Labels.text(
                    "editor.common.named", mark.audit().name(), mark.detail().replace("\n", ". ")))
        .orElse(chart.map(Chart::note).orElse(whenEmpty));
  }

  private void pointAt(int index) {
    if (index != current) {
      current = index;
      canvas.setCursor(
          path().isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      canvas.redraw();
    }
  }

  private Optional<Path> path() {
    return mark().flatMap(mark -> OpenWorkspace.get().auditIndex().pathOf(mark.audit()));
  }

  private void open() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    boolean comparesEstimates =
        chart.filter(shown -> shown.kind() == Chart.Kind.SCATTER).isPresent();
    path()
        .ifPresent(
            path -> {
              if (comparesEstimates) {
                Editors.openComparison(page, path);
              } else {
                Editors.open(page, path);
              }
            });
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setForeground(mark().isPresent() ? Theme.text() : Theme.quiet());
    gc.drawString(caption(), 0, chart.isPresent() ? area.height - line : line, true);
    chart.ifPresent(
        shown -> {
          gc.setForeground(Theme.accent());
          gc.drawString(shown.title(), 0, 0, true);
          painted =
              Optional.of(
                  new ChartPainter(
                      shown,
                      new ScreenSurface(gc),
                      Locale.getDefault(Locale.Category.FORMAT),
                      area.width,
                      line * 3 / 2,
                      area.height - line));
          painted.get().paint(current);
        });
  }
}
