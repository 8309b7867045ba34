package org.watertight.exchange.audits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.watertight.exchange.columns.Slot;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.RowNames;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * Tells the rows that add up others from the audits. A name alone cannot: a system may be called
 * "Total Valley", and a total "North" or nothing at all.
 */
final class TotalRows {
  /** A row whose name says nothing must add up in so many columns. */
  private static final int PROOF = 3;

  private static final int ABOVE = -1;
  private static final int BELOW = 1;

  private final List<Line> lines;
  private final CellReader cells;
  private final List<Slot> sums;
  private final List<Slot> names;

  /**
   * Each row's figure in the first column that adds up. Most rows fail on it, which spares reading
   * their other columns.
   */
  private final BigDecimal[] firsts;

  /**
   * The rows that name a convention. Only an exported audit does, so such a row is never a total,
   * whatever its name and figures.
   */
  private final BitSet vouchedFor = new BitSet();

  private final BitSet namedLikeOne = new BitSet();
  private final BitSet totals = new BitSet();
  private final BitSet summed = new BitSet();
  private int lastSide = ABOVE;

  TotalRows(List<Line> lines, List<Slot> slots, CellReader cells) {
    this.lines = lines;
    this.cells = cells;
    sums = slots.stream().filter(Slot::addsUp).toList();
    names =
        slots.stream()
            .filter(slot -> slot.heading().column().name().matches("name|client|system"))
            .toList();
    List<Slot> conventions =
        slots.stream().filter(slot -> slot.heading().column().name().equals("convention")).toList();
    firsts = new BigDecimal[lines.size()];
    for (int row = 0; row < lines.size(); row++) {
      Line line = lines.get(row);
      for (Slot slot : conventions) {
        if (line.given(slot.index()).isPresent()) {
          vouchedFor.set(row);
        }
      }
      firsts[row] = sums.isEmpty() ? BigDecimal.ZERO : figure(row, sums.getFirst());
      if (!vouchedFor.get(row)) {
        namedLikeOne.set(row, RowNames.WORD.matcher(name(row)).find());
        totals.set(row, RowNames.WHOLE_NAME.matcher(Texts.plain(line.firstText())).matches());
      }
    }
    find();
  }

  boolean isTotal(int row) {
    return totals.get(row);
  }

  /** Whether the row is named like a total, but does not add up the others. */
  boolean isNamesake(int row) {
    return namedLikeOne.get(row) && !totals.get(row);
  }

  /**
   * Finds the totals. It repeats until it finds no more, since a grand total adds up only once the
   * subtotals are left out.
   */
  private void find() {
    var proven = new BitSet();
    for (int before = -1; before < proven.cardinality(); ) {
      before = proven.cardinality();
      for (int row = proven.nextClearBit(0);
          row < lines.size();
          row = proven.nextClearBit(row + 1)) {
        if (!vouchedFor.get(row)
            && firsts[row].signum() > 0
            && (addsUp(row, ABOVE) || addsUp(row, BELOW))) {
          totals.set(row);
          proven.set(row);
        }
      }
      if (before == proven.cardinality()) {
        findGroupOfOne()
            .ifPresent(
                row -> {
                  totals.set(row);
                  proven.set(row);
                });
      }
    }
  }

  /** Whether it is the sum, or for an average the mean, of the next audits on that side. */
  private boolean addsUp(int row, int side) {
    double own = firsts[row].doubleValue();
    boolean isMean = namedLikeOne.get(row) && RowNames.MEAN.matcher(name(row)).find();
    List<Integer> parts = new ArrayList<>();
    double sum = 0;
    for (int next = row + side;
        next >= 0 && next < lines.size() && (isMean || sum < own);
        next += side) {
      if (totals.get(next)) {
        continue;
      }
      parts.add(next);
      sum += firsts[next].doubleValue();
      int divisor = isMean ? parts.size() : 1;
      if ((parts.size() > 1 || isNamedAfter(row, next))
          && fits(firsts[row], sum / divisor, parts.size())
          && isSumOf(row, parts, divisor)) {
        parts.forEach(summed::set);
        lastSide = side;
        findBlockOfSubtotals(row, parts);
        return true;
      }
    }
    return false;
  }

