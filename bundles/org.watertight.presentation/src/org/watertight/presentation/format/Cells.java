package org.watertight.presentation.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.labels.Labels;
import org.watertight.model.text.NumberReader;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;

/** Rounds figures and puts them into their units. {@link Formats} gives the same as plain text. */
public final class Cells {
  /** How many digits a figure gets. */
  enum Digits {
    USUAL,
    DETAILED,
    AS_ITS_LIMIT_SUPPORTS
  }

  private static final DataCell NOT_KNOWN = DataCell.of(Formats.NONE);

  /** A DecimalFormat is slow to make, and serves one thread at a time. */
  private static final ThreadLocal<Map<Locale, DecimalFormat>> FORMATS =
      ThreadLocal.withInitial(HashMap::new);

  private final UnitSystem units;
  private final String currency;
  private final Locale locale;
  private final boolean detailed;
  private final boolean rounded;

  Cells(UnitSystem units, String currency, Locale locale, Digits digits) {
    this.units = units;
    this.currency = currency;
    this.locale = locale;
    detailed = digits == Digits.DETAILED;
    rounded = digits == Digits.AS_ITS_LIMIT_SUPPORTS;
  }

  Cells with(Digits digits) {
    return new Cells(units, currency, locale, digits);
  }

  Locale locale() {
    return locale;
  }

  UnitSystem units() {
    return units;
  }

  String unit(Measure measure, Unit unit) {
    return (measure == Measure.MONEY || measure == Measure.PRICE ? currency : "")
        + measure.label(unit);
  }

  double shown(double baseValue, Measure measure) {
    return units.unit(measure).fromBase(baseValue);
  }

  public DataCell number(double baseValue, Measure measure) {
    double value = shown(baseValue, measure);
    boolean keepZeros =
        (measure == Measure.RATIO || measure == Measure.PERCENT) && !detailed && value != 0;
    return decimal(value, decimals(value, measure), keepZeros, Optional.of(measure));
  }

  public DataCell number(Estimate estimate, Measure measure) {
    return estimate.isKnown()
        ? within(estimate.value().orElseThrow(), estimate.limit().orElseThrow(), measure)
        : NOT_KNOWN;
  }

  /**
   * A base value that belongs to a figure with this limit: the figure, an end of its range, or the
   * limit itself.
   */
  public DataCell within(double baseValue, double limit, Measure measure) {
    int supported = supportedDecimals(limit, measure);
    return supported < decimals(shown(baseValue, measure), measure)
        ? decimal(shown(baseValue, measure), supported, true, Optional.of(measure))
        : number(baseValue, measure);
  }

  /** To about three digits in a report, for a sum whose limit is not known. */
  public DataCell roughly(double baseValue, Measure measure) {
    return within(baseValue, Math.abs(baseValue) / 10, measure);
  }

  /** Such as "730 ± 150". */
  public DataCell plusMinus(Estimate estimate, Measure measure) {
    return estimate.isKnown()
        ? plusMinus(estimate.value().orElseThrow(), estimate.limit().orElseThrow(), measure)
        : NOT_KNOWN;
  }

  public DataCell plusMinus(double baseValue, double limit, Measure measure) {
    return within(baseValue, limit, measure)
        .and(limit == 0 ? DataCell.BLANK : within(limit, limit, measure).between(" ± ", ""));
  }

  /** The 95% interval, such as "6.97 to 9.72". It is blank where no input has a limit. */
  public DataCell range(Estimate estimate, Measure measure) {
    double limit = estimate.limit().orElse(0);
    return limit == 0 ? DataCell.BLANK : rangeAbout(estimate, limit, measure);
  }

  /** The interval that a known figure would have with another limit. */
  public DataCell rangeAbout(Estimate estimate, double limit, Measure measure) {
    double value = estimate.value().orElseThrow();
    return range(value - limit, value + limit, measure);
  }

  public DataCell range(double low, double high, Measure measure) {
    double size = Math.max(Math.abs(shown(low, measure)), Math.abs(shown(high, measure)));
    int decimals = Math.min(decimals(size, measure), supportedDecimals((high - low) / 2, measure));
    return range(
        decimal(shown(low, measure), decimals, true, Optional.of(measure)),
        decimal(shown(high, measure), decimals, true, Optional.of(measure)));
  }

  public static DataCell range(DataCell low, DataCell high) {
    String[] around = Labels.text("display.common.range").split("\\{[01]}", -1);
    return around.length == 3
        ? low.between(around[0], "").and(high.between(around[1], around[2]))
        : DataCell.of(Formats.between(low.text(), high.text()));
  }

  public DataCell withUnit(double baseValue, Measure measure) {
    return attachUnit(number(baseValue, measure), measure);
  }

  public DataCell withUnit(Estimate estimate, Measure measure) {
    return estimate.isKnown() ? attachUnit(number(estimate, measure), measure) : NOT_KNOWN;
  }

