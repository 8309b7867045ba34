package org.watertight.exchange.series;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.UnreadableException;

/** Reads a logger's flows and pressures: zones side by side, or one below the other. */
public final class LoggerFile {
  private static final int MOST_PROBLEMS = 50;
  private static final int EVIDENCE_ROWS = 3000;
  private static final double LOADING = 0.5;

  private final Table table;
  private final ReadOptions options;
  private final LoggerColumns columns;
  private final CellReader cells;
  private final Consumer<Problem> problems;
  private final Map<String, Long> moments = new HashMap<>();
  private int faults;

  private LoggerFile(
      Table table, ReadOptions options, Optional<Gauge> unit, Consumer<Problem> problems)
      throws UnreadableException {
    this.table = table;
    this.problems = problems;
    this.options = options;
    columns = LoggerColumns.of(table, options, unit, problems);
    cells = new CellReader(options, table);
  }

  /**
   * A cell that cannot be read is reported, and counts as blank.
   *
   * @param unit for flows whose title has none
   * @param progress is told the share that is done, and may throw to cancel
   */
  public static List<LoggedZone> read(
      Path path,
      ReadOptions options,
      Optional<Gauge> unit,
      Nights.Window window,
      Consumer<Problem> problems,
      DoubleConsumer progress)
      throws IOException, UnreadableException {
    TableFile file =
        TableFile.read(
            path, options, LoggerColumns::isKnown, share -> progress.accept(LOADING * share));
    file.warnings().forEach(problems);
    List<Grid> sheets = file.sheets(options);
    Table table =
        sheets.stream()
            .flatMap(sheet -> Table.of(file.name(), sheet, LoggerColumns::isKnown).stream())
            .max(Comparator.comparingInt(each -> each.lines().size()))
            .filter(each -> !each.lines().isEmpty())
            .orElseThrow(() -> new UnreadableException(Labels.text("exchange.logger.no-readings")));
    if (sheets.size() > 1) {
      problems.accept(table.warning("", options.advice("exchange.logger.longest-sheet")));
    }
    List<Readings> zones =
        new LoggerFile(table, options, unit, problems)
            .readings(share -> progress.accept(LOADING + (1 - LOADING) * share));
    table.breakOff().ifPresent(problems);
    if (zones.isEmpty()) {
      throw new UnreadableException(Labels.text("exchange.logger.no-flow"));
    }
    return zones.parallelStream().map(zone -> zone.finish(window)).toList();
  }

  private List<Readings> readings(DoubleConsumer progress) throws UnreadableException {
    List<Line> lines = table.lines();
    for (int row = 0; row < lines.size(); row += 1 + lines.size() / EVIDENCE_ROWS) {
      Line line = lines.get(row);
      cells.noteDate(line.text(columns.date()));
      columns.meters().stream()
          .flatMap(meter -> Stream.of(meter.column(), meter.pressure()))
          .filter(column -> !line.isNumber(column))
          .forEach(column -> cells.noteNumber(line.text(column), false));
    }
    checkTimes();
    Map<String, List<Readings>> zones = new LinkedHashMap<>();
    for (int row = 0; row < lines.size(); row++) {
      Line line = lines.get(row);
      if (row % 1000 == 0) {
        progress.accept((double) row / lines.size());
      }
      OptionalLong time = table.repeatsHeader(line) ? OptionalLong.empty() : time(line);
      if (time.isPresent()) {
        List<Readings> ofRow = zones.computeIfAbsent(line.text(columns.zone()), this::start);
        for (int i = 0; i < ofRow.size(); i++) {
          LoggerColumns.Meter meter = columns.meters().get(i);
          ofRow
              .get(i)
              .add(
                  time.getAsLong(),
                  number(line, meter.column()),
                  number(line, meter.pressure()) * meter.pressureSize());
        }
      }
    }
    if (faults > MOST_PROBLEMS) {
      problems.accept(
          table.error("", Labels.count("exchange.logger.more-faults", faults - MOST_PROBLEMS)));
    }
    return zones.values().stream().flatMap(List::stream).toList();
  }

  /** What holds for the whole column is said once. */
  private void checkTimes() throws UnreadableException {
    List<Line> ends =
        List.of(
            table.lines().getFirst(),
            table.lines().get(table.lines().size() / 2),
            table.lines().getLast());
    for (Line line : ends) {
      String text = line.text(columns.date());
      if (DateReader.DAY_FIRST.tryRead(text).isPresent()
          && DateReader.MONTH_FIRST.tryRead(text).isPresent()) {
        cells.date(text);
      }
    }
    if (ends.getFirst().text(columns.date()).matches(".*\\d ?(Z|\\+00:?00)")) {
      problems.accept(
          table.warning(table.column(columns.date()), options.advice("exchange.logger.utc")));
    }
  }

  private List<Readings> start(String zone) {
    return columns.meters().stream()
        .map(
            meter ->
                new Readings(
                    zone.isEmpty()
                        ? table.titles().get(meter.column())
                        : columns.meters().size() == 1
                            ? zone
                            : zone + " " + table.titles().get(meter.column()),
                    meter.gauge()))
        .toList();
  }

  private OptionalLong time(Line line) {
    Optional<Problem> misfit = table.misfit(line);
    if (misfit.isPresent()) {
      report(misfit.get());
      return OptionalLong.empty();
    }
    String text =
        line.text(columns.date()) + (columns.clock() < 0 ? "" : " " + line.text(columns.clock()));
    try {
      // Zones that stand one below the other repeat each time.
      Long known = moments.get(text);
      long time =
          known != null
              ? known
              : Series.seconds(
                  cells.moment(text).plusDays(text.matches(".*[ T]24:00(:00)?") ? 1 : 0));
      if (known == null && columns.zone() >= 0) {
        moments.put(text, time);
      }
      return OptionalLong.of(time);
    } catch (UnreadableException fault) {
      report(table.error(table.cell(line, columns.date()), String.valueOf(fault.getMessage())));
      return OptionalLong.empty();
    }
  }

  private double number(Line line, int column) {
    String text = column < 0 ? "" : line.given(column).orElse("");
    try {
      return text.isEmpty() || text.equalsIgnoreCase("nan") || text.equals("#N/A")
          ? Double.NaN
          : cells.number(text, line.isNumber(column)).doubleValue();
    } catch (UnreadableException fault) {
      report(table.error(table.cell(line, column), String.valueOf(fault.getMessage())));
      return Double.NaN;
    }
  }

  private void report(Problem problem) {
    if (++faults <= MOST_PROBLEMS) {
      problems.accept(problem);
    }
  }
}
