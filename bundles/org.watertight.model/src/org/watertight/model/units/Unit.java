package org.watertight.model.units;

import org.watertight.labels.Labels;

/** A unit, with its size in the base unit of its dimension. Audit files hold the symbols. */
public enum Unit {
  NONE("", "", Dimension.NUMBER, 1),
  DAYS("days", "days", Dimension.TIME, 1),
  HOURS("h", "h", Dimension.TIME, 1 / 24.0),
  PERCENT("%", "%", Dimension.FRACTION, 0.01),

  CUBIC_METRE("m3", "m³", Dimension.VOLUME, 1),
  MEGALITRE("Ml", "Ml", Dimension.VOLUME, 1e3),
  MILLION_CUBIC_METRES("Mm3", "Mm³", Dimension.VOLUME, 1e6),
  MILLION_US_GALLONS("MG US", "MG US", Dimension.VOLUME, 1e6 * UnitDefinitions.US_GALLON),
  MILLION_IMPERIAL_GALLONS(
      "MG imp", "MG imp", Dimension.VOLUME, 1e6 * UnitDefinitions.IMPERIAL_GALLON),
  ACRE_FOOT("acre-ft", "acre-ft", Dimension.VOLUME, UnitDefinitions.ACRE_FOOT),
  MILLION_CUBIC_FEET("Mft3", "Mft³", Dimension.VOLUME, 1e6 * UnitDefinitions.CUBIC_FOOT),

  US_GALLON("gal US", "gal US", Dimension.VOLUME, UnitDefinitions.US_GALLON),
  IMPERIAL_GALLON("gal imp", "gal imp", Dimension.VOLUME, UnitDefinitions.IMPERIAL_GALLON),
  THOUSAND_US_GALLONS(
      "1000 gal US", "1000 gal US", Dimension.VOLUME, 1e3 * UnitDefinitions.US_GALLON),
  HUNDRED_CUBIC_FEET("100 ft3", "100 ft³", Dimension.VOLUME, 1e2 * UnitDefinitions.CUBIC_FOOT),
  METRE("m", "m", Dimension.LENGTH, 1),
  KILOMETRE("km", "km", Dimension.LENGTH, 1e3),
  FOOT("ft", "ft", Dimension.LENGTH, UnitDefinitions.FOOT),
  MILE("mi", "mi", Dimension.LENGTH, UnitDefinitions.MILE),

  MILLIMETRE("mm", "mm", Dimension.LENGTH, 1e-3),
  INCH("in", "in", Dimension.LENGTH, UnitDefinitions.FOOT / 12),

  SQUARE_METRE("m2", "m²", Dimension.AREA, 1),
  SQUARE_FOOT("ft2", "ft²", Dimension.AREA, UnitDefinitions.FOOT * UnitDefinitions.FOOT),

  METRE_HEAD("m head", "m", Dimension.PRESSURE, 1),
  PSI("psi", "psi", Dimension.PRESSURE, UnitDefinitions.PSI),
  BAR("bar", "bar", Dimension.PRESSURE, 1e5 * UnitDefinitions.PASCAL),
  KILOPASCAL("kPa", "kPa", Dimension.PRESSURE, 1e3 * UnitDefinitions.PASCAL),

  PER_CUBIC_METRE("/m3", "/m³", Dimension.PRICE, 1),
  PER_MEGALITRE("/Ml", "/Ml", Dimension.PRICE, 1e-3),
  PER_THOUSAND_US_GALLONS(
      "/1000 gal US", "/1000 gal", Dimension.PRICE, 1e-3 / UnitDefinitions.US_GALLON),
  PER_THOUSAND_IMPERIAL_GALLONS(
      "/1000 gal imp", "/1000 imp gal", Dimension.PRICE, 1e-3 / UnitDefinitions.IMPERIAL_GALLON),
  PER_ACRE_FOOT("/acre-ft", "/acre-ft", Dimension.PRICE, 1 / UnitDefinitions.ACRE_FOOT),
  PER_HUNDRED_CUBIC_FEET(
      "/100 ft3", "/100 ft³", Dimension.PRICE, 1e-2 / UnitDefinitions.CUBIC_FOOT),

  CUBIC_METRES_A_DAY("m3/day", "m³/day", Dimension.FLOW, 1),
  LITRES_A_DAY("l/day", "l/day", Dimension.FLOW, 1e-3),
  US_GALLONS_A_DAY("gal US/day", "gal/day", Dimension.FLOW, UnitDefinitions.US_GALLON),
  IMPERIAL_GALLONS_A_DAY(
      "gal imp/day", "imp gal/day", Dimension.FLOW, UnitDefinitions.IMPERIAL_GALLON),

