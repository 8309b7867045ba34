package org.watertight.exchange.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.model.audit.Tallied;
import org.watertight.model.inputs.Dates;

/**
 * Goes through the bills account by account, and spreads each evenly over its days. Volumes are in
 * the file's unit.
 */
final class BillTally {
  /** An outlier is so many times its account's median daily use, and exceeds it by this many m³. */
  private static final double OUTLIER = 10;

  private static final double LEAST_EXCESS = 50;

  /** So many accounts show whether a bill's first date belongs to it. */
  private static final int EVIDENCE = 5000;

  /** An account that the client should look into. */
  record Suspect(int account, int customerClass, BillCounts counts) {}

  private final BillRecipe recipe;
  private final Bills bills;
  private final int firstDay;
  private final int days;
  private final int[] monthOfDay;
  private final int[] monthEnds;
  private final double[][] volumes;
  private final double[] filled;
  private final boolean[] isBilled;
  private final long[] billsOfClass;
  private final BillCounts counts = new BillCounts();
  private final List<Suspect> suspects = new ArrayList<>();
  private final IntSummaryStatistics lastDays = new IntSummaryStatistics();
  private long unused;
  private boolean includesStart;

  BillTally(BillRecipe recipe, Bills bills, int classes) {
    this.recipe = recipe;
    this.bills = bills;
    firstDay = (int) recipe.period().start().toEpochDay();
    days = (int) recipe.period().days();
    monthEnds =
        recipe.period().months().stream()
            .mapToInt(month -> (int) month.end().toEpochDay() - firstDay + 1)
            .toArray();
    monthOfDay =
        IntStream.range(0, days)
            .map(day -> (int) Arrays.stream(monthEnds).filter(end -> end <= day).count())
            .toArray();
    volumes = new double[classes][monthEnds.length];
    filled = new double[monthEnds.length];
    isBilled = new boolean[monthEnds.length];
    billsOfClass = new long[classes];
  }

  void run(DoubleConsumer progress) {
    boolean hasAccounts = recipe.columns().account() >= 0;
    if (hasAccounts) {
      bills.sortByAccount();
    }
    int count = hasAccounts ? bills.accounts() : bills.size();
    IntFunction<List<Bill>> ofAccount =
        account -> hasAccounts ? bills.of(account) : List.of(bills.get(account));
    includesStart =
        recipe.cover() == BillRecipe.Cover.FROM_START
            || (recipe.cover() == BillRecipe.Cover.AS_SHOWN
                && IntStream.range(0, Math.min(count, EVIDENCE))
                        .map(account -> votesForStart(ofAccount.apply(account)))
                        .sum()
                    > 0);
    for (int account = 0; account < count; account++) {
      if (account % 10_000 == 0) {
        progress.accept(account / (double) count);
      }
      tally(account, ofAccount.apply(account), hasAccounts);
    }
  }

  /**
   * Where a bill includes its first date, the next starts a day after it ends, and a month's bill
   * starts on the 1st.
   */
  private static int votesForStart(List<Bill> own) {
    int votes = 0;
    for (int i = 1; i < own.size(); i++) {
      long gap = (long) own.get(i).after() - own.get(i - 1).last();
      votes += gap == 1 ? 1 : gap == 0 ? -1 : 0;
    }
    Bill only = own.getFirst();
    return own.size() == 1
            && only.after() != Bill.NO_START
            && LocalDate.ofEpochDay(only.after()).getDayOfMonth() == 1
            && LocalDate.ofEpochDay(only.last() + 1L).getDayOfMonth() == 1
        ? 1
        : votes;
  }

  private void tally(int account, List<Bill> rows, boolean isAccount) {
    var own = new BillCounts();
    List<Bill> placed = new ArrayList<>(rows.size());
    var covered = new BitSet(days);
    double inPeriod = 0;
    int previousDay = Bill.NO_START;
    for (int i = 0; i < rows.size(); i++) {
      Bill row = rows.get(i);
      lastDays.accept(row.last());
      // Two bills of one day, as for two meters, both start at the day of the reading before.
      previousDay =
          i > 0 && rows.get(i - 1).last() < row.last() ? rows.get(i - 1).last() : previousDay;
      Bill bill = completed(rows, i, previousDay);
      boolean isDuplicate = isDuplicate(rows, i);
      boolean reaches =
          bill.last() >= firstDay
              && (bill.after() == Bill.NO_START ? bill.last() - 1 : bill.after())
                  < firstDay + days - 1;
      boolean isUsed =
          bill.isPlaced()
              && !(isDuplicate && (recipe.dropsDuplicates() || recipe.columns().hasRegisters()));
      if (isUsed) {
        placed.add(bill);
      }
      if (reaches) {
        mark(bill, isDuplicate, own);
      }
      if (isUsed && reaches) {
        inPeriod += spread(bill, covered);
      } else {
        unused++;
      }
    }
    if (isAccount && own.get(Tallied.BILLS) > 0) {
      own.add(Tallied.ACCOUNTS, 1);
      own.add(Tallied.OUTLIERS, outliers(placed));
      gaps(covered, inPeriod, placed, own);
      if (own.isSuspect()) {
        suspects.add(new Suspect(account, rows.getLast().customerClass(), own));
      }
    }
    counts.addAll(own);
  }

