package org.watertight.ui.forms;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.insight.Sampling;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** Sampled limits and the chance of each ILI band. The runs are made in the background. */
final class SampledLimits implements PagePart {
  private static final List<Figure> FIGURES =
      List.of(
          Figure.ILI,
          Figure.REAL_LOSSES,
          Figure.REAL_PER_CONNECTION,
          Figure.NRW_PERCENT,
          Figure.COMPONENT_REAL_LOSSES,
          Figure.HIDDEN_LOSSES);

  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final Label summary;
  private final ResultTable spreads;
  private final ResultTable bands;
  private @Nullable Results sampled;
  private boolean running;

  SampledLimits(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    this.context = context;
    summary = Widgets.paragraph(parent, "");
    summary.setForeground(Theme.text());
    spreads =
        new ResultTable(
            parent,
            "spreads",
            List.of(
                new ResultTable.Column(Labels.text("forms.common.figure"), SWT.LEFT, 0),
                new ResultTable.Column(Labels.text("forms.sampling.median"), SWT.RIGHT, 13),
                new ResultTable.Column(Labels.text("forms.sampling.spread"), SWT.RIGHT, -1),
                new ResultTable.Column(Labels.text("forms.sampling.by-limit"), SWT.RIGHT, -1),
                new ResultTable.Column(Labels.text("forms.sampling.unit"), SWT.LEFT, 14)),
            false);
    bands =
        new ResultTable(
                parent,
                "chances",
                List.of(
                    new ResultTable.Column(Labels.text("forms.sampling.band"), SWT.LEFT, 8),
                    new ResultTable.Column(Labels.text("forms.common.ili"), SWT.LEFT, 14),
                    new ResultTable.Column(Labels.text("forms.sampling.chance"), SWT.RIGHT, 10),
                    new ResultTable.Column("", SWT.LEFT, 0)),
                false)
            .withBars();
  }

  @Override
  public boolean refresh() {
    Results results = workingCopy.results();
    if (results == sampled || running) {
      return false;
    }
    running = true;
    CountryClass country = workingCopy.audit().getCountryClass();
    var sampling =
        new Sampling(workingCopy.audit().getSeed(), FIGURES.stream().map(results::get).toList());

    Job.createSystem(
            "Sampling",
            (ICoreRunnable)
                monitor -> {
                  List<ResultTable.Line> figures =
                      FIGURES.stream()
                          .flatMap(
                              figure ->
                                  sampling
                                      .spread(results.get(figure))
                                      .map(spread -> line(results, figure, spread))
                                      .stream())
                          .toList();
                  List<ResultTable.Line> chances =
                      sampling.chances(results.get(Figure.ILI), country).entrySet().stream()
                          .map(
                              chance ->
                                  new ResultTable.Line(
                                      List.of(
                                          chance.getKey().name(),
                                          chance.getKey().range(country),
                                          results.formats().share(chance.getValue()),
                                          ""),
                                      true,
                                      OptionalDouble.of(chance.getValue()),
                                      () -> {}))
                          .toList();
                  Widgets.later(summary, () -> show(results, figures, chances));
                })
        .schedule();
    return Widgets.show(summary, Labels.text("forms.sampling.running"));
  }

  private void show(
      Results results, List<ResultTable.Line> figures, List<ResultTable.Line> chances) {
    running = false;
    sampled = results;

    spreads.show(figures);
    bands.show(chances);
    Widgets.show(
        summary,
        figures.isEmpty()
            ? Labels.text("forms.sampling.nothing")
            : Labels.text(
                    "forms.sampling.summary",
                    results.formats().number(Sampling.RUNS, Measure.COUNT))
                + (chances.isEmpty() ? " " + Labels.text("forms.sampling.no-chances") : ""));
    // The audit may have changed meanwhile.
    refresh();
    Widgets.reflow(summary);
  }

  private ResultTable.Line line(Results results, Figure figure, Sampling.Spread spread) {
    Formats formats = results.formats().rounded();
    Measure measure = figure.measure();
    return new ResultTable.Line(
        List.of(
            results.label(figure),
            formats
                .cells()
                .within(spread.median(), results.get(figure).limit().orElse(0), measure)
                .text(),
            formats.range(spread.low(), spread.high(), measure),
            formats.range(results.get(figure), measure),
            formats.unit(measure)),
        true,
        () -> context.explain(figure));
  }
}
