package org.watertight.model.text;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.watertight.labels.Labels;

/**
 * The one reader of dates and times: in ISO form, with a month's name in any language, in figures
 * of a known order, or as a count.
 */
public enum DateReader {
  DAY_FIRST,
  MONTH_FIRST;

  private static final int LONGEST = 80;
  private static final Pattern ISO =
      Pattern.compile(
          "(?:19|20)\\d\\d-\\d\\d-\\d\\d(?:[ T](?:[01]\\d|2[0-4]):[0-5]\\d(?::[0-5]\\d)?)?");
  private static final Pattern SERIAL = Pattern.compile("([1-7]\\d{4})(?:[.,](\\d+))?");
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern COMPACT = Pattern.compile("(\\d{8})(\\d\\d|\\d{4}|\\d{6})?");

  /**
   * Seconds from 1970, from September 2001 on; or thousandths, millionths or billionths of them.
   */
  private static final Pattern EPOCH =
      Pattern.compile(
          "(?:/date\\()?(?:([1-3]\\d{9})(?:(?:\\d{3}){1,3}|[.,]\\d+)?|([3-9]\\d{8})\\d{3})(?:\\)/)?");

  /**
   * The ends of ordinals, the links in "3 de julio de 2024", and the words for year, month and day.
   */
  private static final Pattern FILLER =
      Pattern.compile(
          "(?<=\\d)(st|nd|rd|th|er|\\.?[o°]|e)(?!\\p{L})|[- ](del?|of|at|a|as|um|om|klo|kl|le|r|г|р|года)(?=[ .]|$)|[- ]d['’]|-feira|(?<=\\d) ?[年月日년월일]");

  private static final Pattern SEPARATORS =
      Pattern.compile("[-/., ()॰׳]+|(?<=\\d)(?=\\p{L}{3})|(?<=\\p{L}{3})(?=\\d)");
  private static final Pattern SIGNS = Pattern.compile("[-/., ()]+");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");
  private static final Pattern YEAR = Pattern.compile("\\d{2}|(19|20|21)\\d{2}");
  private static final Pattern SHORT = Pattern.compile("\\d{1,2}");

  public static DateReader of(Locale locale) {
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
    return pattern.indexOf('M') < pattern.indexOf('d') ? MONTH_FIRST : DAY_FIRST;
  }

  public LocalDate read(String text) throws UnreadableException {
    return read(text, Set.of()).date();
  }

  /** Takes the other names of months in the same file, from {@link #monthName}. */
  public Moment read(String text, Set<String> months) throws UnreadableException {
    return tryRead(text, months)
        .orElseThrow(
            () -> new UnreadableException(Labels.text("model.not-a-date", Texts.tidy(text))));
  }

  /** Empty unless the whole text is a date of the calendar, with or without a time. */
  public Optional<LocalDate> tryRead(String text) {
    return tryRead(text, Set.of()).map(Moment::date);
  }

  public Optional<Moment> tryRead(String text, Set<String> months) {
    if (ISO.matcher(text).matches()) {
      // A short cut for the form that nearly every cell of a long file has.
      Duration time =
          Duration.ofHours(digits(text, 11))
              .plusMinutes(digits(text, 14))
              .plusSeconds(digits(text, 17));
      return date(Integer.parseInt(text, 0, 4, 10), digits(text, 5), digits(text, 8))
          .map(date -> new Moment(date, time, Optional.empty()));
    }
    String plain = plain(text);
    return counted(plain)
        .or(() -> written(ClockTime.in(plain), months))
        .or(() -> ClockTime.atEndOf(plain).flatMap(time -> written(time, months)));
  }

  /** A month without a day, such as "Jan-23", "2023-01" or "01/2023". */
  public static Optional<YearMonth> tryReadMonth(String text) {
    List<String> parts = ISO.matcher(text).matches() ? List.of() : parts(plain(text));
    if (parts.size() != 2 || parts.stream().allMatch(SHORT.asMatchPredicate())) {
      return Optional.empty();
    }
    int year = parts.getFirst().matches("\\d{4}") ? 0 : 1;
    return date(parts.get(year), parts.get(1 - year), "1", Set.of()).map(YearMonth::from);
  }

  /** The word that stands where a date has its month's name, be it one or not. */
  public static Optional<String> monthName(String text) {
    List<String> parts = parts(ClockTime.in(plain(text)).rest());
    List<String> date =
        parts
            .subList(
                parts.size() > 3 && WORD.matcher(parts.getFirst()).matches() ? 1 : 0, parts.size())
            .stream()
            .limit(3)
            .toList();
    return date.stream()
        .filter(WORD.asMatchPredicate())
        .findFirst()
        .filter(
            any ->
                date.stream()
                        .filter(
                            part -> SHORT.matcher(part).matches() || YEAR.matcher(part).matches())
                        .count()
                    == 2);
  }

  /** Whether any language has a month of this name. */
  public static boolean mayNameMonth(String word) {
    return CalendarWords.isMonthAnywhere(word);
  }

