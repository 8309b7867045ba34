package org.watertight.exchange.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Unit;

/**
 * What a column of a logger file measures.
 *
 * @param size of its unit, in m³ a day, m³ or metres
 */
public record Gauge(Dimension dimension, double size) {
  private static final Map<String, Double> IN_A_DAY =
      Map.of(
          "s|secs?|second",
          86_400.0,
          "min|minute",
          1440.0,
          "h|hr|hour|hora|heure|ч",
          24.0,
          "d|day|d[ií]a|j|jour",
          1.0);
  private static final Pattern BRACKETS =
      Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]\\s*");
  private static final Pattern LAST_WORD = Pattern.compile("(.*)[ _,]+([^ _,]+)");

  /** A flow, a volume or a pressure, in any usual spelling. */
  public static Optional<Gauge> ofUnit(String unit) {
    String text =
        Texts.fold(unit)
            .replace(" ", "")
            .replaceFirst("^lps$|^л/с$", "l/s")
            .replaceFirst("^(mc|м3)(?=/|$)", "m3")
            .replaceFirst("^(m3h|cmh)$", "m3/h")
            .replaceFirst("^mld$", "ml/d")
            .replaceFirst("^cfs$", "ft3/s")
            .replaceFirst("gpm$", "gal/min")
            .replaceFirst("mgd$", "mgal/d")
            .replace("per", "/");
    String[] parts = text.split("/", -1);
    Optional<Double> volume =
        parts[0].matches("l|lit(re|er)s?")
            ? Optional.of(0.001)
            : parts[0].matches("ft3|cf")
                ? Optional.of(Unit.HUNDRED_CUBIC_FEET.toBase(0.01))
                : UnitNames.find(parts[0], found -> found.dimension() == Dimension.VOLUME)
                    .map(found -> found.toBase(1));
    if (parts.length == 2) {
      return volume.flatMap(
          size ->
              IN_A_DAY.entrySet().stream()
                  .filter(time -> parts[1].matches(time.getKey()))
                  .findFirst()
                  .map(time -> new Gauge(Dimension.FLOW, size * time.getValue())));
    }
    return parts.length > 2
        ? Optional.empty()
        : volume
            .map(size -> new Gauge(Dimension.VOLUME, size))
            .or(
                () ->
                    UnitNames.find(text, found -> found.dimension() == Dimension.PRESSURE)
                        .map(found -> new Gauge(Dimension.PRESSURE, found.toBase(1))));
  }

  public static Optional<Gauge> ofTitle(String title) {
    return split(title).flatMap(parts -> ofUnit(parts.group(2)));
  }

  /** What the title has in brackets, if that looks like a unit, be it a known one or not. */
  public static Optional<String> unitText(String title) {
    return Optional.of(BRACKETS.matcher(title))
        .filter(Matcher::matches)
        .map(parts -> parts.group(2).strip())
        .filter(text -> text.matches("(?i)\\D{1,3}|.*(/|gal|m[3³]).*"));
  }

  /** The US and the imperial reading of a unit of gallons; none for any other. */
  public static List<Gauge> gallons(String unit) {
    return Stream.of("us", "imp").flatMap(nation -> ofUnit(nation + unit).stream()).toList();
  }

  /** The title without its unit. */
  public static String name(String title) {
    return split(title)
        .filter(parts -> ofUnit(parts.group(2)).isPresent() && !parts.group(1).isBlank())
        .map(parts -> parts.group(1).strip())
        .orElse(title);
  }

  private static Optional<Matcher> split(String title) {
    return Stream.of(BRACKETS, LAST_WORD)
        .map(pattern -> pattern.matcher(title.replace('（', '(').replace('）', ')')))
        .filter(Matcher::matches)
        // "Zone L" and "Zone M" name no unit.
        .filter(parts -> parts.pattern() == BRACKETS || parts.group(2).length() > 2)
        .findFirst();
  }
}
