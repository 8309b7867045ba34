package org.watertight.analysis.business;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/**
 * How far one assumption would have to move, all else staying, for the programme's net present
 * value to be zero.
 */
public record Tipping(Appraisal.Part part, double change) {
  private static final double HIGHEST_RATE = 2;

  /**
   * As shares of each part, the smallest first. A part that could not do it even by vanishing is
   * left out.
   */
  public static List<Tipping> of(Appraisal programme) {
    return programme.netPresentValue().value().stream()
        .boxed()
        .flatMap(
            value ->
                Arrays.stream(Appraisal.Part.values())
                    .filter(part -> programme.part(part).is(size -> size > 0))
                    .map(
                        part ->
                            new Tipping(
                                part,
                                (part.isCost() ? value : -value)
                                    / programme.part(part).value().orElseThrow())))
        .filter(tipping -> tipping.change >= -1)
        .sorted(Comparator.comparingDouble(tipping -> Math.abs(tipping.change)))
        .toList();
  }

  /** The same for all the benefits together, as where every measure saves less than it should. */
  public static OptionalDouble ofAllBenefits(Appraisal programme) {
    return programme.netPresentValue().over(programme.benefits()).value().stream()
        .map(share -> -share)
        .findFirst();
  }

  /**
   * The discount rate at which it is zero, which is the internal rate of return. Empty if no rate
   * from 0 to 200% does it.
   */
  public static OptionalDouble rateOfReturn(List<Appraisal.CashFlow> years) {
    UnivariateFunction value =
        rate ->
            IntStream.range(0, years.size())
                .mapToDouble(
                    before -> {
                      double capital = years.get(before).capital().value().orElse(Double.NaN);
                      return (years.get(before).net().value().orElse(Double.NaN) + capital)
                              / Math.pow(1 + rate, before + 1)
                          - capital / Math.pow(1 + rate, before);
                    })
                .sum();
    return value.value(0) > 0 && value.value(HIGHEST_RATE) < 0
        ? OptionalDouble.of(new BisectionSolver().solve(100, value, 0, HIGHEST_RATE))
        : OptionalDouble.empty();
  }
}
