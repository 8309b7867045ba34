package org.watertight.model.units;

/** What a unit measures. Units of one dimension convert to each other. */
public enum Dimension {
  NUMBER,
  TIME,
  AREA,
  FRACTION,
  VOLUME,
  LENGTH,
  PRESSURE,
  PRICE,
  FLOW,
  FLOW_PER_LENGTH,
  FLOW_PER_PRESSURE,
  FLOW_PER_LENGTH_PRESSURE,
  PER_LENGTH
}
