package org.watertight.analysis.estimate;

import java.util.List;
import java.util.Optional;

/** One step of arithmetic. Only a sum takes more than two operands. */
public final class Operation extends Estimate {
  /** The operations, each with its derivative. */
  public enum Kind {
    SUM,
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    POWER,
    /** Of the first operand, to the base of the second. */
    LOGARITHM;

    public double apply(double left, double right) {
      return switch (this) {
        case SUM -> left + right;
        // What rounding leaves of two equal figures is nothing, and must not look like a loss.
        case DIFFERENCE -> Math.abs(left - right) <= 1e-13 * Math.abs(left) ? 0 : left - right;
        case PRODUCT -> left * right;
        case QUOTIENT -> left / right;
        // A sampled pressure can fall below zero, where nothing leaks.
        case POWER -> Math.pow(Math.max(0, left), right);
        case LOGARITHM ->
            Math.log(Math.max(Double.MIN_NORMAL, left))
                / Math.log(Math.max(Double.MIN_NORMAL, right));
      };
    }

    private double slope(int operand, double left, double right) {
      return switch (this) {
        case SUM -> 1;
        case DIFFERENCE -> operand == 0 ? 1 : -1;
        case PRODUCT -> operand == 0 ? right : left;
        case QUOTIENT -> operand == 0 ? 1 / right : -left / (right * right);
        case POWER ->
            operand == 0
                ? right * Math.pow(left, right - 1)
                : Math.pow(left, right) * Math.log(left);
        case LOGARITHM -> (operand == 0 ? 1 / left : -apply(left, right) / right) / Math.log(right);
      };
    }
  }

  private final Kind kind;
  private final List<Estimate> operands;

  private Operation(
      Kind kind, List<Estimate> operands, double value, Errors errors, boolean hasExactInput) {
    super(value, errors, hasExactInput);
    this.kind = kind;
    this.operands = operands;
  }

  static Estimate of(Kind kind, Estimate left, Estimate right) {
    if (!left.isKnown() || !right.isKnown()) {
      return left.isKnown() ? right : right.isKnown() ? left : Missing.among(List.of(left, right));
    }
    if (kind == Kind.QUOTIENT && right.value == 0) {
      return new Missing(aboveZero(right));
    }
    return new Operation(
        kind,
        List.of(left, right),
        kind.apply(left.value, right.value),
        left.errors.combine(
            kind.slope(0, left.value, right.value),
            right.errors,
            kind.slope(1, left.value, right.value)),
        left.hasExactInput || right.hasExactInput);
  }

  static Estimate ofTerms(List<Estimate> terms) {
    double value = 0;
    boolean hasExactInput = false;
    for (Estimate term : terms) {
      if (!term.isKnown()) {
        return Missing.among(terms);
      }
      value += term.value;
      hasExactInput |= term.hasExactInput;
    }
    return new Operation(Kind.SUM, terms, value, Errors.ofSum(terms), hasExactInput);
  }

  private static Need aboveZero(Estimate divisor) {
    if (divisor instanceof Variable variable) {
      return new Need("figures.need.above-zero", List.of(variable.label()), variable.place());
    }
    return divisor.operands().stream()
        .filter(operand -> operand.value == 0)
        .findFirst()
        .map(Operation::aboveZero)
        .orElse(new Need("figures.need.divisor", Optional.empty()));
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public List<Estimate> operands() {
    return operands;
  }
}
