package org.watertight.analysis.bands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.figures.Sheet;
import org.watertight.model.units.Unit;

/** Rules of thumb that rate one figure. Thresholds are in the unit of the figure's key. */
public enum Guideline {
  // BENCHLEAK prints single typical values for some; the breaks then lie at the outer two.
  ILI(Figure.ILI, "BENCHLEAK", 2, 3, "excellent", "good", "poor"),
  REAL_PER_CONNECTION(
      Figure.REAL_PER_CONNECTION, "BENCHLEAK", 100, 200, "excellent", "good", "poor"),
  NRW_BY_VOLUME(Figure.NRW_PERCENT, "BENCHLEAK", 10, 30, "excellent", "good", "poor"),
  NRW_BY_VALUE(Figure.NRW_VALUE_PERCENT, "BENCHLEAK", 5, 15, "excellent", "good", "poor"),
  PRESSURE(Figure.PRESSURE, "BENCHLEAK", 30, 100, "low", "medium", "high"),
  DENSITY(Figure.DENSITY, "BENCHLEAK", 20, 120, "low", "medium", "high"),
  SIZE_GROUP(Figure.CONNECTIONS, "BENCHLEAK", 10_000, 50_000, "small", "medium", "large"),
  KFW_PER_CONNECTION(Figure.LOSSES_PER_CONNECTION, "KfW", 250, 450, "good", "average", "bad"),
  KFW_PER_LENGTH(Figure.LOSSES_PER_LENGTH, "KfW", 10_000, 18_000, "good", "average", "bad"),
  UFW(Figure.LOSSES_PERCENT, "UFW guideline", 10, 25, "acceptable", "intermediate", "of concern");

  /** KfW's rule per connection holds only below this use, in litres a head a day. */
  private static final double KFW_USE_PER_HEAD = 150;

  private final Figure figure;
  private final String source;
  private final double low;
  private final double high;
  private final List<String> ratings;

  Guideline(Figure figure, String source, double low, double high, String... ratings) {
    this.figure = figure;
    this.source = source;
    this.low = figure.measure().metric().toBase(low);
    this.high = figure.measure().metric().toBase(high);
    this.ratings = List.of(ratings);
  }

  public static Optional<Guideline> of(Figure figure) {
    return Arrays.stream(values()).filter(guideline -> guideline.figure == figure).findFirst();
  }

  /** Empty where the figure is unknown or negative, or the rule is known not to hold. */
  public Optional<String> rate(Sheet sheet) {
    Estimate estimate = sheet.get(figure);
    boolean outOfScope =
        this == KFW_PER_CONNECTION
            && sheet
                .get(Figure.USE_PER_HEAD)
                .is(use -> Unit.LITRES_A_DAY.fromBase(use) >= KFW_USE_PER_HEAD);
    if (outOfScope || !estimate.is(value -> value >= 0)) {
      return Optional.empty();
    }
    double value = estimate.value().orElseThrow();
    return Optional.of(
        ratings.get(Thresholds.isUnder(value, low) ? 0 : Thresholds.isOver(value, high) ? 2 : 1));
  }

  /** Such as "BENCHLEAK: good is 100 to 200". */
  public String describe(Formats formats) {
    return source
        + ": "
        + ratings.get(1)
        + " is "
        + formats.round(low, figure.measure())
        + " to "
        + formats.round(high, figure.measure());
  }
}
