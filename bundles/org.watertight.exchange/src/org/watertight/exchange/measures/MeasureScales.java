package org.watertight.exchange.measures;

import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.watertight.exchange.importing.NamedRows;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** What the titles of a list of measures say of its figures, such as that money is in thousands. */
final class MeasureScales {
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "thousand|\\bmil(es|hares|liers)?\\b|(?<!\\d)1?,?000s?\\b|\\bk ?\\p{Sc}|[(\\[\\p{Sc} ]k\\b");
  private static final Pattern MILLIONS =
      Pattern.compile("million|millon|milho|\\bm(io|n)\\b|\\bm ?\\p{Sc}|[(\\[\\p{Sc} ]m\\b");
  private static final Pattern MONTHS =
      Pattern.compile("month|\\bmth|\\bmo\\b|\\bmes(es)?\\b|\\bmois\\b|mensu?[ae]l");
  private static final Pattern A_YEAR =
      Pattern.compile("(?i) ?(/ ?|\\b(per|por|par|a) )(year|yr|a|annum|an|a[nñ]o)\\b");

  /** A price for each unit of something, or a time that is no number of years. */
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "/|\\b(per|por|par) |\\b(day|week|quarter|dia|jour|semana|semaine|trimestre)s?\\b|%");

  private static final int MONTHS_A_YEAR = 12;
  private static final int FIRST_CALENDAR_YEAR = 1900;

  private MeasureScales() {}

  /** Every volume of a measure is for a year, so a title need not say so. */
  static Optional<VolumeUnit> volumeUnit(String title) {
    return VolumeUnit.in(A_YEAR.matcher(title).replaceFirst(""));
  }

  static NamedRows.Scale ofVolume(String title, VolumeUnit unit) {
    double size =
        unit.size()
            * (unit.isFlow() ? 365 : MONTHS.matcher(Texts.plain(title)).find() ? MONTHS_A_YEAR : 1);
    return new NamedRows.Scale(
        unit.stored(), figure -> unit.stored().fromBase(figure * size), unit::isWritten);
  }

  /** For money and years. */
  static NamedRows.Scale of(Field field, String title, Audit audit) throws UnreadableException {
    String currency = Texts.tidy(audit.getCurrency());
    // A currency's code becomes a sign, so that "kEUR" reads as "k€" does.
    String words =
        A_YEAR
            .matcher(Texts.plain(title))
            .replaceAll("")
            .replaceAll(
                "(?i)\\b([km]?)(eur|usd|gbp"
                    + (currency.matches("\\p{L}+") ? "|" + currency : "")
                    + ")\\b",
                "$1¤");
    boolean inMonths = MONTHS.matcher(words).find();
    if (inMonths
        ? field == Field.CAPITAL || field == Field.START_YEAR
        : OTHER_UNIT.matcher(words).find()) {
      throw new UnreadableException(Labels.text("business.import.other-unit", title));
    }
    if (field.measure() != Measure.MONEY) {
      return new NamedRows.Scale(
          Unit.NONE,
          field == Field.START_YEAR
              ? year -> yearOfProgramme(year, audit)
              : time -> inMonths ? time / MONTHS_A_YEAR : time,
          text -> false);
    }
    double factor =
        (MILLIONS.matcher(words).find() ? 1e6 : THOUSANDS.matcher(words).find() ? 1000 : 1)
            * (inMonths ? MONTHS_A_YEAR : 1);
    return new NamedRows.Scale(
        Unit.NONE, amount -> amount * factor, text -> isCurrency(text, currency));
  }

  /** A calendar year stands for the year of the programme that begins in it. */
  private static double yearOfProgramme(double year, Audit audit) {
    return Dates.of(audit)
        .map(period -> year - period.end().plusDays(1).getYear() + 1)
        .filter(counted -> year >= FIRST_CALENDAR_YEAR && counted >= 1)
        .orElse(year);
  }

  /** An audit that names no currency takes any sign. */
  private static boolean isCurrency(String text, String currency) {
    return currency.isEmpty()
        ? text.matches("\\p{Sc}")
        : text.equalsIgnoreCase(currency)
            || Currency.getAvailableCurrencies().stream()
                .anyMatch(
                    known ->
                        known.getCurrencyCode().equalsIgnoreCase(currency)
                            && known.getSymbol(Locale.US).endsWith(text));
  }
}
