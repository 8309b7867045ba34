package org.watertight.exchange.loggers;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.exchange.importing.Choices;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.table.Gauge;
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/** A logger's flows and pressures, which give an audit its zones' night flows. */
public final class LoggerImporter implements InputImporter {
  private static final String FORMULAS = "sources.loggers.formulas";

  private static final List<String> UNITS =
      List.of("l/s", "m3/h", "m3/day", "Ml/day", "US gal/min", "imp gal/min", "m3");
  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d");
  private static final int ROWS_LOOKED_AT = 500;

  @Override
  public SourceKind kind() {
    return SourceKind.LOGGERS;
  }

  @Override
  public boolean isColumn(String title) {
    return LoggerColumns.isKnown(title);
  }

  /**
   * A table of audits may have volumes and dates too, but its rows do not run through the times of
   * a day.
   */
  @Override
  public boolean recognises(Table sheet) {
    return (LoggerColumns.likelihood(sheet) > 0
            || sheet.titles().stream().anyMatch(LoggerColumns::isPressure))
        && sheet.lines().stream()
                .limit(ROWS_LOOKED_AT)
                .flatMap(line -> TIME_OF_DAY.matcher(String.join(" ", line.texts())).results())
                .map(MatchResult::group)
                .distinct()
                .count()
            > 2;
  }

  @Override
  public Questions open(TableFile file, Results target) {
    return new LoggerQuestions(file, target);
  }

  /** Takes a command's options. Those that are empty say nothing. */
  public static void answer(Choices choices, String flowUnit, List<String> formulas)
      throws UnreadableException {
    if (!formulas.isEmpty()) {
      choices.answer(FORMULAS, String.join("; ", formulas));
    }
    if (!flowUnit.isEmpty()) {
      choices.answer(
          "forms.logger.unit",
          UNITS.stream()
              .filter(unit -> Gauge.ofUnit(unit).equals(Gauge.ofUnit(flowUnit)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new UnreadableException(
                          Labels.text(
                              "sources.loggers.bad-unit", flowUnit, String.join(", ", UNITS)))));
    }
  }

  private record LoggerQuestions(TableFile file, Results target) implements Questions {

    @Override
    public String about() {
      return Labels.text("forms.logger.note");
    }

    @Override
    public Reading ask(Choices choices) throws UnreadableException {
      List<String> hours =
          IntStream.range(0, Series.HOURS_A_DAY)
              .mapToObj(hour -> LocalTime.of(hour, 0).toString())
              .toList();
      int from = choices.oneOf("forms.logger.from", hours, Nights.Window.USUAL.from());
      int to = choices.oneOf("forms.logger.to", hours, Nights.Window.USUAL.to());
      Optional<Gauge> unit =
          orNone(choices, "forms.logger.unit", "forms.logger.unit.none", UNITS)
              .flatMap(Gauge::ofUnit);
      Optional<Stamps> stamps =
          choices.optional(
              "forms.logger.stamps",
              List.of(Stamps.start, Stamps.end),
              Optional.empty(),
              "forms.logger.dates.as-shown",
              "forms.logger.stamps.start",
              "forms.logger.stamps.end");
      ReadOptions style = choices.style();
      Optional<ZoneId> zone = choices.timeZone();
      List<String> sheets =
          file.grids().stream().filter(grid -> !grid.lines().isEmpty()).map(Grid::name).toList();
      Optional<String> sheet =
          sheets.size() > 1
              ? orNone(choices, "forms.logger.sheet", "forms.logger.sheet.hint", sheets)
              : Optional.empty();

      choices.giveRow(FORMULAS);
      String formulas = choices.text(FORMULAS, "", Labels.text("sources.loggers.formulas.hint"));
      if (from == to) {
        throw new UnreadableException(Labels.text("forms.logger.too-short"));
      }
      var options =
          new LoggerOptions(
              new ReadOptions(
                      Optional.empty(), Optional.empty(), Optional.empty(), sheet, Optional.empty())
                  .or(style)
                  .in(zone),
              unit,
              stamps,
              new Nights.Window(from, to),
              ZoneFormula.all(formulas),
              true);
      return progress -> {
        List<Problem> problems = new ArrayList<>();
        return new LoggerChange(
                LoggerFile.read(file, options, problems::add, progress),
                options.window(),
                problems,
                file.shortName(),
                target)
            .change();
      };
    }

    private static Optional<String> orNone(
        Choices choices, String key, String noneKey, List<String> values) {
      int index =
          choices.oneOf(
              key, Stream.concat(Stream.of(Labels.text(noneKey)), values.stream()).toList(), 0);
      return index == 0 ? Optional.empty() : Optional.of(values.get(index - 1));
    }
  }
}
