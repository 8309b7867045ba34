package org.watertight.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.units.Unit;

/** Keeps a number, its limit and its unit on one line. */
final class LineBreaks {
  private static final String NO_BREAK = "\u00A0";

  /**
   * A line may end after a slash, but not if this follows it. Our font lacks the newer U+2060, and
   * BIRT breaks a line wherever the font changes.
   */
  private static final String JOINER = "\uFEFF";

  private static final Pattern LIMIT = Pattern.compile("(?<=\\d) ± |[±≈<>] (?=-?\\d)");
  private static final Pattern UNIT_WITH_SLASH = Pattern.compile("(?<=\\p{L}|³)/(?=\\p{L})");

  private final Pattern beforeUnit;
  private final boolean breaksAtSlashes;

  /**
   * @param breaksAtSlashes true for a PDF. Word and browsers keep such a unit whole by themselves
   */
  LineBreaks(String currency, boolean breaksAtSlashes) {
    this.breaksAtSlashes = breaksAtSlashes;
    beforeUnit =
        Pattern.compile(
            Stream.concat(
                    Arrays.stream(Unit.values()).map(Unit::label),
                    Stream.of(currency, Labels.text("model.unit.day")))
                .map(unit -> unit.replaceFirst("/.*", ""))
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .sorted(Comparator.comparingInt(unit -> -unit.length()))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<=\\d) (?:", ")(?![\\p{L}\\d])(?:/\\S+)?")));
  }

  String keep(String text) {
    if (text.indexOf(' ') < 0) {
      return text;
    }
    String limits = LIMIT.matcher(text).replaceAll(limit -> limit.group().replace(" ", NO_BREAK));
    return beforeUnit
        .matcher(limits)
        .replaceAll(unit -> Matcher.quoteReplacement(whole(unit.group().replace(" ", NO_BREAK))));
  }

  /** For a title that ends in its unit. */
  String keepTitle(String title) {
    int unit = title.lastIndexOf(", ");
    return unit < 0 ? keep(title) : keep(title.substring(0, unit)) + whole(title.substring(unit));
  }

  private String whole(String unit) {
    return breaksAtSlashes ? UNIT_WITH_SLASH.matcher(unit).replaceAll("/" + JOINER) : unit;
  }
}
