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
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Part;
import org.watertight.ui.widgets.Widgets;

/** Says what the ILI and its band still need, with a link to each place. */
final class NeedsLine implements Part {
  private final Draft draft;
  private final Link link;
  private List<Need> needs = List.of();

  NeedsLine(Composite parent, Draft draft, Guide guide) {
    this.draft = draft;
    link = new Link(parent, SWT.WRAP);
    link.setData(Widgets.ID, "needs");
    link.setBackground(Look.background());
    link.setForeground(Look.text());
    link.setLinkForeground(Look.accent());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
    link.addListener(
        SWT.Selection,
        event -> needs.get(Integer.parseInt(event.text)).place().ifPresent(guide::reveal));
  }

  @Override
  public boolean refresh() {
    needs = draft.results().needs();
    List<String> links =
        IntStream.range(0, needs.size())
            .mapToObj(i -> "<a href=\"" + i + "\">" + markupFree(needs.get(i).what()) + "</a>")
            .toList();
    // The sentence is escaped, but not the links that go into it.
    String text =
        needs.isEmpty()
            ? ""
            : markupFree(Labels.text("forms.headlines.needs")).replace("{0}", Texts.list(links));
    boolean changed = !text.equals(link.getText());
    link.setText(text);
    return Widgets.setShown(link, !needs.isEmpty()) || changed;
  }

  private static String markupFree(String text) {
    return Widgets.literal(text.replace('<', '‹'));
  }
}
