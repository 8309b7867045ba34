package org.watertight.exchange.repairs;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Moment;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** One pass over a repair log, by one recipe. */
final class LogTally {
  /** A row that counts. */
  record Repair(Line line, LocalDate reported, NetworkPart part, Optional<BigDecimal> size) {}

  private record Key(NetworkPart part, Optional<BigDecimal> size) {}

  private static final Pattern NO_DATE_YET =
      Pattern.compile("^(1899|1900|9999|0000|0001)-|[/.](1899|1900|9999)\\b");

  private final Table table;
  private final LogRecipe recipe;
  private final Consumer<Repair> counted;
  private final CellReader cells;
  private final PipeSizes sizes;
  private final int date;
  private final int repaired;
  private final int dateTime;
  private final int repairedTime;
  private final int part;
  private final int size;
  private final Map<Integer, Set<String>> filters = new HashMap<>();
  private final Map<List<String>, Key> keys = new HashMap<>();
  private final Map<Key, Integer> counts = new HashMap<>();
  private final Map<Key, DoubleSummaryStatistics> repairDays = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  private final LongSummaryStatistics reportDays = new LongSummaryStatistics();
  private boolean anyOffset;

  /** The column being read, for the message if it fails. */
  private int column;

  LogTally(RepairLog log, Table table, LogRecipe recipe, Consumer<Repair> counted)
      throws UnreadableException {
    this.counted = counted;

    this.table = table;
    this.recipe = recipe;
    cells = new CellReader(recipe.options(), table);
    sizes = new PipeSizes(recipe.sizeUnit(), cells);
    date = log.index(recipe.dateColumn());
    repaired = log.index(recipe.repairedColumn());
    dateTime = log.timeAfter(date);
    repairedTime = log.timeAfter(repaired);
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
        } else if (table.repeatsHeader(line) || !count(line)) {
          filteredOut++;
        }
      } catch (UnreadableException fault) {
        Optional<Problem> footer =
            table.asFooter(line).filter(any -> !CellReader.isDate(line.text(date)));
        filteredOut += footer.isPresent() ? 1 : 0;
        problems.add(footer.orElse(table.error(where(line), String.valueOf(fault.getMessage()))));
      }
      if (++done % 2000 == 0) {
        progress.accept(done / (double) table.lines().size());
      }
    }
    table.breakOff().ifPresent(problems::add);
    dropImpossibleSizes();
    remark();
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
        List.copyOf(problems),
        reportDays.getCount() == 0
            ? Optional.empty()
            : Dates.of(
                LocalDate.ofEpochDay(reportDays.getMin()),
                LocalDate.ofEpochDay(reportDays.getMax())));
  }

  /**
   * Drops the sizes that no pipe has. Their bursts still count, without a size. If most sizes are
   * impossible, the unit is wrong, and all sizes are dropped.
   */
  private void dropImpossibleSizes() {
    List<Key> sized = counts.keySet().stream().filter(key -> key.size.isPresent()).toList();
    List<Key> impossible =
        sized.stream().filter(key -> !sizes.isPossible(key.part, key.size.orElseThrow())).toList();
    if (impossible.isEmpty()) {
      return;
    }
    boolean isAll =
        2 * impossible.stream().mapToInt(counts::get).sum()
                > sized.stream().mapToInt(counts::get).sum()
            || sized.stream().allMatch(key -> sizes.looksLikeInches(key.size.orElseThrow()));
    String named =
        Texts.list(
                impossible.stream()
                    .map(key -> key.size.orElseThrow())
                    .distinct()
                    .sorted()
                    .limit(6)
                    .map(BigDecimal::toPlainString)
                    .toList())
            + " "
            + recipe.sizeUnit().stored().label();
    problems.add(
        table.warning(
            table.column(size),
            isAll
                ? recipe.options().advice("exchange.log.wrong-size-unit", named)
                : Labels.text("exchange.log.impossible-sizes", named)));
    for (Key key : isAll ? sized : impossible) {
      var unsized = new Key(key.part, Optional.empty());
      counts.merge(unsized, Objects.requireNonNull(counts.remove(key)), Integer::sum);
      repairDays
          .computeIfAbsent(unsized, any -> new DoubleSummaryStatistics())
          .combine(repairDays.getOrDefault(key, new DoubleSummaryStatistics()));
    }
  }

  /** Warns of what was assumed about the log as a whole. */
  private void remark() {
    table.hiddenRows().ifPresent(problems::add);
    cells.doubtAboutDates().ifPresent(doubt -> problems.add(table.warning("", doubt)));
    if (anyOffset && recipe.options().timeZone().isEmpty()) {
      problems.add(
          table.warning(table.column(date), recipe.options().advice("exchange.logger.utc")));
    }
    SizeUnit.inTitle(recipe.sizeColumn())
        .filter(titled -> titled != recipe.sizeUnit())
        .ifPresent(
            titled ->
                problems.add(
                    table.warning(
                        table.column(size),
                        Labels.text("exchange.log.other-size-unit", titled, recipe.sizeUnit()))));
  }

  private void noteStyle() throws UnreadableException {
    if (table.lines().isEmpty()) {
      throw new UnreadableException(Labels.text("exchange.log.no-repairs"));
    }
    if (table.lines().stream()
        .map(line -> line.text(date))
        .noneMatch(text -> CellReader.mayBeDate(text) || text.matches("\\d{4}-\\d\\d"))) {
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
          .ifPresent(text -> cells.noteNumber(text, recipe.sizeUnit() == SizeUnit.mm));
    }
  }

  /** Returns false for a row that is filtered out. */
  private boolean count(Line line) throws UnreadableException {
    if (!filters.entrySet().stream()
        .allMatch(filter -> filter.getValue().contains(Texts.fold(line.text(filter.getKey()))))) {
      return false;
    }
    Moment written =
        cells.written(
            given(line, date)
                .map(day -> withTime(day, line.given(dateTime)))
                .orElseThrow(() -> new UnreadableException(Labels.text("exchange.log.no-date"))));
    LocalDateTime reported = cells.local(written);
    // Databases export a bare date as midnight in UTC.
    anyOffset |= written.offset().isPresent() && !written.time().isZero();
    reportDays.accept(reported.toLocalDate().toEpochDay());
    if (!recipe.period().contains(reported.toLocalDate())) {
      return false;
    }
    // A log repeats a few parts and sizes many thousand times.
    List<String> texts = List.of(given(line, part).orElse(""), given(line, size).orElse(""));
    Key key = keys.get(texts);
    if (key == null) {
      key = new Key(part(line), size(line));
      keys.put(texts, key);
    }
    repairDays(line, reported)
        .ifPresent(repairDays.computeIfAbsent(key, any -> new DoubleSummaryStatistics())::accept);
    counts.merge(key, 1, Integer::sum);
    counted.accept(new Repair(line, reported.toLocalDate(), key.part, key.size));
    return true;
  }

  /** A burst whose repair is still open, or dated years on, still counts, but gives no time. */
  private OptionalDouble repairDays(Line line, LocalDateTime reported) throws UnreadableException {
    String end = given(line, repaired).orElse("");
    // Databases write their first or last day for a repair that is still open.
    if (end.chars().noneMatch(Character::isDigit) || NO_DATE_YET.matcher(end).find()) {
      return end.isEmpty()
          ? OptionalDouble.empty()
          : untimed(line, Labels.text("exchange.log.untimed.no-date", end));
    }
    LocalDateTime stopped = cells.moment(withTime(end, line.given(repairedTime)));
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

  private static String withTime(String date, Optional<String> time) {
    return time.filter(any -> !date.contains(":") || date.contains("00:00"))
        .map(clock -> date.replaceFirst("[ T]00:00(:00)?$", "") + " " + clock)
        .orElse(date);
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

  /** A size that cannot be read must not lose its burst. It is named at its first row. */
  private Optional<BigDecimal> size(Line line) {
    Optional<String> text = given(line, size);
    try {
      return text.isEmpty() ? Optional.empty() : sizes.read(text.get(), line.isNumber(size));
    } catch (UnreadableException fault) {
      problems.add(
          table.warning(where(line), Labels.text("exchange.log.unsized", fault.getMessage())));
      return Optional.empty();
    }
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
        recipe.sizeUnit().stored(),
        counts.get(key),
        (int) days.getCount(),
        days.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(days.getAverage()));
  }
}
