package org.watertight.analysis.bands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.NumberWriter;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.units.Unit;

/** Rules of thumb that rate one figure. Thresholds are in the unit of the figure's key. */
public enum Guideline {
  // For some figures BENCHLEAK prints three typical values and no ranges. The lowest and the
  // highest then serve as thresholds.
  ILI(Figure.ILI, 2, 3, Scale.PERFORMANCE),
  REAL_PER_CONNECTION(Figure.REAL_PER_CONNECTION, 100, 200, Scale.PERFORMANCE),
  NRW_BY_VOLUME(Figure.NRW_PERCENT, 10, 30, Scale.PERFORMANCE),
  NRW_BY_VALUE(Figure.NRW_VALUE_PERCENT, 5, 15, Scale.PERFORMANCE),
  PRESSURE(Figure.PRESSURE, 30, 100, Scale.LEVEL),
  DENSITY(Figure.DENSITY, 20, 120, Scale.LEVEL),
  SIZE_GROUP(Figure.CONNECTIONS, 10_000, 50_000, Scale.SIZE),
  KFW_PER_CONNECTION(Figure.LOSSES_PER_CONNECTION, 250, 450, Scale.KFW),
  KFW_PER_LENGTH(Figure.LOSSES_PER_LENGTH, 10_000, 18_000, Scale.KFW),
  UFW(Figure.LOSSES_PERCENT, 10, 25, Scale.UFW);

  /** KfW's rule per connection holds only below this use, in litres a head a day. */
  private static final double KFW_USE_PER_HEAD = 150;

  /** The label keys of a source's rule, and of its three ratings from the lowest figure up. */
  private enum Scale {
    PERFORMANCE(
        "figures.guideline.benchleak",
        "figures.rating.excellent",
        "figures.rating.good",
        "figures.rating.poor"),
    LEVEL(
        "figures.guideline.benchleak",
        "figures.rating.low",
        "figures.rating.medium",
        "figures.rating.high"),
    SIZE(
        "figures.guideline.benchleak",
        "figures.rating.small",
        "figures.rating.medium",
        "figures.rating.large"),
    KFW(
        "figures.guideline.kfw",
        "figures.rating.good",
        "figures.rating.average",
        "figures.rating.bad"),
    UFW(
        "figures.guideline.ufw",
        "figures.rating.acceptable",
        "figures.rating.intermediate",
        "figures.rating.of-concern");

    private final String rule;
    private final List<String> ratings;

    Scale(String rule, String... ratings) {
      this.rule = rule;
      this.ratings = List.of(ratings);
    }

    String rating(int step) {
      return Labels.text(ratings.get(step));
    }
  }

  private final Figure figure;
  private final double low;
  private final double high;
  private final Scale scale;

  Guideline(Figure figure, double low, double high, Scale scale) {
    this.figure = figure;

    this.low = figure.measure().metric().toBase(low);
    this.high = figure.measure().metric().toBase(high);
    this.scale = scale;
  }

  public Figure figure() {
    return figure;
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
        scale.rating(Thresholds.isUnder(value, low) ? 0 : Thresholds.isOver(value, high) ? 2 : 1));
  }

  /** Such as "BENCHLEAK: good is 100 to 200". */
  public String describe(NumberWriter formats) {
    return Labels.text(
        scale.rule,
        scale.rating(1),
        formats.round(low, figure.measure()),
        formats.round(high, figure.measure()));
  }
}
