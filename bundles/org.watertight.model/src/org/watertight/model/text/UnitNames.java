package org.watertight.model.text;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.watertight.model.units.Unit;

/** The ways that people spell units. Letter case and spacing do not matter. */
public final class UnitNames {
  private static final Map<Unit, String> SPELLINGS =
      Map.ofEntries(
          Map.entry(Unit.NONE, "no|nr|number|count|#|years?|yrs?|años|ans|anos"),
          Map.entry(Unit.DAYS, "d|days?|d[ií]as|jours"),
          Map.entry(Unit.HOURS, "hrs?|hours?"),
          Map.entry(Unit.INCH, "inch(es)?|\""),
          Map.entry(Unit.CUBIC_METRES_AN_HOUR, "(m3|kl)/(h|hr|hour)"),
          Map.entry(Unit.PERCENT, "%|percent|pct"),
          Map.entry(Unit.CUBIC_METRE, "m3|kl|cum|cubicmetres?|kilolitres?"),
          Map.entry(Unit.MEGALITRE, "ml|megalitres?|1000m3|103m3|thousandm3"),
          Map.entry(Unit.MILLION_CUBIC_METRES, "mm3|mcm|hm3|gl|106m3|mil(lion)?(m3|cubicmetres)"),
          Map.entry(
              Unit.MILLION_US_GALLONS, "mg(al)?us|usmg(al)?|million(usgal(lons)?|gal(lons)?us)"),
          Map.entry(
              Unit.MILLION_IMPERIAL_GALLONS,
              "mg(al)?(imp|uk)|(imp|uk)mg(al)?|mig|million(imp(erial)?gal(lons)?|gal(lons)?imp(erial)?)"),
          Map.entry(Unit.US_GALLON, "usgal(lons?)?|gal(lons?)?us"),
          Map.entry(
              Unit.IMPERIAL_GALLON, "(uk|imp(erial)?)gal(lons?)?|gal(lons?)?(uk|imp(erial)?)"),
          Map.entry(Unit.THOUSAND_US_GALLONS, "(1000|k|thousand)(usgal(lons)?|gal(lons)?us)"),
          Map.entry(Unit.HUNDRED_CUBIC_FEET, "ccf|hcf"),
          Map.entry(Unit.ACRE_FOOT, "af|ac(re)?(ft|feet|foot)"),
          Map.entry(Unit.MILLION_CUBIC_FEET, "mft3|mmcf|million(ft3|cubicfeet)"),
          Map.entry(Unit.METRE, "m|metres?"),
          Map.entry(Unit.KILOMETRE, "kms?|kilometres?"),
          Map.entry(Unit.FOOT, "ft|feet|foot"),
          Map.entry(Unit.MILE, "mi|miles?"),
          Map.entry(Unit.METRE_HEAD, "(m|metres?)(head|h2o|wc)?"),
          Map.entry(Unit.PSI, "psig?"),
          Map.entry(Unit.BAR, "bars?"),
          Map.entry(Unit.KILOPASCAL, "kpa"),
          Map.entry(Unit.PER_KILOMETRE, "p[eoa]rkm"),
          Map.entry(Unit.PER_MILE, "p[eoa]rmil(e|la|le|ha)"),
          Map.entry(Unit.PER_CUBIC_METRE, "(/|per)(m3|kl)"),
          Map.entry(Unit.PER_MEGALITRE, "(/|per)ml"),
          Map.entry(Unit.PER_THOUSAND_US_GALLONS, "(/|per)(1000|k)(galus|usgal)"),
          Map.entry(Unit.PER_THOUSAND_IMPERIAL_GALLONS, "(/|per)(1000|k)(galimp|impgal)"),
          Map.entry(Unit.PER_ACRE_FOOT, "(/|per)(af|acreft)"),
          Map.entry(Unit.PER_HUNDRED_CUBIC_FEET, "(/|per)(100ft3|ccf|hcf)"));

  /** "/day" as any language shows it, with the connection, account or head that it may be for. */
  private static final Pattern DAILY =
      Pattern.compile(
          "(/(conn|acom|branch|lig|account|abonado|abonn[eé]|conta|head|hab))?/(day|d[ií]a|j|jour)(?=/|$)");

  private static final Pattern WITH_UNIT = Pattern.compile("(.*?[\\d.,)]) ?([%/\\p{L}&&[^eE]].*)");

  private UnitNames() {}

  public static Optional<Unit> find(String text, Predicate<Unit> fits) {
    String plain = DAILY.matcher(plain(text)).replaceFirst("/day");
    return Arrays.stream(Unit.values())
        .filter(fits)
        .filter(
            unit ->
                plain.equals(plain(unit.symbol()))
                    || (SPELLINGS.containsKey(unit) && plain.matches(SPELLINGS.get(unit))))
        .findFirst();
  }

  /** The text of a number, and the unit that was written after it. */
  public record Suffixed(String number, Unit unit) {}

  /** Takes "70 psi" apart. Empty unless the text ends in a unit that fits. */
  public static Optional<Suffixed> split(String text, Predicate<Unit> fits) {
    Matcher match = WITH_UNIT.matcher(Texts.tidy(text));
    return match.matches()
        ? find(match.group(2), fits).map(unit -> new Suffixed(match.group(1), unit))
        : Optional.empty();
  }

  /** Gallons without a country differ by a fifth. */
  public static boolean isAmbiguousVolume(String text) {
    return plain(text).matches("mg|(m|million)?gal(lons?)?");
  }

  /** The units that fit, for a message. */
  public static String choices(Predicate<Unit> fits) {
    return Arrays.stream(Unit.values())
        .filter(fits)
        .map(unit -> unit == Unit.METRE_HEAD ? "m" : unit.symbol())
        .filter(symbol -> !symbol.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static String plain(String text) {
    return Texts.fold(text)
        .replace("meter", "metre")
        .replace("liter", "litre")
        .replaceAll("[-_ .^()]", "");
  }
}
