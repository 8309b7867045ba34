package org.watertight.model.inputs;

import java.math.BigDecimal;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.watertight.model.audit.Quantity;
import org.watertight.model.units.Unit;

/**
 * Enters figures into an audit. It may decline one, as for a file that would overwrite what was
 * typed.
 */
public interface InputWriter {
  /** Enters every figure, as if it had been typed. */
  InputWriter DIRECT =
      (owner, field, value, unit) -> {
        Audits.update(owner, field, quantity -> Audits.setValue(quantity, value, unit));
        return field.in(owner);
      };

  /** Returns the quantity, or nothing if the figure was declined. */
  Optional<Quantity> put(EObject owner, Field field, BigDecimal value, Unit unit);
}
