package org.watertight.analysis.estimate;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Measure;

/** A known figure with a name: an input, or a step that a formula gives. */
public final class Variable extends Estimate {
  private final Supplier<String> label;
  private final Measure measure;
  private final @Nullable Estimate formula;
  private final @Nullable Place place;
  private final @Nullable Uncertainty uncertainty;

  Variable(
      Supplier<String> label,
      Measure measure,
      double value,
      @Nullable Estimate formula,
      @Nullable Place place,
      @Nullable Uncertainty uncertainty) {
    super(value, errors(value, formula, uncertainty));
    this.label = label;
    this.measure = measure;
    this.formula = formula;
    this.place = place;
    this.uncertainty = uncertainty;
  }

  /** The field as it was entered, or missing. */
  public static Estimate input(EObject owner, Field field) {
    Place place = Place.of(owner, field);
    Quantity quantity = field.in(owner).orElse(null);
    if (quantity == null || quantity.getValue() == null) {
      return new Missing(new Need(field.labelKey(), place));
    }
    Measure measure =
        Audits.unit(quantity).dimension() == Dimension.VOLUME ? Measure.VOLUME : field.measure();
    return new Variable(
        place::label,
        measure,
        Audits.baseValue(quantity).orElseThrow(),
        null,
        place,
        Uncertainty.of(quantity, place).orElse(null));
  }

  /**
   * The field as it was entered, or else what the formula gives for it. A limit stated on the blank
   * field then applies to that result as a whole, so twelve months do not average it away.
   */
  public static Estimate inputOr(EObject owner, Field field, Estimate formula) {
    if (field.isGiven(owner) || !formula.isKnown()) {
      return input(owner, field);
    }
    Place place = Place.of(owner, field);
    return new Variable(
        place::label,
        field.measure(),
        formula.value,
        formula,
        place,
        field.in(owner).flatMap(quantity -> Uncertainty.of(quantity, place)).orElse(null));
  }

  /** An exact input that is not typed as a number, such as the days between two dates. */
  public static Variable implied(
      Supplier<String> label, Measure measure, double value, Place place) {
    return new Variable(label, measure, value, null, place, null);
  }

  private static Errors errors(
      double value, @Nullable Estimate formula, @Nullable Uncertainty uncertainty) {
    Errors inherited = formula == null ? Errors.NONE : formula.errors;
    return uncertainty == null
        ? inherited
        : inherited.combine(1, Errors.of(uncertainty.source(), value * uncertainty.fraction()), 1);
  }

  public String label() {
    return label.get();
  }

  public Measure measure() {
    return measure;
  }

  public Optional<Estimate> formula() {
    return Optional.ofNullable(formula);
  }

  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  public Optional<Uncertainty> uncertainty() {
    return Optional.ofNullable(uncertainty);
  }

  @Override
  public List<Estimate> operands() {
    Estimate step = formula;
    return step == null ? List.of() : List.of(step);
  }
}
