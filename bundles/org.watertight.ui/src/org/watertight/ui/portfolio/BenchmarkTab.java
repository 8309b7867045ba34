package org.watertight.ui.portfolio;

import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Charts;
import org.watertight.presentation.portfolio.Statistics;
import org.watertight.ui.charts.ChartCanvas;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Widgets;

/** BENCHLEAK's twelve charts, one at a time, above the figures of each size group. */
final class BenchmarkTab implements Tab {
  private final Combo metric;
  private final ChartCanvas chart;
  private final TextTable spread;
  private Runnable again = () -> {};

  BenchmarkTab(Composite body) {
    Composite line = Widgets.grid(body, 3);
    metric =
        Widgets.choice(
            line,
            Labels.text("workspace.benchmark.chart"),
            Metric.BENCHLEAK.stream().map(Metric::label).toList(),
            () -> again.run());
    metric.select(Metric.BENCHLEAK.indexOf(Metric.of(Figure.ILI)));
    Widgets.paragraph(line, Labels.text("workspace.benchmark.hint"));
    chart = new ChartCanvas(body, 6);
    spread = new TextTable(body, "spread");
  }

  @Override
  public void show(Portfolio portfolio, Formats formats) {
    again = () -> show(portfolio, formats);
    Metric shown = Metric.BENCHLEAK.get(metric.getSelectionIndex());
    chart.show(Charts.ranking(portfolio, shown, formats), Labels.text("workspace.benchmark.empty"));
    spread.show(Statistics.spread(portfolio, shown, formats));
    metric.getParent().getParent().layout(true, true);
  }
}
