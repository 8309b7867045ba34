package org.watertight.exchange.billing;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.Months;
import org.watertight.exchange.importing.Numbers;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * Turns the rows of a billing extract into bills. Dates, classes and types come back so often that
 * each is read only once.
 */
final class BillReader {
  /**
   * A column with more classes than this holds something else, perhaps customers' names, which must
   * not be stored.
   */
  private static final int MOST_CLASSES = 100;

  private static final int MOST_REMEMBERED = 100_000;

  /** Billing systems write a date such as 1900-01-01 where there was no earlier reading. */
  private static final int LONGEST_BILL = 3660;

  /** A column that can leave a row out, with what its cells have meant so far. */
  private record Filter(int column, ToIntFunction<String> leavesOut, CellMemo memo) {}

  private final List<Filter> filters = new ArrayList<>();
  private final Map<String, Optional<VolumeUnit>> units = new HashMap<>();

  private final BillRecipe recipe;
  private final BillRecipe.Positions at;
  private final Table table;
  private final RowAccount account;
  private final CellReader cells;
  private final Bills bills = new Bills();
  private final List<String> classes = new ArrayList<>();
  private final CellMemo accountNumbers = new CellMemo();
  private final CellMemo classNumbers = new CellMemo();
  private final CellMemo days = new CellMemo();
  private final CellMemo estimated = new CellMemo();

  BillReader(Columns columns, BillRecipe recipe, RowAccount account) {
    this.recipe = recipe;
    this.account = account;
    at = recipe.columns();
    table = columns.table();
    recipe
        .filter()
        .tests()
        .forEach(
            (column, test) ->
                filters.add(new Filter(column, text -> test.test(text) ? 1 : 0, new CellMemo())));
    cells =
        columns.cells(
            Months.withOrderOfFirstDays(recipe.options(), columns.sample(at.date())),
            IntStream.of(at.volume(), at.reading(), at.earlierReading()));
    table.lines().stream()
        .flatMap(line -> Stream.of(line.text(at.start()), line.text(at.date())))
        .distinct()
        .limit(MOST_REMEMBERED)
        .forEach(cells::noteDate);
    cells.doubtAboutDates().ifPresent(doubt -> account.warn("", doubt));
  }

  Bills bills() {
    return bills;
  }

  /** As each is first written. */
  List<String> classes() {
    return classes;
  }

  void take(List<Line> lines) throws UnreadableException {
    long[] hashes = new long[lines.size()];
    Arrays.setAll(hashes, row -> accountHash(lines.get(row)));
    int[] known = accountNumbers.get(hashes);
    for (int row = 0; row < known.length; row++) {
      int number = known[row];
      account.read(lines.get(row), line -> read(line, number));
    }
    if (classes.size() > MOST_CLASSES) {
      throw new UnreadableException(
          Labels.text(
              "sources.billing.too-many-classes", table.column(at.customerClass()), MOST_CLASSES));
    }
    if (bills.size() > Bills.MOST_BILLS || bills.accounts() > Bills.MOST_ACCOUNTS) {
      throw new UnreadableException(
          Labels.text(
              "sources.billing.too-large",
              Bills.MOST_BILLS / 1_000_000,
              Bills.MOST_ACCOUNTS / 1_000_000));
    }
  }

  /**
   * @param accountNumber unknown for an account that no earlier batch has
   */
  private boolean read(Line line, int accountNumber) throws UnreadableException {
    for (Filter filter : filters) {
      if (recall(filter.memo, line, filter.column, filter.leavesOut) == 1) {
        return false;
      }
    }
    int last = day(line, at.date());
    if (last == Bill.NO_START) {
      throw blank();
    }
    int after =
        recipe.cover() == BillRecipe.Cover.MONTH
            ? last - LocalDate.ofEpochDay(last).lengthOfMonth()
            : start(line, last);
    double amount = figure(line, at.volume() >= 0 ? at.volume() : at.reading());
    int customerClass = recall(classNumbers, line, at.customerClass(), this::number);
    double scale = scale(line);
    boolean isEstimated =
        recall(estimated, line, at.readType(), type -> recipe.isEstimated().test(type) ? 1 : 0)
            == 1;
    var bill =
        new Bill(
            after,
            last,
            at.volume() >= 0 ? amount * scale : amount,
            (float) scale,
            customerClass,
            isEstimated,
            Bill.Register.RAN);
    if (at.volume() < 0 && at.earlierReading() >= 0) {
      bill = bill.between(figure(line, at.earlierReading()), amount);
    }
    bills.add(accountNumber != CellMemo.UNKNOWN ? accountNumber : accountNumber(line), bill);
    return true;
  }

