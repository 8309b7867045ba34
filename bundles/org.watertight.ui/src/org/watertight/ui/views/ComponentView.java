package org.watertight.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.components.Leakage;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Comparison;
import org.watertight.ui.widgets.BarChart;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** Top-down beside bottom-up, and the bottom-up losses by part of the network. */
@NonNullByDefault({})
public final class ComponentView extends AuditView {
  public static final String ID = "org.watertight.ui.components";

  private ScrolledForm form;
  private Label verdict;
  private Link start;
  private BarChart estimates;
  private Label details;
  private Composite breakdown;
  private BarChart parts;
  private ResultTable losses;
  private Label frequencyHeading;
  private ResultTable frequencies;

  public ComponentView() {
    super("app.view.components");
  }

  @Override
  void create(Composite parent) {
    form = new ScrolledForm(parent, SWT.V_SCROLL);
    form.setExpandHorizontal(true);
    form.setExpandVertical(true);
    form.setBackground(Theme.background());
    Composite body = form.getBody();
    GridLayoutFactory.fillDefaults().extendedMargins(6, 18, 4, 6).applyTo(body);
    verdict = Widgets.paragraph(body, "");
    verdict.setData(Widgets.ID, "verdict");
    start = new Link(body, SWT.NONE);
    // Marked here, so that a firm that rewords the label has only the two links to keep.
    start.setText(Labels.text("editor.components.start").replaceFirst("<a>", "<a href=\"icf\">"));
    start.setBackground(Theme.background());
    start.setLinkForeground(Theme.link());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(start);
    start.addListener(
        SWT.Selection,
        event ->
            editor()
                .ifPresent(
                    editor ->
                        editor.reveal(
                            new Place(
                                editor.workingCopy().audit(),
                                event.text.equals("icf")
                                    ? Literals.COMPONENT_INPUTS__ICF
                                    : Literals.COMPONENT_INPUTS__REPORTED_BURSTS))));
    estimates = new BarChart(body);
    details = Widgets.paragraph(body, "");
    details.setForeground(Theme.text());
    details.setData(Widgets.ID, "comparison");

    breakdown = Widgets.grid(body, 1);
    Widgets.heading(breakdown, Labels.text("editor.components.by-part"));
    Composite legend = Widgets.grid(breakdown, 1);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(3).applyTo(legend);
    ((GridData) legend.getLayoutData()).widthHint = 100;
    for (Leakage kind : Leakage.values()) {
      Label key = Widgets.label(legend, " " + kind.label() + " ");
      key.setFont(Theme.font(0.85, SWT.NORMAL));
      key.setBackground(Theme.fill(kind));
    }
    parts = new BarChart(breakdown);
    losses =
        new ResultTable(
            breakdown,
            "components",
            List.of(
                new ResultTable.Column("", SWT.LEFT, 0),
                new ResultTable.Column("", SWT.RIGHT, -1),
                new ResultTable.Column("", SWT.RIGHT, -1)),
            false);
    frequencyHeading = Widgets.heading(breakdown, Labels.text("editor.components.bursts"));
    frequencyHeading.setLayoutData(new GridData());
    frequencies =
        new ResultTable(
            breakdown,
            "frequencies",
            List.of(
                new ResultTable.Column("", SWT.LEFT, 0),
                new ResultTable.Column("", SWT.RIGHT, -1),
                new ResultTable.Column("", SWT.RIGHT, -1),
                new ResultTable.Column("", SWT.RIGHT, -1)),
            false);
  }

  @Override
  void refresh() {
    if (form.isDisposed()) {
      return;
    }
    Optional<Results> results = editor().map(editor -> editor.workingCopy().results());
    Optional<Components> components = results.flatMap(each -> each.components());
    verdict.setForeground(
        components
            .flatMap(Components::verdict)
            .map(found -> found == Components.Verdict.AGREE ? Theme.text() : Theme.warning())
            .orElse(Theme.quiet()));
    boolean resized =
        Widgets.showAndMeasure(
                verdict,
                results.map(Comparison::verdict).orElse(Labels.text("editor.components.no-audit")))
            | Widgets.showAndMeasure(
                details, String.join("\n", results.map(Comparison::details).orElse(List.of())))
            | Widgets.setShown(
                start,
                results.filter(each -> !Audits.isSum(each.audit())).isPresent()
                    && components.isEmpty())
            | Widgets.setShown(
                breakdown, components.filter(found -> !found.losses().isEmpty()).isPresent())
            | estimates.show(
                results.map(ComponentView::estimates).orElse(List.of()),
                results.flatMap(ComponentView::uarl));
    if (components.isPresent()) {
      var lines =
          new ComponentLines(results.orElseThrow(), components.get(), editor().orElseThrow());
      resized |=
          parts.show(lines.bars(), Optional.empty())
              | losses.show(lines.losses())
              | Widgets.setShown(frequencyHeading, !components.get().frequencies().isEmpty())
              | frequencies.show(lines.frequencies());
    }
    if (resized) {
      Widgets.layOut(form);
    }
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  private static List<BarChart.Bar> estimates(Results results) {
    return Stream.of(Figure.REAL_LOSSES, Figure.COMPONENT_REAL_LOSSES, Figure.NIGHT_REAL_LOSSES)
        .filter(figure -> results.get(figure).isKnown())
        .map(
            figure -> {
              Estimate volume = results.get(figure);
              return new BarChart.Bar(
                  Comparison.caption(results, figure),
                  List.of(new BarChart.Segment(volume.value().orElseThrow(), Theme.bar())),
                  volume.limit().orElseThrow());
            })
        .toList();
  }

  private static Optional<BarChart.Marker> uarl(Results results) {
    return results.get(Figure.UARL_VOLUME).value().stream()
        .mapToObj(
            volume ->
                new BarChart.Marker(
                    Labels.text(
                        "editor.components.uarl", results.formats().number(volume, Measure.VOLUME)),
                    volume))
        .findFirst();
  }
}
