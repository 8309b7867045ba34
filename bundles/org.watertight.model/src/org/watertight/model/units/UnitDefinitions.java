package org.watertight.model.units;

/** The legal definitions of the customary units, in m, m³ and metres of head. */
final class UnitDefinitions {
  static final double FOOT = 0.3048;
  static final double MILE = 5280 * FOOT;
  static final double CUBIC_FOOT = FOOT * FOOT * FOOT;
  static final double ACRE_FOOT = 43_560 * CUBIC_FOOT;
  static final double US_GALLON = 3.785411784e-3;
  static final double IMPERIAL_GALLON = 4.54609e-3;

  /** The conventional metre of water: 1,000 kg/m³ under standard gravity. */
  static final double PASCAL = 1 / 9806.65;

  static final double PSI = 0.45359237 * 9.80665 / (0.0254 * 0.0254) * PASCAL;

  private UnitDefinitions() {}
}
