package org.watertight.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.bands.Guideline;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Formats;
import org.watertight.ui.entry.Draft;

/** Results in full detail. Selecting one shows its derivation. */
public final class FigureTable implements Part {
  private final Draft draft;
  private final Guide guide;
  private final List<Figure> figures;
  private final ResultTable table;

  public FigureTable(Composite parent, Draft draft, Guide guide, List<Figure> figures) {
    this.draft = draft;
    this.guide = guide;
    this.figures = figures;
    table =
        new ResultTable(
            parent,
            "figures",
            List.of(
                new ResultTable.Column("", SWT.LEFT, labelWidth(parent, draft, figures)),
                new ResultTable.Column("", SWT.RIGHT, 14),
                new ResultTable.Column("", SWT.LEFT, 16),
                new ResultTable.Column("", SWT.LEFT, 13),
                new ResultTable.Column("", SWT.LEFT, 0)),
            false);
  }

  /** In digits. The tables of a page line up, unless a label needs more room. */
  private static int labelWidth(Composite parent, Draft draft, List<Figure> figures) {
    String labels = figures.stream().map(draft.results()::label).collect(Collectors.joining("\n"));
    int usual = Labels.language() == Language.en ? 33 : 41;
    return Math.max(usual, Look.extent(parent, labels).x * 10 / Look.digits(parent, 10) + 3);
  }

  @Override
  public boolean refresh() {
    return table.show(figures.stream().map(this::line).toList());
  }

  /** To say that it needs itself would tell nobody anything. */
  private static boolean lacksOnlyItself(Figure figure, Estimate estimate) {
    return !estimate.isKnown()
        && estimate.needs().stream().allMatch(need -> need.what().equalsIgnoreCase(figure.label()));
  }

  private ResultTable.Line line(Figure figure) {
    Formats formats = draft.formats().detailed();
    Estimate estimate = draft.results().get(figure);
    Measure measure = figure.measure();
    String remark =
        Guideline.of(figure)
            .flatMap(
                guideline ->
                    guideline
                        .rate(draft.results().sheet())
                        .map(rating -> rating + " · " + guideline.describe(draft.formats())))
            .orElseGet(
                () ->
                    lacksOnlyItself(figure, estimate)
                        ? Labels.text("editor.derivation.not-given")
                        : Formats.needs(estimate));
    return new ResultTable.Line(
        List.of(
            draft.results().label(figure),
            formats.number(estimate, measure),
            estimate.isKnown() ? formats.unit(measure) : "",
            formats.limit(estimate, measure),
            remark),
        estimate.isKnown(),
        () -> guide.explain(figure));
  }
}
