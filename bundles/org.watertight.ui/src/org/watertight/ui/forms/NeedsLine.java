package org.watertight.ui.forms;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.watertight.analysis.estimate.Need;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.LinkList;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** Says what the ILI and its band still need, with a link to each place. */
final class NeedsLine implements PagePart {
  private final WorkingCopy workingCopy;
  private final Link link;
  private List<Need> needs = List.of();

  NeedsLine(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    link = new Link(parent, SWT.WRAP);
    link.setData(Widgets.ID, "needs");
    link.setBackground(Theme.background());
    link.setForeground(Theme.text());
    link.setLinkForeground(Theme.accent());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
    link.addListener(
        SWT.Selection,
        event -> needs.get(Integer.parseInt(event.text)).place().ifPresent(context::reveal));
  }

  @Override
  public boolean refresh() {
    needs = workingCopy.results().needs();
    List<String> links =
        IntStream.range(0, needs.size())
            .mapToObj(
                i -> "<a href=\"" + i + "\">" + LinkList.markupFree(needs.get(i).what()) + "</a>")
            .toList();
    // The sentence is escaped, but not the links that go into it.
    String text =
        needs.isEmpty()
            ? ""
            : LinkList.markupFree(Labels.text("forms.headlines.needs"))
                .replace("{0}", Texts.list(links));
    boolean changed = !text.equals(link.getText());
    link.setText(text);
    return Widgets.setShown(link, !needs.isEmpty()) || changed;
  }
}
