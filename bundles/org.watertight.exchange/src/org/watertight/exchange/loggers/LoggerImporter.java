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
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/** A logger's flows and pressures, which give an audit its zones' night flows. */
public final class LoggerImporter implements InputImporter {
  private static final List<String> UNITS =
      List.of("l/s", "m3/h", "m3/day", "Ml/day", "US gal/min", "imp gal/min", "m3");
  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d");
  private static final int ROWS_LOOKED_AT = 500;

  @Override
  public String name() {
    return Labels.text("forms.logger.title");
  }

  @Override
  public String prompt() {
    return Labels.text("forms.logger.choose");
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
    return LoggerColumns.likelihood(sheet) > 0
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

  private record LoggerQuestions(TableFile file, Results target) implements Questions {
    @Override
    public String title() {
      return Labels.text("forms.logger.title");
    }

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
              "forms.logger.dates.as-shown",
              "forms.logger.stamps.start",
              "forms.logger.stamps.end");
      Optional<DateReader> order =
          choices.optional(
              "forms.logger.dates",
              List.of(DateReader.DAY_FIRST, DateReader.MONTH_FIRST),
              "forms.logger.dates.as-shown",
              "forms.logger.dates.day-first",
              "forms.logger.dates.month-first");
      Optional<NumberReader> mark =
          choices.optional(
              "forms.logger.mark",
              List.of(NumberReader.POINT, NumberReader.COMMA),
              "forms.logger.mark.as-shown",
              "forms.logger.mark.point",
              "forms.logger.mark.comma");
      Optional<ZoneId> zone = choices.timeZone();
      List<String> sheets =
          file.grids().stream().filter(grid -> !grid.lines().isEmpty()).map(Grid::name).toList();
      Optional<String> sheet =
          sheets.size() > 1
              ? orNone(choices, "forms.logger.sheet", "forms.logger.sheet.hint", sheets)
              : Optional.empty();

      if (from == to) {
        throw new UnreadableException(Labels.text("forms.logger.too-short"));
      }
      var options =
          new LoggerOptions(
              new ReadOptions(mark, order, Optional.empty(), sheet, Optional.empty())
                  .in(zone)
                  .forWizard(),
              unit,
              stamps,
              new Nights.Window(from, to));
      return progress -> {
        List<Problem> problems = new ArrayList<>();
        return new LoggerChange(
            LoggerFile.read(file, options, problems::add, progress),
            options.window(),
            problems,
            file.shortName(),
            target);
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
