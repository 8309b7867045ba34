package org.watertight.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** Lines of text, each of which may lead somewhere. It takes no room while it has none. */
public final class LinkList {
  /**
   * @param link the words at the end of the line that can be clicked; empty for a line of text
   *     alone
   */
  public record Line(String text, String link, Runnable action) {
    public static Line plain(String text) {
      return new Line(text, "", () -> {});
    }
  }

  private final Link control;
  private List<Line> lines = List.of();

  public LinkList(Composite parent, String id) {
    control = new Link(parent, SWT.WRAP);
    control.setData(Widgets.ID, id);
    control.setBackground(parent.getBackground());
    control.setForeground(Theme.text());
    control.setLinkForeground(Theme.link());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(control);
    control.addListener(
        SWT.Selection, event -> lines.get(Integer.parseInt(event.text)).action().run());
  }

  /** Returns whether it needs another size now. */
  public boolean show(List<Line> shown) {
    lines = shown;
    String markup =
        IntStream.range(0, shown.size())
            .mapToObj(
                index ->
                    markupFree(shown.get(index).text())
                        + (shown.get(index).link().isEmpty()
                            ? ""
                            : " <a href=\""
                                + index
                                + "\">"
                                + markupFree(shown.get(index).link())
                                + "</a>"))
            .map(String::strip)
            .collect(Collectors.joining("\n"));
    boolean resized = Widgets.setShown(control, !shown.isEmpty());
    if (!markup.equals(control.getText())) {
      Point before = control.getSize();
      control.setText(markup);
      resized |= before.x == 0 || control.computeSize(before.x, SWT.DEFAULT).y != before.y;
    }
    return resized;
  }

  /** Users' text must not be taken for a link or a mnemonic. */
  public static String markupFree(String text) {
    return Widgets.literal(text.replace('<', '‹'));
  }
}
