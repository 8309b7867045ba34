package org.watertight.exchange.billing;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.Months;
import org.watertight.exchange.importing.Numbers;
import org.watertight.exchange.importing.RowAccount;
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

  private static final int NOT_COUNTED = -1;

  private final BillRecipe recipe;
  private final BillRecipe.Positions at;
  private final Table table;
  private final RowAccount account;
  private final CellReader cells;
  private final Bills bills = new Bills();
  private final List<String> classes = new ArrayList<>();
  private final Map<String, Integer> classNumbers = new HashMap<>();
  private final Map<String, LocalDate> dates = new HashMap<>();
  private final Map<String, Boolean> estimated = new HashMap<>();

  BillReader(Columns columns, BillRecipe recipe, RowAccount account) {
    this.recipe = recipe;
    this.account = account;
    at = recipe.columns();
    table = columns.table();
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
    account.read(lines, this::read);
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

  private boolean read(Line line) throws UnreadableException {
    LocalDate date =
        date(line, at.date())
            .orElseThrow(() -> new UnreadableException(Labels.text("sources.cell.blank")));
    boolean isMonth = recipe.cover() == BillRecipe.Cover.MONTH;
    int last = (int) (isMonth ? date.withDayOfMonth(date.lengthOfMonth()) : date).toEpochDay();
    int after = isMonth ? last - date.lengthOfMonth() : start(line, last);
    String name = line.text(account.at(at.account()));
    if (at.account() >= 0 && name.isEmpty()) {
      throw new UnreadableException(Labels.text("sources.cell.blank"));
    }
    var bill =
        new Bill(
            after,
            last,
            figure(line, at.volume() >= 0 ? at.volume() : at.reading()),
            0,
            estimated.computeIfAbsent(line.text(at.readType()), recipe.isEstimated()::test),
            Bill.Register.RAN);
    if (at.volume() < 0 && at.earlierReading() >= 0) {
      bill = bill.between(figure(line, at.earlierReading()), bill.amount());
    }
    int customerClass = classNumbers.computeIfAbsent(line.text(at.customerClass()), this::number);
    if (customerClass != NOT_COUNTED) {
      bills.add(
          at.meter() < 0 ? name : name + " / " + line.text(at.meter()), bill.of(customerClass));
    }
    return customerClass != NOT_COUNTED;
  }

  private int start(Line line, int last) throws UnreadableException {
    Optional<LocalDate> start = date(line, at.start());
    if (start.isPresent() && start.get().toEpochDay() > last) {
      throw new UnreadableException(
          Labels.text("sources.billing.backwards", line.text(at.start()), line.text(at.date())));
    }
    return start.isEmpty() || last - start.get().toEpochDay() > LONGEST_BILL
        ? Bill.NO_START
        : (int) start.get().toEpochDay();
  }

  private double figure(Line line, int column) throws UnreadableException {
    return Numbers.read(cells, line, account.at(column), recipe.unit()::isWritten)
        .orElseThrow(() -> new UnreadableException(Labels.text("sources.cell.blank")));
  }

  private Optional<LocalDate> date(Line line, int column) throws UnreadableException {
    Optional<String> text = line.given(account.at(column));
    if (text.isEmpty()) {
      return Optional.empty();
    }
    String key = at.year() < 0 ? text.get() : text.get() + " " + line.text(at.year());
    LocalDate date = dates.get(key);
    if (date == null) {
      date = read(text.get(), Months.yearIn(line.text(at.year())));
      if (dates.size() < MOST_REMEMBERED) {
        dates.put(key, date);
      }
    }
    return Optional.of(date);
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
    if (!recipe.counts().test(name)) {
      return NOT_COUNTED;
    }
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