  /** Such as "± 14.5%", in points for a percentage. It is blank where no input has a limit. */
  public DataCell limit(Estimate estimate, Measure measure) {
    double limit = estimate.limit().orElse(0);
    if (limit == 0) {
      return DataCell.BLANK;
    }
    double size = Math.abs(estimate.value().orElseThrow());
    int decimals = detailed ? 2 : 1;
    if (measure == Measure.PERCENT) {
      return inPoints(decimal(shown(limit, measure), decimals));
    }
    // A percentage of next to nothing says nothing.
    return limit > 10 * size
        ? withUnit(limit, measure).between("± ", "")
        : decimal(100 * limit / size, rounded && limit >= size / 10 ? 0 : decimals)
            .between("± ", "%");
  }

  /** Such as "± 1.5 points". */
  public static DataCell inPoints(DataCell limit) {
    String[] around = Labels.text("display.common.points").split("\\{0}", 2);
    return limit.between(around[0], around[1]);
  }

  /** A fraction as a percentage with one decimal. */
  public DataCell share(double fraction) {
    return decimal(shown(fraction, Measure.PERCENT), 1).between("", "%");
  }

  /** With every digit that it has. */
  public DataCell exact(BigDecimal number) {
    return DataCell.of(List.of(write(number.doubleValue(), number, locale, Optional.empty())));
  }

  /** Fills figures up with zeros to the decimals of the longest, so that none loses a digit. */
  public List<DataCell> aligned(List<DataCell> column) {
    int decimals =
        column.stream()
            .flatMap(cell -> cell.numbers().stream())
            .mapToInt(DataCell.Printed::decimals)
            .max()
            .orElse(0);
    return column.stream()
        .map(
            cell -> cell.numbers().size() != 1 ? cell : padded(cell.numbers().getFirst(), decimals))
        .toList();
  }

  private DataCell padded(DataCell.Printed number, int decimals) {
    return exact(round(number.exact(), number.decimals()).setScale(decimals))
        .between(number.before(), number.after());
  }

  public DataCell decimal(double value, int decimals) {
    return decimal(value, decimals, true, Optional.empty());
  }

  DataCell attachUnit(DataCell number, Measure measure) {
    String unit = unitAfter(number, unit(measure, units.unit(measure)));
    return number.between("", unit.isEmpty() || measure == Measure.PERCENT ? unit : " " + unit);
  }

  /** The unit as it reads after this number: one day, but two days. */
  public static String unitAfter(DataCell number, String unit) {
    return unit.equals(Unit.DAYS.label())
            && !number.numbers().isEmpty()
            && number.numbers().getLast().digits().equals("1")
        ? Labels.text("model.unit.day")
        : unit;
  }

  /** As far as the limit's second digit. It is negative for tens and above. */
  int supportedDecimals(double limit, Measure measure) {
    return rounded && limit > 0
        ? 1 - (int) Math.floor(Math.log10(shown(limit, measure)))
        : Integer.MAX_VALUE;
  }

  int decimals(double value, Measure measure) {
    int digits =
        (measure == Measure.VOLUME || measure == Measure.MAINS_LENGTH ? 4 : 3) + (detailed ? 1 : 0);
    int least =
        switch (measure) {
          case COUNT, MONEY, DAYS, VOLUME, PER_LENGTH -> 0;
          case DAILY_VOLUME -> detailed && Math.abs(value) < 1e5 ? 2 : 0;
          default -> detailed ? 1 : 0;
        };
    int wholeDigits = value == 0 ? 1 : (int) Math.floor(Math.log10(Math.abs(value))) + 1;
    return Math.clamp(digits - wholeDigits, least, measure == Measure.RATIO ? digits : 6);
  }

  /**
   * @param measure given where the number may take the rounding of its column instead
   */
  DataCell decimal(double value, int decimals, boolean keepZeros, Optional<Measure> measure) {
    if (!Double.isFinite(value)) {
      return NOT_KNOWN;
    }
    BigDecimal number = round(value, decimals);
    return DataCell.of(
        List.of(
            write(
                value,
                keepZeros ? number : number.stripTrailingZeros(),
                locale,
                measure.map(kind -> new DataCell.Rounding(kind, decimals, locale)))));
  }

  /** Rounds twice, so that a half that binary cannot hold still rounds up. */
  static BigDecimal round(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(13))
        .setScale(decimals, RoundingMode.HALF_UP);
  }

  static DataCell.Printed write(
      double exact, BigDecimal number, Locale locale, Optional<DataCell.Rounding> rounding) {
    DecimalFormat decimal =
        FORMATS
            .get()
            .computeIfAbsent(
                locale, any -> new DecimalFormat("#,##0", NumberReader.symbols(locale)));
    int decimals = Math.max(0, number.scale());
    decimal.setMaximumFractionDigits(decimals);
    decimal.setMinimumFractionDigits(decimals);
    return new DataCell.Printed("", decimal.format(number), "", exact, decimals, rounding);
  }
}
