package org.watertight.ui.forms;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.action.Scheme;
import org.watertight.labels.Labels;
import org.watertight.presentation.Results;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.topics.ActionCharts;
import org.watertight.presentation.topics.PressureTopic;
import org.watertight.ui.charts.CurveCanvas;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** What each control would save in one zone, and its day before and after. */
final class ValveResults implements PagePart {
  private final WorkingCopy workingCopy;
  private final ZonePicker zone;
  private final Label settings;
  private final TextTable outcomes;
  private final CurveCanvas inflow;
  private final CurveCanvas pressure;

  ValveResults(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    Composite line = Widgets.grid(parent, 2);
    settings = Widgets.paragraph(line, "");
    settings.setData(Widgets.ID, "settings");
    settings.setForeground(Theme.text());
    zone = new ZonePicker(line, Labels.text("forms.valve.zone"), this);
    outcomes = new TextTable(parent, "valves", context::explain);
    Composite charts = Widgets.grid(parent, 2);
    inflow = new CurveCanvas(charts, "inflow chart", 13);
    pressure = new CurveCanvas(charts, "pressure chart", 13);
  }

  @Override
  public boolean refresh() {
    boolean resized =
        zone.show(workingCopy.results().schemes().stream().map(Scheme::zone).toList());
    Optional<Scheme> scheme = scheme(workingCopy.results());
    Optional<Scheme.Outcome> hourly =
        scheme.flatMap(Scheme::chosen).filter(outcome -> outcome.control().isPresent());

    var charts = new ActionCharts(workingCopy.results());
    return resized
        | Widgets.show(
            settings,
            scheme
                .map(
                    found ->
                        found.zone().name()
                            + ". "
                            + PressureTopic.settings(found, workingCopy.formats()))
                .orElse(Labels.text("forms.valve.needs")))
        | outcomes.show(
            scheme
                .map(found -> PressureTopic.outcomes(found, workingCopy.formats().rounded()))
                .orElse(DataTable.EMPTY))
        | inflow.show(hourly.map(outcome -> charts.inflow(scheme.orElseThrow(), outcome)))
        | pressure.show(hourly.map(outcome -> charts.pressure(scheme.orElseThrow(), outcome)));
  }

  private Optional<Scheme> scheme(Results results) {
    return zone.chosen()
        .flatMap(
            chosen ->
                results.schemes().stream()
                    .filter(scheme -> scheme.zone().district() == chosen.district())
                    .findFirst());
  }
}
