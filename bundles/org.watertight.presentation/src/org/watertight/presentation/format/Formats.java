package org.watertight.presentation.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.NumberWriter;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Amount;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;

/** Writes figures in an audit's units and the reader's number format. */
public final class Formats implements NumberWriter {
  /** Stands where a figure is not known, so that it is never taken for zero. */
  public static final String NONE = "–";

  /** One is slow to make, and serves one thread at a time. */
  private static final ThreadLocal<Map<Locale, DecimalFormat>> FORMATS =
      ThreadLocal.withInitial(HashMap::new);

  private final UnitSystem units;
  private final String currency;
  private final Locale locale;
  private final boolean detailed;
  private final boolean rounded;

  public Formats(UnitSystem units, String currency, Locale locale) {
    this(units, currency, locale, false, false);
  }

  private Formats(
      UnitSystem units, String currency, Locale locale, boolean detailed, boolean rounded) {
    this.rounded = rounded;
    this.units = units;
    this.currency = currency;
    this.locale = locale;
    this.detailed = detailed;
  }

  public static Formats of(Audit audit, Locale locale) {
    return new Formats(Audits.units(audit), Texts.tidy(audit.getCurrency()), locale);
  }

  /** The same with more digits, for checking a figure against another program. */
  @Override
  public Formats detailed() {
    return new Formats(units, currency, locale, true, false);
  }

  /**
   * The same for a client's eyes: a figure with a limit shows no more digits than that limit
   * supports.
   */
  public Formats rounded() {
    return new Formats(units, currency, locale, false, true);
  }

  public Locale locale() {
    return locale;
  }

  /**
   * A base value that belongs to a figure with this limit: the figure, an end of its range, or the
   * limit itself.
   */
  public String within(double baseValue, double limit, Measure measure) {
    int supported = supportedDecimals(limit, measure);
    return supported < decimals(shown(baseValue, measure), measure)
        ? decimal(shown(baseValue, measure), supported, true)
        : number(baseValue, measure);
  }

  /** Such as "730 ± 150 Ml". */
  public String plusMinus(Estimate estimate, Measure measure) {
    double limit = estimate.limit().orElse(0);
    return limit == 0
        ? withUnit(estimate, measure)
        : number(estimate, measure) + " ± " + attach(within(limit, limit, measure), measure);
  }

  /** To the limit's second digit. Negative for tens and above. */
  private int supportedDecimals(double limit, Measure measure) {
    return rounded && limit > 0
        ? 1 - (int) Math.floor(Math.log10(shown(limit, measure)))
        : Integer.MAX_VALUE;
  }

  /** Such as "Leakage, Ml". */
  public String titled(String title, Measure measure) {
    return unit(measure).isEmpty() ? title : title + ", " + unit(measure);
  }

  public String unit(Measure measure) {
    return unit(measure, units.unit(measure));
  }

  public String unit(Measure measure, Unit unit) {
    return (measure == Measure.MONEY || measure == Measure.PRICE ? currency : "")
        + measure.label(unit);
  }

  /** A base value in the unit that it is shown in. */
  public double shown(double baseValue, Measure measure) {
    return units.unit(measure).fromBase(baseValue);
  }

  @Override
  public String number(double baseValue, Measure measure) {
    double value = shown(baseValue, measure);
    boolean keepZeros =
        (measure == Measure.RATIO || measure == Measure.PERCENT) && !detailed && value != 0;
    return decimal(value, decimals(value, measure), keepZeros);
  }

  @Override
  public String round(double baseValue, Measure measure) {
    double value = shown(baseValue, measure);
    return decimal(value, decimals(value, measure), false);
  }

  public String number(Estimate estimate, Measure measure) {
    return estimate.isKnown()
        ? within(estimate.value().orElseThrow(), estimate.limit().orElseThrow(), measure)
        : NONE;
  }

  @Override
  public String withUnit(double baseValue, Measure measure) {
    return attach(number(baseValue, measure), measure);
  }

  @Override
  public String withUnit(Estimate estimate, Measure measure) {
    return estimate.isKnown() ? attach(number(estimate, measure), measure) : NONE;
  }

