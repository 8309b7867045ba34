package org.watertight.exchange.logs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.Range;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;

/** One pass over a repair log, by one recipe. */
final class LogTally {
  private record Key(NetworkPart part, Optional<BigDecimal> size) {}

  private final Table table;
  private final LogRecipe recipe;
  private final CellReader cells;
  private final int date;
  private final int repaired;
  private final int part;
  private final int size;
  private final Map<Integer, Set<String>> filters = new HashMap<>();
  private final Map<List<String>, Key> keys = new HashMap<>();
  private final Map<Key, Integer> counts = new HashMap<>();
  private final Map<Key, DoubleSummaryStatistics> repairDays = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  /** The column being read, for the message if it fails. */
  private int column;

  LogTally(RepairLog log, Table table, LogRecipe recipe) throws UnreadableException {

    this.table = table;
    this.recipe = recipe;
    cells = new CellReader(recipe.options(), table);
    date = log.index(recipe.dateColumn());
    repaired = log.index(recipe.repairedColumn());
    part = log.index(recipe.partColumn());
    size = log.index(recipe.sizeColumn());
    if (date < 0) {
      throw new UnreadableException(
          Labels.text("exchange.log.no-date-column", String.join(", ", log.columns())));
    }
    for (Map.Entry<String, Set<String>> filter : recipe.filters().entrySet()) {
      filters
          .computeIfAbsent(log.index(filter.getKey()), index -> new HashSet<>())
          .addAll(filter.getValue().stream().map(Texts::fold).toList());
    }
  }

  LogSummary run(DoubleConsumer progress) throws UnreadableException {
    noteStyle();
    warnOfAbsentValues();

    int filteredOut = 0;
    int done = 0;
    for (Line line : table.lines()) {
      Optional<Problem> misfit = table.misfit(line);
      try {
        if (misfit.isPresent()) {
          problems.add(misfit.get());
        } else if (!count(line)) {
          filteredOut++;
        }
      } catch (UnreadableException fault) {
        problems.add(table.error(where(line), String.valueOf(fault.getMessage())));
      }
      if (++done % 2000 == 0) {
        progress.accept(done / (double) table.lines().size());
      }
    }
    table.breakOff().ifPresent(problems::add);
    List<LogSummary.Group> groups =
        counts.keySet().stream()
            .sorted(
                Comparator.comparing(Key::part)
                    .thenComparing(key -> key.size().isEmpty())
                    .thenComparing(key -> key.size().orElse(BigDecimal.ZERO)))
            .map(this::group)
            .toList();
    return new LogSummary(
        groups,
        counts.values().stream().mapToInt(Integer::intValue).sum(),
        filteredOut,
        (int) problems.stream().filter(Problem::isError).count(),
        List.copyOf(problems));
  }

  private void noteStyle() throws UnreadableException {
    if (table.lines().isEmpty()) {
      throw new UnreadableException(Labels.text("exchange.log.no-repairs"));
    }
    if (table.lines().stream()
        .noneMatch(
            line ->
                Arrays.stream(DateReader.values())
                    .anyMatch(order -> order.tryRead(line.text(date)).isPresent()))) {
      Line first = table.lines().getFirst();
      throw new UnreadableException(
          Labels.text(
              "exchange.log.no-readable-date",
              table.column(date),
              first.number(),
              first.text(date)));
    }
    for (Line line : table.lines()) {
      given(line, date).ifPresent(cells::noteDate);
      given(line, repaired).ifPresent(cells::noteDate);
      given(line, size)
          .filter(text -> !line.isNumber(size))
          .ifPresent(text -> cells.noteNumber(text, recipe.sizeUnit() == Unit.MILLIMETRE));
    }
  }

  /** Returns false for a row that is filtered out. */
  private boolean count(Line line) throws UnreadableException {
    if (!filters.entrySet().stream()
        .allMatch(filter -> filter.getValue().contains(Texts.fold(line.text(filter.getKey()))))) {
      return false;
    }
    LocalDateTime reported =
        cells.moment(
            given(line, date)
                .orElseThrow(() -> new UnreadableException(Labels.text("exchange.log.no-date"))));
    if (reported.toLocalDate().isBefore(recipe.period().start())
        || reported.toLocalDate().isAfter(recipe.period().end())) {
      return false;
    }
    // A log repeats a few parts and sizes many thousand times.
    List<String> written = List.of(given(line, part).orElse(""), given(line, size).orElse(""));
    Key key = keys.get(written);
    if (key == null) {
      key = new Key(part(line), size(line));
      keys.put(written, key);
    }
    repairDays(line, reported)
        .ifPresent(repairDays.computeIfAbsent(key, any -> new DoubleSummaryStatistics())::accept);
    counts.merge(key, 1, Integer::sum);
    return true;
  }

