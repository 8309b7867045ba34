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
        "From a logger file…",
        "Flows, and pressures if there are any, of one zone or many",
        () -> ask(parent.getShell()));
    note = Widgets.paragraph(line, "");
    note.setData(Widgets.ID, "nights");
    zone = new ZonePicker(line, "Zone", this);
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
                .map(
                    logged ->
                        logged.accounting()
                            + ". Click the chart, then zoom with the wheel and drag.")
                .orElse(trouble));
  }

  private void load(String fingerprint) {
    if (fingerprint.isEmpty()) {
      trouble = "Type each zone's night flow below, or let a logger file give it.";
      nights = Optional.empty();
    } else if (!fingerprint.equals(loaded)) {
      try {
        nights = Optional.of(SeriesStore.beside(guide.file().path()).get(fingerprint).nights());
      } catch (StoreException problem) {
        trouble = problem.getMessage() + ". The audit's figures do not depend on it.";
        nights = Optional.empty();
      }
    }
    loaded = fingerprint;
  }

  private void ask(Shell shell) {
    if (draft.isReadOnly()) {
      return;
    }
    FileChoice.table(shell, "Choose a logger file")
        .ifPresent(
            file ->
                Question.ask(
                        shell,
                        "Logger file",
                        "A column's title gives its zone and its unit, such as “North (l/s)”. A zone of the same name is updated.",
                        "Import",
                        NightChart::choices)
                    .flatMap(
                        choice ->
                            Progress.run(
                                shell,
                                "Reading the series",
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
                                "Not all was read",
                                Widgets.literal(
                                    Texts.count(imported.problems.size(), "problem")
                                        + ". A cell that cannot be read counts as blank.\n\n"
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
    Combo from = Widgets.choice(body, "Night from", hours, () -> {});
    Combo to = Widgets.choice(body, "Night to", hours, () -> {});
    to.select(Nights.Window.USUAL.to());
    Combo unit =
        Widgets.choice(
            body,
            "Flows without a unit",
            List.of(
                "are not read",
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
            body, "Dates", List.of("as the file shows", "day first", "month first"), () -> {});
    Combo mark =
        Widgets.choice(
            body, "Decimal mark", List.of("as the file shows", "point", "comma"), () -> {});
    return () -> {
      if (from.getSelectionIndex() == to.getSelectionIndex()) {
        throw new UnreadableException("the night must last an hour at least");
      }
      return new Choice(
          new ReadOptions(
              stated(mark, NumberReader.values()),
              stated(dates, DateReader.values()),
              Optional.empty()),
          Gauge.ofUnit(unit.getText()),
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
