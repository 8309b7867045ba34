package org.watertight.model.inputs;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** The values that an input can take at all. Merely unlikely ones are findings instead. */
public enum Range {
  ANY(value -> true, ""),
  NOT_NEGATIVE(value -> value >= 0, "cannot be negative"),
  POSITIVE(value -> value > 0, "must be above zero"),
  SHARE(value -> value >= 0 && value <= 100, "must be from 0 to 100%"),
  SCORE(value -> value >= 0 && value <= 100, "must be from 0 to 100"),
  RUNNING_TIME(value -> value > 0 && value <= 100, "must be above 0 and at most 100%"),
  METER_ERROR(value -> value > -100 && value < 100, "must be between -100 and 100%"),
  EXPONENT(value -> value >= 0 && value <= 5, "must be from 0 to 5"),
  WEEK(value -> value >= 0 && value <= 7, "must be from 0 to 7"),
  DAY(value -> value >= 0 && value <= 24, "must be from 0 to 24");

  private final DoublePredicate allows;
  private final String rule;

  Range(DoublePredicate allows, String rule) {
    this.allows = allows;
    this.rule = rule;
  }

  public void check(String label, BigDecimal value) throws UnreadableException {
    if (!NumberReader.isSane(value)) {
      throw new UnreadableException(
          Texts.uncapitalise(label) + " is too large or too small to be real");
    }
    if (!allows.test(value.doubleValue())) {
      throw new UnreadableException(
          Texts.uncapitalise(label) + " " + rule + ", but is " + value.toPlainString());
    }
  }
}
