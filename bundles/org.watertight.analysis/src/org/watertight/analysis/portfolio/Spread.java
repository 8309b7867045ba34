package org.watertight.analysis.portfolio;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The statistics of one metric over some audits. The mean is unweighted, as BENCHLEAK's are. */
public record Spread(
    int count,
    double mean,
    double least,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double most) {
  /** Empty if no audit has the metric. */
  public static Optional<Spread> of(Collection<AuditDigest> audits, Metric metric) {
    return of(audits.stream().flatMapToDouble(audit -> audit.value(metric).stream()));
  }

  /** Empty without values. */
  public static Optional<Spread> of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? Optional.empty()
        : Optional.of(
            new Spread(
                sorted.length,
                Arrays.stream(sorted).average().orElseThrow(),
                sorted[0],
                quantile(sorted, 0.25),
                quantile(sorted, 0.5),
                quantile(sorted, 0.75),
                sorted[sorted.length - 1]));
  }

  /** Interpolated, as a spreadsheet's PERCENTILE is. */
  public static double quantile(double[] sorted, double share) {
    double at = share * (sorted.length - 1);
    int below = (int) at;
    return sorted[below]
        + (at - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
  }
}
