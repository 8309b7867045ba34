package org.watertight.exchange.loggers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Series;
import org.watertight.exchange.table.Arrangements;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Gauge;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** Reads a logger's flows and pressures: zones side by side, or one below the other. */
public final class LoggerFile {
  private static final int MOST_PROBLEMS = 50;
  private static final int EVIDENCE_ROWS = 3000;
  private static final double LOADING = 0.5;

  private final LoggerOptions options;
  private final Consumer<Problem> problems;

  /** The zones by their name and kind of unit, so that a zone continues under a second header. */
  private final Map<List<Object>, Readings> zones = new LinkedHashMap<>();

  private int faults;

  private LoggerFile(LoggerOptions options, Consumer<Problem> problems) {
    this.options = options;
    this.problems = problems;
  }

  /**
   * A cell that cannot be read is reported, and counts as blank.
   *
   * @param progress is told the share that is done, and may throw to cancel
   */
  public static List<LoggedZone> read(
      Path path, LoggerOptions options, Consumer<Problem> problems, DoubleConsumer progress)
      throws IOException, UnreadableException {
    TableFile file =
        TableFile.read(
            path,
            options.table(),
            LoggerColumns::isKnown,
            share -> progress.accept(LOADING * share));
    return read(file, options, problems, share -> progress.accept(LOADING + (1 - LOADING) * share));
  }

  /** The same for a file that is loaded already. */
  static List<LoggedZone> read(
      TableFile file, LoggerOptions options, Consumer<Problem> problems, DoubleConsumer progress)
      throws UnreadableException {
    file.warnings().forEach(problems);
    Table table = LoggerTables.choose(file, options.table(), problems);
    table.hiddenRows().ifPresent(problems);
    // Each block of a file would say the same.
    Set<String> said = new HashSet<>();
    var reader =
        new LoggerFile(
            options,
            problem -> {
              if (said.add(problem.message())) {
                problems.accept(problem);
              }
            });
    for (Table block :
        Arrangements.blocks(LoggerTables.withGroupNames(table), LoggerColumns::isKnown)) {
      if (!block.lines().isEmpty()) {
        reader.read(block, row -> progress.accept((double) row / table.lines().getLast().number()));
      }
    }
    if (reader.faults > MOST_PROBLEMS) {
      problems.accept(
          table.error(
              "", Labels.count("exchange.logger.more-faults", reader.faults - MOST_PROBLEMS)));
    }
    table.breakOff().ifPresent(problems);
    if (reader.zones.isEmpty()) {
      throw new UnreadableException(Labels.text("exchange.logger.no-flow"));
    }
    List<LoggedZone> logged =
        List.copyOf(reader.zones.values()).parallelStream()
            .map(zone -> zone.finish(options.window()))
            .toList();
    List<LoggedZone> named = new ArrayList<>();
    for (ZoneFormula formula : options.formulas()) {
      named.add(formula.zone(logged, options.window()));
    }
    return named.isEmpty() ? logged : named;
  }

  private void read(Table block, IntConsumer progress) throws UnreadableException {
    new Block(block).read(progress);
  }

  /** The rows under one header. */
  private final class Block {
    private final Table table;
    private final LoggerColumns columns;
    private final CellReader cells;
    private final Map<TimeColumns, LoggerClock> clocks = new LinkedHashMap<>();
    private final Map<String, List<Readings>> ofZoneCell = new HashMap<>();
    private final Map<Integer, Integer> faultyPressures = new TreeMap<>();

    /**
     * The zone that the last caption has named, where loggers stand one below the other under
     * captions.
     */
    private String captioned = "";

    Block(Table table) throws UnreadableException {
      this.table = table;
      columns = LoggerColumns.of(table, options, problems);
      cells = new CellReader(options.table(), table);
      columns.meters().stream()
          .flatMap(meter -> Stream.of(meter.time(), meter.pressureTime()))
          .forEach(
              time ->
                  clocks.computeIfAbsent(
                      time, any -> new LoggerClock(table, time, cells, columns.zone() >= 0)));
    }

