package org.watertight.ui.forms;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Nights;
import org.watertight.exchange.series.Gauge;
import org.watertight.exchange.series.LoggerFile;
import org.watertight.exchange.series.LoggerOptions;
import org.watertight.exchange.series.Stamps;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.SeriesStore;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.TimeZoneChoice;
import org.watertight.ui.widgets.Widgets;

/** Asks for a logger file, stores its series, and enters its zones as one edit. */
final class LoggerImport {
  private record Imported(Map<LoggedZone, String> fingerprints, List<Problem> problems) {}

  private final Draft draft;
  private final Guide guide;

  LoggerImport(Draft draft, Guide guide) {
    this.draft = draft;
    this.guide = guide;
  }

  void ask(Shell shell) {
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
                        LoggerImport::choices)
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
                            long errors =
                                imported.problems.stream().filter(Problem::isError).count();
                            Messages.list(
                                shell,
                                Labels.text(
                                    errors > 0 ? "forms.logger.incomplete" : "forms.logger.title"),
                                errors > 0
                                    ? Labels.count("forms.logger.problems", errors)
                                    : Labels.count(
                                        "forms.logger.remarks", imported.fingerprints.size()),
                                imported.problems.stream()
                                    .map(problem -> Widgets.sentence(problem.placeAndCause()))
                                    .toList(),
                                Optional.empty());
                          }
                        }));
  }

  private static Question.Answer<LoggerOptions> choices(Composite body) {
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
    Combo stamps =
        Widgets.choice(
            body,
            Labels.text("forms.logger.stamps"),
            List.of(
                Labels.text("forms.logger.dates.as-shown"),
                Labels.text("forms.logger.stamps.start"),
                Labels.text("forms.logger.stamps.end")),
            () -> {});
    var zone = new TimeZoneChoice(body);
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
    Text sheet = Widgets.text(body, Labels.text("forms.logger.sheet"), "");
    sheet.setMessage(Labels.text("forms.logger.sheet.hint"));
    return () -> {
      if (from.getSelectionIndex() == to.getSelectionIndex()) {
        throw new UnreadableException(Labels.text("forms.logger.too-short"));
      }
      return new LoggerOptions(
          new ReadOptions(
                  Widgets.stated(mark, Widgets.DECIMAL_MARKS),
                  Widgets.stated(dates, Widgets.DATE_ORDERS),
                  Optional.empty(),
                  Optional.of(sheet.getText().strip()).filter(name -> !name.isEmpty()),
                  Optional.empty())
              .in(zone.zone())
              .forWizard(),
          unit.getSelectionIndex() == 0 ? Optional.empty() : Gauge.ofUnit(unit.getText()),
          Widgets.stated(stamps, List.of(Stamps.start, Stamps.end)),
          new Nights.Window(from.getSelectionIndex(), to.getSelectionIndex()));
    };
  }

  private Imported read(Path file, LoggerOptions choice, DoubleConsumer progress)
      throws IOException, UnreadableException, StoreException {
    var imported = new Imported(new LinkedHashMap<>(), new ArrayList<>());
    List<LoggedZone> zones =
        LoggerFile.read(
            file, choice, imported.problems::add, share -> progress.accept(0.8 * share));
    if (zones.stream().allMatch(zone -> zone.nights().nights().isEmpty())) {
      throw new UnreadableException(
          Labels.text("exchange.logger.no-night")
              + ".\n\n"
              + Stream.concat(
                      zones.stream()
                          .map(
                              zone ->
                                  Labels.text(
                                      "exchange.problem.at", zone.heading(), zone.accounting())),
                      imported.problems.stream().map(Problem::placeAndCause))
                  .limit(8)
                  .collect(Collectors.joining("\n")));
    }
    for (LoggedZone logged : zones) {
      imported.fingerprints.put(
          logged,
          SeriesStore.beside(guide.file().path())
              .put(new SeriesStore.Kept(logged.series(), choice.window())));
      progress.accept(0.8 + 0.2 * imported.fingerprints.size() / zones.size());
    }
    return imported;
  }
}
