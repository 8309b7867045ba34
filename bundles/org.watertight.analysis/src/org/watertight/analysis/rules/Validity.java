package org.watertight.analysis.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Grade;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Measure;

/**
 * AWWA's data validity score, from the grades. The rule was inferred from California's filings.
 *
 * @param inputs those that count, in the worksheet's order
 * @param ungraded those that would count, but have no grade. With any, there is no score
 */
public record Validity(List<Graded> inputs, List<GradedInput> ungraded) {
  /**
   * An input that counts.
   *
   * @param grade as it counts, which for a default is not the one typed
   * @param pointsPerGrade what one grade more would add to the score
   */
  public record Graded(GradedInput input, int grade, boolean isFixed, double pointsPerGrade) {
    public double pointsToGain() {
      return (Grades.BEST - grade) * pointsPerGrade;
    }
  }

  public static final Sheet.Detail<Validity> FOUND =
      new Sheet.Detail<>(new Validity(List.of(), List.of()));

  private static final double SUPPLY_POINTS = 3.5;
  private static final double OTHER_POINTS = 6.5;
  private static final int ON_A_DEFAULT = 5;
  private static final List<Integer> LEVEL_ENDS = List.of(25, 50, 70, 90);

  public static void calculate(OpenSheet sheet) {
    Audit audit = sheet.audit();
    if (audit.getAwwa().getGrades().isEmpty()) {
      sheet.put(
          Figure.VALIDITY,
          new Missing(sheet.need("figures.need.grades", Literals.AWWA_INPUTS__GRADES)));
      return;
    }
    Map<GradedInput, Double> weights = new EnumMap<>(GradedInput.class);
    List<GradedInput> ungraded = new ArrayList<>();
    for (GradedInput input : GradedInput.VALUES) {
      double weight = weight(input, sheet);
      OptionalInt grade = grade(input, sheet);
      if (weight > 0 && grade.orElse(0) > 0) {
        weights.put(input, weight);
      } else if (weight > 0 && grade.isEmpty() && !isMeterError(input)) {
        ungraded.add(input);
      }
    }
    Map<Boolean, Double> totals =
        weights.keySet().stream()
            .collect(
                Collectors.partitioningBy(
                    Validity::isOfSupply, Collectors.summingDouble(weights::get)));
    var found =
        new Validity(
            weights.keySet().stream()
                .map(
                    input ->
                        new Graded(
                            input,
                            grade(input, sheet).orElseThrow(),
                            fixedGrade(input, sheet).isPresent(),
                            (isOfSupply(input) ? SUPPLY_POINTS : OTHER_POINTS)
                                * weights.get(input)
                                / totals.get(isOfSupply(input))))
                .toList(),
            ungraded);
    sheet.put(FOUND, found);
    sheet.put(Figure.VALIDITY, found.score(sheet));
  }

  /** I to V. */
  public static String level(double score) {
    return List.of("I", "II", "III", "IV", "V")
        .get((int) LEVEL_ENDS.stream().filter(end -> score > end).count());
  }

  /** Those that could be better, the largest gain first. */
  public List<Graded> ranked() {
    return inputs.stream()
        .filter(input -> input.grade < Grades.BEST)
        .sorted(Comparator.comparingDouble(Graded::pointsToGain).reversed())
        .toList();
  }

  private Estimate score(Sheet sheet) {
    var grades = new Place(sheet.audit(), Literals.AWWA_INPUTS__GRADES);
    if (!ungraded.isEmpty()) {
      return new Missing(
          new Need(
              "figures.need.grade-of",
              List.of(
                  Texts.list(
                      ungraded.stream()
                          .map(input -> Texts.uncapitalise(Place.label(input)))
                          .toList())),
              Optional.of(grades)));
    }
    Estimate exact =
        Constant.of(SUPPLY_POINTS)
            .times(mean(true, grades))
            .plus(Constant.of(OTHER_POINTS).times(mean(false, grades)))
            .named("figures.step.score-unrounded", Measure.RATIO);
    if (!exact.isKnown()) {
      return exact;
    }
    double points = exact.value().orElseThrow();
    // A half that binary arithmetic has left just short still rounds up.
    return exact.plus(
        new Constant(
            Math.floor(points + 0.5 + 1e-9) - points, () -> Labels.text("figures.step.rounding")));
  }

  private Estimate mean(boolean ofSupply, Place grades) {
    return Estimate.sumOfKnown(
            inputs.stream().filter(input -> isOfSupply(input.input) == ofSupply).toList(),
            input ->
                Variable.implied(
                        () -> Labels.text("figures.step.grade-of", Place.label(input.input)),
                        Measure.COUNT,
                        input.grade,
                        grades)
                    .times(
                        Variable.implied(
                            () -> Labels.text("figures.step.weight-of", Place.label(input.input)),
                            Measure.PERCENT,
                            input.pointsPerGrade / (ofSupply ? SUPPLY_POINTS : OTHER_POINTS),
                            grades)),
            new Need("figures.need.graded-supply", grades))
        .named(ofSupply ? "figures.step.supply-grade" : "figures.step.other-grade", Measure.RATIO);
  }

