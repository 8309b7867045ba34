package org.watertight.exchange.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.text.Texts;

/** What a workbook's number format says of a cell. The digits that it hides are kept. */
enum NumberStyle {
  PLAIN,
  PERCENT,
  DATE;

  /** A spreadsheet's own precision. Further digits are the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  static NumberStyle of(int index, @Nullable String format) {
    return DateUtil.isADateFormat(index, format)
        ? DATE
        : LITERALS.matcher(Texts.orEmpty(format)).replaceAll("").contains("%") ? PERCENT : PLAIN;
  }

  String write(double value, boolean from1904) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    if (this == DATE && DateUtil.isValidExcelDate(value) && value < 2_958_466) {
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
            .movePointRight(this == PERCENT ? 2 : 0)
            .stripTrailingZeros();
    return Line.NUMBER
        + (Math.abs(number.scale()) < 40 ? number.toPlainString() : number.toString())
        + (this == PERCENT ? "%" : "");
  }
}