  /**
   * The text in a form for matching. Empty if it is far too long, or has a footnote's raised digit,
   * which must not become part of the year.
   */
  private static String plain(String text) {
    if (text.length() > LONGEST) {
      return "";
    }
    if (text.chars().allMatch(each -> each < 128)) {
      return Texts.fold(text).replace('_', ' ');
    }
    return text.chars().anyMatch(each -> Character.getType(each) == Character.OTHER_NUMBER)
        ? ""
        : CalendarWords.plain(text)
            .replace('_', ' ')
            .replaceAll("(?<=\\d)[時时分](?=\\d)", ":")
            .replaceAll("(?<=\\d)[分秒]", "");
  }

  /**
   * Reads a date that is one number: a spreadsheet's count of days, seconds since 1970, or digits
   * run together.
   */
  private Optional<Moment> counted(String plain) {
    Matcher serial = SERIAL.matcher(plain);
    if (serial.matches()) {
      long seconds = Math.round(86_400 * Double.parseDouble("0." + Texts.orEmpty(serial.group(2))));
      return Optional.of(
          Moment.of(
              SERIAL_ZERO
                  .plusDays(Integer.parseInt(serial.group(1)))
                  .atStartOfDay()
                  .plusSeconds(seconds),
              Optional.empty()));
    }
    Matcher compact = COMPACT.matcher(plain);
    Optional<Moment> runTogether =
        compact.matches() && compact.group(2) != null
            ? ClockTime.atEndOf(compact.group(1) + " " + compact.group(2))
                .flatMap(time -> written(time, Set.of()))
            : Optional.empty();
    Matcher epoch = EPOCH.matcher(plain);
    if (runTogether.isPresent() || !epoch.matches()) {
      return runTogether;
    }
    long seconds = Long.parseLong(epoch.group(epoch.group(1) != null ? 1 : 2));
    return Optional.of(
        Moment.of(
            LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC), Optional.of(ZoneOffset.UTC)));
  }

  private Optional<Moment> written(ClockTime time, Set<String> months) {
    List<String> parts = parts(time.rest());
    Optional<LocalDate> date =
        switch (parts.size()) {
          case 1 ->
              Optional.of(parts.getFirst())
                  .filter(digits -> digits.matches("\\d{8}"))
                  .flatMap(
                      digits ->
                          date(
                              digits.substring(0, 4),
                              digits.substring(4, 6),
                              digits.substring(6),
                              months));
          case 3 -> date(parts, months);
          case 4 ->
              date(parts.subList(1, 4), months)
                  .filter(any -> isWeekday(parts.getFirst()))
                  .or(
                      () ->
                          date(parts.subList(0, 3), months)
                              .filter(any -> isWeekday(parts.getLast())));
          default -> Optional.empty();
        };
    return date.map(day -> new Moment(day, time.time(), time.offset()));
  }

  private static boolean isWeekday(String part) {
    return WORD.matcher(part).matches() && CalendarWords.isWeekday(part);
  }

  private static List<String> parts(String plain) {
    // A long file's dates are mostly figures, which need no search for words.
    return (plain.chars().anyMatch(each -> each > '9')
            ? SEPARATORS.splitAsStream(FILLER.matcher(plain).replaceAll(" "))
            : SIGNS.splitAsStream(plain))
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private Optional<LocalDate> date(List<String> parts, Set<String> months) {
    if (parts.getFirst().length() == 4 && YEAR.matcher(parts.getFirst()).matches()) {
      return date(parts.get(0), parts.get(1), parts.get(2), months);
    }
    boolean monthFirst =
        !SHORT.matcher(parts.get(0)).matches()
            || (this == MONTH_FIRST && SHORT.matcher(parts.get(1)).matches());
    return date(parts.get(2), parts.get(monthFirst ? 0 : 1), parts.get(monthFirst ? 1 : 0), months);
  }

  private static Optional<LocalDate> date(
      String year, String month, String day, Set<String> months) {
    if (!YEAR.matcher(year).matches() || !SHORT.matcher(day).matches()) {
      return Optional.empty();
    }
    int y = Integer.parseInt(year);
    int m =
        SHORT.matcher(month).matches()
            ? Integer.parseInt(month)
            : WORD.matcher(month).matches() ? CalendarWords.month(month, months).orElse(0) : 0;
    // Two-digit years as spreadsheets take them, but with a later pivot.
    return date(y < 70 ? 2000 + y : y < 100 ? 1900 + y : y, m, Integer.parseInt(day));
  }

  private static Optional<LocalDate> date(int year, int month, int day) {
    try {
      return Optional.of(LocalDate.of(year, month, day));
    } catch (DateTimeException notInTheCalendar) {
      return Optional.empty();
    }
  }

  /** The two digits there, or 0 past the end. */
  private static int digits(String text, int at) {
    return at < text.length() ? Integer.parseInt(text, at, at + 2, 10) : 0;
  }
}
