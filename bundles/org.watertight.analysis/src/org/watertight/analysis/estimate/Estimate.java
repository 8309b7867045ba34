package org.watertight.analysis.estimate;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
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
  final Map<ErrorSource, Double> errors;
  private final Set<Need> needs;

  Estimate(double value, Map<ErrorSource, Double> errors, Set<Need> needs) {
    this.value = value;
    this.errors = errors;
    this.needs = needs;
  }

  /** The sum of all terms, of which there is at least one. It needs whatever any of them needs. */
  public static Estimate sum(List<Estimate> terms) {
    return terms.size() == 1
        ? terms.getFirst()
        : Operation.of(Operation.Kind.SUM, List.copyOf(terms));
  }

  /** The sum of those terms that are known. With none, it is missing and never zero. */
  public static Estimate sumOfKnown(List<Estimate> terms, Need otherwise) {
    List<Estimate> known = terms.stream().filter(Estimate::isKnown).toList();
    return known.isEmpty() ? new Missing(otherwise) : sum(known);
  }

  public final boolean isKnown() {
    return needs.isEmpty();
  }

  public final Set<Need> needs() {
    return needs;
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
    double squares = 0;
    for (double error : errors.values()) {
      squares += error * error;
    }
    return isKnown() ? OptionalDouble.of(Math.sqrt(squares)) : OptionalDouble.empty();
  }

  /** What each source adds to the limit, with its sign. */
  public final Map<ErrorSource, Double> errors() {
    return Collections.unmodifiableMap(errors);
  }

  /** What this was calculated from, directly. */
  public abstract List<Estimate> operands();

  /** The inputs that count as exact, because no stated limit covers them. */
  public final Set<Variable> exactInputs() {
    Set<Variable> inputs = new LinkedHashSet<>();
    collectExactInputs(inputs, new HashSet<>());
    return inputs;
  }

  private void collectExactInputs(Set<Variable> inputs, Set<Estimate> seen) {
    if (this instanceof Variable variable) {
      if (variable.uncertainty().isPresent() || !seen.add(this)) {
        return;
      }
      if (variable.formula().isEmpty() && variable.measure() != Measure.DAYS) {
        inputs.add(variable);
      }
    }
    for (Estimate operand : operands()) {
      operand.collectExactInputs(inputs, seen);
    }
  }

  public final Estimate plus(Estimate other) {
    return sum(List.of(this, other));
  }

  public final Estimate minus(Estimate other) {
    return Operation.of(Operation.Kind.DIFFERENCE, List.of(this, other));
  }

  public final Estimate times(Estimate other) {
    return Operation.of(Operation.Kind.PRODUCT, List.of(this, other));
  }

  public final Estimate over(Estimate other) {
    return Operation.of(Operation.Kind.QUOTIENT, List.of(this, other));
  }

  public final Estimate toThe(Estimate exponent) {
    return Operation.of(Operation.Kind.POWER, List.of(this, exponent));
  }

  /** Both must be above zero, and the base must not be 1. */
  public final Estimate logarithm(Estimate base) {
    return Operation.of(Operation.Kind.LOGARITHM, List.of(this, base));
  }

  /** For an item that adds nothing when it is not given. */
  public final Estimate plusIfKnown(Estimate other) {
    return other.isKnown() ? plus(other) : this;
  }

  public final Estimate minusIfKnown(Estimate other) {
    return other.isKnown() ? minus(other) : this;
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
