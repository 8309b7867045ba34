package org.watertight.ui.forms;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.watertight.analysis.display.ActionCharts;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Nights;
import org.watertight.exchange.series.Gauge;
import org.watertight.exchange.series.LoggerFile;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.audit.District;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.SeriesStore;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.CurveCanvas;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.Part;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;

/** Imports a logger file, and shows the nights of one zone. */
final class NightChart implements Part {
  private record Imported(Map<LoggedZone, String> fingerprints, List<Problem> problems) {}

  private record Choice(ReadOptions options, Optional<Gauge> unit, Nights.Window window) {}

  private final Draft draft;
  private final Guide guide;
  private final ZonePicker zone;
  private final CurveCanvas chart;
  private final Label note;
  private String loaded = "";
  private String trouble = "";
  private Optional<Nights> nights = Optional.empty();

  NightChart(Composite parent, Draft draft, Guide guide) {
    this.draft = draft;
    this.guide = guide;
    Composite line = Widgets.grid(parent, 3);
    Widgets.button(
        line,
        Labels.text("forms.night.import"),
        Labels.text("forms.night.import.tip"),
        () -> ask(parent.getShell()));
    note = Widgets.paragraph(line, "");
    note.setData(Widgets.ID, "nights");
    zone = new ZonePicker(line, Labels.text("forms.night.zone"), this);
    chart = new CurveCanvas(parent, "night chart", 14);
  }

  @Override
  public boolean refresh() {
    List<District> order = draft.audit().getDistricts();
    boolean resized =
        zone.show(
            draft.results().sheet().zones().stream()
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
                            logged -> new ActionCharts(draft.results()).nights(each, logged))))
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
      try {
        nights = Optional.of(SeriesStore.beside(guide.file().path()).get(fingerprint).nights());
      } catch (StoreException problem) {
        trouble = Labels.text("forms.night.series-unreadable", problem.getMessage());
        nights = Optional.empty();
      }
    }
    loaded = fingerprint;
  }

  private void ask(Shell shell) {
    if (draft.isReadOnly()) {
      return;
    }
    FileChoice.table(shell, Labels.text("forms.logger.choose"))
        .ifPresent(
            file ->
                Question.ask(
                        shell,
                        Labels.text("forms.logger.title"),
                        Labels.text("forms.logger.note"),
                        Labels.text("forms.logger.import"),
                        NightChart::choices)
                    .flatMap(
                        choice ->
                            Progress.run(
                                shell,
                                Labels.text("forms.logger.progress"),
                                file,
                                progress -> read(file, choice, progress)))
                    .ifPresent(
                        imported -> {
                          draft.edit(
                              () ->
                                  imported.fingerprints.forEach(
                                      (logged, fingerprint) ->
                                          logged.enter(
                                              draft.audit(),
                                              fingerprint,
                                              String.valueOf(file.getFileName()))));
                          if (!imported.problems.isEmpty()) {
                            MessageDialog.openWarning(
                                shell,
                                Labels.text("forms.logger.incomplete"),
                                Widgets.literal(
                                    Labels.count("forms.logger.problems", imported.problems.size())
                                        + "\n\n"
                                        + imported.problems.stream()
                                            .limit(8)
                                            .map(Problem::placeAndCause)
                                            .collect(Collectors.joining("\n"))));
                          }
                        }));
  }

  private static Question.Answer<Choice> choices(Composite body) {
    List<String> hours =
        IntStream.range(0, 24).mapToObj(hour -> LocalTime.of(hour, 0).toString()).toList();
    Combo from = Widgets.choice(body, Labels.text("forms.logger.from"), hours, () -> {});
    Combo to = Widgets.choice(body, Labels.text("forms.logger.to"), hours, () -> {});
    to.select(Nights.Window.USUAL.to());
    Combo unit =
        Widgets.choice(
            body,
            Labels.text("forms.logger.unit"),
            List.of(
                Labels.text("forms.logger.unit.none"),
                "l/s",
                "m3/h",
                "m3/day",
                "Ml/day",
                "US gal/min",
                "imp gal/min",
                "m3"),
            () -> {});
    Combo dates =
        Widgets.choice(
            body,
            Labels.text("forms.logger.dates"),
            List.of(
                Labels.text("forms.logger.dates.as-shown"),
                Labels.text("forms.logger.dates.day-first"),
                Labels.text("forms.logger.dates.month-first")),
            () -> {});
    Combo mark =
        Widgets.choice(
            body,
            Labels.text("forms.logger.mark"),
            List.of(
                Labels.text("forms.logger.mark.as-shown"),
                Labels.text("forms.logger.mark.point"),
                Labels.text("forms.logger.mark.comma")),
            () -> {});
    return () -> {
      if (from.getSelectionIndex() == to.getSelectionIndex()) {
        throw new UnreadableException(Labels.text("forms.logger.too-short"));
      }
      return new Choice(
          new ReadOptions(
              stated(mark, NumberReader.values()),
              stated(dates, DateReader.values()),
              Optional.empty()),
          unit.getSelectionIndex() == 0 ? Optional.empty() : Gauge.ofUnit(unit.getText()),
          new Nights.Window(from.getSelectionIndex(), to.getSelectionIndex()));
    };
  }

  private static <T> Optional<T> stated(Combo choice, T[] values) {
    return Arrays.stream(values)
        .skip(Math.max(0, choice.getSelectionIndex() - 1))
        .findFirst()
        .filter(any -> choice.getSelectionIndex() > 0);
  }

  private Imported read(Path file, Choice choice, DoubleConsumer progress)
      throws IOException, UnreadableException, StoreException {
    var imported = new Imported(new LinkedHashMap<>(), new ArrayList<>());
    List<LoggedZone> zones =
        LoggerFile.read(
            file,
            choice.options,
            choice.unit,
            choice.window,
            imported.problems::add,
            share -> progress.accept(0.8 * share));
    for (LoggedZone logged : zones) {
      imported.fingerprints.put(
          logged,
          SeriesStore.beside(guide.file().path())
              .put(new SeriesStore.Kept(logged.series(), choice.window)));
      progress.accept(0.8 + 0.2 * imported.fingerprints.size() / zones.size());
    }
    return imported;
  }
}