  CUBIC_METRES_AN_HOUR("m3/h", "m³/h", Dimension.FLOW, 24),
  LITRES_A_SECOND("l/s", "l/s", Dimension.FLOW, 86.4),
  LITRES_AN_HOUR("l/h", "l/h", Dimension.FLOW, 24e-3),
  US_GALLONS_A_MINUTE("gal US/min", "gal/min", Dimension.FLOW, 1440 * UnitDefinitions.US_GALLON),
  IMPERIAL_GALLONS_A_MINUTE(
      "gal imp/min", "imp gal/min", Dimension.FLOW, 1440 * UnitDefinitions.IMPERIAL_GALLON),
  US_GALLONS_AN_HOUR("gal US/h", "gal/h", Dimension.FLOW, 24 * UnitDefinitions.US_GALLON),
  IMPERIAL_GALLONS_AN_HOUR(
      "gal imp/h", "imp gal/h", Dimension.FLOW, 24 * UnitDefinitions.IMPERIAL_GALLON),

  LITRES_PER_KM_HOUR("l/km/h", "l/km/h", Dimension.FLOW_PER_LENGTH, 24e-6),
  US_GALLONS_PER_MILE_HOUR(
      "gal US/mi/h",
      "gal/mi/h",
      Dimension.FLOW_PER_LENGTH,
      24 * UnitDefinitions.US_GALLON / UnitDefinitions.MILE),
  IMPERIAL_GALLONS_PER_MILE_HOUR(
      "gal imp/mi/h",
      "imp gal/mi/h",
      Dimension.FLOW_PER_LENGTH,
      24 * UnitDefinitions.IMPERIAL_GALLON / UnitDefinitions.MILE),
  CUBIC_METRES_PER_KM("m3/km/day", "m³/km/day", Dimension.FLOW_PER_LENGTH, 1e-3),
  LITRES_PER_KM("l/km/day", "l/km/day", Dimension.FLOW_PER_LENGTH, 1e-6),
  US_GALLONS_PER_MILE(
      "gal US/mi/day",
      "gal/mi/day",
      Dimension.FLOW_PER_LENGTH,
      UnitDefinitions.US_GALLON / UnitDefinitions.MILE),
  IMPERIAL_GALLONS_PER_MILE(
      "gal imp/mi/day",
      "imp gal/mi/day",
      Dimension.FLOW_PER_LENGTH,
      UnitDefinitions.IMPERIAL_GALLON / UnitDefinitions.MILE),

  LITRES_PER_HEAD_METRE("l/day/m", "l/day/m", Dimension.FLOW_PER_PRESSURE, 1e-3),
  US_GALLONS_PER_PSI(
      "gal US/day/psi",
      "gal/day/psi",
      Dimension.FLOW_PER_PRESSURE,
      UnitDefinitions.US_GALLON / UnitDefinitions.PSI),
  IMPERIAL_GALLONS_PER_PSI(
      "gal imp/day/psi",
      "imp gal/day/psi",
      Dimension.FLOW_PER_PRESSURE,
      UnitDefinitions.IMPERIAL_GALLON / UnitDefinitions.PSI),

  LITRES_PER_KM_HEAD_METRE("l/km/day/m", "l/km/day/m", Dimension.FLOW_PER_LENGTH_PRESSURE, 1e-6),
  US_GALLONS_PER_MILE_PSI(
      "gal US/mi/day/psi",
      "gal/mi/day/psi",
      Dimension.FLOW_PER_LENGTH_PRESSURE,
      UnitDefinitions.US_GALLON / UnitDefinitions.MILE / UnitDefinitions.PSI),
  IMPERIAL_GALLONS_PER_MILE_PSI(
      "gal imp/mi/day/psi",
      "imp gal/mi/day/psi",
      Dimension.FLOW_PER_LENGTH_PRESSURE,
      UnitDefinitions.IMPERIAL_GALLON / UnitDefinitions.MILE / UnitDefinitions.PSI),

  PER_KILOMETRE("/km", "per km", Dimension.PER_LENGTH, 1e-3),
  PER_MILE("/mi", "per mile", Dimension.PER_LENGTH, 1 / UnitDefinitions.MILE);

  private static final String DAILY = "/day";

  private final String symbol;
  private final String label;
  private final Dimension dimension;
  private final double size;

  Unit(String symbol, String label, Dimension dimension, double size) {
    this.symbol = symbol;
    this.label = label;
    this.dimension = dimension;
    this.size = size;
  }

  public static Unit ofSymbol(String symbol) {
    for (Unit unit : values()) {
      if (unit.symbol.equals(symbol)) {
        return unit;
      }
    }
    throw new IllegalArgumentException("unknown unit '" + symbol + "'");
  }

  public String symbol() {
    return symbol;
  }

  /** The unit as people read it. */
  public String label() {
    return switch (this) {
      case DAYS -> Labels.text("model.unit.days");
      case PER_KILOMETRE -> Labels.text("model.unit.per-km");
      case PER_MILE -> Labels.text("model.unit.per-mile");
      default -> label.contains(DAILY) ? label.replace(DAILY, daily()) : label;
    };
  }

  /** A daily rate for each of something, such as l/conn/day. */
  String labelPer(String each) {
    return label.replace(DAILY, "/" + each + daily());
  }

  private static String daily() {
    return "/" + Labels.text("model.unit.day");
  }

  public Dimension dimension() {
    return dimension;
  }

  public double toBase(double value) {
    return value * size;
  }

  public double fromBase(double value) {
    return value / size;
  }
}