  /** A burst whose repair is still open, or dated years on, still counts, but gives no time. */
  private OptionalDouble repairDays(Line line, LocalDateTime reported) throws UnreadableException {
    String end = given(line, repaired).orElse("");
    if (end.chars().noneMatch(Character::isDigit)) {
      return end.isEmpty()
          ? OptionalDouble.empty()
          : untimed(line, Labels.text("exchange.log.untimed.no-date", end));
    }
    LocalDateTime stopped = cells.moment(end);
    // A date without a time cannot be before a time on that day.
    if (stopped.isBefore(
        stopped.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? reported.toLocalDate().atStartOfDay()
            : reported)) {
      throw new UnreadableException(
          Labels.text("exchange.log.repair-before-report", end, line.text(date)));
    }
    return stopped.isAfter(reported.plusYears(1))
        ? untimed(line, Labels.text("exchange.log.untimed.late", end))
        : OptionalDouble.of(Math.max(0, Duration.between(reported, stopped).toMinutes() / 1440.0));
  }

  private OptionalDouble untimed(Line line, String cause) {
    problems.add(table.warning(where(line), cause));
    return OptionalDouble.empty();
  }

  private String where(Line line) {
    return table.cell(line, column);
  }

  private void warnOfAbsentValues() {
    filters.forEach(
        (index, values) ->
            values.stream()
                .filter(
                    value ->
                        table.lines().stream()
                            .noneMatch(line -> Texts.fold(line.text(index)).equals(value)))
                .forEach(
                    value ->
                        problems.add(
                            table.warning(
                                table.column(index),
                                Labels.text("exchange.log.absent-value", value)))));
  }

  private NetworkPart part(Line line) throws UnreadableException {
    String text = given(line, part).orElse("");
    return part < 0
        ? NetworkPart.MAINS
        : RepairLog.part(text)
            .orElseThrow(() -> new UnreadableException(Labels.text("exchange.log.no-part", text)));
  }

  /** Registers write 0 where they know no size. */
  private Optional<BigDecimal> size(Line line) throws UnreadableException {
    Optional<String> text =
        given(line, size)
            .filter(each -> !Texts.fold(each).matches("unknown|desconocido|inconnu|desconhecido"));
    if (text.isEmpty()) {
      return Optional.empty();
    }
    String plain = text.get().replaceFirst("(?i)^(dn|od|ø) ?", "").replaceFirst("[\"”]$", " in");
    UnitNames.Suffixed written =
        UnitNames.split(plain, unit -> unit == Unit.MILLIMETRE || unit == Unit.INCH)
            .orElse(new UnitNames.Suffixed(plain, recipe.sizeUnit()));
    BigDecimal number = cells.number(written.number(), line.isNumber(size));
    if (written.unit() != recipe.sizeUnit()) {
      number =
          BigDecimal.valueOf(
                  recipe.sizeUnit().fromBase(written.unit().toBase(number.doubleValue())))
              .round(new MathContext(4));
    }
    Range.NOT_NEGATIVE.check(Labels.text("exchange.log.size"), number);
    return number.signum() == 0
        ? Optional.empty()
        : Optional.of(new BigDecimal(number.stripTrailingZeros().toPlainString()));
  }

  private Optional<String> given(Line line, int index) {
    column = index < 0 ? column : index;
    return index < 0 ? Optional.empty() : line.given(index);
  }

  private LogSummary.Group group(Key key) {
    DoubleSummaryStatistics days = repairDays.getOrDefault(key, new DoubleSummaryStatistics());
    return new LogSummary.Group(
        key.part(),
        key.size(),
        recipe.sizeUnit(),
        counts.get(key),
        (int) days.getCount(),
        days.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(days.getAverage()));
  }
}