  /**
   * Finds subtotals that stand together in one block. They show by adding up to the same total as
   * all the other rows.
   */
  private void findBlockOfSubtotals(int total, List<Integer> parts) {
    if (parts.size() < 2
        || 2 * parts.size() >= lines.size()
        || (total > 0 && total < lines.size() - 1)) {
      return;
    }
    Set<Integer> own = Set.copyOf(parts);
    List<Integer> others =
        IntStream.range(0, lines.size())
            .filter(row -> row != total && !totals.get(row) && !own.contains(row))
            .boxed()
            .toList();
    if (others.size() > parts.size() && isSumOf(total, others, 1)) {
      parts.stream().filter(row -> !vouchedFor.get(row)).forEach(totals::set);
    }
  }

  /** Finds the subtotal of a group that has only one audit. It repeats that audit's figures. */
  private OptionalInt findGroupOfOne() {
    return IntStream.range(0, summed.isEmpty() ? 0 : lines.size())
        .filter(
            row -> {
              int part = row + lastSide;
              return part >= 0
                  && part < lines.size()
                  && !vouchedFor.get(row)
                  && IntStream.of(row, part).noneMatch(each -> totals.get(each) || summed.get(each))
                  && (part + lastSide < 0
                      || part + lastSide >= lines.size()
                      || totals.get(part + lastSide))
                  && isSumOf(row, List.of(part), 1);
            })
        .findFirst();
  }

  /** As "North Water Total" is after the one audit of that client. */
  private boolean isNamedAfter(int row, int audit) {
    String rest =
        namedLikeOne.get(row) ? Texts.tidy(RowNames.WORD.matcher(name(row)).replaceAll(" ")) : "";
    return !rest.isEmpty() && !namedLikeOne.get(audit) && name(audit).contains(rest);
  }

  private boolean isSumOf(int row, List<Integer> parts, int divisor) {
    boolean isHinted =
        namedLikeOne.get(row)
            || totals.get(row)
            || (name(row).isEmpty() && !name(parts.getFirst()).isEmpty());
    int fitting = 0;
    int others = 0;
    for (Slot slot : sums) {
      BigDecimal stated = figure(row, slot);
      if (stated.signum() == 0) {
        continue;
      }
      if (fits(
          stated,
          parts.stream().mapToDouble(part -> figure(part, slot).doubleValue()).sum() / divisor,
          parts.size())) {
        fitting++;
      } else if (isHinted) {
        others++;
      } else {
        return false;
      }
    }
    return isHinted
        ? fitting > others
        : fitting >= PROOF && (parts.size() == 1 || reallyAdds(row, parts));
  }

  /**
   * Whether some column has figures from at least two of the rows. Rows that only fill each other's
   * blanks would add up by chance.
   */
  private boolean reallyAdds(int row, List<Integer> parts) {
    return sums.stream()
        .filter(slot -> figure(row, slot).signum() != 0)
        .anyMatch(
            slot -> parts.stream().filter(part -> figure(part, slot).signum() != 0).count() > 1);
  }

  /**
   * Whether the figures add up. The allowance for the rounding of the parts is at most a hundredth
   * of the whole.
   */
  private static boolean fits(BigDecimal stated, double sum, int parts) {
    double gap = Math.abs(stated.doubleValue() - sum);
    return gap <= 0.01 * Math.abs(sum)
        && gap <= stated.ulp().doubleValue() * (parts + 1) / 2 + 1e-9 * Math.abs(sum);
  }

  private String name(int row) {
    var name = new StringJoiner(" ");
    names.forEach(slot -> name.add(lines.get(row).text(slot.index())));
    return Texts.plain(names.isEmpty() ? lines.get(row).firstText() : name.toString());
  }

  /** What adds nothing to a sum counts as 0 here. A bad cell is reported when its row is read. */
  private BigDecimal figure(int row, Slot slot) {
    try {
      return slot.given(lines.get(row)).isPresent()
          ? slot.number(lines.get(row), cells)
          : BigDecimal.ZERO;
    } catch (UnreadableException badCell) {
      return BigDecimal.ZERO;
    }
  }
}
