package org.watertight.analysis.estimate;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What each source of error adds to a limit, with its sign, in the order that the sources were met.
 * An audit makes hundreds of these, so they are bare arrays that never change and can be shared.
 */
final class Errors {
  static final Errors NONE = new Errors(new ErrorSource[0], new double[0]);

  /** Up to so many comparisons, searching costs less than building an index. */
  private static final int MOST_SEARCHED = 1024;

  private final ErrorSource[] sources;
  private final double[] sizes;

  private Errors(ErrorSource[] sources, double[] sizes) {
    this.sources = sources;
    this.sizes = sizes;
  }

  static Errors of(ErrorSource source, double size) {
    return new Errors(new ErrorSource[] {source}, new double[] {size});
  }

  /** The errors of a sum. The time that this takes grows only in step with the number of terms. */
  static Errors ofSum(List<Estimate> terms) {
    if (terms.size() > 8) {
      Map<ErrorSource, Double> all = new LinkedHashMap<>();
      terms.forEach(term -> term.errors.addTo(all));
      return new Errors(
          all.keySet().toArray(ErrorSource[]::new),
          all.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
    Errors sum = NONE;
    for (Estimate term : terms) {
      sum = sum.combine(1, term.errors, 1);
    }
    return sum;
  }

  boolean isEmpty() {
    return sizes.length == 0;
  }

  double limit() {
    double squares = 0;
    for (double size : sizes) {
      squares += size * size;
    }
    return Math.sqrt(squares);
  }

  /**
   * The errors of a result with two operands: each operand's errors, times the result's derivative
   * by that operand.
   */
  Errors combine(double slope, Errors others, double theirSlope) {
    if (others.isEmpty()) {
      return scaled(slope);
    }
    if (isEmpty()) {
      return others.scaled(theirSlope);
    }
    int own = sizes.length;
    ErrorSource[] met = new ErrorSource[own + others.sizes.length];
    double[] sums = new double[met.length];
    for (int i = 0; i < own; i++) {
      met[i] = sources[i];
      sums[i] = slope * sizes[i];
    }
    Map<ErrorSource, Integer> index = own * others.sizes.length > MOST_SEARCHED ? index() : null;
    int count = own;
    for (int i = 0; i < others.sizes.length; i++) {
      ErrorSource source = others.sources[i];
      int at = index != null ? index.getOrDefault(source, -1) : search(source);
      if (at < 0) {
        at = count++;
        met[at] = source;
      }
      sums[at] += theirSlope * others.sizes[i];
    }
    return count == met.length
        ? new Errors(met, sums)
        : new Errors(
            count == own ? sources : Arrays.copyOf(met, count), Arrays.copyOf(sums, count));
  }

  Map<ErrorSource, Double> toMap() {
    Map<ErrorSource, Double> map = LinkedHashMap.newLinkedHashMap(sizes.length);
    addTo(map);
    return Collections.unmodifiableMap(map);
  }

  private void addTo(Map<ErrorSource, Double> map) {
    for (int i = 0; i < sizes.length; i++) {
      map.merge(sources[i], sizes[i], Double::sum);
    }
  }

  private Errors scaled(double slope) {
    if (slope == 1 || isEmpty()) {
      return this;
    }
    double[] scaled = new double[sizes.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = slope * sizes[i];
    }
    return new Errors(sources, scaled);
  }

  private int search(ErrorSource source) {
    for (int i = 0; i < sources.length; i++) {
      if (source == sources[i] || source.equals(sources[i])) {
        return i;
      }
    }
    return -1;
  }

  private Map<ErrorSource, Integer> index() {
    Map<ErrorSource, Integer> index = HashMap.newHashMap(sources.length);
    for (int i = 0; i < sources.length; i++) {
      index.put(sources[i], i);
    }
    return index;
  }
}
