package org.watertight.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.bands.Guideline;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Formats;
import org.watertight.ui.entry.WorkingCopy;

/**
 * Results, with their 95% ranges and the digits that those support. Pointing at one shows more, and
 * selecting one shows its derivation.
 */
public final class FigureTable implements PagePart {
  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final List<Figure> figures;
  private final ResultTable table;
  private final Label ratings;

  public FigureTable(
      Composite parent, WorkingCopy workingCopy, EditorContext context, List<Figure> figures) {
    this.workingCopy = workingCopy;
    this.context = context;
    this.figures = figures;
    table =
        new ResultTable(
            parent,
            "figures",
            List.of(
                new ResultTable.Column("", SWT.LEFT, labelWidth(parent, workingCopy, figures)),
                new ResultTable.Column("", SWT.RIGHT, 11),
                new ResultTable.Column("", SWT.LEFT, 13),
                new ResultTable.Column("", SWT.LEFT, 13),
                new ResultTable.Column("", SWT.LEFT, 0)),
            false);
    ratings = Widgets.paragraph(parent, "");
    ratings.setData(Widgets.ID, "ratings");
  }

  /** In digits. The tables of a page line up, unless a label needs more room. */
  private static int labelWidth(Composite parent, WorkingCopy workingCopy, List<Figure> figures) {
    String labels =
        figures.stream().map(workingCopy.results()::label).collect(Collectors.joining("\n"));
    int usual = Labels.language() == Language.en ? 26 : 30;
    return Math.max(usual, Theme.extent(parent, labels).x * 10 / Theme.digits(parent, 10) + 3);
  }

  @Override
  public boolean refresh() {
    String rated =
        figures.stream()
            .flatMap(figure -> rating(figure).stream())
            .collect(Collectors.joining("\n"));
    return table.show(figures.stream().map(this::line).toList())
        | Widgets.show(ratings, rated)
        | Widgets.setShown(ratings, !rated.isEmpty());
  }

  /** It stands below the table, where it has room to wrap. */
  private Optional<String> rating(Figure figure) {
    return Guideline.of(figure)
        .flatMap(
            guideline ->
                guideline
                    .rate(workingCopy.results().sheet())
                    .map(
                        rating ->
                            Labels.text(
                                "forms.indicators.rated",
                                workingCopy.results().label(figure),
                                Labels.text(
                                    "forms.indicators.rating",
                                    rating,
                                    guideline.describe(workingCopy.formats())))));
  }

  /**
   * Whether the figure is an input that is simply blank. A note that it needs itself would tell the
   * user nothing.
   */
  private static boolean lacksOnlyItself(Figure figure, Estimate estimate) {
    return !estimate.isKnown()
        && estimate.needs().stream().allMatch(need -> need.what().equalsIgnoreCase(figure.label()));
  }

  private ResultTable.Line line(Figure figure) {
    Formats formats = workingCopy.formats().rounded();
    Formats detailed = workingCopy.formats().detailed();
    Estimate estimate = workingCopy.results().get(figure);
    Measure measure = figure.measure();
    String remark =
        estimate.isKnown()
            ? formats.range(estimate, measure)
            : lacksOnlyItself(figure, estimate)
                ? Labels.text("editor.derivation.not-given")
                : Formats.needs(estimate);
    return new ResultTable.Line(
        List.of(
            workingCopy.results().label(figure),
            formats.number(estimate, measure),
            estimate.isKnown() ? formats.unit(measure) : "",
            formats.limit(estimate, measure),
            remark),
        estimate.isKnown(),
        OptionalDouble.empty(),
        () -> context.explain(figure),
        estimate.isKnown()
            ? Texts.tidy(
                String.join(
                    " ",
                    detailed.number(estimate, measure),
                    detailed.unit(measure),
                    detailed.limit(estimate, measure)))
            : "",
        false);
  }
}
