package org.watertight.analysis.estimate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Supplier;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** A coefficient or a default of the method, with the way that a derivation writes it. */
public final class Constant extends Estimate {
  public static final Constant ZERO = new Constant(0, "0");
  public static final Constant ONE = new Constant(1, "1");

  public static final Constant TWO = new Constant(2, "2");
  public static final Constant YEAR = of(365, Unit.DAYS);

  private final Supplier<String> text;

  /** For text that is the same in every language. */
  public Constant(double baseValue, String text) {
    this(baseValue, () -> text);
  }

  public Constant(double baseValue, Supplier<String> text) {
    super(baseValue, Errors.NONE, false);
    this.text = text;
  }

  /** A plain number, which a derivation writes with up to four digits. */
  public static Constant of(double value) {
    return new Constant(
        value,
        () -> new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString());
  }

  public static Constant of(double value, Unit unit) {
    return new Constant(unit.toBase(value), () -> digits(value) + " " + unit.label());
  }

  /** A constant whose unit also says what it is counted per, such as each connection. */
  public static Constant of(double value, Unit unit, Measure measure) {
    return new Constant(unit.toBase(value), () -> digits(value) + " " + measure.label(unit));
  }

  private static String digits(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  public String text() {
    return text.get();
  }

  @Override
  public List<Estimate> operands() {
    return List.of();
  }
}
