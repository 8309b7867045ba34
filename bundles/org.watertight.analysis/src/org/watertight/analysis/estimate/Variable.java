package org.watertight.analysis.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
  private static final Missing NO_FORMULA = Missing.among(List.of());

  /** Absent for an input, which is named after its place. */
  private final @Nullable Supplier<String> label;

  private final Measure measure;
  private final @Nullable Estimate formula;
  private final @Nullable Place place;
  private final @Nullable Uncertainty uncertainty;
  private final ErrorSource.@Nullable Assumed assumption;

  Variable(
      @Nullable Supplier<String> label,
      Measure measure,
      double value,
      @Nullable Estimate formula,
      @Nullable Place place,
      @Nullable Uncertainty uncertainty) {
    this(label, measure, value, formula, place, uncertainty, null);
  }

  private Variable(
      @Nullable Supplier<String> label,
      Measure measure,
      double value,
      @Nullable Estimate formula,
      @Nullable Place place,
      @Nullable Uncertainty uncertainty,
      ErrorSource.@Nullable Assumed assumption) {
    super(
        value,
        errors(value, formula, uncertainty),
        uncertainty == null && (formula == null ? measure != Measure.DAYS : formula.hasExactInput));
    this.label = label;
    this.measure = measure;
    this.formula = formula;
    this.place = place;
    this.uncertainty = uncertainty;
    this.assumption = assumption;
  }

  /** The field as it was entered, or missing. */
  public static Estimate input(EObject owner, Field field) {
    return inputOr(owner, field, NO_FORMULA);
  }

  /**
   * The field as it was entered, or else what the formula gives for it. A limit stated on the blank
   * field then applies to the formula's whole result. Otherwise the errors of twelve months would
   * average it away.
   */
  public static Estimate inputOr(EObject owner, Field field, Estimate formula) {
    Place place = Place.of(owner, field);
    Quantity quantity = field.in(owner).orElse(null);
    Uncertainty stated = quantity == null ? null : Uncertainty.of(quantity, place).orElse(null);
    if (quantity != null && quantity.getValue() != null) {
      Measure measure =
          Audits.unit(quantity).dimension() == Dimension.VOLUME ? Measure.VOLUME : field.measure();
      return new Variable(
          null, measure, Audits.baseValue(quantity).orElseThrow(), null, place, stated);
    }
    return formula.isKnown()
        ? new Variable(null, field.measure(), formula.value, formula, place, stated)
        : new Missing(new Need(field.labelKey(), place));
  }

  /** An exact input that is not typed as a number, such as the days between two dates. */
  public static Variable implied(
      Supplier<String> label, Measure measure, double value, Place place) {
    return new Variable(label, measure, value, null, place, null);
  }

  /**
   * A figure that a sample gives for a blank field, with the limit of that sample as a fraction.
   */
  public static Variable sampled(
      Supplier<String> label, Measure measure, double value, double limit, String sample) {
    return new Variable(
        label, measure, value, null, null, new Uncertainty(limit, new ErrorSource.Assumed(sample)));
  }

  /**
   * The same figure, marked as assumed. A limit that the user has stated for it stays.
   *
   * @param limit as a fraction of the value; empty where the audit takes assumed values as exact
   */
  public Variable assumed(ErrorSource.Assumed source, OptionalDouble limit) {
    Uncertainty taken =
        uncertainty == null && limit.isPresent()
            ? new Uncertainty(limit.getAsDouble(), source)
            : uncertainty;
    return new Variable(label, measure, value, formula, place, taken, source);
  }

  /**
   * The entry of a reference table that it was taken from. Empty for a figure that was measured or
   * worked out.
   */
  public Optional<ErrorSource.Assumed> assumption() {
    return Optional.ofNullable(assumption);
  }

  private static Errors errors(
      double value, @Nullable Estimate formula, @Nullable Uncertainty uncertainty) {
    Errors inherited = formula == null ? Errors.NONE : formula.errors;
    return uncertainty == null
        ? inherited
        : inherited.combine(1, Errors.of(uncertainty.source(), value * uncertainty.fraction()), 1);
  }

  public String label() {
    Supplier<String> own = label;
    return own != null ? own.get() : place().orElseThrow().label();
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
