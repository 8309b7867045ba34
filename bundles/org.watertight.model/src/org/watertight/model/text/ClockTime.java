package org.watertight.model.text;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The time of day and the offset from UTC that a text holds.
 *
 * @param rest the text without them
 */
record ClockTime(Duration time, Optional<ZoneOffset> offset, String rest) {
  private static final String HALF_DAY = "[ap]\\.? ?m\\b\\.?";
  private static final String OFFSET = "[-+]\\d\\d?(?::?\\d\\d)?";

  /** A name such as CET or EDT is that of the local clock, and gives no offset. */
  private static final String AFTER =
      " ?(?<half>"
          + HALF_DAY
          + ")?(?: ?(?:uhr|hrs?|h)\\b)? ?(?:(?<utc>z\\b|\\(?(?:utc|gmt))? ?(?<offset>"
          + OFFSET
          + ")?\\)?)(?: ?(?!sept|oct|out|set|sat|mrt|okt|aout|mart)[a-z]{1,3}t\\b)?(?:\\[[\\w/]+]| ?\\([\\p{L} ]{10,}\\))?";

  private static final Pattern WITH_COLONS =
      Pattern.compile(
          "(?<before>上午|下午|午前|午後|오전|오후)? ?(?:(?<=\\d)t|(?<=\\d{4}):|(?<![\\d:]))(?<hour>[01]?\\d|2[0-4]):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d)(?:[.,:]\\d+)?)?(?!\\d)"
              + AFTER);

  /**
   * Such as "02-15-00", "02.15", "2h15", "021500" or "2 pm". It could pass for part of a date, so
   * it must follow a whole one.
   */
  private static final Pattern WITHOUT_COLONS =
      Pattern.compile(
          "(?<date>.*\\d\\.?)(?<before>)(?: (?:klo?\\.? |[uo]m |a |at )?|t|(?<=\\d{8}|\\d{4}-\\d\\d-\\d\\d)-)(?<hour>\\d\\d?)(?:[-.h]?(?<minute>[0-5]\\d)(?:[-.m]?(?<second>[0-5]\\d)s?(?:[.,]\\d+)?)?)?"
              + AFTER);

  /** A text with no time at all is at midnight. */
  static ClockTime in(String text) {
    Matcher time = WITH_COLONS.matcher(text);
    return text.indexOf(':') > 0 && time.find()
        ? of(time, text.substring(0, time.start()) + " " + text.substring(time.end()))
        : new ClockTime(Duration.ZERO, Optional.empty(), text);
  }

  static Optional<ClockTime> atEndOf(String text) {
    Matcher time = WITHOUT_COLONS.matcher(text);
    return time.matches() && Integer.parseInt(time.group("hour")) <= 24
        ? Optional.of(of(time, time.group("date")))
        : Optional.empty();
  }

  private static ClockTime of(Matcher time, String rest) {
    int hour = Integer.parseInt(time.group("hour"));
    String half = Texts.orEmpty(time.group("half")) + Texts.orEmpty(time.group("before"));
    if (!half.isEmpty() && hour <= 12) {
      hour = hour % 12 + (half.matches("p.*|下午|午後|오후") ? 12 : 0);
    }
    return new ClockTime(
        Duration.ofHours(hour)
            .plusMinutes(number(time.group("minute")))
            .plusSeconds(number(time.group("second"))),
        offset(time),
        rest);
  }

  private static Optional<ZoneOffset> offset(Matcher time) {
    String offset = time.group("offset");
    if (offset == null) {
      return time.group("utc") == null ? Optional.empty() : Optional.of(ZoneOffset.UTC);
    }
    try {
      return Optional.of(ZoneOffset.of(offset.replaceFirst("^(.)(\\d:?\\d\\d)$", "$10$2")));
    } catch (DateTimeException noOffset) {
      return Optional.empty();
    }
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
