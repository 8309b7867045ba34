package org.watertight.presentation.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Operation;
import org.watertight.analysis.estimate.Variable;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.presentation.format.Formats;

/** One line of a derivation: a named figure, its formula with the numbers, and what it rests on. */
public record DerivationStep(Variable variable) {
  private static final int MOST_TERMS = 12;

  /** Empty for a figure that is not known. */
  public static Optional<DerivationStep> of(Estimate estimate) {
    return estimate instanceof Variable variable
        ? Optional.of(new DerivationStep(variable))
        : Optional.empty();
  }

  /** The named figures in the formula, in its order. An input has none. */
  public List<DerivationStep> parts() {
    Set<Variable> parts = new LinkedHashSet<>();
    variable.formula().ifPresent(formula -> collect(formula, parts));
    return parts.stream().map(DerivationStep::new).toList();
  }

  /** Such as "6,117 Ml − 5,280 Ml"; empty for an input. */
  public String numbers(Formats formats) {
    return variable
        .formula()
        .map(
            formula ->
                write(
                    formula,
                    part -> {
                      String number = formats.withUnit(part, part.measure());
                      return number.startsWith("-") ? "(" + number + ")" : number;
                    }))
        .orElse("");
  }

  /** Such as "system input − authorised consumption"; empty for an input. */
  public String words() {
    return variable
        .formula()
        .map(formula -> write(formula, part -> Texts.uncapitalise(part.label())))
        .orElse("");
  }

  private static void collect(Estimate estimate, Set<Variable> parts) {
    if (estimate instanceof Variable part) {
      parts.add(part);
    } else {
      estimate.operands().forEach(operand -> collect(operand, parts));
    }
  }

  private static String write(Estimate estimate, Function<Variable, String> part) {
    return switch (estimate) {
      case Variable named -> part.apply(named);
      case Constant constant -> constant.text();
      case Operation operation -> write(operation, part);
      case Missing missing -> Formats.NONE;
    };
  }

  private static String write(Operation operation, Function<Variable, String> part) {
    List<Estimate> operands = operation.operands();
    List<String> terms = new ArrayList<>();
    for (Estimate operand : operands.subList(0, Math.min(operands.size(), MOST_TERMS))) {
      String term = write(operand, part);
      boolean bracket =
          operand instanceof Operation inner
              && needsBrackets(operation.kind(), inner.kind(), terms.isEmpty());
      terms.add(bracket ? "(" + term + ")" : term);
    }
    if (operands.size() > MOST_TERMS) {
      terms.add(Labels.text("figures.step.more", operands.size() - MOST_TERMS));
    }
    return String.join(
        switch (operation.kind()) {
          case SUM -> " + ";
          case DIFFERENCE -> " − ";
          case PRODUCT -> " × ";
          case QUOTIENT -> " ÷ ";
          case POWER -> " ^ ";
          case LOGARITHM -> ", " + Labels.text("figures.step.logarithm") + " ";
        },
        terms);
  }

  private static boolean needsBrackets(
      Operation.Kind outer, Operation.Kind inner, boolean isFirst) {
    boolean innerAdds = inner == Operation.Kind.SUM || inner == Operation.Kind.DIFFERENCE;
    return switch (outer) {
      case SUM -> false;
      case DIFFERENCE -> innerAdds && !isFirst;
      case PRODUCT -> innerAdds;
      case QUOTIENT -> innerAdds || !isFirst;
      case POWER, LOGARITHM -> true;
    };
  }
}
