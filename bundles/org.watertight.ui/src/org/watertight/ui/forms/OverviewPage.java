package org.watertight.ui.forms;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.text.Comparison;
import org.watertight.presentation.text.Narrative;
import org.watertight.presentation.text.Priorities;
import org.watertight.presentation.topics.LossCharts;
import org.watertight.ui.charts.BarCanvas;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.LinkList;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * The first page: what is lost and what that costs, where the water goes, the ILI on its bands, and
 * what to do next.
 */
public final class OverviewPage implements PagePart {
  public static final Form FORM =
      new Form(
          "forms.page.overview",
          FormSection.of("", OverviewPage::new),
          FormSection.of("", MainInputs::new).when(audit -> !Audits.isSum(audit)));

  private static final int MOST_STEPS = 3;

  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final Label headline;
  private final BarCanvas water;
  private final Composite leakage;
  private final Label ili;
  private final Label band;
  private final Label meaning;
  private final BarCanvas bands;
  private final NeedsLine needs;
  private final LinkList steps;

  private OverviewPage(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    this.context = context;
    headline = Widgets.paragraph(parent, "");
    headline.setData(Widgets.ID, "headline");
    headline.setFont(Theme.font(1.1, SWT.BOLD));
    headline.setForeground(Theme.text());
    water = new BarCanvas(parent, "water");

    leakage = Widgets.grid(parent, 1);
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 12).applyTo(leakage);
    Composite title = Widgets.grid(leakage, 2);
    ili = Widgets.heading(title, "");
    ili.setData(Widgets.ID, "ili");
    ili.setFont(Theme.font(1.3, SWT.BOLD));
    ili.addListener(SWT.MouseDown, event -> context.explain(Figure.ILI));
    band = Widgets.paragraph(title, "");
    band.setData(Widgets.ID, "band");
    band.setFont(Theme.bold());
    band.setForeground(Theme.text());
    meaning = Widgets.paragraph(leakage, "");
    bands = new BarCanvas(leakage, "bands");

    GridDataFactory.swtDefaults()
        .indent(0, 4)
        .applyTo(Widgets.heading(parent, Labels.text("forms.overview.next")));
    needs = new NeedsLine(parent, workingCopy, context);
    steps = new LinkList(parent, "steps");
  }

  @Override
  public boolean refresh() {
    Results results = workingCopy.results().rounded();
    var charts = new LossCharts(results);
    String lost = Narrative.headline(results);
    if (Widgets.show(
        ili,
        Labels.text(
            "forms.headlines.ili",
            results.formats().number(results.get(Figure.ILI), Measure.RATIO)))) {
      ili.getParent().layout();
    }
    Widgets.show(band, Captions.worldBankBand(results));
    return Widgets.showAndMeasure(
            headline,
            lost.isEmpty()
                ? Labels.text(
                    Audits.isSum(results.audit())
                        ? "forms.overview.empty-sum"
                        : "forms.overview.empty")
                : lost)
        | water.show(charts.whereTheWaterGoes())
        | Widgets.setShown(leakage, results.get(Figure.ILI).isKnown())
        | Widgets.showAndMeasure(
            meaning,
            Sentences.join(
                Labels.text("forms.headlines.ili-meaning"), Captions.bandMeaning(results)))
        | bands.show(charts.bands())
        | needs.refresh()
        | steps.show(steps(results));
  }

  /** Advice on the network waits until there is a balance to base it on. */
  private List<LinkList.Line> steps(Results results) {
    if (!results.get(Figure.REAL_LOSSES).isKnown()) {
      return Audits.isSum(results.audit())
          ? List.of()
          : List.of(
              new LinkList.Line(
                  "• " + Labels.text("sources.page.invitation"),
                  Labels.text("sources.page.open"),
                  () ->
                      context.reveal(
                          new Place(workingCopy.audit(), Literals.SOURCE_RECORDS__SOURCE_FILES))));
    }
    List<LinkList.Line> lines = new ArrayList<>();
    lines.add(
        new LinkList.Line(
            "•  " + Comparison.verdict(results),
            Labels.text("forms.overview.open-comparison"),
            () -> context.open(Figure.RECONCILED_REAL_LOSSES)));
    Priorities.of(results).stream()
        .limit(MOST_STEPS)
        .forEach(step -> lines.add(LinkList.Line.plain("•  " + step)));
    return lines;
  }
}
