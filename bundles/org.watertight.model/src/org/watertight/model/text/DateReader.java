package org.watertight.model.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.labels.Labels;

/** Reads a date in ISO form, with a month's name, or in figures of a known order. */
public enum DateReader {
  DAY_FIRST,
  MONTH_FIRST;

  private static final Pattern TIME =
      Pattern.compile(
          "[ t](\\d{1,2}):([0-5]\\d)(?::([0-5]\\d)(?:\\.\\d+)?)? ?([ap]m|z|[-+]\\d{2}(?::?\\d{2})?)?$");
  private static final Pattern WEEKDAY =
      Pattern.compile(
          "^((mon|tue|wed|thu|fri|sat|sun)[a-z]*|lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo"
              + "|(lun|mar|mercre|jeu|vendre|same)di|dimanche|(segunda|ter[cç]a|quarta|quinta|sexta)(-feira)?)[., ]+");

  /** The ends of ordinals, and the links in "3 de julio de 2024". */
  private static final Pattern FILLER =
      Pattern.compile("(?<=\\d)(st|nd|rd|th|er|\\.?[o°])(?!\\w)| del?(?= )");

  private static final Pattern SERIAL = Pattern.compile("([1-7]\\d{4})([.,]\\d+)?");
  private static final Pattern ISO = Pattern.compile("(?:19|20)\\d\\d-\\d\\d-\\d\\d");
  private static final Pattern COMPACT = Pattern.compile("\\d{8}");
  private static final Pattern SEPARATORS = Pattern.compile("[-/., ]+");
  private static final Pattern YEAR = Pattern.compile("\\d{2}|(19|20|21)\\d{2}");
  private static final Pattern SHORT = Pattern.compile("\\d{1,2}");

  /** In English, Spanish, French and Portuguese. A file reads alike whatever the screen shows. */
  private static final List<List<String>> MONTHS =
      Stream.of(
              "january enero janvier janeiro",
              "february febrero fevrier fevereiro",
              "march marzo mars marco",
              "april abril avril",
              "may mayo mai maio",
              "june junio juin junho",
              "july julio juillet julho",
              "august agosto aout",
              "september septiembre setiembre septembre setembro",
              "october octubre octobre outubro",
              "november noviembre novembre novembro",
              "december diciembre decembre dezembro")
          .map(names -> List.of(names.split(" ")))
          .toList();

  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  public static DateReader of(Locale locale) {
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            FormatStyle.SHORT, null, java.time.chrono.IsoChronology.INSTANCE, locale);
    return pattern.indexOf('M') < pattern.indexOf('d') ? MONTH_FIRST : DAY_FIRST;
  }

  public LocalDate read(String text) throws UnreadableException {
    return tryRead(text)
        .orElseThrow(
            () -> new UnreadableException(Labels.text("model.not-a-date", Texts.tidy(text))));
  }

  /** Empty unless the whole text is a date of the calendar, or a spreadsheet's serial for one. */
  public Optional<LocalDate> tryRead(String text) {
    if (ISO.matcher(text).matches()) {
      return date(text.substring(0, 4), text.substring(5, 7), text.substring(8));
    }
    String plain = TIME.matcher(Texts.fold(text)).replaceFirst("");
    plain =
        plain.isEmpty() || plain.charAt(0) <= '9' ? plain : WEEKDAY.matcher(plain).replaceFirst("");
    Matcher serial = SERIAL.matcher(plain);
    if (serial.matches()) {
      return Optional.of(SERIAL_ZERO.plusDays(Integer.parseInt(serial.group(1))));
    }
    if (COMPACT.matcher(plain).matches()) {
      return date(plain.substring(0, 4), plain.substring(4, 6), plain.substring(6));
    }
    String[] parts = SEPARATORS.split(FILLER.matcher(plain).replaceAll(""));
    if (parts.length != 3) {
      return Optional.empty();
    }
    if (parts[0].length() == 4 && YEAR.matcher(parts[0]).matches()) {
      return date(parts[0], parts[1], parts[2]);
    }
    boolean monthFirst =
        monthNamed(parts[0]) > 0 || (this == MONTH_FIRST && monthNamed(parts[1]) == 0);
    return monthFirst ? date(parts[2], parts[0], parts[1]) : date(parts[2], parts[1], parts[0]);
  }

  /** The time of day that the text gives with its date, as it stands; else midnight. */
  public static LocalTime timeOf(String text) {
    String plain = Texts.fold(text);
    Matcher serial = SERIAL.matcher(plain);
    if (serial.matches() && serial.group(2) != null) {
      return LocalTime.MIDNIGHT.plusSeconds(
          Math.min(
              86_399,
              Math.round(86_400 * Double.parseDouble("0." + serial.group(2).substring(1)))));
    }
    Matcher time = TIME.matcher(plain);
    if (!time.find()) {
      return LocalTime.MIDNIGHT;
    }
    int hour = Integer.parseInt(time.group(1));
    String suffix = Texts.orEmpty(time.group(4));
    return LocalTime.of(
        suffix.endsWith("m") ? hour % 12 + (suffix.equals("pm") ? 12 : 0) : hour % 24,
        Integer.parseInt(time.group(2)),
        time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
  }

  private static Optional<LocalDate> date(String year, String month, String day) {
    if (!YEAR.matcher(year).matches() || !SHORT.matcher(day).matches()) {
      return Optional.empty();
    }
    int y = Integer.parseInt(year);
    int m = SHORT.matcher(month).matches() ? Integer.parseInt(month) : monthNamed(month);
    try {
      // Two-digit years as spreadsheets take them, but with a later pivot.
      return Optional.of(
          LocalDate.of(y < 70 ? 2000 + y : y < 100 ? 1900 + y : y, m, Integer.parseInt(day)));
    } catch (DateTimeException notInTheCalendar) {
      return Optional.empty();
    }
  }

  /** 1 to 12 for a month's name or its start, else 0. The French "jui" starts two. */
  private static int monthNamed(String word) {
    if (word.length() < 3) {
      return 0;
    }
    String start = Texts.plain(word);
    int[] months =
        IntStream.rangeClosed(1, MONTHS.size())
            .filter(
                month -> MONTHS.get(month - 1).stream().anyMatch(name -> name.startsWith(start)))
            .toArray();
    return months.length == 1 ? months[0] : 0;
  }
}
