package org.watertight.analysis.sources;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Turns a worked-out figure into one that can be stored as an input. */
public final class Rounding {
  private Rounding() {}

  /** With at most so many decimals, and neither closing zeros nor an exponent. */
  public static BigDecimal to(int decimals, double value) {
    return new BigDecimal(
        BigDecimal.valueOf(value)
            .setScale(decimals, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString());
  }
}