  /** The meter's multiplier, and the row's own unit if it is another than the file's. */
  private double scale(Line line) throws UnreadableException {
    double multiplier =
        at.multiplier() < 0
            ? 1
            : Numbers.read(cells, line, account.at(at.multiplier()), text -> false).orElse(1);
    if (multiplier <= 0) {
      throw new UnreadableException(Labels.text("sources.billing.bad-multiplier"));
    }
    String unit = at.unit() < 0 ? "" : line.text(at.unit());
    // A unit that is not understood, such as bare gallons, is the one that the user has chosen.
    return unit.isEmpty()
        ? multiplier
        : multiplier
            * units.computeIfAbsent(unit, VolumeUnit::of).orElse(recipe.unit()).size()
            / recipe.unit().size();
  }

  private static int recall(CellMemo memo, Line line, int column, ToIntFunction<String> meaning) {
    long hash = line.hash(column, 0);
    int known = memo.get(hash);
    return known != CellMemo.UNKNOWN
        ? known
        : memo.put(hash, meaning.applyAsInt(line.text(column)));
  }

  /** Each meter of an account counts as one, if the meters are told apart. */
  private long accountHash(Line line) {
    return line.hash(at.meter(), line.hash(at.account(), 0));
  }

  private int accountNumber(Line line) throws UnreadableException {
    long hash = accountHash(line);
    int known = accountNumbers.get(hash);
    if (known != CellMemo.UNKNOWN) {
      return known;
    }
    String name = line.text(account.at(at.account()));
    if (at.account() >= 0 && name.isEmpty()) {
      throw blank();
    }
    return accountNumbers.put(
        hash, bills.addAccount(at.meter() < 0 ? name : name + " / " + line.text(at.meter())));
  }

  private int start(Line line, int last) throws UnreadableException {
    int start = day(line, at.start());
    if (start > last) {
      throw new UnreadableException(
          Labels.text("sources.billing.backwards", line.text(at.start()), line.text(at.date())));
    }
    return start < last - LONGEST_BILL ? Bill.NO_START : start;
  }

  private static UnreadableException blank() {
    return new UnreadableException(Labels.text("sources.cell.blank"));
  }

  private double figure(Line line, int column) throws UnreadableException {
    return Numbers.read(cells, line, account.at(column), recipe.unit()::isWritten)
        .orElseThrow(BillReader::blank);
  }

  /**
   * Counted from 1970. It is the last of its month where bills belong to months, and {@link
   * Bill#NO_START} for a blank.
   */
  private int day(Line line, int column) throws UnreadableException {
    long hash = line.hash(at.year(), line.hash(account.at(column), 0));
    int known = days.get(hash);
    if (known != CellMemo.UNKNOWN) {
      return known;
    }
    if (line.given(column).isEmpty()) {
      return Bill.NO_START;
    }
    LocalDate date = read(line.text(column), Months.yearIn(line.text(at.year())));
    int day =
        (int)
            (recipe.cover() == BillRecipe.Cover.MONTH
                    ? date.withDayOfMonth(date.lengthOfMonth())
                    : date)
                .toEpochDay();
    return days.size() < MOST_REMEMBERED ? days.put(hash, day) : day;
  }

  private LocalDate read(String text, OptionalInt year) throws UnreadableException {
    Optional<Month> month = Months.alone(text);
    if (month.isPresent()) {
      return LocalDate.of(
          year.orElseThrow(
              () -> new UnreadableException(Labels.text("sources.billing.no-year", text))),
          month.get(),
          1);
    }
    Optional<YearMonth> dated = Months.withYear(text);
    return dated.isPresent() ? dated.get().atDay(1) : cells.date(text);
  }

  private int number(String name) {

    return IntStream.range(0, Math.min(classes.size(), MOST_CLASSES))
        .filter(known -> Texts.fold(classes.get(known)).equals(Texts.fold(name)))
        .findFirst()
        .orElseGet(
            () -> {
              classes.add(name);
              return classes.size() - 1;
            });
  }
}
