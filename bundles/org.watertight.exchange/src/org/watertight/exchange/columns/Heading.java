package org.watertight.exchange.columns;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** A cell of the header, taken apart: which column, whether it is its limit, and the unit text. */
public record Heading(Column column, boolean isLimit, String unitText) {
  /** The unit of a percentage that is written as 0.05. */
  public static final String FRACTION = "fraction";

  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern BRACKETS = Pattern.compile("\\[([^]]*)]|\\((.*)\\)");
  private static final Pattern CURRENCY =
      Pattern.compile("^(\\p{Sc}|R\\b|[A-Za-z]{3}\\b(?<!per))\\s*");
  private static final Map<String, Column> COLUMNS =
      Column.ALL.stream().collect(Collectors.toMap(column -> key(column.name()), column -> column));

  private static final Set<Dimension> SELF_EVIDENT =
      EnumSet.of(Dimension.NUMBER, Dimension.FRACTION, Dimension.TIME);

  public static Optional<Heading> of(String text) {
    String unit = unitIn(text);
    String key = key(BRACKETS.matcher(Texts.tidy(text)).replaceAll(""));
    return named(key, unit).or(() -> unit.isEmpty() ? withBareUnit(key) : Optional.empty());
  }

  /** The text in the last brackets; empty if there are none. */
  public static String unitIn(String title) {
    return BRACKETS
        .matcher(Texts.tidy(title))
        .results()
        .reduce((first, last) -> last)
        .map(found -> found.group().substring(1, found.group().length() - 1).strip())
        .orElse("");
  }

  /** A unit as a header writes it. */
  public static String spell(Unit unit) {
    return unit == Unit.METRE_HEAD ? "m" : unit.symbol();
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

  public static String key(String name) {
    return NOT_A_LETTER.matcher(Texts.fold(name).replace("ized", "ised")).replaceAll("");
  }

  public boolean isFraction() {
    return Texts.fold(unitText).equals(FRACTION);
  }

  /** The units that the column can be in; none if it takes none. */
  public List<String> units() {
    List<String> units =
        Arrays.stream(Unit.values())
            .filter(unit -> unit != Unit.NONE && fits(unit))
            .map(Heading::spell)
            .toList();
    return units.equals(List.of("%")) ? List.of("%", FRACTION) : units;
  }

  private boolean fits(Unit unit) {
    return column instanceof Column.Numeric numeric
        && (isLimit ? unit == Unit.PERCENT : numeric.field().accepts(unit));
  }

  /** The unit of the cells below. It is never guessed where there is more than one. */
  public Unit unit(ReadOptions options) throws UnreadableException {
    return unit(options, choices -> Labels.text("exchange.unit.put-in-brackets", choices));
  }

  /**
   * The same, with the caller's own advice for a missing unit. That function is given the possible
   * units, and says where to write one.
   */
  public Unit unit(ReadOptions options, UnaryOperator<String> advice) throws UnreadableException {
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
    boolean isEither = !isLimit && numeric.field() == Field.ROW_CORRECTION;
    if (isFraction()
        ? dimension == Dimension.FRACTION
        : saysNothing && !isEither && SELF_EVIDENT.contains(dimension)) {
      return measure.metric();
    }
    Predicate<Unit> fits = this::fits;
    Supplier<String> remedy =
        () ->
            Optional.of(UnitNames.choices(fits))
                .filter(choices -> !choices.isEmpty())
                .map(advice)
                .orElse(Labels.text("exchange.unit.takes-none"));
    if (fits(Unit.CUBIC_METRE)
        && (text.isEmpty() ? !isEither : UnitNames.isAmbiguousVolume(text))) {
      return statedVolume(text, options, remedy);
    }
    return UnitNames.find(text, fits)
        .orElseThrow(
            () ->
                new UnreadableException(
                    text.isEmpty()
                        ? Labels.text("exchange.unit.absent", remedy.get())
                        : Labels.text("exchange.unit.unfit", unitText, remedy.get())));
  }

  private static Unit statedVolume(String text, ReadOptions options, Supplier<String> remedy)
      throws UnreadableException {
    if (options.volumeUnit().isEmpty()) {
      String advice =
          options.inWizard() ? remedy.get() : Labels.text("exchange.unit.or-option", remedy.get());
      throw new UnreadableException(
          text.isEmpty()
              ? Labels.text("exchange.unit.volume-absent", advice)
              : Labels.text("exchange.unit.ambiguous", text, advice));
    }
    Unit stated = options.volumeUnit().get();
    // If the title says only "gallons", the option settles whether they are US or imperial. It must
    // not turn them into millions of gallons.
    boolean isGallons = Texts.fold(text).matches("gal(lons?)?");
    return isGallons && stated == Unit.MILLION_US_GALLONS
        ? Unit.US_GALLON
        : isGallons && stated == Unit.MILLION_IMPERIAL_GALLONS ? Unit.IMPERIAL_GALLON : stated;
  }
}
