package org.watertight.analysis.sheet;

import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;

/** A stated figure beside what its parts give, in base units. The stated one is used. */
public record Mismatch(Place place, Measure measure, double stated, double parts) {
  /** Printed totals are often off in their last digit, and a mean is typed with few digits. */
  boolean isRounding() {
    double tolerance = measure == Measure.PRESSURE || measure == Measure.PERCENT ? 0.01 : 0.001;
    return Math.abs(stated - parts) <= tolerance * Math.abs(stated);
  }
}
