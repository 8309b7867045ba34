package org.watertight.ui.portfolio;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.watertight.analysis.bands.ReferenceIli;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.SizeGroup;
import org.watertight.labels.Labels;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Statistics;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Widgets;

/** The size groups' means and bands. */
final class GroupsTab implements Tab {
  private final ScrolledForm form;
  private final TextTable bands;
  private final TextTable means;

  GroupsTab(Composite parent) {
    form = Tab.scrolling(parent);
    Composite body = form.getBody();
    Widgets.heading(body, Labels.text("workspace.groups.means"));
    means = new TextTable(body, "means");
    Widgets.paragraph(
        body,
        Arrays.stream(SizeGroup.values())
                .map(
                    group ->
                        Labels.text("workspace.groups.range", group.label(), group.range()) + ".")
                .collect(Collectors.joining(" "))
            + " "
            + Labels.text(
                "workspace.groups.means-note",
                ReferenceIli.ALL.stream()
                    .map(each -> each.region() + " " + each.ili())
                    .collect(Collectors.joining(", "))));
    Widgets.heading(body, Labels.text("workspace.groups.bands"));
    bands = new TextTable(body, "bands");
    Widgets.paragraph(body, Labels.text("workspace.groups.bands-note"));
  }

  @Override
  public void show(Portfolio portfolio, Formats formats) {
    means.show(Statistics.means(portfolio, formats));
    bands.show(Statistics.bands(portfolio, formats));
    Widgets.layOut(form);
  }
}
