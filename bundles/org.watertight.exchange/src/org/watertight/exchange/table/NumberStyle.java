package org.watertight.exchange.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;
import org.watertight.model.units.Unit;

/** What a workbook's number format says of a cell. The digits that it hides are kept. */
record NumberStyle(Kind kind, String unit) {
  /** A month shows no day, and a time no date. */
  enum Kind {
    NUMBER,
    PERCENT,
    DATE,
    MONTH,
    TIME
  }

  static final NumberStyle PLAIN = new NumberStyle(Kind.NUMBER, "");

  /**
   * A number below this many days is a time and not a date. A time that is filled down runs on past
   * 24:00.
   */
  private static final int LONGEST_TIME = 10_000;

  /**
   * A unit that the format writes after the digits. After a comma the format also divides by a
   * thousand, so that unit is not the stored value's.
   */
  private static final Pattern SUFFIX = Pattern.compile("[^\"]*[0#](?:\\\\? )?\"([^\"]+)\".*");

  /** A spreadsheet's own precision. Further digits are the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  static NumberStyle of(int index, @Nullable String format) {
    Matcher suffix = SUFFIX.matcher(Texts.orEmpty(format));
    String codes = LITERALS.matcher(Texts.orEmpty(format)).replaceAll("").toLowerCase(Locale.ROOT);
    boolean isPercent = codes.contains("%");
    return new NumberStyle(
        DateUtil.isADateFormat(index, format)
            ? kindOfDate(codes)
            : isPercent ? Kind.PERCENT : Kind.NUMBER,
        isPercent
            ? "%"
            : suffix.matches()
                    && UnitNames.find(suffix.group(1).strip(), found -> found != Unit.NONE)
                        .isPresent()
                ? " " + suffix.group(1).strip()
                : "");
  }

  private static Kind kindOfDate(String codes) {
    if (codes.contains("d") || codes.isEmpty()) {
      return Kind.DATE;
    }
    return codes.contains("y") ? Kind.MONTH : codes.contains(":") ? Kind.TIME : Kind.DATE;
  }

  String write(double value, boolean from1904) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    if (kind == Kind.TIME && value >= 0 && value < LONGEST_TIME) {
      Duration time = Duration.ofSeconds(Math.round(value * Duration.ofDays(1).toSeconds()));
      return (time.toHours() < 10 ? "0" : "")
          + time.toHours()
          + LocalTime.of(0, time.toMinutesPart(), time.toSecondsPart()).toString().substring(2);
    }
    if (kind != Kind.NUMBER
        && kind != Kind.PERCENT
        && DateUtil.isValidExcelDate(value)
        && value < 2_958_466) {
      LocalDateTime moment = DateUtil.getLocalDateTime(value, from1904, true);
      return value < 1 ? moment.toLocalTime().toString() : write(moment);
    }
    BigDecimal number =
        BigDecimal.valueOf(value)
            .round(DIGITS)
            .movePointRight(kind == Kind.PERCENT ? 2 : 0)
            .stripTrailingZeros();
    return Line.NUMBER
        + (Math.abs(number.scale()) < 40 ? number.toPlainString() : number.toString())
        + unit;
  }

  private String write(LocalDateTime moment) {
    if (!moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return moment.toString().replace('T', ' ');
    }
    return kind == Kind.MONTH && moment.getDayOfMonth() == 1
        ? YearMonth.from(moment).toString()
        : moment.toLocalDate().toString();
  }
}
