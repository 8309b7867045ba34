package org.watertight.ui.forms;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.text.Captions;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The ILI with its band, and the indicators that are quoted most. */
final class Headlines implements PagePart {
  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final Label ili;
  private final Label band;
  private final Label meaning;
  private final NeedsLine needs;
  private final ResultTable table;
  private final Label limits;
  private final Label note;

  Headlines(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    this.context = context;
    Composite column = Widgets.grid(parent, 1);
    GridDataFactory.fillDefaults().hint(Theme.digits(column, 49), SWT.DEFAULT).applyTo(column);
    Composite top = Widgets.grid(column, 2);
    ili = Widgets.heading(top, "");
    ili.setData(Widgets.ID, "ili");
    ili.setFont(Theme.font(2, SWT.BOLD));
    ili.addListener(SWT.MouseDown, event -> context.explain(Figure.ILI));
    band = Widgets.paragraph(top, "");
    band.setData(Widgets.ID, "band");
    band.setAlignment(SWT.RIGHT);
    band.setFont(Theme.bold());
    band.setForeground(Theme.text());
    meaning = Widgets.paragraph(column, "");
    needs = new NeedsLine(column, workingCopy, context);
    table =
        new ResultTable(
            column,
            "headlines",
            List.of(
                new ResultTable.Column("", SWT.LEFT, 0),
                new ResultTable.Column("", SWT.RIGHT, 18),
                new ResultTable.Column("", SWT.RIGHT, 12)),
            false);
    limits = Widgets.paragraph(column, "");
    note = Widgets.paragraph(column, "");
    Stream.of(limits, note).forEach(label -> label.setFont(Theme.font(0.8, SWT.NORMAL)));
  }

  @Override
  public boolean refresh() {
    Results results = workingCopy.results();
    List<ResultTable.Line> lines =
        List.of(
            line(Labels.text("forms.common.ili"), Figure.ILI),
            line(Labels.text("forms.common.real-losses"), results.headline()),
            line(Labels.text("forms.headlines.uarl"), Figure.UARL),
            line(
                Labels.text("forms.common.apparent-losses"),
                results.rules().apparentLossIndicator()),
            line(Labels.text("forms.headlines.ali"), Figure.ALI),
            line(
                results.rules().supply() == Figure.WATER_SUPPLIED
                    ? Labels.text("forms.headlines.nrw-of-supply")
                    : Labels.text("forms.headlines.nrw-of-input"),
                Figure.NRW_PERCENT),
            line(Labels.text("forms.headlines.nrw-of-costs"), Figure.NRW_VALUE_PERCENT));
    if (Widgets.show(
        ili,
        Labels.text(
            "forms.headlines.ili",
            results.formats().number(results.get(Figure.ILI), Measure.RATIO)))) {
      ili.getParent().layout();
    }
    return Widgets.show(band, Captions.band(results))
        | Widgets.show(
            meaning,
            results.get(Figure.ILI).isKnown()
                ? Captions.bandMeaning(results)
                : Labels.text("forms.headlines.ili-meaning"))
        | Widgets.show(limits, Captions.limits(results))
        | Widgets.show(note, Texts.shorten(Texts.tidy(workingCopy.audit().getNote()), 260))
        | needs.refresh()
        | table.show(lines);
  }

  private ResultTable.Line line(String label, Figure figure) {
    Estimate estimate = workingCopy.results().get(figure);
    Formats formats = workingCopy.formats();
    String value =
        estimate.isKnown()
            ? formats.withUnit(estimate, figure.measure())
            : estimate.needs().size() == 1 && Formats.needs(estimate).length() <= 20
                ? Formats.needs(estimate)
                : Labels.count("forms.headlines.needs-inputs", estimate.needs().size());
    return new ResultTable.Line(
        List.of(label, value, formats.limit(estimate, figure.measure())),
        estimate.isKnown(),
        () -> context.explain(figure));
  }
}
