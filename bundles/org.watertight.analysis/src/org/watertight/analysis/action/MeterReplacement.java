package org.watertight.analysis.action;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.analysis.sources.MeterErrors;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Scenario;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.units.Measure;

/** What replacing customers' meters recovers, and at what age it pays best. */
public final class MeterReplacement {
  /** What studies of small meters find that each year adds to their error. */
  private static final double USUAL_DRIFT = 0.0036;

  private static final double USUAL_DRIFT_LIMIT = 0.5;
  private static final int OLDEST = 50;

  /**
   * @param yearlyCost of one meter that is replaced at that age: its price, and the revenue that it
   *     misses
   */
  public record Best(int age, double yearlyCost) {}

  private MeterReplacement() {}

  /** A blank drift takes the slope of the meter tests, or else is assumed. */
  static void fillIn(OpenSheet sheet) {
    sheet.putOrDefault(
        sheet.audit(),
        Field.METER_DRIFT,
        ageing(sheet.audit())
            .map(
                line ->
                    Variable.implied(
                        () -> Labels.text("business.step.tested-drift"),
                        Measure.PERCENT,
                        line.perYear(),
                        new Place(sheet.audit(), Literals.SOURCE_RECORDS__SOURCE_FILES)))
            .orElseGet(
                () ->
                    Variable.sampled(
                        () -> Labels.text("business.step.usual-drift"),
                        Measure.PERCENT,
                        USUAL_DRIFT,
                        USUAL_DRIFT_LIMIT,
                        "meter drift")));
  }

  /** Empty without tests that show the error growing with age. */
  public static Optional<MeterErrors.Ageing> ageing(Audit audit) {
    return SourceFiles.of(audit, SourceKind.METER_TESTS).reversed().stream()
        .findFirst()
        .flatMap(MeterErrors::ageing)
        .filter(line -> line.perYear() > 0);
  }

  /** A new meter ages as fast as the old one would have, so it stays ahead by the old one's age. */
  static Estimate recovered(Sheet sheet, Scenario row) {
    return sheet
        .get(row, Field.METERS_REPLACED)
        .times(volumeOfOne(sheet))
        .times(sheet.get(sheet.audit(), Field.METER_DRIFT))
        .times(sheet.get(row, Field.METER_AGE));
  }

  /** What passes the mean meter in a year. */
  private static Estimate volumeOfOne(Sheet sheet) {
    return sheet
        .yearly(sheet.get(Figure.BILLED_METERED).plusIfKnown(sheet.get(Figure.METER_INACCURACIES)))
        .over(meters(sheet))
        .named("business.step.one-meter", Measure.VOLUME);
  }

  /** The inputs without which there is no best age. */
  public static Set<Need> needs(Sheet sheet) {
    return sheet.input(Field.METER_COST).times(revenueOfOne(sheet)).needs();
  }

  private static Estimate revenueOfOne(Sheet sheet) {
    return volumeOfOne(sheet).times(sheet.input(Field.APPARENT_LOSS_COST));
  }

  /** Each account is taken to have one. */
  public static Estimate meters(Sheet sheet) {
    return sheet.get(Figure.ACCOUNTS).or(sheet.get(Figure.CONNECTIONS));
  }

  /** Empty without a meter's price, the selling price or the billed use. */
  public static Optional<Best> best(Sheet sheet) {
    Estimate revenue = revenueOfOne(sheet);
    Estimate price = sheet.input(Field.METER_COST);
    return !revenue.times(price).isKnown()
        ? Optional.empty()
        : Optional.of(
            best(
                price.value().orElseThrow(),
                revenue.value().orElseThrow(),
                ageing(sheet.audit()).map(MeterErrors.Ageing::whenNew).orElse(0.0),
                sheet.get(sheet.audit(), Field.METER_DRIFT).value().orElse(USUAL_DRIFT),
                sheet.get(sheet.audit(), Field.DISCOUNT_RATE).value().orElseThrow()));
  }

  /**
   * @param revenue the worth of what passes the meter in a year
   */
  public static Best best(
      double price, double revenue, double errorWhenNew, double drift, double rate) {
    List<Best> ages = new ArrayList<>();
    double cost = price;
    double annuity = 0;
    for (int age = 1; age <= OLDEST; age++) {
      double discount = Math.pow(1 + rate, -age);
      cost += revenue * (errorWhenNew + drift * (age - 0.5)) * discount;
      annuity += discount;
      ages.add(new Best(age, cost / annuity));
    }
    return Collections.min(ages, Comparator.comparingDouble(Best::yearlyCost));
  }
}
