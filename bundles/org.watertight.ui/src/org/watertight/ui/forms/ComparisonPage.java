package org.watertight.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.components.LeakageLine;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstFlows;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.StackedBars;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.Comparison;
import org.watertight.presentation.text.GapAdvice;
import org.watertight.presentation.topics.ComponentsTopic;
import org.watertight.presentation.topics.LeakageTable;
import org.watertight.presentation.topics.LossCharts;
import org.watertight.ui.charts.BarCanvas;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.LinkList;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.VerdictLine;
import org.watertight.ui.widgets.Widgets;

/**
 * The page that sets the estimates of real losses beside each other, shows how the components add
 * up, and says what would close the gap.
 */
public final class ComparisonPage implements PagePart {
  public static final Form FORM =
      new Form("forms.page.comparison", FormSection.of("", ComparisonPage::new));

  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final VerdictLine verdict;
  private final LinkList summary;
  private final BarCanvas chart;
  private final Label chartNote;
  private final LinkList offers;
  private final Composite sum;
  private final TextTable classes;
  private final Label note;
  private final Composite gap;
  private final Label gapHeading;
  private final LinkList closers;
  private final Composite counts;
  private final TextTable frequencies;

  private ComparisonPage(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    this.context = context;
    verdict = new VerdictLine(parent, "overall verdict", 1.1);
    summary = new LinkList(parent, "reconciled");
    chart = new BarCanvas(parent, "estimates");
    chartNote = Widgets.paragraph(parent, "");
    offers = new LinkList(parent, "offers");

    gap = section(parent);
    gapHeading = Widgets.heading(gap, "");
    closers = new LinkList(gap, "closers");

    sum = section(parent);
    Widgets.heading(sum, Labels.text("display.classes.title"));
    classes = new TextTable(sum, "classes", context::explain);
    note = Widgets.paragraph(sum, "");

    counts = section(parent);
    Widgets.heading(counts, Labels.text("report.components.frequencies"));
    frequencies = new TextTable(counts, "frequencies");
  }

  @Override
  public boolean refresh() {
    Results results = workingCopy.results().rounded();
    var table = new LeakageTable(results);
    DataTable lines = table.table();
    Optional<StackedBars> estimates = new LossCharts(results).estimates();
    var advice = new GapAdvice(results);
    List<LinkList.Line> changes =
        Stream.concat(advice.ofComponents().stream(), advice.ofNightFlow().stream())
            .map(
                item ->
                    new LinkList.Line(
                        "•  " + item.text(),
                        Labels.text("forms.comparison.show"),
                        () -> context.reveal(item.place())))
            .toList();
    DataTable counted =
        results
            .components()
            .map(found -> ComponentsTopic.frequencies(results.formats().cells(), found))
            .orElse(DataTable.EMPTY);
    return verdict.show(results)
        | summary.show(summary(results))
        | chart.show(estimates)
        | Widgets.show(chartNote, estimates.map(StackedBars::note).orElse(""))
        | offers.show(offers(results))
        | Widgets.setShown(gap, !changes.isEmpty())
        | Widgets.show(
            gapHeading,
            advice.heading().isEmpty()
                ? Labels.text("display.gap.heading-night")
                : advice.heading())
        | closers.show(changes)
        | Widgets.setShown(sum, !lines.rows().isEmpty())
        | classes.show(lines)
        | Widgets.show(
            note, Sentences.join(table.note(), String.join(" ", Comparison.basis(results))))
        | Widgets.setShown(counts, !counted.rows().isEmpty())
        | frequencies.show(counted);
  }

  /** The figure to quote, or the way to an estimate that the audit still lacks. */
  private List<LinkList.Line> summary(Results results) {
    List<LinkList.Line> lines = new ArrayList<>();
    if (results.agreement().agrees()) {
      lines.add(LinkList.Line.plain(Comparison.reconciled(results)));
    }
    if (!Audits.isSum(results.audit()) && results.agreement().estimates().size() < 2) {
      if (results.components().isEmpty()) {
        lines.add(
            leadTo("forms.comparison.enter-bursts", Literals.COMPONENT_INPUTS__REPORTED_BURSTS));
      }
      if (!results.get(Figure.NIGHT_REAL_LOSSES).isKnown()) {
        lines.add(leadTo("forms.comparison.enter-night", Literals.NIGHT_INPUTS__DISTRICTS));
      }
    }
    return lines;
  }

  /** An older audit keeps its results until the consultant takes up these offers. */
  private List<LinkList.Line> offers(Results results) {
    Audit audit = workingCopy.audit();
    boolean mayChange = !Audits.isSum(audit) && !workingCopy.isReadOnly();
    List<LinkList.Line> lines = new ArrayList<>();
    String leftOut = Comparison.leftOut(results);
    if (!leftOut.isEmpty()) {
      lines.add(
          new LinkList.Line(
              leftOut,
              mayChange ? Labels.text("forms.comparison.use-limits") : "",
              () -> workingCopy.edit(() -> audit.getAssumptions().setAssumedLimits(true))));
    }
    if (mayChange && LeakageLine.wouldTakeFlowBySize(results.sheet())) {
      lines.add(
          new LinkList.Line(
              Labels.text("forms.comparison.one-flow"),
              Labels.text("forms.comparison.use-sizes"),
              () ->
                  workingCopy.edit(
                      () -> audit.getAssumptions().setBurstFlows(BurstFlows.BY_SIZE))));
    }
    return lines;
  }

  private LinkList.Line leadTo(String key, EReference list) {
    return new LinkList.Line(
        "", Labels.text(key), () -> context.reveal(new Place(workingCopy.audit(), list)));
  }

  private static Composite section(Composite parent) {
    Composite section = Widgets.grid(parent, 1);
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 6).applyTo(section);
    return section;
  }
}