  /** With its start and its volume, where the account's previous row gives them. */
  private Bill completed(List<Bill> rows, int index, int previousDay) {
    Bill bill = rows.get(index);
    int after =
        bill.after() == Bill.NO_START ? previousDay : bill.after() - (includesStart ? 1 : 0);
    bill = bill.after(Math.min(after, bill.last() - 1));
    if (!recipe.columns().hasRegisters()) {
      return bill;
    }
    return index == 0
        ? bill.with(Double.NaN, Bill.Register.RAN)
        : bill.between(rows.get(index - 1).amount(), bill.amount());
  }

  private static boolean isDuplicate(List<Bill> rows, int index) {
    // An account with very many bills of one day is a block of flats, or no account at all.
    for (int other = index - 1;
        other >= Math.max(0, index - 50) && rows.get(other).last() == rows.get(index).last();
        other--) {
      if (rows.get(other).repeats(rows.get(index))) {
        return true;
      }
    }
    return false;
  }

  private void mark(Bill bill, boolean isDuplicate, BillCounts own) {
    billsOfClass[bill.customerClass()]++;
    own.add(Tallied.BILLS, 1);
    own.addIf(bill.isEstimated(), Tallied.ESTIMATED);
    own.addIf(
        bill.amount() == 0 && !(isDuplicate && recipe.columns().hasRegisters()), Tallied.ZERO);
    own.addIf(bill.amount() < 0, Tallied.CREDITS);
    own.addIf(isDuplicate, Tallied.DUPLICATES);
    own.addIf(bill.register() == Bill.Register.ROLLED_OVER, Tallied.ROLLOVERS);
    own.addIf(bill.register() == Bill.Register.CHANGED, Tallied.CHANGED_METERS);
    own.addIf(
        bill.after() == Bill.NO_START && !recipe.columns().hasRegisters(), Tallied.FIRST_BILLS);
  }

  /** Returns the part of the bill that lies in the period. */
  private double spread(Bill bill, BitSet covered) {
    int from = Math.max(0, bill.after() + 1 - firstDay);
    int to = Math.min(days, bill.last() + 1 - firstDay);
    covered.set(from, to);
    spread(bill.daily(), from, to, volumes[bill.customerClass()]);
    Arrays.fill(isBilled, monthOfDay[from], monthOfDay[to - 1] + 1, true);
    return bill.daily() * (to - from);
  }

  /** The days are counted from the start of the period, and the last is left out. */
  private void spread(double daily, int from, int to, double[] months) {
    for (int day = from; day < to; day = monthEnds[monthOfDay[day]]) {
      months[monthOfDay[day]] += daily * (Math.min(to, monthEnds[monthOfDay[day]]) - day);
    }
  }

  /**
   * A month without a bill is no gap where bills belong to their month: the account may be billed
   * every other month.
   */
  private void gaps(BitSet covered, double inPeriod, List<Bill> placed, BillCounts own) {
    int uncovered = days - covered.cardinality();
    if (uncovered == 0 || recipe.cover() == BillRecipe.Cover.MONTH) {
      return;
    }
    double daily =
        Math.max(
            0,
            uncovered < days
                ? inPeriod / (days - uncovered)
                : placed.stream().mapToDouble(Bill::daily).average().orElse(0));
    own.add(
        recipe.fillsGaps() && !placed.isEmpty() ? Tallied.FILLED_DAYS : Tallied.UNCOVERED_DAYS,
        uncovered);
    for (int from = covered.nextClearBit(0); from < days; ) {
      int to = covered.nextSetBit(from) < 0 ? days : covered.nextSetBit(from);
      spread(daily, from, to, filled);
      from = covered.nextClearBit(to);
    }
  }

  private long outliers(List<Bill> placed) {
    double[] rates = new double[placed.size()];
    Arrays.setAll(rates, i -> placed.get(i).daily());
    Arrays.sort(rates);
    double median = rates.length < 3 ? 0 : rates[(rates.length - 1) / 2];
    return median <= 0 || rates[rates.length - 1] <= OUTLIER * median
        ? 0
        : placed.stream()
            .filter(
                bill ->
                    bill.daily() > OUTLIER * median
                        && (bill.daily() - median)
                                * (bill.last() - bill.after())
                                * recipe.unit().size()
                            > LEAST_EXCESS)
            .filter(bill -> bill.last() >= firstDay && bill.after() < firstDay + days - 1)
            .count();
  }

  /** For each month of the period. */
  double[] volumes(int customerClass) {
    return volumes[customerClass];
  }

  /** What the uncovered days would add to each month. */
  double[] filled() {
    return filled;
  }

  /** Whether any bill covers a day of this month. */
  boolean isBilled(int month) {
    return isBilled[month];
  }

  long bills(int customerClass) {
    return billsOfClass[customerClass];
  }

  BillCounts counts() {
    return counts;
  }

  /** The rows that give the period no volume. */
  long unused() {
    return unused;
  }

  boolean includesStart() {
    return includesStart;
  }

  /** From the earliest to the latest date of a bill. Empty if there is none. */
  Optional<Dates> span() {
    return lastDays.getCount() == 0
        ? Optional.empty()
        : Dates.of(
            LocalDate.ofEpochDay(lastDays.getMin()), LocalDate.ofEpochDay(lastDays.getMax()));
  }

  /** Each with its name, its class and its counts, in the order of the file. */
  List<List<Object>> suspects(List<String> classes) {
    return suspects.stream()
        .map(
            suspect ->
                Stream.<Object>concat(
                        Stream.of(bills.name(suspect.account), classes.get(suspect.customerClass)),
                        BillCounts.LISTED.stream().map(suspect.counts::get))
                    .toList())
        .toList();
  }
}
