package org.watertight.model.units;

import org.watertight.labels.Labels;

/** A kind of figure. With a {@link UnitSystem} it gives the unit that the figure is shown in. */
public enum Measure {
  COUNT,
  RATIO,
  MONEY,
  DAYS,
  PERCENT,
  VOLUME,
  PRICE,
  MAINS_LENGTH,
  SHORT_LENGTH,
  PRESSURE,
  DENSITY,
  DAILY_VOLUME,
  PER_CONNECTION,
  PER_ACCOUNT,
  PER_HEAD,
  PER_CONNECTION_PRESSURE,
  PER_LENGTH,
  PER_LENGTH_PRESSURE,
  HOURS,
  AREA,
  SMALL_LENGTH,
  BURST_FLOW,
  SEEPAGE,
  SEEPAGE_PER_LENGTH,
  /** Such as what one connection loses in a year. */
  SMALL_VOLUME,
  /** In m³ a km a day under every system of units, as regulators state it. */
  LINEAR_INDEX;

  /** The unit of result keys, and of files that state none where that is safe. */
  public Unit metric() {
    return UnitSystem.CUBIC_METRES.unit(this);
  }

  /** The unit's label with what it is counted per, such as l/conn/day. */
  public String label(Unit unit) {
    return switch (this) {
      case PER_CONNECTION, PER_CONNECTION_PRESSURE ->
          unit.labelPer(Labels.text("model.unit.connection"));
      case PER_ACCOUNT -> unit.labelPer(Labels.text("model.unit.account"));
      case PER_HEAD -> unit.labelPer(Labels.text("model.unit.head"));
      default -> unit.label();
    };
  }
}
