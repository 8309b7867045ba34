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
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Part;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Widgets;

/** The ILI with its band, and the indicators that are quoted most. */
final class Headlines implements Part {
  private final Draft draft;
  private final Guide guide;
  private final Label ili;
  private final Label band;
  private final Label meaning;
  private final NeedsLine needs;
  private final ResultTable table;
  private final Label limits;
  private final Label note;

  Headlines(Composite parent, Draft draft, Guide guide) {
    this.draft = draft;
    this.guide = guide;
    Composite column = Widgets.grid(parent, 1);
    GridDataFactory.fillDefaults().hint(Look.digits(column, 49), SWT.DEFAULT).applyTo(column);
    Composite top = Widgets.grid(column, 2);
    ili = Widgets.heading(top, "");
    ili.setData(Widgets.ID, "ili");
    ili.setFont(Look.font(2, SWT.BOLD));
    ili.addListener(SWT.MouseDown, event -> guide.explain(Figure.ILI));
    band = Widgets.paragraph(top, "");
    band.setData(Widgets.ID, "band");
    band.setAlignment(SWT.RIGHT);
    band.setFont(Look.bold());
    band.setForeground(Look.text());
    meaning = Widgets.paragraph(column, "");
    needs = new NeedsLine(column, draft, guide);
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
    Stream.of(limits, note).forEach(label -> label.setFont(Look.font(0.8, SWT.NORMAL)));
  }

  @Override
  public boolean refresh() {
    Results results = draft.results();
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
        | Widgets.show(note, Texts.shorten(Texts.tidy(draft.audit().getNote()), 260))
        | needs.refresh()
        | table.show(lines);
  }

  private ResultTable.Line line(String label, Figure figure) {
    Estimate estimate = draft.results().get(figure);
    Formats formats = draft.formats();
    String value =
        estimate.isKnown()
            ? formats.withUnit(estimate, figure.measure())
            : estimate.needs().size() == 1 && Formats.needs(estimate).length() <= 20
                ? Formats.needs(estimate)
                : Labels.count("forms.headlines.needs-inputs", estimate.needs().size());
    return new ResultTable.Line(
        List.of(label, value, formats.limit(estimate, figure.measure())),
        estimate.isKnown(),
        () -> guide.explain(figure));
  }
}
