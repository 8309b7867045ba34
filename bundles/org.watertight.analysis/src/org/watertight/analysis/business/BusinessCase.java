package org.watertight.analysis.business;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Gains;
import org.watertight.analysis.action.Timing;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;

/**
 * The chosen measures over the horizon. What only a page or a report needs is worked out when it is
 * asked for.
 */
public final class BusinessCase {
  /** Empty for an audit without measures. */
  public static final Sheet.Detail<Optional<BusinessCase>> FOUND =
      new Sheet.Detail<>(Optional.empty());

  /** The losses of one year, in m³. */
  public record Losses(Estimate real, Estimate nonRevenue, Estimate ili) {}

  /**
   * @param baseline the losses if the utility carries on as today
   */
  public record Year(int number, Losses losses, Losses baseline, Appraisal.CashFlow cash) {}

  private final Sheet sheet;
  private final Discounting discounting;
  private final Appraisal programme;

  private BusinessCase(Sheet sheet) {
    this.sheet = sheet;
    discounting =
        new Discounting(
            sheet.get(sheet.audit(), Field.DISCOUNT_RATE),
            (int) sheet.get(sheet.audit(), Field.HORIZON).value().orElseThrow());
    programme =
        new Appraisal(
            sheet, discounting, sheet.get(Action.ALL).stream().filter(Action::isChosen).toList());
  }

  public static void calculate(OpenSheet sheet) {
    Optional<BusinessCase> found =
        sheet.get(Action.ALL).isEmpty() ? Optional.empty() : Optional.of(new BusinessCase(sheet));
    sheet.put(FOUND, found);
    Optional<Appraisal> chosen =
        found.map(BusinessCase::programme).filter(programme -> !programme.actions().isEmpty());
    var none =
        new Missing(sheet.need("figures.need.saving-measure", Literals.ACTION_INPUTS__SCENARIOS));
    sheet.putNamed(Figure.PLAN_NPV, chosen.map(Appraisal::netPresentValue).orElse(none));
    sheet.putNamed(Figure.PLAN_CAPITAL, chosen.map(Appraisal::investment).orElse(none));
  }

  public int horizon() {
    return discounting.horizon();
  }

  public Appraisal programme() {
    return programme;
  }

  /** What the measure adds to the chosen ones before it. */
  public Appraisal of(Action action) {
    return of(List.of(action));
  }

  public Appraisal of(List<Action> actions) {
    return new Appraisal(sheet, discounting, actions);
  }

  /** The programme's, from year 1. */
  public List<Appraisal.CashFlow> cashFlows() {
    return IntStream.rangeClosed(1, horizon()).mapToObj(programme::cashFlow).toList();
  }

  /** The present value of the cash flows up to each year. The last is the net present value. */
  public static double[] runningValues(List<Year> years) {
    double[] values =
        years.stream()
            .mapToDouble(year -> year.cash.presentValue().value().orElse(Double.NaN))
            .toArray();
    Arrays.parallelPrefix(values, Double::sum);
    return values;
  }

  /** The audit's own period, as a year. */
  public Losses today() {
    return new Losses(
        sheet.yearly(sheet.get(Figure.REAL_LOSSES)),
        sheet.yearly(sheet.get(Figure.NRW)),
        sheet.get(Figure.ILI));
  }

  /** From year 1. */
  public List<Year> years() {
    Losses today = today();
    Estimate apparent = sheet.yearly(sheet.get(Figure.APPARENT_LOSSES)).or(Constant.ZERO);
    Estimate change = sheet.get(sheet.audit(), Field.BASELINE_CHANGE);
    Map<Timing, Gains> gains = new LinkedHashMap<>();
    programme.actions().stream()
        .collect(
            Collectors.groupingBy(
                action -> action.measure().timing(),
                LinkedHashMap::new,
                Collectors.mapping(Action::gains, Collectors.toList())))
        .forEach((timing, some) -> gains.put(timing, Gains.sum(some)));
    List<Year> years = new ArrayList<>();
    for (int year = 1; year <= horizon(); year++) {
      Estimate growth = Constant.ONE.plus(change).toThe(Constant.of(year));
      Estimate real =
          today.real.times(growth).named("business.step.baseline", Measure.VOLUME, year);
      var baseline =
          new Losses(
              real,
              today.nonRevenue.plus(today.real.plus(apparent).times(growth.minus(Constant.ONE))),
              today.ili.times(growth));
      Estimate saved = inYear(gains, year, Gains::real);
      Estimate left = real.minus(saved).named("business.step.path", Measure.VOLUME, year);
      // Unavoidable losses fall with the pressure, so a lower pressure helps the ILI less than it
      // helps the losses.
      Estimate ili =
          today
              .ili
              .times(left)
              .over(today.real)
              .over(Constant.ONE.minus(inYear(gains, year, Gains::pressureFall)));
      years.add(
          new Year(
              year,
              new Losses(
                  left,
                  baseline
                      .nonRevenue
                      .minus(saved)
                      .minus(inYear(gains, year, Gains::apparent))
                      .minus(inYear(gains, year, Gains::unbilled)),
                  ili),
              baseline,
              programme.cashFlow(year)));
    }
    return years;
  }

  private static Estimate inYear(
      Map<Timing, Gains> gains, int year, Function<Gains, Estimate> part) {
    return Gains.sum(
        List.copyOf(gains.entrySet()),
        each ->
            Gains.times(
                part.apply(each.getValue()), Discounting.share(each.getKey().effect(year))));
  }

  /**
   * The first year whose real losses are no higher than the audit's target. It is 0 if today's are
   * not.
   */
  public OptionalInt yearOfTarget(List<Year> years) {
    Estimate target = sheet.yearly(sheet.get(Figure.TARGET));
    return today().real.minus(target).is(excess -> excess <= 0)
        ? OptionalInt.of(0)
        : years.stream()
            .filter(year -> year.losses.real.minus(target).is(excess -> excess <= 0))
            .mapToInt(Year::number)
            .findFirst();
  }

  /** The first year in which a rising baseline has taken real losses back above the target. */
  public OptionalInt yearOfRelapse(List<Year> years) {
    Estimate target = sheet.yearly(sheet.get(Figure.TARGET));
    return years.stream()
        .skip(yearOfTarget(years).orElse(years.size()))
        .filter(year -> year.losses.real.minus(target).is(excess -> excess > 0))
        .mapToInt(Year::number)
        .findFirst();
  }
}