    void read(IntConsumer progress) throws UnreadableException {
      noteStyle();
      if (columns.zone() < 0
          && table.lines().stream()
              .anyMatch(line -> LoggerTables.zoneInCaption(line).isPresent())) {
        captioned =
            table
                .aboveHeader()
                .flatMap(LoggerTables::zoneInCaption)
                .orElse(Gauge.name(table.titles().getLast()));
      }
      Map<TimeColumns, OptionalLong> times = new IdentityHashMap<>();
      int done = 0;
      for (Line line : table.lines()) {
        if (done++ % 1000 == 0) {
          progress.accept(line.number());
        }
        Optional<Problem> misfit = table.misfit(line);
        misfit.ifPresent(this::report);
        Optional<String> next =
            captioned.isEmpty() ? Optional.empty() : LoggerTables.zoneInCaption(line);
        captioned = next.orElse(captioned);
        if (misfit.isEmpty() && next.isEmpty() && !table.repeatsHeader(line)) {
          times.clear();
          read(
              line,
              columnsOfTime ->
                  times.computeIfAbsent(
                      columnsOfTime, any -> time(line, clocks.get(columnsOfTime))));
        }
      }
      settleStamps();
      remark();
    }

    private void read(Line line, Function<TimeColumns, OptionalLong> times) {
      List<Readings> ofRow = List.of();
      for (int i = 0; i < columns.meters().size(); i++) {
        LoggerColumns.Meter meter = columns.meters().get(i);
        OptionalLong time = times.apply(meter.time());
        if (time.isPresent()) {
          ofRow =
              ofRow.isEmpty()
                  ? ofZoneCell.computeIfAbsent(
                      captioned.isEmpty() ? line.text(columns.zone()) : captioned, this::start)
                  : ofRow;
          boolean isRejected =
              !meter.flags().isEmpty()
                  && meter.flags().stream().anyMatch(flags -> flags.rejects(line));
          // A pressure with a clock of its own counts only where the two agree.
          double pressure =
              isRejected || !time.equals(times.apply(meter.pressureTime()))
                  ? Double.NaN
                  : pressure(line, meter);
          ofRow
              .get(i)
              .add(
                  time.getAsLong(),
                  isRejected ? Double.NaN : number(line, meter.column()),
                  meter.gauge(),
                  pressure);
        }
      }
    }

    private void noteStyle() throws UnreadableException {
      List<Line> lines = table.lines();
      List<Line> sample =
          IntStream.concat(
                  IntStream.iterate(
                      0, row -> row < lines.size(), row -> row + 1 + lines.size() / EVIDENCE_ROWS),
                  IntStream.of(lines.size() - 1))
              .mapToObj(lines::get)
              .toList();
      for (Line line : sample) {
        columns.meters().stream()
            .flatMap(meter -> Stream.of(meter.column(), meter.pressure()))
            .filter(column -> !line.isNumber(column))
            .forEach(column -> cells.noteNumber(withoutUnit(line.text(column), column), false));
      }
      clocks.values().forEach(clock -> clock.note(sample));
      for (LoggerClock clock : clocks.values()) {
        clock.refuseOpenOrder(sample);
      }
    }

    private void settleStamps() {
      for (int i = 0; i < columns.meters().size(); i++) {
        LoggerClock clock = clocks.get(columns.meters().get(i).time());
        if (options.stamps().map(Stamps.end::equals).orElse(clock.marksEnds())) {
          for (List<Readings> readings : ofZoneCell.values()) {
            readings.get(i).markEnds();
          }
        }
      }
    }

