package org.watertight.analysis.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The weighted mean of two or three estimates of one figure that has the least variance. Where they
 * share no input, each weight is 1 / limit².
 */
public final class LeastVariance {
  private LeastVariance() {}

  /** No weight is negative, so the mean lies among the estimates. */
  public static Estimate mean(List<Estimate> estimates) {
    return switch (estimates.size()) {
      case 2 -> ofTwo(estimates.get(0), estimates.get(1));
      case 3 -> ofThree(estimates.get(0), estimates.get(1), estimates.get(2));
      default -> throw new IllegalArgumentException(estimates.size() + " estimates");
    };
  }

  private static Estimate ofTwo(Estimate one, Estimate other) {
    Estimate gap = one.minus(other);
    double weight =
        variance(gap) == 0 ? 0.5 : Math.clamp(-covariance(gap, other) / variance(gap), 0, 1);
    return weight(weight).times(one).plus(weight(1 - weight).times(other));
  }

  /**
   * The mean is c + x(a − c) + y(b − c), and its variance is least where both of its derivatives
   * are zero.
   */
  private static Estimate ofThree(Estimate a, Estimate b, Estimate c) {
    Estimate first = a.minus(c);
    Estimate second = b.minus(c);
    double shared = covariance(first, second);
    double determinant = variance(first) * variance(second) - shared * shared;
    double x =
        (shared * covariance(second, c) - variance(second) * covariance(first, c)) / determinant;
    double y =
        (shared * covariance(first, c) - variance(first) * covariance(second, c)) / determinant;
    if (x >= 0 && y >= 0 && x + y <= 1) {
      return Estimate.sum(
          List.of(weight(x).times(a), weight(y).times(b), weight(1 - x - y).times(c)));
    }
    // A weight would be negative, so the best mean leaves one estimate out.
    return Stream.of(ofTwo(a, b), ofTwo(a, c), ofTwo(b, c))
        .min(Comparator.comparingDouble(LeastVariance::variance))
        .orElseThrow();
  }

  private static double variance(Estimate estimate) {
    return Math.pow(estimate.limit().orElseThrow(), 2);
  }

  private static double covariance(Estimate one, Estimate other) {
    return (variance(one) + variance(other) - variance(one.minus(other))) / 2;
  }

  private static Constant weight(double weight) {
    return new Constant(weight, () -> Math.round(100 * weight) + "%");
  }
}
