package org.watertight.exchange.production;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.Months;
import org.watertight.exchange.importing.Numbers;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.RowNames;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Formats;

/** One pass over a production table, which gathers each supply's figures by month. */
final class ProductionReader {
  /** A supply's figures for one month: one for the whole of it, or one for each day. */
  private static final class Figures {
    private final BitSet days = new BitSet();
    private double sum;
  }

  /** A register that only ever rises over so many months holds readings and not volumes. */
  private static final int PROOF_OF_READINGS = 10;

  private final ProductionLayout layout;
  private final Columns columns;
  private final Map<String, Supply> supplies;
  private final Map<Supply, SortedMap<YearMonth, Figures>> figures = new LinkedHashMap<>();
  private final Map<Supply, Double> statedTotals = new LinkedHashMap<>();
  private final List<Integer> figureColumns;
  private final int yearColumn;
  private final int totalColumn;
  private final CellReader cells;
  private final RowAccount account;
  private final MonthYears years;
  private final String year;
  private final Dates period;
  private final boolean isDaily;
  private boolean usedYear;

  ProductionReader(
      ProductionLayout layout,
      Map<String, Supply> supplies,
      ReadOptions options,
      String year,
      Dates period) {
    this.layout = layout;
    this.supplies = supplies;
    this.year = year;
    this.period = period;
    columns = layout.columns();
    figureColumns = layout.figureColumns();
    yearColumn = layout.yearColumn();
    totalColumn = layout.totalColumn();
    account = new RowAccount(columns.table());
    supplies.values().forEach(supply -> figures.put(supply, new TreeMap<>()));
    List<String> whens =
        layout.when() < 0
            ? figureColumns.stream().map(columns::title).toList()
            : columns.table().lines().stream()
                .map(line -> line.text(layout.when()))
                .distinct()
                .toList();
    cells =
        columns.cells(
            Months.withOrderOfFirstDays(options, whens),
            IntStream.concat(
                figureColumns.stream().mapToInt(column -> column), IntStream.of(totalColumn)));
    whens.forEach(cells::noteDate);
    years =
        new MonthYears(
            whens.stream()
                .flatMap(text -> Months.alone(text).stream())
                .findFirst()
                .orElse(Month.JANUARY),
            period);
    List<LocalDate> dates =
        whens.stream()
            .filter(text -> Months.withYear(text).isEmpty())
            .flatMap(text -> date(text).stream())
            .distinct()
            .toList();
    isDaily = dates.size() > 2 * dates.stream().map(YearMonth::from).distinct().count();
  }