    /** Warns of what was assumed, and of what was left out. */
    private void remark() {
      cells.doubtAboutDates().ifPresent(doubt -> problems.accept(table.warning("", doubt)));
      clocks.values().stream()
          .skip(1)
          .findFirst()
          .ifPresent(
              second -> warn(second.column(), Labels.text("exchange.logger.several-clocks")));
      for (LoggerClock clock : clocks.values()) {
        if (options.stamps().isEmpty() && clock.marksEnds()) {
          warn(clock.clockColumn(), options.table().advice("exchange.logger.ends"));
        }
        if (clock.hasOffset() != options.table().timeZone().isPresent()) {
          warn(
              clock.column(),
              clock.hasOffset()
                  ? options.table().advice("exchange.logger.utc")
                  : Labels.text("exchange.logger.no-offset"));
        }
      }
      columns.meters().stream()
          .flatMap(meter -> meter.flags().stream())
          .forEach(flags -> flags.doubt().ifPresent(doubt -> warn(flags.column(), doubt)));
      faultyPressures.forEach(
          (column, count) -> warn(column, Labels.count("exchange.logger.faulty-pressures", count)));
    }

    /**
     * Finds or starts the readings of each flow column. Their names must differ, or the second
     * would overwrite the first in the audit.
     */
    private List<Readings> start(String zone) {
      List<Readings> readings = new ArrayList<>();
      for (LoggerColumns.Meter meter : columns.meters()) {
        String title = table.titles().get(meter.titled());
        String heading =
            zone.isEmpty() ? title : columns.meters().size() == 1 ? zone : zone + " " + title;
        String name = Gauge.name(heading);
        Predicate<String> isTaken =
            wanted ->
                readings.stream()
                    .anyMatch(other -> Texts.fold(other.name()).equals(Texts.fold(wanted)));
        if (isTaken.test(name)) {
          String letters = ", column " + Line.letters(meter.titled());
          heading +=
              readings.stream().map(Readings::heading).anyMatch(heading::equals) ? letters : "";
          name += letters;
          warn(meter.titled(), Labels.text("exchange.logger.same-name", name));
        }
        var fresh = new Readings(heading, name, meter.gauge().dimension());
        readings.add(
            zones.computeIfAbsent(
                List.of(Texts.fold(name), meter.gauge().dimension()), any -> fresh));
      }
      return readings;
    }

    private OptionalLong time(Line line, LoggerClock clock) {
      try {
        // One logger's columns may end before another's.
        return clocks.size() > 1 && clock.isBlank(line)
            ? OptionalLong.empty()
            : OptionalLong.of(clock.seconds(line));
      } catch (UnreadableException fault) {
        table
            .asFooter(line)
            .ifPresentOrElse(
                problems,
                () ->
                    report(
                        table.error(
                            table.cell(line, clock.column()), String.valueOf(fault.getMessage()))));
        return OptionalLong.empty();
      }
    }

    private double pressure(Line line, LoggerColumns.Meter meter) {
      double metres = number(line, meter.pressure()) * meter.pressureSize();
      if (Double.isNaN(metres) || Series.isPressure(metres)) {
        return metres;
      }
      faultyPressures.merge(meter.pressure(), 1, Integer::sum);
      return Double.NaN;
    }

    private double number(Line line, int column) {
      String text = column < 0 ? "" : line.given(column).orElse("");
      try {
        return text.isEmpty() || text.equalsIgnoreCase("nan") || text.equals("#N/A")
            ? Double.NaN
            : cells.number(withoutUnit(text, column), line.isNumber(column)).doubleValue();
      } catch (UnreadableException fault) {
        report(table.error(table.cell(line, column), String.valueOf(fault.getMessage())));
        return Double.NaN;
      }
    }

    /** Some programs write the column's unit after each reading. */
    private String withoutUnit(String text, int column) {
      if (text.isEmpty()
          || (Character.isDigit(text.charAt(text.length() - 1)) && !text.endsWith("m3"))) {
        return text;
      }
      Optional<Gauge> titled = Gauge.ofTitle(table.titles().get(column));
      String unit = text.replaceFirst("^[^\\p{L}]+", "");
      return titled.isPresent() && titled.equals(Gauge.ofUnit(unit))
          ? text.substring(0, text.length() - unit.length()).strip()
          : text;
    }

    private void warn(int column, String cause) {
      problems.accept(table.warning(table.column(column), cause));
    }

    private void report(Problem problem) {
      if (++faults <= MOST_PROBLEMS) {
        problems.accept(problem);
      }
    }
  }
}
