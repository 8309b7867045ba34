package org.watertight.ui.portfolio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Charts;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.portfolio.Statistics;
import org.watertight.ui.charts.ChartCanvas;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.Editors;

/** Top-down against bottom-up, for every audit that has both. */
final class EstimatesTab implements Tab {

  private final Label summary;
  private final ChartCanvas chart;
  private final AuditList list;

  EstimatesTab(Composite body, IWorkbenchPartSite site) {
    summary = Widgets.paragraph(body, "");
    summary.setForeground(Theme.text());
    var split = new SashForm(body, SWT.VERTICAL);
    split.setBackground(Theme.background());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    Composite above = Widgets.grid(split, 1);
    chart = new ChartCanvas(above, 3);
    Composite below = Widgets.grid(split, 1);
    list = new AuditList(below, "estimates", site);
    list.openWith(Editors::openComparison);
    Stream.of(above, below).forEach(half -> half.setLayoutData(null));
    split.setWeights(2, 1);
  }

  @Override
  public void show(Portfolio portfolio, Formats formats) {
    List<AuditDigest> both = Charts.withBothEstimates(portfolio);
    Facet topDown = Facet.named("real_losses_m3").orElseThrow();
    Facet bottomUp = Facet.named("component_real_losses_m3").orElseThrow();
    Widgets.show(
        summary,
        Sentences.join(
            Statistics.verdicts(portfolio),
            both.isEmpty() ? "" : Labels.text("workspace.estimates.hint")));
    summary.requestLayout();
    chart.show(Charts.estimates(portfolio, formats), "");
    list.show(
        portfolio,
        both,
        List.of(
            Facet.TITLE,
            topDown,
            topDown.range(formats),
            bottomUp,
            bottomUp.range(formats),
            Facet.named("verdict").orElseThrow()),
        Optional.empty(),
        formats);
  }

  @Override
  public Optional<AuditList> list() {
    return Optional.of(list);
  }
}
