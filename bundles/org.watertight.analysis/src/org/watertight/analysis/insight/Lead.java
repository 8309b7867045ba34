package org.watertight.analysis.insight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.watertight.analysis.estimate.ErrorSource;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Variable;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/**
 * An input worth measuring better, or a group that shares one error source.
 *
 * @param share its part of the variance of the result, from 0 to 1
 * @param limitIfHalved the result's limit if a test halved this input's limit
 * @param limitIfExact the result's limit if this input had no error: the most that a test can gain
 */
public record Lead(List<Variable> inputs, double share, double limitIfHalved, double limitIfExact) {
  /** Largest share first. Inputs that cancel out of the result are left out. */
  public static List<Lead> rank(Estimate result) {
    Map<ErrorSource, List<Variable>> inputs = new HashMap<>();
    collect(result, inputs, new HashSet<>());
    double variance = Math.pow(result.limit().orElse(0), 2);
    List<Lead> leads = new ArrayList<>();
    result
        .errors()
        .forEach(
            (source, error) -> {
              double part = error * error;
              if (part > 1e-18 * variance) {
                leads.add(
                    new Lead(
                        inputs.get(source),
                        part / variance,
                        Math.sqrt(variance - 0.75 * part),
                        Math.sqrt(Math.max(0, variance - part))));
              }
            });
    leads.sort(Comparator.comparingDouble(Lead::share).reversed());
    return leads;
  }

  public String label() {
    Variable first = inputs.getFirst();
    if (first.uncertainty().orElseThrow().source() instanceof ErrorSource.Assumed) {
      return inputs.size() == 1
          ? Labels.text("figures.lead.assumed", first.label())
          : Labels.text("figures.lead.assumed-for-several", first.label(), inputs.size() - 1);
    }
    return inputs.size() == 1
        ? first.label()
        : Labels.text(
            "figures.lead.shared",
            Texts.tidy(place().flatMap(Place::quantity).orElseThrow().getErrorSource()),
            inputs.size());
  }

  /** Empty for an assumption that has no field, such as the leakage outside the zones. */
  public Optional<Place> place() {
    return inputs.getFirst().place();
  }

  private static void collect(
      Estimate estimate, Map<ErrorSource, List<Variable>> inputs, Set<Estimate> seen) {
    if (estimate.isExact() || !seen.add(estimate)) {
      return;
    }
    if (estimate instanceof Variable variable) {
      variable
          .uncertainty()
          .ifPresent(
              stated ->
                  inputs
                      .computeIfAbsent(stated.source(), source -> new ArrayList<>())
                      .add(variable));
    }
    estimate.operands().forEach(operand -> collect(operand, inputs, seen));
  }
}
