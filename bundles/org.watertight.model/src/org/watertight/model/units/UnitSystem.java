package org.watertight.model.units;

import org.watertight.labels.Labels;

/** A volume unit and the lengths, pressures and rates that go with it. */
public enum UnitSystem {
  CUBIC_METRES(Unit.CUBIC_METRE, Unit.PER_CUBIC_METRE, Family.METRIC),
  MEGALITRES(Unit.MEGALITRE, Unit.PER_CUBIC_METRE, Family.METRIC),
  MILLION_CUBIC_METRES(Unit.MILLION_CUBIC_METRES, Unit.PER_CUBIC_METRE, Family.METRIC),
  MILLION_US_GALLONS(Unit.MILLION_US_GALLONS, Unit.PER_THOUSAND_US_GALLONS, Family.US),
  MILLION_IMPERIAL_GALLONS(
      Unit.MILLION_IMPERIAL_GALLONS, Unit.PER_THOUSAND_IMPERIAL_GALLONS, Family.IMPERIAL),
  ACRE_FEET(Unit.ACRE_FOOT, Unit.PER_ACRE_FOOT, Family.US),
  MILLION_CUBIC_FEET(Unit.MILLION_CUBIC_FEET, Unit.PER_HUNDRED_CUBIC_FEET, Family.US);

  private enum Family {
    METRIC,
    US,
    IMPERIAL
  }

  private final Unit volume;
  private final Unit price;
  private final Family family;

  UnitSystem(Unit volume, Unit price, Family family) {

    this.volume = volume;
    this.price = price;
    this.family = family;
  }

  /** The system named by the symbol of its volume unit. */
  public static UnitSystem ofSymbol(String symbol) {
    for (UnitSystem system : values()) {
      if (system.volume.symbol().equals(symbol)) {
        return system;
      }
    }
    throw new IllegalArgumentException("unknown volume unit '" + symbol + "'");
  }

  /** The system that suits figures typed in this unit of volume. */
  public static UnitSystem showing(Unit volume) {
    return switch (volume) {
      case US_GALLON, THOUSAND_US_GALLONS -> MILLION_US_GALLONS;
      case IMPERIAL_GALLON -> MILLION_IMPERIAL_GALLONS;
      case HUNDRED_CUBIC_FEET -> MILLION_CUBIC_FEET;
      default -> ofSymbol(volume.symbol());
    };
  }

  public String label() {
    return Labels.of("model.unit-system", this);
  }

  public Unit volume() {
    return volume;
  }

  public Unit unit(Measure measure) {
    return switch (measure) {
      case COUNT, RATIO, MONEY -> Unit.NONE;
      case DAYS -> Unit.DAYS;
      case HOURS -> Unit.HOURS;
      case AREA -> pick(Unit.SQUARE_METRE, Unit.SQUARE_FOOT, Unit.SQUARE_FOOT);
      case SMALL_LENGTH -> pick(Unit.MILLIMETRE, Unit.INCH, Unit.INCH);
      case BURST_FLOW ->
          pick(Unit.CUBIC_METRES_AN_HOUR, Unit.US_GALLONS_A_MINUTE, Unit.IMPERIAL_GALLONS_A_MINUTE);
      case SEEPAGE ->
          pick(Unit.LITRES_AN_HOUR, Unit.US_GALLONS_AN_HOUR, Unit.IMPERIAL_GALLONS_AN_HOUR);
      case SEEPAGE_PER_LENGTH ->
          pick(
              Unit.LITRES_PER_KM_HOUR,
              Unit.US_GALLONS_PER_MILE_HOUR,
              Unit.IMPERIAL_GALLONS_PER_MILE_HOUR);
      case PERCENT -> Unit.PERCENT;
      case VOLUME -> volume;
      case SMALL_VOLUME -> pick(Unit.CUBIC_METRE, Unit.US_GALLON, Unit.IMPERIAL_GALLON);
      case LINEAR_INDEX -> Unit.CUBIC_METRES_PER_KM;
      case PRICE -> price;
      case MAINS_LENGTH -> pick(Unit.KILOMETRE, Unit.MILE, Unit.MILE);
      case SHORT_LENGTH -> pick(Unit.METRE, Unit.FOOT, Unit.FOOT);
      case PRESSURE -> pick(Unit.METRE_HEAD, Unit.PSI, Unit.PSI);
      case DENSITY -> pick(Unit.PER_KILOMETRE, Unit.PER_MILE, Unit.PER_MILE);
      case DAILY_VOLUME ->
          pick(Unit.CUBIC_METRES_A_DAY, Unit.US_GALLONS_A_DAY, Unit.IMPERIAL_GALLONS_A_DAY);
      case PER_CONNECTION, PER_ACCOUNT, PER_HEAD ->
          pick(Unit.LITRES_A_DAY, Unit.US_GALLONS_A_DAY, Unit.IMPERIAL_GALLONS_A_DAY);
      case PER_CONNECTION_PRESSURE ->
          pick(Unit.LITRES_PER_HEAD_METRE, Unit.US_GALLONS_PER_PSI, Unit.IMPERIAL_GALLONS_PER_PSI);
      case PER_LENGTH ->
          pick(Unit.LITRES_PER_KM, Unit.US_GALLONS_PER_MILE, Unit.IMPERIAL_GALLONS_PER_MILE);
      case PER_LENGTH_PRESSURE ->
          pick(
              Unit.LITRES_PER_KM_HEAD_METRE,
              Unit.US_GALLONS_PER_MILE_PSI,
              Unit.IMPERIAL_GALLONS_PER_MILE_PSI);
    };
  }

  private Unit pick(Unit metric, Unit us, Unit imperial) {
    return switch (family) {
      case METRIC -> metric;
      case US -> us;
      case IMPERIAL -> imperial;
    };
  }
}
