package org.watertight.exchange;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.RowNames;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * Tells the rows that add up others from the audits. A name alone cannot: a system may be called
 * "Total Valley", and a total "All systems" or nothing at all. Ask for each row in turn.
 */
final class TotalRows {
  /** What a row is. A namesake is named like a total, but does not add up. */
  enum Kind {
    AUDIT,
    NAMESAKE,
    TOTAL
  }

  /** A row whose name says nothing must add up in so many columns. */
  private static final int PROOF = 3;

  private static final int LONGEST_GROUP = 500;

  private final List<Line> lines;
  private final CellReader cells;
  private final List<Slot> sums;
  private final List<Slot> names;
  private final List<Slot> conventions;
  private final List<Line> audits = new ArrayList<>();

  /**
   * Of the first column that adds up, before each audit and after the last. It spares reading the
   * other columns twice.
   */
  private final double[] running;

  private int groupStart;
  private int lastGroupStart;

  TotalRows(List<Line> lines, List<Slot> slots, CellReader cells) {
    this.lines = lines;
    this.cells = cells;
    sums = slots.stream().filter(Slot::addsUp).toList();
    names =
        slots.stream()
            .filter(slot -> slot.heading().column().name().matches("name|client|system"))
            .toList();
    conventions =
        slots.stream().filter(slot -> slot.heading().column().name().equals("convention")).toList();
    running = new double[lines.size() + 1];
  }

  Kind next(int index) {
    Line line = lines.get(index);
    // No total names a convention, so an exported audit may be called Total, or be a sum of others.
    boolean isVouchedFor =
        conventions.stream().anyMatch(slot -> line.given(slot.index()).isPresent());
    String name = isVouchedFor ? "" : name(line);
    boolean hasWord = RowNames.WORD.matcher(name).find();
    if (!isVouchedFor
        && (isCalledTotal(line)
            || addsUpAbove(line, name, hasWord)
            || addsUpBelow(index, hasWord))) {
      if (groupStart < audits.size()) {
        lastGroupStart = groupStart;
        groupStart = audits.size();
      }
      return Kind.TOTAL;
    }
    running[audits.size() + 1] = running[audits.size()] + first(line);
    audits.add(line);
    return hasWord ? Kind.NAMESAKE : Kind.AUDIT;
  }

  private boolean isCalledTotal(Line line) {
    return RowNames.WHOLE_NAME.matcher(Texts.plain(line.firstText())).matches();
  }

  private String name(Line line) {
    var name = new StringJoiner(" ");
    names.forEach(slot -> name.add(line.text(slot.index())));
    return Texts.plain(names.isEmpty() ? line.firstText() : name.toString());
  }

  private boolean addsUpAbove(Line line, String name, boolean hasWord) {
    int end = audits.size();
    if (end == 0 || sums.isEmpty()) {
      return false;
    }
    boolean isHinted = hasWord || (name.isEmpty() && !name(audits.getLast()).isEmpty());
    double own = first(line);
    int[] starts =
        isHinted
            ? IntStream.concat(
                    IntStream.of(groupStart, lastGroupStart, 0),
                    IntStream.range(Math.max(0, end - LONGEST_GROUP), end))
                .toArray()
            : new int[] {groupStart, lastGroupStart, 0};
    for (int start : starts) {
      int count = end - start;
      int divisor = hasWord && RowNames.MEAN.matcher(name).find() ? count : 1;
      boolean isGroup =
          count > 1 || (count == 1 && hasWord && isNamedAfter(name, audits.getLast()));
      boolean mayFit = own == 0 ? isHinted : isNear(own, (running[end] - running[start]) / divisor);
      if (isGroup && mayFit && addsUp(line, audits.subList(start, end), divisor, isHinted)) {
        return true;
      }
    }
    return false;
  }

  /** A total may also head its group, or the whole table. */
  private boolean addsUpBelow(int index, boolean hasWord) {
    if (sums.isEmpty() || (index > 0 && !hasWord)) {
      return false;
    }
    double own = first(lines.get(index));
    double sum = 0;
    List<Line> below = new ArrayList<>();
    for (int next = index + 1;
        next <= lines.size() && own > 0 && (sum < own || isNear(own, sum));
        next++) {
      boolean endsGroup =
          next == lines.size() || RowNames.WORD.matcher(name(lines.get(next))).find();
      if (endsGroup && below.size() > 1 && addsUp(lines.get(index), below, 1, hasWord)) {
        return true;
      }
      if (!endsGroup) {
        below.add(lines.get(next));
        sum += first(lines.get(next));
      }
    }
    return false;
  }

  /** As "North Water Total" is after the one audit of that client. */
  private boolean isNamedAfter(String name, Line audit) {
    String rest = Texts.tidy(RowNames.WORD.matcher(name).replaceAll(" "));
    return !rest.isEmpty() && name(audit).contains(rest);
  }

  private boolean addsUp(Line line, List<Line> parts, int divisor, boolean isHinted) {
    int fitting = 0;
    int others = 0;
    for (Slot slot : sums) {
      BigDecimal stated = figure(line, slot);
      if (stated.signum() != 0) {
        double sum =
            parts.stream().mapToDouble(part -> figure(part, slot).doubleValue()).sum() / divisor;
        double rounding = stated.ulp().doubleValue() * (parts.size() + 1) / 2;
        boolean fits =
            isNear(stated.doubleValue(), sum)
                && Math.abs(stated.doubleValue() - sum) <= rounding + 1e-9 * Math.abs(sum);
        fitting += fits ? 1 : 0;
        others += fits ? 0 : 1;
      }
    }
    return isHinted ? fitting > others : fitting >= PROOF && others == 0;
  }

  private static boolean isNear(double stated, double sum) {
    return Math.abs(stated - sum) <= 0.01 * Math.abs(stated);
  }

  private double first(Line line) {
    return sums.isEmpty() ? 0 : figure(line, sums.getFirst()).doubleValue();
  }

  /** What adds nothing to a sum counts as 0 here. A bad cell is reported when its row is read. */
  private BigDecimal figure(Line line, Slot slot) {
    try {
      return slot.given(line).isPresent() ? slot.number(line, cells) : BigDecimal.ZERO;
    } catch (UnreadableException badCell) {
      return BigDecimal.ZERO;
    }
  }
}
