package org.watertight.exchange.production;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.model.inputs.BalanceItem;

/** Checks a table's totals against its figures. A total is never added in. */
final class ProductionTotals {
  /** So many months in which a supply equals the sum of its neighbours are no accident. */
  private static final int PROOF_OF_SUM = 3;

  private ProductionTotals() {}

  /**
   * Whether a supply is a total under another name: in every month, it is the sum of two or more
   * that stand just above it or just below it.
   */
  static boolean isHiddenTotal(
      Supply supply,
      List<Supply> counted,
      Collection<YearMonth> months,
      BiFunction<Supply, YearMonth, Double> volume) {
    int at = counted.indexOf(supply);
    return months.stream().filter(month -> volume.apply(supply, month) > 0).count() >= PROOF_OF_SUM
        && Stream.of(counted.subList(0, at).reversed(), counted.subList(at + 1, counted.size()))
            .flatMap(
                side ->
                    IntStream.rangeClosed(2, Math.min(side.size(), 50))
                        .mapToObj(count -> side.subList(0, count)))
            .filter(
                parts ->
                    parts.stream()
                            .filter(
                                part ->
                                    months.stream()
                                        .anyMatch(month -> volume.apply(part, month) > 0))
                            .count()
                        > 1)
            .anyMatch(
                parts ->
                    months.stream()
                        .allMatch(
                            month ->
                                agree(
                                    volume.apply(supply, month),
                                    parts.stream()
                                        .mapToDouble(part -> volume.apply(part, month))
                                        .sum(),
                                    1,
                                    supply.unit())));
  }

  /** Each figure may have been rounded to a whole unit. */
  static boolean agree(double total, double sum, int figures, VolumeUnit unit) {
    return Math.abs(total - sum)
        <= Math.min(0.5 * figures * unit.size(), 0.005 * Math.abs(sum)) + 1e-6 * Math.abs(sum);
  }

  /**
   * Whether a total is the sum of the supplies just above it, of one kind of them, of all of them,
   * or of what enters less what leaves.
   *
   * @param volume of each supply, in the month in question
   */
  static boolean isSomeSum(Supply total, List<Supply> all, ToDoubleFunction<Supply> volume) {
    ToDoubleFunction<BalanceItem> of =
        item ->
            all.stream()
                .filter(supply -> supply.item().equals(Optional.of(item)))
                .mapToDouble(volume)
                .sum();
    double entering =
        of.applyAsDouble(BalanceItem.OWN_SOURCES) + of.applyAsDouble(BalanceItem.IMPORTED);
    double leaving = of.applyAsDouble(BalanceItem.EXPORTED);
    double justAbove =
        all.subList(0, all.indexOf(total)).reversed().stream()
            .takeWhile(supply -> !RowAccount.namesTotal(supply.name()))
            .mapToDouble(volume)
            .sum();
    return DoubleStream.of(
            justAbove,
            of.applyAsDouble(BalanceItem.OWN_SOURCES),
            of.applyAsDouble(BalanceItem.IMPORTED),
            leaving,
            entering,
            entering - leaving,
            entering + leaving)
        .anyMatch(sum -> agree(volume.applyAsDouble(total), sum, all.size(), total.unit()));
  }
}
