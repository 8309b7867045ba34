package org.watertight.ui.entry;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Arithmetic;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** The value of a numeric field. It shows in the audit's units, and is stored as it was typed. */
public record NumberEntry(Field field, Optional<String> labelKey, Measure measure)
    implements Entry {
  public NumberEntry(Field field) {
    this(field, Optional.empty(), field.measure());
  }

  public NumberEntry(Field field, String labelKey, Measure measure) {
    this(field, Optional.of(labelKey), measure);
  }

  @Override
  public String label() {
    return labelKey.map(Labels::text).orElseGet(field::label);
  }

  @Override
  public String hint() {
    return field.hint();
  }

  @Override
  public Place place(EObject owner) {
    return Place.of(owner, field);
  }

  @Override
  public String unit(WorkingCopy workingCopy) {
    return workingCopy.formats().unit(measure);
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return field
        .in(owner)
        .filter(quantity -> quantity.getValue() != null && fits(Audits.unit(quantity)))
        .map(quantity -> workingCopy.formats().entered(quantity, measure))
        .orElse("");
  }

  @Override
  public String change(WorkingCopy workingCopy, EObject owner) {
    return workingCopy
        .results()
        .sheet()
        .reference(place(owner))
        .filter(
            reference ->
                field.isGiven(owner)
                    && !text(workingCopy, owner)
                        .equals(workingCopy.formats().detailed().number(reference, measure)))
        .map(
            reference ->
                Labels.text(
                        "forms.entry.changed-from",
                        workingCopy.formats().detailed().withUnit(reference, measure))
                    + " ")
        .orElse("");
  }

  @Override
  public String implied(WorkingCopy workingCopy, EObject owner) {
    Estimate taken = workingCopy.results().sheet().get(owner, field);
    return !field.isGiven(owner) && taken.isKnown()
        ? workingCopy.formats().detailed().number(taken, measure)
        : "";
  }

  @Override
  public Runnable read(WorkingCopy workingCopy, EObject owner, String text)
      throws UnreadableException {
    return read(workingCopy, owner.eContainmentFeature(), text, () -> owner);
  }

  /** For an owner that need not exist until the change is made. */
  Runnable read(
      WorkingCopy workingCopy,
      @Nullable EStructuralFeature list,
      String text,
      Supplier<EObject> owner)
      throws UnreadableException {
    if (Texts.tidy(text).isEmpty()) {
      return () -> set(owner.get(), null, Unit.NONE, Optional.empty());
    }
    UnitNames.Suffixed typed =
        UnitNames.split(text, this::fits)
            .orElse(new UnitNames.Suffixed(text, Audits.units(workingCopy.audit()).unit(measure)));
    if (UnitNames.split(typed.number(), unit -> unit != Unit.NONE).isPresent()) {
      throw new UnreadableException(Labels.text("forms.entry.wrong-unit", Texts.tidy(text)));
    }
    NumberReader numbers = NumberReader.of(workingCopy.locale());
    String number = typed.number().strip();
    Optional<Arithmetic.Sum> sum =
        number.startsWith("=")
            ? Optional.of(Arithmetic.evaluate(number.substring(1), numbers))
            : Optional.empty();
    BigDecimal value = sum.isPresent() ? sum.get().value() : numbers.read(number);
    if (sum.isEmpty() && measure == Measure.COUNT && value.scale() == 3) {
      throw new UnreadableException(Labels.text("forms.entry.decimal-count", Texts.tidy(text)));
    }
    if (field == Field.ROW_CORRECTION && value.signum() < 0) {
      throw new UnreadableException(Labels.text("forms.entry.signed-error"));
    }
    field.check(list, value);
    return () -> set(owner.get(), value, typed.unit(), sum.map(Arithmetic.Sum::text));
  }

  private void set(EObject owner, @Nullable BigDecimal value, Unit unit, Optional<String> sum) {
    Audits.update(
        owner,
        field,
        quantity -> {
          Audits.setValue(quantity, value, unit);
          quantity.setTypedAs(sum.orElse(null));
          // What the user types over an assumed value is her own.
          if (Audits.ASSUMED.equals(quantity.getOrigin())) {
            quantity.setOrigin(null);
          }
        });
  }

  private boolean fits(Unit unit) {
    return unit.dimension() == measure.metric().dimension();
  }
}