  private static double weight(GradedInput input, Sheet sheet) {
    BalanceItem own =
        BalanceItem.OWN_SOURCES.rows(sheet.audit()).isEmpty()
                && BalanceItem.IMPORTED.rows(sheet.audit()).isEmpty()
            ? BalanceItem.SYSTEM_INPUT
            : BalanceItem.OWN_SOURCES;
    return switch (input) {
      case OWN_SOURCES, OWN_SOURCES_ADJUSTMENT -> volume(own, isMeterError(input), sheet);
      case IMPORTED, IMPORTED_ADJUSTMENT ->
          volume(BalanceItem.IMPORTED, isMeterError(input), sheet);
      case EXPORTED, EXPORTED_ADJUSTMENT ->
          volume(BalanceItem.EXPORTED, isMeterError(input), sheet);
      case BILLED_METERED ->
          isPositive(sheet.get(Figure.BILLED_METERED).or(sheet.get(Figure.BILLED))) ? 8 : 0;
      case BILLED_UNMETERED -> isPositive(sheet.get(Figure.BILLED_UNMETERED)) ? 6 : 0;
      case UNBILLED_METERED -> isPositive(sheet.get(Figure.UNBILLED_METERED)) ? 6 : 0;
      case METER_INACCURACIES, RUNNING_COST, APPARENT_LOSS_COST, REAL_LOSS_COST -> 6;
      case UNAUTHORISED, DATA_HANDLING -> 4;
      case UNBILLED_UNMETERED, MAINS, CONNECTIONS, PRIVATE_PIPE, PRESSURE -> 1;
    };
  }

  /** The volume as it was recorded, or the size of its meters' known errors. */
  private static double volume(BalanceItem item, boolean ofError, Sheet sheet) {
    double sum = 0;
    for (VolumeRow row : item.rows(sheet.audit())) {
      double recorded = Math.abs(sheet.get(row, Field.ROW_VOLUME).value().orElse(0));
      double error = sheet.get(row, Field.ROW_CORRECTION).value().orElse(0);
      boolean isVolume =
          error != 0 && Audits.unit(row.getCorrection()).dimension() == Dimension.VOLUME;
      sum += !ofError || recorded == 0 ? recorded : isVolume ? error : recorded * error;
    }
    return sum;
  }

  /** Empty where it has none, and 0 for n/a. */
  private static OptionalInt grade(GradedInput input, Sheet sheet) {
    OptionalInt fixed = fixedGrade(input, sheet);
    return fixed.isPresent()
        ? fixed
        : Grades.of(sheet.audit(), input).stream().mapToInt(Grade::getValue).findFirst();
  }

  /** The grade that the workbook gives the input, whatever is typed. */
  private static OptionalInt fixedGrade(GradedInput input, Sheet sheet) {
    int grade =
        switch (input) {
          case UNBILLED_UNMETERED ->
              takesDefault(BalanceItem.UNBILLED_UNMETERED, Field.UNBILLED_UNMETERED_SHARE, sheet)
                  ? ON_A_DEFAULT
                  : 0;
          case UNAUTHORISED ->
              takesDefault(BalanceItem.UNAUTHORISED, Field.UNAUTHORISED_SHARE, sheet)
                  ? ON_A_DEFAULT
                  : 0;
          case DATA_HANDLING ->
              sheet.get(Figure.DATA_HANDLING).is(volume -> volume == 0)
                  ? 1
                  : takesDefault(BalanceItem.DATA_HANDLING, Field.DATA_HANDLING_SHARE, sheet)
                      ? ON_A_DEFAULT
                      : 0;
          case PRIVATE_PIPE ->
              sheet.audit().getNetwork().isMetersBeyondKerb()
                      || isPositive(sheet.input(Field.PRIVATE_PIPE))
                  ? 0
                  : Grades.BEST;
          default -> 0;
        };
    return grade == 0 ? OptionalInt.empty() : OptionalInt.of(grade);
  }

  /** A share of the user's own is her estimate, and takes her grade. */
  private static boolean takesDefault(BalanceItem item, Field share, Sheet sheet) {
    double usual =
        sheet
            .reference(Place.of(sheet.audit(), share))
            .map(value -> value.value().orElseThrow())
            .orElse(0.0);
    return volume(item, false, sheet) == 0
        && !sheet.input(share).is(own -> Math.abs(own - usual) > 1e-9);
  }

  private static boolean isPositive(Estimate figure) {
    return figure.is(value -> value > 0);
  }

  private static boolean isOfSupply(GradedInput input) {
    return input.compareTo(GradedInput.EXPORTED_ADJUSTMENT) <= 0;
  }

  private static boolean isMeterError(GradedInput input) {
    return input == GradedInput.OWN_SOURCES_ADJUSTMENT
        || input == GradedInput.IMPORTED_ADJUSTMENT
        || input == GradedInput.EXPORTED_ADJUSTMENT;
  }
}
