package org.watertight.analysis.estimate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;

/**
 * A value in base units with its 95% limit, or the list of inputs that it still needs.
 *
 * <p>Each estimate carries, per source of error, the derivative times that source's limit. An input
 * that is used twice therefore counts once.
 */
public abstract sealed class Estimate permits Constant, Missing, Operation, Variable {
  final double value;
  final Errors errors;

  /** Whether any input behind it counts as exact. A search for those stops where none does. */
  final boolean hasExactInput;

  Estimate(double value, Errors errors, boolean hasExactInput) {
    this.value = value;
    this.errors = errors;
    this.hasExactInput = hasExactInput;
  }

  /** The sum of all terms, of which there is at least one. It needs whatever any of them needs. */
  public static Estimate sum(List<Estimate> terms) {
    return terms.size() == 1 ? terms.getFirst() : Operation.ofTerms(List.copyOf(terms));
  }

  /** The sum of those terms that are known. With none, it is missing and never zero. */
  public static Estimate sumOfKnown(List<Estimate> terms, Need otherwise) {
    List<Estimate> known = new ArrayList<>(terms.size());
    for (Estimate term : terms) {
      if (term.isKnown()) {
        known.add(term);
      }
    }
    return known.isEmpty() ? new Missing(otherwise) : sum(known);
  }

  /** The sum of the known figures that these rows give. */
  public static <R> Estimate sumOfKnown(
      List<R> rows, Function<? super R, Estimate> term, Need otherwise) {
    if (rows.isEmpty()) {
      return new Missing(otherwise);
    }
    List<Estimate> terms = new ArrayList<>(rows.size());
    rows.forEach(row -> terms.add(term.apply(row)));
    return sumOfKnown(terms, otherwise);
  }

  public final boolean isKnown() {
    return !(this instanceof Missing);
  }

  public Set<Need> needs() {
    return Set.of();
  }

  public final OptionalDouble value() {
    return isKnown() ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Whether it is known and passes the test. */
  public final boolean is(DoublePredicate test) {
    return isKnown() && test.test(value);
  }

  /** The half-width of the 95% interval. Inputs without a stated limit count as exact. */
  public final OptionalDouble limit() {
    return isKnown() ? OptionalDouble.of(errors.limit()) : OptionalDouble.empty();
  }

  /** By the normal distribution that its limit implies. Empty where no input has a limit. */
  public final OptionalDouble chanceBelow(double threshold) {
    return limit().stream()
        .filter(limit -> limit > 0)
        .map(
            limit ->
                new NormalDistribution(null, value, limit / 1.96).cumulativeProbability(threshold))
        .findFirst();
  }

  /** The named figures that these were calculated from, however indirectly, each once. */
  public static List<Variable> variablesBehind(List<Estimate> estimates) {
    List<Variable> found = new ArrayList<>();
    Set<Estimate> seen = new HashSet<>();
    for (var waiting = new ArrayDeque<>(estimates); !waiting.isEmpty(); ) {
      Estimate next = waiting.pop();
      if (seen.add(next)) {
        if (next instanceof Variable variable) {
          found.add(variable);
        }
        waiting.addAll(next.operands());
      }
    }
    return found;
  }

  /** What each source adds to the limit, with its sign. */
  public final Map<ErrorSource, Double> errors() {
    return errors.toMap();
  }

  /** Whether no stated limit bears on it. */
  public final boolean isExact() {
    return errors.isEmpty();
  }

  /** What this was calculated from, directly. */
  public abstract List<Estimate> operands();

  /** The inputs behind any of these that count as exact, because no stated limit covers them. */
  public static Set<Variable> exactInputs(List<Estimate> estimates) {
    Set<Variable> inputs = new LinkedHashSet<>();
    Set<Estimate> seen = new HashSet<>();
    estimates.forEach(estimate -> estimate.collectExactInputs(inputs, seen));
    return inputs;
  }

  /**
   * Whether this very figure was assumed, and neither measured nor worked out from measurements.
   */
  public final boolean isAssumed() {
    return this instanceof Variable variable && variable.assumption().isPresent();
  }

  /**
   * The assumed values behind any of these that have no limit, and so are left out of their ranges.
   */
  public static Set<ErrorSource.Assumed> exactAssumptions(List<Estimate> estimates) {
    return variablesBehind(estimates).stream()
        .filter(variable -> variable.uncertainty().isEmpty())
        .flatMap(variable -> variable.assumption().stream())
        .collect(Collectors.toSet());
  }

  private void collectExactInputs(Set<Variable> inputs, Set<Estimate> seen) {
    if (!hasExactInput) {
      return;
    }
    if (this instanceof Variable variable) {
      if (!seen.add(this)) {
        return;
      }
      if (variable.formula().isEmpty()) {
        inputs.add(variable);
      }
    }
    List<Estimate> operands = operands();
    for (int i = 0; i < operands.size(); i++) {
      operands.get(i).collectExactInputs(inputs, seen);
    }
  }

  public final Estimate plus(Estimate other) {
    return Operation.of(Operation.Kind.SUM, this, other);
  }

  public final Estimate minus(Estimate other) {
    return Operation.of(Operation.Kind.DIFFERENCE, this, other);
  }

  public final Estimate times(Estimate other) {
    return Operation.of(Operation.Kind.PRODUCT, this, other);
  }

  public final Estimate over(Estimate other) {
    return Operation.of(Operation.Kind.QUOTIENT, this, other);
  }

  public final Estimate toThe(Estimate exponent) {
    return Operation.of(Operation.Kind.POWER, this, exponent);
  }

  /** Both must be above zero, and the base must not be 1. */
  public final Estimate logarithm(Estimate base) {
    return Operation.of(Operation.Kind.LOGARITHM, this, base);
  }

  /** For an item that adds nothing when it is not given. */
  public final Estimate plusIfKnown(Estimate other) {
    return other.isKnown() ? plus(other) : this;
  }

  public final Estimate minusIfKnown(Estimate other) {
    return other.isKnown() ? minus(other) : this;
  }

  /** Zero in place of a figure that is below it. One that is missing stays so. */
  public final Estimate atLeastZero() {
    return is(size -> size < 0) ? Constant.ZERO : this;
  }

  public final Estimate or(Estimate fallback) {
    return isKnown() ? this : fallback;
  }

  /** Makes this a step of its own in a derivation. The label is made only if it is shown. */
  public final Estimate named(Supplier<String> label, Measure measure) {
    return isKnown() ? new Variable(label, measure, value, this, null, null) : this;
  }

  /** The same, by the key of a label and the values for that. */
  public final Estimate named(String key, Measure measure, Object... values) {
    return named(() -> Labels.text(key, values), measure);
  }
}
