package org.watertight.analysis.estimate;

import org.watertight.model.units.Measure;

/** Writes the figures that a finding or a rule of thumb quotes. All values are in base units. */
public interface NumberWriter {
  String number(double value, Measure measure);

  /** A threshold, with no more digits than it has. */
  String round(double value, Measure measure);

  String withUnit(double value, Measure measure);

  String withUnit(Estimate estimate, Measure measure);

  /** The same with more digits, for two figures that differ only a little. */
  NumberWriter detailed();
}
