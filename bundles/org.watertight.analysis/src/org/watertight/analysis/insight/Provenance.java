package org.watertight.analysis.insight;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Variable;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Place;

/** Where the inputs behind some results have come from. */
public record Provenance(List<Variable> variables) {
  public static Provenance of(List<Estimate> results) {
    return new Provenance(Estimate.variablesBehind(results));
  }

  /** The figures that were typed or taken from a file. */
  public List<Quantity> entered() {
    return variables.stream().flatMap(variable -> entry(variable).stream()).distinct().toList();
  }

  /** The values that stand in for blank inputs, each once. */
  public List<Variable> defaults() {
    Set<String> named = new HashSet<>();
    return variables.stream()
        .filter(Provenance::isDefault)
        .filter(variable -> named.add(variable.place().map(Place::id).orElseGet(variable::label)))
        .toList();
  }

  public static boolean isDefault(Estimate figure) {
    return figure instanceof Variable variable
        && entry(variable).isEmpty()
        && (variable.formula().filter(Constant.class::isInstance).isPresent()
            ? variable.isAssumed() || variable.place().isPresent()
            : variable.isAssumed() && variable.place().isPresent());
  }

  private static Optional<Quantity> entry(Variable variable) {
    return variable
        .place()
        .flatMap(Place::quantity)
        .filter(quantity -> quantity.getValue() != null);
  }
}
