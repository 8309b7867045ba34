package org.watertight.presentation;

import java.util.Optional;
import java.util.function.Function;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;

/** A result to explain, which can be found again after each edit. */
public record Subject(String label, Function<Results, Optional<Estimate>> in) {
  public static Subject of(Figure figure) {
    return new Subject(figure.label(), results -> Optional.of(results.get(figure)));
  }
}
