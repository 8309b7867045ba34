package org.watertight.presentation.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.NumberWriter;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Amount;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;

/**
 * Writes figures in an audit's units and the reader's number format. A table takes them from {@link
 * #cells}.
 */
public final class Formats implements NumberWriter {
  /** Stands where a figure is not known, so that it is never taken for zero. */
  public static final String NONE = "–";

  private final Cells cells;

  public Formats(UnitSystem units, String currency, Locale locale) {
    this(new Cells(units, currency, locale, Cells.Digits.USUAL));
  }

  private Formats(Cells cells) {
    this.cells = cells;
  }

  public static Formats of(Audit audit, Locale locale) {
    return new Formats(Audits.units(audit), Texts.tidy(audit.getCurrency()), locale);
  }

  /** The same with more digits, for checking a figure against another program. */
  @Override
  public Formats detailed() {
    return new Formats(cells.with(Cells.Digits.DETAILED));
  }

  /**
   * The same for a client's eyes: a figure with a limit shows no more digits than that limit
   * supports.
   */
  public Formats rounded() {
    return new Formats(cells.with(Cells.Digits.AS_ITS_LIMIT_SUPPORTS));
  }

  public Cells cells() {
    return cells;
  }

  public Locale locale() {
    return cells.locale();
  }

  /** Such as "730 ± 150 Ml". */
  public String plusMinus(Estimate estimate, Measure measure) {
    return estimate.isKnown()
        ? cells.attachUnit(cells.plusMinus(estimate, measure), measure).text()
        : NONE;
  }

  /** Such as "Leakage, Ml". */
  public String titled(String title, Measure measure) {
    return unit(measure).isEmpty() ? title : title + ", " + unit(measure);
  }

  public String unit(Measure measure) {
    return unit(measure, cells.units().unit(measure));
  }

  public String unit(Measure measure, Unit unit) {
    return cells.unit(measure, unit);
  }

  /** A base value in the unit that it is shown in. */
  public double shown(double baseValue, Measure measure) {
    return cells.shown(baseValue, measure);
  }

  @Override
  public String number(double baseValue, Measure measure) {
    return cells.number(baseValue, measure).text();
  }

  @Override
  public String round(double baseValue, Measure measure) {
    double value = shown(baseValue, measure);
    return cells.decimal(value, cells.decimals(value, measure), false, Optional.empty()).text();
  }

  public String number(Estimate estimate, Measure measure) {
    return cells.number(estimate, measure).text();
  }

  @Override
  public String withUnit(double baseValue, Measure measure) {
    return cells.withUnit(baseValue, measure).text();
  }

  @Override
  public String withUnit(Estimate estimate, Measure measure) {
    return cells.withUnit(estimate, measure).text();
  }

  /** Such as "± 14.5%", in points for a percentage; empty where no input has a limit. */
  public String limit(Estimate estimate, Measure measure) {
    return cells.limit(estimate, measure).text();
  }

  /** The 95% interval, such as "6.97 to 9.72"; empty where no input has a limit. */
  public String range(Estimate estimate, Measure measure) {
    return cells.range(estimate, measure).text();
  }

  /** The interval that a known figure would have with another limit. */
  public String rangeAbout(Estimate estimate, double limit, Measure measure) {
    return cells.rangeAbout(estimate, limit, measure).text();
  }

  /** A fraction as a percentage with one decimal. */
  public String share(double fraction) {
    return cells.share(fraction).text();
  }

  public String range(double low, double high, Measure measure) {
    return cells.range(low, high, measure).text();
  }

  /** Such as "14 October 2024", in the labels' language. */
  public static String date(LocalDate day) {
    return Labels.language().inWords(day);
  }

  /** Such as "October 2024". */
  public static String month(YearMonth month) {
    return DateTimeFormatter.ofLocalizedPattern("yMMMM")
        .withLocale(Labels.language().usualLocale())
        .format(month);
  }

  /** A fraction as a whole percentage, without its sign. */
  public String percent(double fraction) {
    return decimal(Unit.PERCENT.fromBase(fraction), 0);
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
    return Need.list(estimate.needs());
  }

  /** An input for editing: every digit as typed, or seven of them after a conversion. */
  public String entered(Amount amount, Measure measure) {
    return exact(
        Audits.unit(amount) == cells.units().unit(measure)
            ? amount.getValue()
            : BigDecimal.valueOf(shown(Audits.baseValue(amount).orElseThrow(), measure))
                .round(new MathContext(7))
                .stripTrailingZeros());
  }

  public String exact(BigDecimal number) {
    return cells.exact(number).text();
  }

  public String decimal(double value, int decimals) {
    return cells.decimal(value, decimals).text();
  }
}
