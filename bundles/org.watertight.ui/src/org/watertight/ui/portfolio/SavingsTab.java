package org.watertight.ui.portfolio;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbenchPartSite;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.portfolio.Statistics;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Widgets;

/** What reaching a target would save, by size group and by system. */
final class SavingsTab implements Tab {
  private final Composite body;
  private final Spinner factor;
  private final TextTable savings;
  private final AuditList savers;
  private Runnable again = () -> {};

  SavingsTab(Composite body, IWorkbenchPartSite site) {
    this.body = body;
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
    savers = new AuditList(body, "savers", site);
  }

  @Override
  public void show(Portfolio portfolio, Formats formats) {
    again = () -> show(portfolio, formats);
    double target = factor.getSelection() / 10.0;
    savings.show(Statistics.savings(portfolio, target, formats));
    List<AuditDigest> above = Statistics.bySaving(portfolio, target);
    savers.show(
        portfolio,
        above,
        List.of(
            Facet.TITLE,
            Facet.SIZE,
            Facet.named("ili").orElseThrow(),
            Facet.named("real_losses_m3").orElseThrow(),
            Facet.worked(
                "saving",
                Labels.text("workspace.groups.saving", formats.unit(Measure.VOLUME)),
                above,
                audit -> Portfolio.savings(List.of(audit), target).saving(),
                saving -> formats.number(saving, Measure.VOLUME))),
        Optional.empty(),
        formats);
    body.layout(true, true);
  }

  @Override
  public Optional<AuditList> list() {
    return Optional.of(savers);
  }
}
