package org.watertight.ui.forms;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.insight.Lead;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.text.Captions;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The inputs ranked by their share of the uncertainty in a loss, as bars. */
final class LeadChart implements PagePart {
  private static final int MOST = 10;

  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final Figure figure;
  private final Label summary;
  private final ResultTable table;

  LeadChart(Composite parent, WorkingCopy workingCopy, EditorContext context, Figure figure) {
    this.figure = figure;
    this.workingCopy = workingCopy;
    this.context = context;
    summary = Widgets.paragraph(parent, "");
    summary.setForeground(Theme.text());
    table =
        new ResultTable(
                parent,
                "leads",
                List.of(
                    new ResultTable.Column(Labels.text("forms.leads.input"), SWT.LEFT, -1),
                    new ResultTable.Column(Labels.text("forms.leads.halved"), SWT.RIGHT, -1),
                    new ResultTable.Column(Labels.text("forms.leads.exact"), SWT.RIGHT, -1),
                    new ResultTable.Column(Labels.text("forms.leads.share"), SWT.RIGHT, 9),
                    new ResultTable.Column("", SWT.LEFT, 0)),
                true)
            .withBars();
  }

  @Override
  public boolean refresh() {
    Estimate loss = workingCopy.results().get(figure);
    List<Lead> leads = Lead.rank(loss);
    return Widgets.show(summary, summary(loss, leads.size()))
        | table.show(leads.stream().limit(MOST).map(lead -> line(loss, lead)).toList());
  }

  private String summary(Estimate loss, int leads) {
    Formats formats = workingCopy.formats().rounded();
    if (!loss.isKnown()) {
      return Labels.text("forms.leads.needs", Formats.lacking(loss));
    }
    if (leads == 0) {
      return Labels.text("forms.leads.no-limits");
    }
    return String.join(
        " ",
        Labels.text(
            "forms.leads.range",
            figure.label(),
            formats.range(loss, Measure.VOLUME),
            formats.unit(Measure.VOLUME)),
        leads > MOST
            ? Labels.text("forms.leads.note-largest", MOST, leads)
            : Labels.text("forms.leads.note"),
        Labels.text("forms.leads.go"),
        Captions.limits(workingCopy.results()));
  }

  private ResultTable.Line line(Estimate loss, Lead lead) {
    Formats formats = workingCopy.formats().rounded();
    return new ResultTable.Line(
        List.of(
            lead.label(),
            formats.rangeAbout(loss, lead.limitIfHalved(), Measure.VOLUME),
            formats.rangeAbout(loss, lead.limitIfExact(), Measure.VOLUME),
            formats.share(lead.share()),
            ""),
        true,
        OptionalDouble.of(lead.share()),
        () -> lead.place().ifPresent(context::reveal));
  }
}
