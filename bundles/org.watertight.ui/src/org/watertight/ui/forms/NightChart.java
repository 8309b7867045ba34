package org.watertight.ui.forms;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.night.Nights;
import org.watertight.exchange.loggers.LoggerImporter;
import org.watertight.labels.Labels;
import org.watertight.model.audit.District;
import org.watertight.model.text.Texts;
import org.watertight.presentation.topics.ActionCharts;
import org.watertight.store.SeriesStore;
import org.watertight.ui.charts.CurveCanvas;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.imports.ImportWizard;
import org.watertight.ui.widgets.DriveWork;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Widgets;

/** The nights of one zone, and the button that imports them. */
final class NightChart implements PagePart {
  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final ZonePicker zone;
  private final CurveCanvas chart;
  private final Label note;
  private String loaded = "";
  private String trouble = "";
  private Optional<Nights> nights = Optional.empty();

  NightChart(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    this.context = context;
    Composite line = Widgets.grid(parent, 3);
    Widgets.button(
        line,
        Labels.text("forms.night.import"),
        Labels.text("forms.night.import.tip"),
        () -> ImportWizard.ask(new LoggerImporter()));
    note = Widgets.paragraph(line, "");
    note.setData(Widgets.ID, "nights");
    zone = new ZonePicker(line, Labels.text("forms.night.zone"), this);
    chart = new CurveCanvas(parent, "night chart", 14);
  }

  @Override
  public boolean refresh() {
    List<District> order = workingCopy.audit().getNight().getDistricts();
    boolean resized =
        zone.show(
            workingCopy.results().zones().stream()
                .filter(each -> each.district().getSeries() != null)
                .sorted(Comparator.comparingInt(each -> order.indexOf(each.district())))
                .toList());
    load(zone.chosen().map(each -> Texts.orEmpty(each.district().getSeries())).orElse(""));
    return resized
        | chart.show(
            zone.chosen()
                .flatMap(
                    each ->
                        nights.flatMap(
                            logged ->
                                new ActionCharts(workingCopy.results()).nights(each, logged))))
        | Widgets.show(
            note,
            nights
                .map(logged -> Labels.text("forms.night.chart-note", logged.accounting()))
                .orElse(trouble));
  }

  private void load(String fingerprint) {
    if (fingerprint.isEmpty()) {
      trouble = Labels.text("forms.night.no-series");
      nights = Optional.empty();
    } else if (!fingerprint.equals(loaded)) {
      trouble = "";
      nights = Optional.empty();
      Path audit = context.file().path();
      DriveWork.inBackground(
          note,
          audit,
          () -> SeriesStore.beside(audit).get(fingerprint).nights(),
          found -> show(fingerprint, Optional.of(found), ""),
          problem ->
              show(
                  fingerprint,
                  Optional.empty(),
                  Labels.text("forms.night.series-unreadable", problem.getMessage())));
    }
    loaded = fingerprint;
  }

  private void show(String fingerprint, Optional<Nights> found, String whyNot) {
    if (fingerprint.equals(loaded)) {
      nights = found;
      trouble = whyNot;
      refresh();
      Widgets.reflow(note);
    }
  }
}
