package org.watertight.analysis.night;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sudden and lasting changes of night flow: rises are likely bursts, and falls likely repairs. */
public final class NightFlowSteps {
  private static final int BEFORE = 7;
  private static final int LASTING = 3;
  private static final double LEAST_SHARE = 0.05;

  /**
   * A change counts as a step if it is this many times the median change from one night to the
   * next.
   */
  private static final double ABOVE_NOISE = 3;

  private static final int LEAST_DAYS_FOR_A_RISE = 180;

  private NightFlowSteps() {}

  /** The indexes of the first nights at the new level. The sign is 1 for rises and -1 for falls. */
  public static List<Integer> of(List<Nights.Night> nights, int sign) {
    double[] flows = nights.stream().mapToDouble(Nights.Night::flow).toArray();
    List<Integer> steps = new ArrayList<>();
    double noise =
        median(
            IntStream.range(1, flows.length).mapToDouble(i -> Math.abs(flows[i] - flows[i - 1])));
    int index = BEFORE;
    while (index + LASTING <= flows.length) {
      double level = median(Arrays.stream(flows, index - BEFORE, index));
      double least = Math.max(ABOVE_NOISE * noise, LEAST_SHARE * level);
      boolean isStep =
          Arrays.stream(flows, index, index + LASTING)
              .allMatch(flow -> sign * (flow - level) > least);
      if (isStep) {
        steps.add(index);
      }
      index += isStep ? BEFORE : 1;
    }
    return steps;
  }

  /** The rise in a year: one slope by least squares, with a new level after each repair. */
  public static OptionalDouble rise(List<Nights.Night> nights) {
    if (nights.size() < LEAST_DAYS_FOR_A_RISE) {
      return OptionalDouble.empty();
    }
    List<Integer> ends = new ArrayList<>(of(nights, -1));
    ends.add(nights.size());
    double products = 0;
    double squares = 0;
    int from = 0;
    for (int to : ends) {
      List<Nights.Night> run = nights.subList(from, to);
      double middle =
          run.stream().mapToLong(night -> night.date().toEpochDay()).average().orElseThrow();
      for (Nights.Night night : run) {
        products += (night.date().toEpochDay() - middle) * night.flow();
        squares += Math.pow(night.date().toEpochDay() - middle, 2);
      }
      from = to;
    }
    return OptionalDouble.of(365 * products / squares);
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
