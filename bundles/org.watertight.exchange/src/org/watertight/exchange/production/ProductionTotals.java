package org.watertight.exchange.production;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.text.Texts;

/** Checks a table's totals against its figures. A total is never added in. */
final class ProductionTotals {
  private static final Pattern TOTAL =
      Pattern.compile("\\b(sub-?)?(tota(l|ls|ux|les|is)|sum|somme|suma|soma)\\b");

  private ProductionTotals() {}

  static boolean isTotal(String name) {
    return RowAccount.isTotal(name) || TOTAL.matcher(Texts.plain(name)).find();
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
            .takeWhile(supply -> !isTotal(supply.name()))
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