  /** Such as "± 14.5%", in points for a percentage; empty where no input has a limit. */
  public String limit(Estimate estimate, Measure measure) {
    double limit = estimate.limit().orElse(0);
    if (limit == 0) {
      return "";
    }
    double size = Math.abs(estimate.value().orElseThrow());
    int decimals = detailed ? 2 : 1;
    if (measure == Measure.PERCENT) {
      return Labels.text("display.common.points", decimal(shown(limit, measure), decimals, true));
    }
    // A percentage of next to nothing says nothing.
    return "± "
        + (limit > 10 * size
            ? withUnit(limit, measure)
            : decimal(100 * limit / size, rounded && limit >= size / 10 ? 0 : decimals, true)
                + "%");
  }

  /** The 95% interval, such as "6.97 to 9.72"; empty where no input has a limit. */
  public String range(Estimate estimate, Measure measure) {
    double limit = estimate.limit().orElse(0);
    return limit == 0 ? "" : rangeAbout(estimate, limit, measure);
  }

  /** The interval that a known figure would have with another limit. */
  public String rangeAbout(Estimate estimate, double limit, Measure measure) {
    double value = estimate.value().orElseThrow();
    return range(value - limit, value + limit, measure);
  }

  /** A fraction as a percentage with one decimal. */
  public String share(double fraction) {
    return decimal(shown(fraction, Measure.PERCENT), 1) + "%";
  }

  public String range(double low, double high, Measure measure) {
    double size = Math.max(Math.abs(shown(low, measure)), Math.abs(shown(high, measure)));
    int decimals = Math.min(decimals(size, measure), supportedDecimals((high - low) / 2, measure));
    return between(
        decimal(shown(low, measure), decimals, true),
        decimal(shown(high, measure), decimals, true));
  }

  /** Such as "2020 to 2024". */
  public static String between(Object first, Object last) {
    return Labels.text("display.common.range", first, last);
  }

  /** Such as "needs connections and average pressure"; empty for a known figure. */
  public static String needs(Estimate estimate) {
    return estimate.isKnown() ? "" : Labels.text("display.common.needs", lacking(estimate));
  }

  /**
   * Such as "connections and average pressure", for a sentence about a figure that is not known.
   */
  public static String lacking(Estimate estimate) {
    return Texts.list(estimate.needs().stream().map(Need::what).distinct().toList());
  }

  /** An input for editing: every digit as typed, or seven of them after a conversion. */
  public String entered(Amount amount, Measure measure) {
    return exact(
        Audits.unit(amount) == units.unit(measure)
            ? amount.getValue()
            : BigDecimal.valueOf(shown(Audits.baseValue(amount).orElseThrow(), measure))
                .round(new MathContext(7))
                .stripTrailingZeros());
  }

  public String exact(BigDecimal number) {
    return write(number, Math.max(0, number.scale()), true);
  }

  public String decimal(double value, int decimals) {
    return decimal(value, decimals, true);
  }

  private String attach(String number, Measure measure) {
    String unit = unit(measure);
    return unit.isEmpty() || measure == Measure.PERCENT ? number + unit : number + " " + unit;
  }

  private int decimals(double value, Measure measure) {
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

  private String decimal(double value, int decimals, boolean keepZeros) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    // Rounded twice, so that a half that binary cannot hold still rounds up.
    return write(
        BigDecimal.valueOf(value)
            .round(new MathContext(13))
            .setScale(decimals, RoundingMode.HALF_UP),
        decimals,
        keepZeros);
  }

  private static DecimalFormat formatOf(Locale locale) {
    return new DecimalFormat("#,##0", NumberReader.symbols(locale));
  }

  private String write(BigDecimal number, int decimals, boolean keepZeros) {
    DecimalFormat decimal = FORMATS.get().computeIfAbsent(locale, Formats::formatOf);
    decimal.setMaximumFractionDigits(Math.max(0, decimals));
    decimal.setMinimumFractionDigits(keepZeros ? Math.max(0, decimals) : 0);
    return decimal.format(number);
  }
}
