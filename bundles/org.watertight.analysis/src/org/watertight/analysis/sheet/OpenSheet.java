package org.watertight.analysis.sheet;

import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;

/**
 * A sheet while the formulas fill it in. Once they are done, it is handed on as a plain {@link
 * Sheet}.
 */
public final class OpenSheet extends Sheet {
  /**
   * @param ownLabelKeys for the figures that the audit's convention calls by another name
   */
  public OpenSheet(Audit audit, Map<Figure, String> ownLabelKeys) {
    super(audit, ownLabelKeys);
  }

  /** Enters the figure, as a step of its own in derivations. */
  public Estimate put(Figure figure, Estimate formula) {
    boolean needsNoName =
        !formula.isKnown()
            || formula == figures[figure.ordinal()]
            || (formula instanceof Variable input
                && input.place().isPresent()
                && figure.isEnteredAt(input.place().get()));
    if (needsNoName) {
      return putNamed(figure, formula);
    }
    String ownKey = ownLabelKeys.get(figure);
    return putNamed(
        figure,
        ownKey == null
            ? formula.named(figure.lateLabel(), figure.measure())
            : formula.named(ownKey, figure.measure()));
  }

  /** For an estimate that bears the figure's name already. */
  public Estimate putNamed(Figure figure, Estimate named) {
    figures[figure.ordinal()] = named;
    return named;
  }

  /** Marks all the figures of a group as lacking the same thing. */
  public void putMissing(Figure.Group group, Need need) {
    var missing = new Missing(need);
    for (Figure figure : Figure.values()) {
      if (figure.group() == group) {
        putNamed(figure, missing);
      }
    }
  }

  public <T extends @NonNull Object> void put(Detail<T> detail, T found) {
    details.put(detail, found);
  }

  /** The field as entered, or else from the formula. Where both exist they should agree. */
  public Estimate put(EObject owner, Field field, Estimate formula) {
    Estimate taken = putOrDefault(owner, field, formula);
    agree(Place.of(owner, field), field.measure(), taken, formula);
    return taken;
  }

  /** The field as entered, or else a default that it may well differ from. */
  public Estimate putOrDefault(EObject owner, Field field, Estimate fallback) {
    Estimate taken = Variable.inputOr(owner, field, fallback);
    if (fallback instanceof Constant) {
      references.put(Place.of(owner, field), fallback);
    }
    fields.put(Place.of(owner, field), taken);
    return taken;
  }

  /** The field as entered, or else a value that is assumed in its place. */
  public Estimate putOrAssumed(
      EObject owner, Field field, Estimate assumed, Assumption kind, String entry) {
    Estimate taken = putOrDefault(owner, field, assumed);
    return field.isGiven(owner) ? taken : markAssumed(owner, field, kind, entry);
  }

  /** Marks whatever the field has now as assumed. */
  public Estimate markAssumed(EObject owner, Field field, Assumption kind, String entry) {
    Estimate marked = kind.mark(audit, get(owner, field), entry);
    fields.put(Place.of(owner, field), marked);
    return marked;
  }

  /** Takes another value for a field of the audit, whatever was entered there. */
  public Estimate put(Field field, Estimate instead) {
    fields.put(Place.of(audit, field), instead);
    return instead;
  }

  /** Notes what a row adds to its item. */
  public Estimate count(Row row, Estimate volume) {
    rowVolumes.put(row, volume);
    return volume;
  }

  /** Records a mismatch unless a stated figure equals what its parts give, rounding apart. */
  public boolean agree(Place place, Measure measure, Estimate stated, Estimate parts) {
    if (!stated.isKnown() || !parts.isKnown()) {
      return true;
    }
    var mismatch =
        new Mismatch(place, measure, stated.value().orElseThrow(), parts.value().orElseThrow());
    if (mismatch.isRounding()) {
      return true;
    }
    mismatches.add(mismatch);
    return false;
  }
}
