package org.watertight.ui.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.chart.BalanceBlocks;
import org.watertight.presentation.chart.BalanceLayout;
import org.watertight.presentation.text.Captions;
import org.watertight.ui.entry.WorkingCopy;

/** The balance as blocks. A click or an arrow key selects one; a double click or Enter opens it. */
public final class BalanceDiagram implements PagePart {
  private static final int GAP = 3;
  private static final double ITEM_WEIGHT = 1.55;

  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final Canvas canvas;
  private BalanceLayout layout = BalanceLayout.IWA;
  private BalanceBlocks shown = new BalanceBlocks(List.of(), 1);
  private Optional<BalanceLayout.Block> selected = Optional.empty();

  public BalanceDiagram(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    this.context = context;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setData(Widgets.ID, "diagram");
    canvas.setBackground(Theme.background());
    canvas.setFont(Theme.font(0.9, SWT.NORMAL));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> shown.blocks().forEach(block -> paint(event.gc, block)));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.setFocus();
          blockAt(event.x, event.y).ifPresent(this::select);
        });
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> blockAt(event.x, event.y).ifPresent(block -> context.open(block.figure())));
    canvas.addListener(
        SWT.MouseHover,
        event ->
            canvas.setToolTipText(
                blockAt(event.x, event.y)
                    .map(
                        block ->
                            describe(block)
                                + block.figure().item().map(item -> "\n" + item.hint()).orElse("")
                                + "\n"
                                + Labels.text("editor.diagram.tip"))
                    .orElse(null)));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.keyCode == SWT.TAB
                    || event.detail == SWT.TRAVERSE_PAGE_NEXT
                    || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS);
    canvas.addListener(
        SWT.FocusIn,
        event -> {
          selected = selected.or(() -> Optional.of(shown.blocks().getFirst()));
          canvas.redraw();
        });
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        selected.map(this::describe).orElse(Labels.text("editor.diagram.name"))));
  }

  public void setLayout(BalanceLayout chosen) {
    layout = chosen;
    selected = Optional.empty();
    refresh();
    Widgets.reflow(canvas);
  }

  @Override
  public boolean refresh() {
    shown = BalanceBlocks.of(layout, workingCopy.results());
    selected = selected.filter(shown.blocks()::contains);
    canvas.redraw();
    var size = (GridData) canvas.getLayoutData();
    int before = size.heightHint;
    size.heightHint =
        Math.max(BalanceLayout.ROWS - 1, shown.rows())
            * (5 * Theme.extent(canvas, "0").y / 2 + GAP);
    return size.heightHint != before;
  }

  private String describe(BalanceLayout.Block block) {
    Estimate volume = workingCopy.results().get(block.figure());
    String range = workingCopy.formats().range(volume, Measure.VOLUME);
    return Labels.text(
            "editor.common.named",
            block.label(),
            Captions.volume(workingCopy.results(), block.figure()))
        + (range.isEmpty() ? "" : " (" + range + ")");
  }

  private void select(BalanceLayout.Block block) {
    selected = Optional.of(block);
    canvas.redraw();
    context.explain(block.figure());
  }

  private void key(Event key) {
    BalanceLayout.Block from = selected.orElse(shown.blocks().getFirst());
    Rectangle box = bounds(from);
    int step = 2 * GAP;
    switch (key.keyCode) {
      case SWT.ARROW_LEFT -> blockAt(box.x - step, box.y + step).ifPresent(this::select);
      case SWT.ARROW_RIGHT ->
          blockAt(box.x + box.width + step, box.y + step).ifPresent(this::select);
      case SWT.ARROW_UP -> blockAt(box.x + step, box.y - step).ifPresent(this::select);
      case SWT.ARROW_DOWN ->
          blockAt(box.x + step, box.y + box.height + step).ifPresent(this::select);
      case SWT.CR, SWT.KEYPAD_CR -> context.open(from.figure());
      case SWT.SPACE -> select(from);
      default -> {
        return;
      }
    }
    key.doit = false;
  }

  private Optional<BalanceLayout.Block> blockAt(int x, int y) {
    return shown.blocks().stream().filter(block -> bounds(block).contains(x, y)).findFirst();
  }

  private Rectangle bounds(BalanceLayout.Block block) {
    int height = canvas.getSize().y + GAP;
    int left = edge(block.column());
    int top = block.row() * height / shown.rows();
    return new Rectangle(
        left,
        top,
        edge(block.column() + block.width()) - left - GAP,
        (block.row() + block.height()) * height / shown.rows() - top - GAP);
  }

  private int edge(int column) {
    double extra = ITEM_WEIGHT - 1;
    return (int)
        ((canvas.getSize().x + GAP)
            * (column + (column > layout.itemColumn() ? extra : 0))
            / (layout.columns() + extra));
  }

  private void paint(GC gc, BalanceLayout.Block block) {
    Rectangle box = bounds(block);
    gc.setBackground(Theme.fill(block.tone()));
    gc.fillRectangle(box);
    // Smaller type, rather than a broken word or number, where the block is narrow.
    var text = new TextLayout(gc.getDevice());
    for (double scale : new double[] {block.height() > 1 ? 1 : 0.9, 0.9, 0.8, 0.7, 0.6}) {
      if (compose(text, block, scale, box)) {
        break;
      }
    }
    gc.setForeground(Theme.text());
    text.draw(gc, box.x + 1, box.y + (box.height - text.getBounds().height) / 2);
    text.dispose();
    if (selected.equals(Optional.of(block)) && canvas.isFocusControl()) {
      gc.setForeground(Theme.accent());
      gc.setLineWidth(2);
      gc.drawRectangle(box.x + 1, box.y + 1, box.width - 2, box.height - 2);
    }
  }

  /** Returns whether the text fits the block at this size. */
  private boolean compose(TextLayout text, BalanceLayout.Block block, double scale, Rectangle box) {
    Estimate volume = workingCopy.results().get(block.figure());
    String value =
        volume.isKnown()
            ? workingCopy.formats().rounded().number(volume, Measure.VOLUME)
            : Captions.volume(workingCopy.results(), block.figure());
    String limit = workingCopy.formats().rounded().limit(volume, Measure.VOLUME);
    String figures = value + (limit.isEmpty() ? "" : (block.height() > 1 ? "\n" : "  ") + limit);
    text.setFont(Theme.font(scale, SWT.NORMAL));
    text.setWidth(-1);
    text.setText(block.label().replace(' ', '\n').replace("-", "-\n"));
    int longestWord = text.getBounds().width;
    text.setText(block.label() + "\n" + figures);
    int start = block.label().length() + 1;
    text.setStyle(
        volume.isKnown()
            ? new TextStyle(Theme.font(scale, SWT.BOLD), null, null)
            : new TextStyle(null, Theme.quiet(), null),
        start,
        start + value.length() - 1);
    int valueWidth = text.getLineBounds(1).width;
    text.setAlignment(SWT.CENTER);
    text.setWidth(Math.max(1, box.width - 2));
    return Math.max(longestWord, valueWidth) <= box.width - 4
        && text.getBounds().height <= box.height + 1;
  }
}
