package org.watertight.analysis.insight;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.estimate.ErrorSource;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Operation;
import org.watertight.analysis.estimate.Uncertainty;
import org.watertight.analysis.estimate.Variable;
import org.watertight.model.audit.CountryClass;

/**
 * Limits by replaying the formulas on normally distributed inputs. Unlike the ± limits, they show
 * the skew of a ratio.
 *
 * <p>Each error source draws from a stream of its own, made from the seed and the source's id. The
 * outcome therefore depends neither on the order of rows nor on the Java release.
 */
public final class Sampling {
  public static final int RUNS = 10_000;

  private static final double Z95 = 1.96;

  /** The median and the central 95% of the runs, in base units. */
  public record Spread(double low, double median, double high) {}

  private final long seed;
  private final Map<ErrorSource, Long> streams = new HashMap<>();
  private final Map<Estimate, double[]> figures = new HashMap<>();

  /** Takes all that it needs from the audit now, so that the runs may go on in another thread. */
  public Sampling(long seed, Collection<Estimate> results) {
    this.seed = seed;
    results.forEach(
        result ->
            result
                .errors()
                .keySet()
                .forEach(source -> streams.computeIfAbsent(source, this::streamSeed)));
  }

  /** Empty for a result that is not known, or that no stated limit touches. */
  public Optional<Spread> spread(Estimate result) {
    if (result.limit().orElse(0) == 0) {
      return Optional.empty();
    }
    double[] sorted = runs(result).clone();
    Arrays.sort(sorted);
    return Optional.of(
        new Spread(sorted[RUNS / 40], sorted[RUNS / 2], sorted[RUNS - 1 - RUNS / 40]));
  }

  /** The share of runs in each band. A run with negative losses counts as band A. */
  public Map<Band, Double> chances(Estimate ili, CountryClass country) {
    Map<Band, Double> chances = new EnumMap<>(Band.class);
    if (ili.limit().orElse(0) > 0 && country != CountryClass.NOT_GIVEN) {
      int[] counts = new int[Band.values().length];
      for (double run : runs(ili)) {
        counts[Band.of(run, country).orElse(Band.A).ordinal()]++;
      }
      Arrays.stream(Band.values())
          .forEach(band -> chances.put(band, counts[band.ordinal()] / (double) RUNS));
    }
    return chances;
  }

  private double[] runs(Estimate estimate) {
    double[] known = figures.get(estimate);
    if (known != null) {
      return known;
    }
    double[] runs = new double[RUNS];
    List<Estimate> operands = estimate.operands();
    if (estimate.isExact() || operands.isEmpty()) {
      Arrays.fill(runs, estimate.value().orElseThrow());
    } else {
      System.arraycopy(runs(operands.getFirst()), 0, runs, 0, RUNS);
    }
    if (estimate instanceof Operation operation && !estimate.isExact()) {
      for (Estimate operand : operands.subList(1, operands.size())) {
        double[] right = runs(operand);
        Arrays.setAll(runs, run -> operation.kind().apply(runs[run], right[run]));
      }
    } else if (estimate instanceof Variable variable) {
      variable.uncertainty().ifPresent(stated -> disturb(runs, stated));
      // Totals are used again and again; single rows are too many to keep.
      if (variable.place().isEmpty() && estimate.errors().size() > 2) {
        figures.put(estimate, runs);
      }
    }
    return runs;
  }

  private void disturb(double[] runs, Uncertainty stated) {
    // Random, unlike the newer generators, has its Gaussian algorithm fixed by specification.
    var random = new Random(streams.get(stated.source()));
    double deviation = stated.fraction() / Z95;
    Arrays.setAll(runs, run -> runs[run] * (1 + deviation * random.nextGaussian()));
  }

  private long streamSeed(ErrorSource source) {
    return UUID.nameUUIDFromBytes((seed + " " + source.id()).getBytes(StandardCharsets.UTF_8))
        .getLeastSignificantBits();
  }
}
