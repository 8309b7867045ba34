package org.watertight.exchange.importing;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.sources.Ledger;
import org.watertight.analysis.sources.Rounding;
import org.watertight.exchange.table.Gauge;
import org.watertight.labels.Labels;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Unit;

/**
 * The unit of a file's volumes, or of its mean flows.
 *
 * @param size of the unit in m³, or for a flow in m³ a day
 */
public record VolumeUnit(double size, boolean isFlow) {
  private static final String KEY = "sources.column.volume-unit";

  private static final List<String> VOLUMES =
      List.of(
          "m3",
          "Ml",
          "Mm3",
          "l",
          "gal US",
          "1000 gal US",
          "MG US",
          "gal imp",
          "MG imp",
          "ft3",
          "100 ft3",
          "Mft3",
          "acre-ft");
  private static final List<String> FLOWS =
      List.of(
          "m3/day",
          "Ml/day",
          "m3/h",
          "l/s",
          "MG US/day",
          "MG imp/day",
          "gal US/day",
          "gal US/min",
          "gal imp/min",
          "ft3/s");

  /** Words that multiply a unit. If one is left over, the unit is not understood. */
  private static final Pattern MULTIPLE =
      Pattern.compile(
          "thousand|million|hundred|\\bmil(es|hares|liers|lones|hoes)?\\b|\\bmiler|\\b000\\b|\\b10+\\b|10\\^");

  private static final Pattern FOR_THE_MONTH =
      Pattern.compile("(?i) ?(/|per |por |par )(month|mth|mo|mes|mês|mois)\\b");
  private static final int MOST_WORDS = 4;

  /** For a text that is a unit and nothing else. */
  public static Optional<VolumeUnit> of(String unit) {
    return Gauge.ofUnit(
            FOR_THE_MONTH
                .matcher(unit)
                .replaceFirst("")
                .replaceFirst("(?i)^(.+?) ?[x×*] ?1,?000$", "1000 $1")
                .replaceFirst(
                    "(?i)^(['’]?000s?|x ?1,?000|1,000|thousands?( of)?|(miles|milliers|milhares) de) ?",
                    "1000 "))
        .filter(gauge -> gauge.dimension() != Dimension.PRESSURE)
        .map(gauge -> new VolumeUnit(gauge.size(), gauge.dimension() == Dimension.FLOW));
  }

  /** The unit that a title or a caption has, in brackets or among its words. */
  public static Optional<VolumeUnit> in(String text) {
    List<String> words =
        List.of(
            FOR_THE_MONTH
                .matcher(Texts.tidy(text))
                .replaceFirst("")
                .split("[ _()\\[\\]:;]+|,(?!\\d)"));
    for (int length = MOST_WORDS; length > 0; length--) {
      for (int from = words.size() - length; from >= 0; from--) {
        String some = String.join(" ", words.subList(from, from + length)).strip();
        // "Well L" and "Pump AF" name no unit.
        boolean standsOut =
            some.length() > 2
                || some.matches("(?i)m[3³]|[km]l")
                || text.matches(".*[(\\[]" + Pattern.quote(some) + "[)\\]].*")
                || words.size() == 1;
        Optional<VolumeUnit> unit = standsOut ? of(some) : Optional.empty();
        if (unit.isPresent()) {
          String rest =
              Texts.plain(
                  String.join(" ", words.subList(Math.max(0, from - 2), from))
                      + " "
                      + String.join(" ", words.subList(from + length, words.size())));
          return unit.filter(any -> !MULTIPLE.matcher(rest).find());
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the text seems to state a unit, be it one that is understood or not. */
  public static boolean isStatedIn(String text) {
    return Texts.plain(text)
        .matches(".*(\\b(gal(lons?)?|mgd?|kgal|gpm)\\b|m3|[(\\[][^)\\]]*/[dhs][^)\\]]*[)\\]]).*");
  }

  /**
   * Empty if neither the file nor the user says. A command's option serves only a file that does
   * not say.
   */
  public static Optional<VolumeUnit> ask(
      Choices choices, Optional<VolumeUnit> likely, boolean offersFlows) {
    List<String> names =
        offersFlows ? Stream.concat(VOLUMES.stream(), FLOWS.stream()).toList() : VOLUMES;
    List<VolumeUnit> units = names.stream().map(name -> of(name).orElseThrow()).toList();
    int proposed = likely.map(unit -> unit.positionIn(units)).orElse(-1);
    if (proposed < 0) {
      choices
          .stated()
          .volumeUnit()
          .map(unit -> new VolumeUnit(unit.toBase(1), false).positionIn(units))
          .ifPresent(at -> choices.answer(KEY, names.get(at)));
    }
    int index =
        choices.oneOf(
            KEY,
            Stream.concat(Stream.of(Labels.text("sources.column.not-stated")), names.stream())
                .toList(),
            proposed + 1);
    return index == 0 ? Optional.empty() : Optional.of(units.get(index - 1));
  }

  private int positionIn(List<VolumeUnit> units) {
    return IntStream.range(0, units.size())
        .filter(at -> isSame(units.get(at)))
        .findFirst()
        .orElse(-1);
  }

  public boolean isSame(VolumeUnit other) {
    return isFlow == other.isFlow && Math.abs(size / other.size - 1) < 1e-9;
  }

  /** Whether a text after a cell's digits is this unit. */
  public boolean isWritten(String text) {
    return of(text).filter(this::isSame).isPresent();
  }

  /**
   * The file's own unit where an audit can hold it, so that its figures can be found again there.
   */
  public Unit stored() {
    return Stream.of(Unit.values())
        .filter(
            unit ->
                unit.dimension() == Dimension.VOLUME && Math.abs(unit.toBase(1) / size - 1) < 1e-9)
        .findFirst()
        .orElse(Unit.CUBIC_METRE);
  }

  /** Gives a row its months, which are in m³. They are stored to the litre, or closer. */
  public void enter(Ledger ledger, VolumeRow row, Map<Dates, OptionalDouble> months) {
    Unit unit = stored();
    int decimals = 3 + (int) Math.ceil(Math.log10(unit.toBase(1)));
    Map<Dates, Optional<BigDecimal>> rounded = new LinkedHashMap<>();
    months.forEach(
        (month, volume) ->
            rounded.put(
                month,
                volume.stream()
                    .mapToObj(given -> Rounding.to(decimals, unit.fromBase(given)))
                    .findFirst()));
    ledger.months(row, rounded, unit);
  }
}
