package org.watertight.analysis.business;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Gains;
import org.watertight.analysis.action.Timing;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;

/**
 * What one measure, or a programme of them, is worth over the horizon. Money is in today's prices.
 */
public final class Appraisal {

  /** The parts of the net present value. */
  public enum Part {
    REAL,
    APPARENT,
    UNBILLED,
    REPAIRS,
    CAPITAL,
    YEARLY_COST,
    LOST_REVENUE;

    public boolean isCost() {
      return compareTo(CAPITAL) >= 0;
    }
  }

  /** The money of those measures that have one timing, in a year at full effect. */
  private record Money(Timing timing, Estimate gain, Estimate yearlyCost, Estimate capital) {}

  private final Sheet sheet;
  private final Discounting discounting;
  private final List<Action> actions;
  private final Map<Part, Estimate> parts = new EnumMap<>(Part.class);
  private final List<Money> money;

  Appraisal(Sheet sheet, Discounting discounting, List<Action> actions) {
    this.sheet = sheet;
    this.discounting = discounting;
    this.actions = actions;
    money =
        actions.stream()
            .collect(
                Collectors.groupingBy(
                    action -> action.measure().timing(), LinkedHashMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                group ->
                    new Money(
                        group.getKey(),
                        Gains.sum(
                            group.getValue(),
                            action ->
                                action.gains().worth(sheet).minus(action.gains().lostRevenue())),
                        Gains.sum(group.getValue(), Action::yearlyCost),
                        Gains.sum(group.getValue(), Action::capital)))
            .toList();
    for (Part part : Part.values()) {
      Estimate sum = Gains.sum(actions, action -> presentValue(action, part));
      parts.put(
          part,
          sum == Constant.ZERO
              ? sum
              : sum.named(() -> Labels.of("business.part", part), Measure.MONEY));
    }
  }

  private Estimate presentValue(Action action, Part part) {
    Timing timing = action.measure().timing();
    Discounting.Factors factors = discounting.of(timing);
    Gains gains = action.gains();
    return switch (part) {
      case REAL -> Gains.times(gains.realWorth(sheet), factors.effect().getLast());
      case APPARENT -> Gains.times(gains.apparentWorth(sheet), factors.effect().getLast());
      case UNBILLED -> Gains.times(gains.unbilledWorth(sheet), factors.effect().getLast());
      case REPAIRS -> Gains.times(gains.repairsWorth(sheet), factors.effect().getLast());
      case LOST_REVENUE -> Gains.times(gains.lostRevenue(), factors.effect().getLast());
      case YEARLY_COST -> Gains.times(action.yearlyCost(), factors.running().getLast());
      case CAPITAL ->
          Gains.times(
              action.capital(), factors.purchases().getLast().minus(discounting.credit(timing)));
    };
  }

  public List<Action> actions() {
    return actions;
  }

  /** Its present value, which is above zero for a cost too. */
  public Estimate part(Part part) {
    return parts.get(part);
  }

  public Estimate benefits() {
    return sum(false).named("business.step.benefits", Measure.MONEY);
  }

  public Estimate costs() {
    return sum(true).named("business.step.costs", Measure.MONEY);
  }

  private Estimate sum(boolean costs) {
    return Gains.sum(
        Arrays.stream(Part.values()).filter(part -> part.isCost() == costs).toList(), this::part);
  }

  public Estimate netPresentValue() {
    return benefits().minus(costs()).named(Figure.PLAN_NPV::label, Measure.MONEY);
  }

  /** All the capital that is paid within the horizon, undiscounted. */
  public Estimate investment() {
    return Gains.sum(
            money,
            each ->
                Gains.times(
                    each.capital,
                    Discounting.share(
                        IntStream.rangeClosed(1, discounting.horizon())
                            .filter(each.timing::buysIn)
                            .count())))
        .named(Figure.PLAN_CAPITAL::label, Measure.MONEY);
  }

  /** In a year at full effect. */
  public Estimate water() {
    return Gains.sum(actions, Action::added).named("business.column.water", Measure.VOLUME);
  }

  /** The yearly cost and the revenue that is lost, in a year at full effect. */
  public Estimate runningCost() {
    return Gains.sum(actions, action -> action.yearlyCost().plus(action.gains().lostRevenue()));
  }

  public Estimate benefitToCost() {
    return benefits().over(costs()).named("business.column.ratio", Measure.RATIO);
  }

  /** The costs over the water, both discounted. */
  public Estimate costOfWater() {
    return costs()
        .over(
            Gains.sum(
                    actions,
                    action ->
                        Gains.times(
                            action.added(),
                            discounting.of(action.measure().timing()).effect().getLast()))
                .named("business.step.discounted-water", Measure.VOLUME))
        .named("business.column.price", Measure.PRICE);
  }

  /** By the normal distribution that the limit implies. Empty where no input has a limit. */
  public OptionalDouble chanceOfPaying() {
    return netPresentValue().chanceBelow(0).stream().map(chance -> 1 - chance).findFirst();
  }

  /** Whether the whole range of its net present value lies on one side of zero. */
  public boolean isVerdictSure() {
    Estimate value = netPresentValue();
    return value.is(worth -> Math.abs(worth) >= value.limit().orElseThrow());
  }

  /** In a year at full effect, after the capital has been spread over its life. */
  public Estimate netGain() {
    return Gains.sum(actions, Action::net);
  }

  /** Its water, as a share of a year's non-revenue water. */
  public Estimate shareOfLosses() {
    return water().over(sheet.yearly(sheet.get(Figure.NRW)));
  }

  /** The year in which its first measure starts. */
  public int start() {
    return money.stream().mapToInt(each -> each.timing.start()).min().orElse(1);
  }

  /** The whole years from its own start until it is paid back. */
  public OptionalInt yearsToPayBack() {
    return paybackYear(0).stream().map(year -> year - start() + 1).findFirst();
  }

  /**
   * The years from the start of year 1 until the discounted cash flow has made up for what was
   * spent, once every measure has started. Missing if that is beyond the horizon.
   */
  public Estimate payback() {
    if (!netPresentValue().isKnown()) {
      return netPresentValue();
    }
    int last =
        money.stream()
            .mapToInt(each -> each.timing.start())
            .filter(start -> start <= discounting.horizon())
            .max()
            .orElse(discounting.horizon() + 1);
    for (int year = last; year <= discounting.horizon(); year++) {
      if (balanceAfter(year) >= 0) {
        int paid = year;
        Estimate owed =
            Gains.sum(
                money,
                each ->
                    Gains.times(each.capital, discounting.of(each.timing).purchases().get(paid))
                        .minus(earned(each, paid - 1)));
        Estimate inYear =
            Gains.sum(money, each -> earned(each, paid).minus(earned(each, paid - 1)));
        return Constant.of(year - 1)
            .plus(owed.atLeastZero().over(inYear).or(Constant.ZERO).atLeastZero())
            .named("business.step.payback", Measure.RATIO);
      }
    }
    return new Missing(new Need("business.need.payback", Optional.empty()));
  }

  /**
   * The year in which it is paid back: by its best figure at 0, and by the low and the high end of
   * that figure's range at -1 and 1.
   */
  public OptionalInt paybackYear(int side) {
    Estimate years = payback();
    int first = start();
    return years.value().stream()
        .mapToInt(
            value ->
                Math.max(first, (int) Math.ceil(value + side * years.limit().orElseThrow() - 1e-9)))
        .findFirst();
  }

  /** The gains less the yearly costs up to the end of a year, discounted. */
  private Estimate earned(Money each, int year) {
    Discounting.Factors factors = discounting.of(each.timing);
    return Gains.times(each.gain, factors.effect().get(year))
        .minus(Gains.times(each.yearlyCost, factors.running().get(year)));
  }

  /** Without its limit, which the search for the year of payback does not need. */
  private double balanceAfter(int year) {
    return money.stream()
        .mapToDouble(
            each -> {
              Discounting.Factors factors = discounting.of(each.timing);
              return product(each.gain, factors.effect().get(year))
                  - product(each.yearlyCost, factors.running().get(year))
                  - product(each.capital, factors.purchases().get(year));
            })
        .sum();
  }

  private static double product(Estimate one, Estimate other) {
    return one.value().orElseThrow() * other.value().orElseThrow();
  }

  /** The money of one year. The credit for what is not used up comes in the last. */
  public CashFlow cashFlow(int year) {
    Estimate capital =
        Gains.sum(money, each -> each.timing.buysIn(year) ? each.capital : Constant.ZERO);
    Estimate yearlyCost =
        Gains.sum(money, each -> year >= each.timing.start() ? each.yearlyCost : Constant.ZERO);
    Estimate gain =
        Gains.sum(
            money, each -> Gains.times(each.gain, Discounting.share(each.timing.effect(year))));
    Estimate credit =
        year < discounting.horizon()
            ? Constant.ZERO
            : Gains.sum(
                money,
                each ->
                    Gains.times(each.capital, Discounting.share(each.timing.unusedAfter(year))));
    Estimate atEnd = gain.minus(yearlyCost).plus(credit);
    return new CashFlow(
        capital,
        yearlyCost,
        gain,
        credit,
        atEnd.minus(capital),
        atEnd.times(discounting.atEndOf(year)).minus(capital.times(discounting.atEndOf(year - 1))));
  }

  /**
   * @param gain the worth of the water and the repairs, less the revenue that is lost
   */
  public record CashFlow(
      Estimate capital,
      Estimate yearlyCost,
      Estimate gain,
      Estimate credit,
      Estimate net,
      Estimate presentValue) {}
}
