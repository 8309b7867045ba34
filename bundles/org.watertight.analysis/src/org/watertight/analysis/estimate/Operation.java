package org.watertight.analysis.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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
      Kind kind, List<Estimate> operands, double value, Map<ErrorSource, Double> errors) {
    super(value, errors, Set.of());
    this.kind = kind;
    this.operands = operands;
  }

  static Estimate of(Kind kind, List<Estimate> operands) {
    int sources = 0;
    for (Estimate operand : operands) {
      if (!operand.isKnown()) {
        return Missing.among(operands);
      }
      sources += operand.errors.size();
    }
    double left = operands.get(0).value;
    double right = operands.get(1).value;
    if (kind == Kind.QUOTIENT && right == 0) {
      return new Missing(aboveZero(operands.get(1)));
    }
    double value = left;
    Map<ErrorSource, Double> errors =
        sources == 0 ? Map.of() : LinkedHashMap.newLinkedHashMap(sources);
    for (int i = 0; i < operands.size(); i++) {
      Estimate operand = operands.get(i);
      value = i == 0 ? value : kind.apply(value, operand.value);
      double slope = kind.slope(i, left, right);
      operand.errors.forEach((source, error) -> errors.merge(source, slope * error, Double::sum));
    }
    return new Operation(kind, operands, value, errors);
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
