package org.watertight.exchange;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** A cell of the header, taken apart: which column, whether it is its limit, and the unit text. */
record Heading(Column column, boolean isLimit, String unitText) {
  private static final Pattern BRACKETS = Pattern.compile("\\[([^]]*)]|\\((.*)\\)");
  private static final Pattern CURRENCY =
      Pattern.compile("^(\\p{Sc}|R\\b|[A-Za-z]{3}\\b(?<!per))\\s*");
  private static final Map<String, Column> COLUMNS =
      Column.ALL.stream().collect(Collectors.toMap(column -> key(column.name()), column -> column));

  private static final Set<Dimension> SELF_EVIDENT =
      EnumSet.of(Dimension.NUMBER, Dimension.FRACTION, Dimension.TIME);

  static Optional<Heading> of(String text) {
    Matcher brackets = BRACKETS.matcher(Texts.tidy(text));
    String unit =
        brackets
            .results()
            .reduce((first, last) -> last)
            .map(found -> found.group().substring(1, found.group().length() - 1).strip())
            .orElse("");
    String key = key(brackets.replaceAll(""));
    return named(key, unit).or(() -> unit.isEmpty() ? withBareUnit(key) : Optional.empty());
  }

  private static Optional<Heading> named(String key, String unit) {
    Column limited = COLUMNS.get(key.replaceFirst("error$", ""));
    if (COLUMNS.containsKey(key)) {
      return Optional.of(new Heading(COLUMNS.get(key), false, unit));
    }
    return limited instanceof Column.Numeric
        ? Optional.of(new Heading(limited, true, unit))
        : Optional.empty();
  }

  /** Such as mains_km, as databases export it. */
  private static Optional<Heading> withBareUnit(String key) {
    return IntStream.range(1, Math.min(key.length(), 40))
        .mapToObj(end -> named(key.substring(0, end), key.substring(end)))
        .flatMap(Optional::stream)
        .filter(
            heading ->
                heading.column instanceof Column.Numeric
                    && (UnitNames.isAmbiguousVolume(heading.unitText)
                        || UnitNames.find(heading.unitText, unit -> true).isPresent()))
        .findFirst();
  }

  private static String key(String name) {
    return Texts.fold(name).replace("ized", "ised").replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The unit of the cells below. It is never guessed where there is more than one. */
  Unit unit(ReadOptions options) throws UnreadableException {
    if (!(column instanceof Column.Numeric numeric)) {
      return Unit.NONE;
    }
    Measure measure = isLimit ? Measure.PERCENT : numeric.field().measure();
    Dimension dimension = measure.metric().dimension();
    String text =
        measure == Measure.PRICE || measure == Measure.MONEY
            ? CURRENCY.matcher(unitText).replaceFirst("")
            : unitText;
    boolean saysNothing = text.isEmpty() || UnitNames.find(text, Unit.NONE::equals).isPresent();
    if (saysNothing && SELF_EVIDENT.contains(dimension)) {
      return measure.metric();
    }
    Predicate<Unit> fits = unit -> unit.dimension() == dimension;
    String choices = UnitNames.choices(fits);
    String advice =
        choices.isEmpty() ? ". It takes none" : ". Put one of " + choices + " in brackets";
    if (dimension == Dimension.VOLUME && (text.isEmpty() || UnitNames.isAmbiguousVolume(text))) {
      return options
          .volumeUnit()
          .orElseThrow(
              () ->
                  new UnreadableException(
                      (text.isEmpty() ? "the volume has no unit" : "'" + text + "' is ambiguous")
                          + advice
                          + ", or give it with --volume-unit"));
    }
    return UnitNames.find(text, fits)
        .orElseThrow(
            () ->
                new UnreadableException(
                    (text.isEmpty()
                            ? "the column has no unit"
                            : "'" + unitText + "' is not a unit for this column")
                        + advice));
  }
}
