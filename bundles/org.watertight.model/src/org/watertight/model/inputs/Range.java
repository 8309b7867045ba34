package org.watertight.model.inputs;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;
import org.watertight.labels.Labels;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** The values that an input can take at all. Merely unlikely ones are findings instead. */
public enum Range {
  ANY(value -> true),
  NOT_NEGATIVE(value -> value >= 0),
  POSITIVE(value -> value > 0),
  SHARE(value -> value >= 0 && value <= 100),
  SCORE(value -> value >= 0 && value <= 100),
  RUNNING_TIME(value -> value > 0 && value <= 100),
  METER_ERROR(value -> value > -100 && value < 100),
  EXPONENT(value -> value >= 0 && value <= 5),
  YEARS(value -> value >= 1 && value <= 100 && value == Math.rint(value)),
  WEEK(value -> value >= 0 && value <= 7),
  DAY(value -> value >= 0 && value <= 24);

  private final DoublePredicate allows;

  Range(DoublePredicate allows) {
    this.allows = allows;
  }

  /** The key is that of the label that names the input in a refusal. */
  public void check(String labelKey, BigDecimal value) throws UnreadableException {
    if (!NumberReader.isSane(value)) {
      throw new UnreadableException(Labels.text("model.unreal-input", name(labelKey)));
    }
    if (!allows.test(value.doubleValue())) {
      throw new UnreadableException(
          Labels.text(Labels.key("model.range", this), name(labelKey), value.toPlainString()));
    }
  }

  private static String name(String labelKey) {
    return Texts.uncapitalise(Labels.text(labelKey));
  }
}