  /**
   * @param statesYear whether the table itself says which year it is for
   */
  Change read(boolean statesYear, Formats formats, DoubleConsumer progress)
      throws UnreadableException {
    account.readAll(this::read, progress);
    account.refuseIfMostFail();
    List<Supply> counted =
        supplies.values().stream().filter(supply -> supply.item().isPresent()).toList();
    SortedSet<YearMonth> months =
        counted.stream()
            .flatMap(supply -> figures.get(supply).keySet().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    if (months.stream().noneMatch(this::isInPeriod)) {
      throw new UnreadableException(
          months.isEmpty()
              ? Labels.text("sources.production.no-sources")
              : Labels.text(
                  "sources.production.outside",
                  months.first(),
                  months.last(),
                  period.start(),
                  period.end()));
    }
    checkTotals(months, formats);
    counted.forEach(this::checkRising);
    List<String> uncounted =
        supplies.values().stream()
            .filter(supply -> supply.item().isEmpty())
            .map(Supply::name)
            .filter(name -> !RowAccount.namesTotal(name))
            .toList();
    if (!uncounted.isEmpty()) {
      account.warn(
          "",
          Labels.text("sources.production.uncounted", Texts.shorten(Texts.list(uncounted), 200)));
    }
    Map<Supply, Map<Dates, OptionalDouble>> volumes = new LinkedHashMap<>();
    for (Supply supply : counted) {
      if (ProductionTotals.isHiddenTotal(
          supply, counted, months, (each, month) -> volume(each, month).orElse(0))) {
        account.warn("", Labels.text("sources.production.hidden-total", supply.name()));
        continue;
      }
      volumes.put(supply, new LinkedHashMap<>());
      period.months().stream()
          .map(days -> YearMonth.from(days.start()))
          .forEach(month -> volumes.get(supply).put(Months.days(month), volume(supply, month)));
    }
    long outside = months.stream().filter(month -> !isInPeriod(month)).count();
    long blank =
        volumes.values().stream()
            .flatMap(each -> each.values().stream())
            .filter(OptionalDouble::isEmpty)
            .count();
    long missingDays = counted.stream().mapToLong(this::missingDays).sum();
    return new ProductionChange(volumes, period, missingDays, account)
        .change(
            formats,
            Sentences.join(
                usedYear && !statesYear ? Labels.text("sources.production.year-assumed", year) : "",
                outside == 0 ? "" : Labels.count("sources.production.months-outside", outside),
                blank == 0 ? "" : Labels.count("sources.production.months-blank", blank),
                missingDays == 0
                    ? ""
                    : Labels.count("sources.production.days-blank", missingDays)));
  }

  /** A cell that cannot be read costs only itself. The first of them is named. */
  private boolean read(Line line) throws UnreadableException {
    if (figureColumns.stream().noneMatch(column -> line.given(column).isPresent())) {
      return false;
    }
    boolean isSumRow =
        layout.when() >= 0
            && RowAccount.isTotal(line.firstText())
            && !Months.isWhen(line.text(layout.when()));
    boolean isUsed = false;
    Map<Integer, UnreadableException> faults = new LinkedHashMap<>();
    for (int column : figureColumns) {
      try {
        Supply supply = supplies.get(layout.name(line, column));
        if (supply == null) {
          throw new UnreadableException(Labels.text("sources.production.too-many"));
        }
        if (!isSumRow) {
          isUsed |= read(line, column, supply);
        } else if (RowAccount.namesTotal(line.firstText())
            && !RowNames.MEAN.matcher(Texts.plain(line.firstText())).find()
            && !layout.hasSourcesInRows()) {
          noteTotal(line, column, supply);
        }
      } catch (UnreadableException fault) {
        faults.putIfAbsent(account.column(), fault);
      }
    }
    for (Map.Entry<Integer, UnreadableException> first : faults.entrySet()) {
      account.at(first.getKey());
      throw first.getValue();
    }
    if (totalColumn >= 0) {
      noteTotal(line, totalColumn, supplies.get(layout.name(line, totalColumn)));
    }
    return isUsed;
  }

  private boolean read(Line line, int column, Supply supply) throws UnreadableException {
    if (supply.item().isEmpty() && !RowAccount.namesTotal(supply.name())) {
      return false;
    }
    account.at(layout.when() < 0 ? column : layout.when());
    LocalDate day = day(layout.when() < 0 ? columns.title(column) : line.text(layout.when()), line);
    OptionalDouble figure = Numbers.read(cells, line, account.at(column), supply.unit()::isWritten);
    if (figure.isEmpty()) {
      return false;
    }
    double volume =
        supply.item().equals(Optional.of(BalanceItem.EXPORTED))
            ? Math.abs(figure.getAsDouble())
            : Numbers.required(figure);
    Figures ofMonth =
        figures.get(supply).computeIfAbsent(YearMonth.from(day), any -> new Figures());
    int place = isDaily ? day.getDayOfMonth() : 1;
    if (ofMonth.days.get(place)) {
      throw new UnreadableException(
          Labels.text(
              "sources.production.twice", supply.name(), isDaily ? day : YearMonth.from(day)));
    }
    ofMonth.days.set(place);
    ofMonth.sum += volume * supply.unit().size();
    return supply.item().isPresent() && isInPeriod(YearMonth.from(day));
  }

  /** A total that cannot be read, or that adds up rates, is simply not checked. */
  private void noteTotal(Line line, int column, Supply supply) {
    try {
      Numbers.read(cells, line, column, supply.unit()::isWritten).stream()
          .filter(any -> !supply.unit().isFlow() && supply.item().isPresent())
          .forEach(total -> statedTotals.put(supply, Math.abs(total) * supply.unit().size()));
    } catch (UnreadableException noFigure) {
      statedTotals.remove(supply);
    }
  }

  private LocalDate day(String text, Line line) throws UnreadableException {
    Optional<YearMonth> dated = Months.withYear(text);
    Optional<Month> named = Months.alone(text);
    if (dated.isEmpty() && named.isPresent()) {
      Optional<String> own = line.given(yearColumn);
      usedYear |= own.isEmpty();
      return years.of(named.get(), own.orElse(year), own.isPresent()).atDay(1);
    }
    return dated.isPresent() ? dated.get().atDay(1) : cells.date(text);
  }

  private Optional<LocalDate> date(String text) {
    try {
      return Optional.of(cells.date(text));
    } catch (UnreadableException namedAtItsRow) {
      return Optional.empty();
    }
  }

  /** A rate holds for every day of its month. */
  private OptionalDouble volume(Supply supply, YearMonth month) {
    Figures given = figures.get(supply).get(month);
    return given == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            supply.unit().isFlow()
                ? given.sum / given.days.cardinality() * month.lengthOfMonth()
                : given.sum);
  }

  private long missingDays(Supply supply) {
    return !isDaily
        ? 0
        : figures.get(supply).entrySet().stream()
            .filter(month -> isInPeriod(month.getKey()))
            .mapToLong(
                month -> month.getKey().lengthOfMonth() - month.getValue().days.cardinality())
            .sum();
  }

  private void checkTotals(SortedSet<YearMonth> months, Formats formats) {
    List<Supply> all = List.copyOf(supplies.values());
    for (Supply total : all) {
      List<String> wrong =
          total.item().isPresent() || RowNames.MEAN.matcher(Texts.plain(total.name())).find()
              ? List.of()
              : months.stream()
                  .filter(
                      month ->
                          volume(total, month).isPresent()
                              && !ProductionTotals.isSomeSum(
                                  total, all, supply -> volume(supply, month).orElse(0)))
                  .map(String::valueOf)
                  .toList();
      if (!wrong.isEmpty()) {
        account.warn(
            "",
            Labels.text(
                "sources.production.wrong-total",
                total.name(),
                Texts.shorten(String.join(", ", wrong), 60)));
      }
    }
    statedTotals.forEach(
        (supply, stated) -> {
          double sum = figures.get(supply).values().stream().mapToDouble(month -> month.sum).sum();
          if (!ProductionTotals.agree(stated, sum, figures.get(supply).size(), supply.unit())) {
            account.warn(
                "",
                Labels.text(
                    "sources.production.wrong-sum",
                    supply.name(),
                    formats.withUnit(stated, Measure.VOLUME),
                    formats.withUnit(sum, Measure.VOLUME)));
          }
        });
  }

  private void checkRising(Supply supply) {
    double[] sums =
        figures.get(supply).values().stream()
            .mapToDouble(month -> month.sum / month.days.cardinality())
            .toArray();
    if (sums.length >= PROOF_OF_READINGS
        && IntStream.range(1, sums.length).allMatch(i -> sums[i] > sums[i - 1])) {
      account.warn("", Labels.text("sources.production.rising", supply.name()));
    }
  }

  private boolean isInPeriod(YearMonth month) {
    return period.daysShared(Months.days(month)) > 0;
  }
}
