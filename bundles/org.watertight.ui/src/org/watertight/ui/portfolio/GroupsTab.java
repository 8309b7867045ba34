package org.watertight.ui.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.watertight.analysis.bands.ReferenceIli;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.SizeGroup;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.portfolio.Statistics;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The size groups' means and bands, and what reaching a target would save. */
final class GroupsTab implements Tab {

  private final ScrolledForm form;
  private final Spinner factor;
  private final TextTable savings;
  private final AuditList savers;
  private final TextTable bands;
  private final TextTable means;
  private Runnable again = () -> {};

  GroupsTab(Composite parent, IWorkbenchPartSite site) {
    form = new ScrolledForm(parent, SWT.V_SCROLL);
    form.setExpandHorizontal(true);
    form.setExpandVertical(true);
    form.setBackground(Theme.background());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(form);
    Composite body = form.getBody();
    GridLayoutFactory.fillDefaults().extendedMargins(0, 18, 0, 0).applyTo(body);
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
    Widgets.heading(body, Labels.text("workspace.groups.savings"));
    Composite line = Widgets.grid(body, 3);
    Widgets.label(line, Labels.text("workspace.groups.target"));
    factor = new Spinner(line, SWT.BORDER);
    factor.setData(Widgets.ID, "Target ILI");
    factor.setValues((int) Math.round(10 * PortfolioSettings.target()), 10, 200, 1, 5, 10);
    factor.addListener(
        SWT.Selection,
        event -> {
          PortfolioSettings.setTarget(factor.getSelection() / 10.0);
          again.run();
        });
    Widgets.paragraph(line, Labels.text("workspace.groups.target-note"));
    savings = new TextTable(body, "group savings");
    Composite box = Widgets.grid(body, 1);
    ((GridData) box.getLayoutData()).heightHint = Theme.digits(box, 34);
    savers = new AuditList(box, "savers", site);
  }

  @Override
  public void show(Portfolio portfolio, Formats formats) {
    again = () -> show(portfolio, formats);
    double target = factor.getSelection() / 10.0;
    means.show(Statistics.means(portfolio, formats));
    bands.show(Statistics.bands(portfolio, formats));
    savings.show(Statistics.savings(portfolio, target, formats));
    savers.show(
        portfolio,
        Statistics.bySaving(portfolio, target),
        List.of(
            Facet.NAME,
            Facet.SIZE,
            Facet.named("ili").orElseThrow(),
            Facet.named("real_losses_m3").orElseThrow(),
            new Facet(
                "saving",
                Labels.text("workspace.groups.saving", formats.unit(Measure.VOLUME)),
                16,
                audit ->
                    formats.number(
                        Portfolio.savings(List.of(audit), target).saving(), Measure.VOLUME),
                Optional.empty())),
        Optional.empty(),
        formats);
    Widgets.layOut(form);
  }

  @Override
  public Optional<AuditList> list() {
    return Optional.of(savers);
  }
}
