package org.watertight.analysis.estimate;

import java.math.BigDecimal;
import java.util.Optional;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;

/** A stated 95% limit, as a fraction of the value that it belongs to. */
public record Uncertainty(double fraction, ErrorSource source) {
  static Optional<Uncertainty> of(Quantity quantity, Place place) {
    BigDecimal limit = quantity.getLimit();
    if (limit == null) {
      return Optional.empty();
    }
    String shared = quantity.getErrorSource() == null ? "" : Texts.fold(quantity.getErrorSource());
    return Optional.of(
        new Uncertainty(
            Unit.PERCENT.toBase(limit.doubleValue()),
            shared.isEmpty() ? new ErrorSource.Own(place) : new ErrorSource.Shared(shared)));
  }
}
