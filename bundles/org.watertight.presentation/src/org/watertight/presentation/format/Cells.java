package org.watertight.presentation.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.util.HashMap;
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
    return decimal(value, decimals(value, measure), keepZeros);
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
        ? decimal(shown(baseValue, measure), supported)
        : number(baseValue, measure);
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
      String[] around = Labels.text("display.common.points").split("\\{0}", 2);
      return decimal(shown(limit, measure), decimals).between(around[0], around[1]);
    }
    // A percentage of next to nothing says nothing.
    return limit > 10 * size
        ? withUnit(limit, measure).between("± ", "")
        : decimal(100 * limit / size, rounded && limit >= size / 10 ? 0 : decimals)
            .between("± ", "%");
  }

  /** A fraction as a percentage with one decimal. */
  public DataCell share(double fraction) {
    return decimal(shown(fraction, Measure.PERCENT), 1).between("", "%");
  }

  /** With every digit that it has. */
  public DataCell exact(BigDecimal number) {
    return write(number);
  }

  public DataCell decimal(double value, int decimals) {
    return decimal(value, decimals, true);
  }

  DataCell attachUnit(DataCell number, Measure measure) {
    String unit = unit(measure, units.unit(measure));
    return number.between("", unit.isEmpty() || measure == Measure.PERCENT ? unit : " " + unit);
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

  DataCell decimal(double value, int decimals, boolean keepZeros) {
    if (!Double.isFinite(value)) {
      return NOT_KNOWN;
    }
    // Rounded twice, so that a half that binary cannot hold still rounds up.
    BigDecimal number =
        BigDecimal.valueOf(value)
            .round(new MathContext(13))
            .setScale(decimals, RoundingMode.HALF_UP);
    return write(keepZeros ? number : number.stripTrailingZeros());
  }

  private DataCell write(BigDecimal number) {
    DecimalFormat decimal =
        FORMATS
            .get()
            .computeIfAbsent(
                locale, any -> new DecimalFormat("#,##0", NumberReader.symbols(locale)));
    decimal.setMaximumFractionDigits(Math.max(0, number.scale()));
    decimal.setMinimumFractionDigits(Math.max(0, number.scale()));
    return new DataCell(decimal.format(number), Optional.of(new DataCell.Printed("", number, "")));
  }
}
