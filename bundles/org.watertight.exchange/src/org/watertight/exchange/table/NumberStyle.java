package org.watertight.exchange.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;
import org.watertight.model.units.Unit;

/** What a workbook's number format says of a cell. The digits that it hides are kept. */
record NumberStyle(boolean isDate, boolean isPercent, String unit) {
  static final NumberStyle PLAIN = new NumberStyle(false, false, "");

  /**
   * A unit written after the digits. One behind a comma comes with a factor, and is not the
   * value's.
   */
  private static final Pattern SUFFIX = Pattern.compile("[^\"]*[0#](?:\\\\? )?\"([^\"]+)\".*");

  /** A spreadsheet's own precision. Further digits are the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  static NumberStyle of(int index, @Nullable String format) {
    Matcher suffix = SUFFIX.matcher(Texts.orEmpty(format));
    boolean isPercent = LITERALS.matcher(Texts.orEmpty(format)).replaceAll("").contains("%");
    return new NumberStyle(
        DateUtil.isADateFormat(index, format),
        isPercent,
        isPercent
            ? "%"
            : suffix.matches()
                    && UnitNames.find(suffix.group(1).strip(), found -> found != Unit.NONE)
                        .isPresent()
                ? " " + suffix.group(1).strip()
                : "");
  }

  String write(double value, boolean from1904) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    if (isDate && DateUtil.isValidExcelDate(value) && value < 2_958_466) {
      LocalDateTime moment = DateUtil.getLocalDateTime(value, from1904, true);
      return value < 1
          ? moment.toLocalTime().toString()
          : moment.toLocalTime().equals(LocalTime.MIDNIGHT)
              ? moment.toLocalDate().toString()
              : moment.toString().replace('T', ' ');
    }
    BigDecimal number =
        BigDecimal.valueOf(value)
            .round(DIGITS)
            .movePointRight(isPercent ? 2 : 0)
            .stripTrailingZeros();
    return Line.NUMBER
        + (Math.abs(number.scale()) < 40 ? number.toPlainString() : number.toString())
        + unit;
  }
}
