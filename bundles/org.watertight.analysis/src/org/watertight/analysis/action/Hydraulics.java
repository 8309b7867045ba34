package org.watertight.analysis.action;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.watertight.analysis.night.Series;
import org.watertight.model.audit.Control;

/**
 * A zone's day under another inlet pressure, as PRESMAC has it. Head loss to each point is K times
 * the flow squared.
 */
public final class Hydraulics {
  private static final int HOURS = Series.HOURS_A_DAY;
  private static final int HALVINGS = 50;

  /** One hour, in base units. The leakage is the part of the flow that follows pressure. */
  public record State(double inlet, double flow, double leakage, double average, double critical) {}

  private final List<State> now;
  private final double averageRise;
  private final double criticalRise;
  private final double n1;

  /** Each rise is the height of the ground at a point of the zone, above that at the inlet. */
  Hydraulics(List<State> now, double averageRise, double criticalRise, double n1) {
    this.now = now;
    this.averageRise = averageRise;
    this.criticalRise = criticalRise;
    this.n1 = n1;
  }

  /**
   * The hour's state under this inlet pressure, or under today's if that is lower, since a valve
   * cannot raise the pressure.
   */
  State at(int hour, double setting) {
    State was = now.get(hour);
    if (setting >= was.inlet) {
      return was;
    }
    double flow =
        solve(
            was.flow - was.leakage,
            was.flow,
            tried -> tried >= was.flow - was.leakage + state(was, setting, tried).leakage);
    return state(was, setting, flow);
  }

  /**
   * The lowest inlet pressure that keeps the critical point at its minimum. Call it only for an
   * hour in which that point reaches the minimum today.
   */
  double lowest(int hour, double minimum) {
    return solve(0, now.get(hour).inlet, setting -> at(hour, setting).critical >= minimum);
  }

  /** The setting of each hour. */
  Map<Control, double[]> settings(double minimum) {
    double[] needed =
        IntStream.range(0, HOURS).mapToDouble(hour -> lowest(hour, minimum)).toArray();
    double[] fixed = new double[HOURS];
    Arrays.fill(fixed, Arrays.stream(needed).max().orElseThrow());
    return new EnumMap<>(
        Map.of(
            Control.FIXED,
            fixed,
            Control.TIME_MODULATED,
            twoSettings(needed, fixed),
            Control.FLOW_MODULATED,
            needed));
  }

  /** Tries every run of hours for the lower setting, over midnight too. */
  private double[] twoSettings(double[] needed, double[] fixed) {
    Map<List<Double>, Double> flows = new HashMap<>();
    double[] best = fixed;
    double least = Double.MAX_VALUE;
    for (int start = 0; start < HOURS; start++) {
      double low = 0;
      for (int length = 1; length < HOURS; length++) {
        low = Math.max(low, needed[(start + length - 1) % HOURS]);
        double[] tried = fixed.clone();
        for (int i = 0; i < length; i++) {
          tried[(start + i) % HOURS] = low;
        }
        double total =
            IntStream.range(0, HOURS)
                .mapToDouble(
                    hour ->
                        flows.computeIfAbsent(
                            List.of((double) hour, tried[hour]), key -> at(hour, tried[hour]).flow))
                .sum();
        if (total < least) {
          least = total;
          best = tried;
        }
      }
    }
    return best;
  }

  private State state(State was, double inlet, double flow) {
    double friction = Math.pow(flow / was.flow, 2);
    double average = inlet - averageRise - friction * (was.inlet - averageRise - was.average);
    return new State(
        inlet,
        flow,
        was.leakage * Math.pow(Math.max(0, average) / was.average, n1),
        average,
        inlet - criticalRise - friction * (was.inlet - criticalRise - was.critical));
  }

  /**
   * Finds the least value that passes the test, by bisection. Plain iteration could swing between
   * two values for ever.
   */
  private static double solve(double from, double to, DoublePredicate isEnough) {
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (isEnough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
