package org.watertight.presentation.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Way;
import org.watertight.analysis.balance.BalanceChecks;
import org.watertight.analysis.balance.Indicators;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.insight.Lead;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sources.BreakRates;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.LossPart;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/**
 * What a utility should do, most pressing first: mend the audit, then stop the largest loss, then
 * sharpen the figures.
 */
public final class Priorities {
  /** A limit wider than this share of real losses leaves too much open to spend money on. */
  private static final double TOO_WIDE = 0.25;

  /** Above this share of the time under pressure, the gaps are outages and not rationing. */
  private static final double NEARLY_CONTINUOUS = 0.95;

  private final Results results;
  private final Formats formats;

  private Priorities(Results results) {
    this.results = results;
    formats = results.formats();
  }

  public static List<String> of(Results results) {
    return new Priorities(results).all(true);
  }

  /** The same without the plan's measures, to stand below a table of those. */
  public static List<String> besidesThePlan(Results results) {
    return new Priorities(results).all(false);
  }

  /**
   * What the World Bank Institute recommends for the audit's band, less what the audit has done
   * already.
   */
  public static List<String> forTheBand(Results results) {
    return results.band().stream()
        .flatMap(band -> band.activities().stream())
        .filter(activity -> !isDone(activity, results))
        .map(activity -> activity.label() + ".")
        .toList();
  }

  private static boolean isDone(Band.Activity activity, Results results) {
    Predicate<Way> isAppraised = way -> !way.actions(results.sheet()).isEmpty();
    return switch (activity) {
      case PRESSURE -> isAppraised.test(Way.PRESSURE) || !results.schemes().isEmpty();
      case REPAIRS -> isAppraised.test(Way.REPAIRS);
      case LEAKAGE_CONTROL -> isAppraised.test(Way.LEAKAGE_CONTROL);
      case ASSETS -> isAppraised.test(Way.PIPES);
      case SURVEY_INTERVAL -> results.get(Figure.ECONOMIC_INTERVAL).isKnown();
      case ECONOMIC_LEVEL -> results.get(Figure.ECONOMIC_LEVEL).isKnown();
      case BURST_FREQUENCY ->
          results.components().filter(found -> !found.frequencies().isEmpty()).isPresent()
              || BreakRates.of(results.audit()).flatMap(BreakRates::span).isPresent();
      case NEXT_BAND -> results.programme().isPresent();
      case MAINTENANCE, STAFF, PEER_REVIEW -> false;
    };
  }

  private List<String> all(boolean namesMeasures) {
    List<String> errors =
        results.findings().stream()
            .filter(Finding::isError)
            .map(error -> Labels.text("figures.priorities.correct", error.message()))
            .toList();
    if (!errors.isEmpty()) {
      return Stream.of(errors.stream(), gaps()).flatMap(Function.identity()).toList();
    }
    Estimate real = results.get(Figure.REAL_LOSSES);
    boolean isVague = real.is(volume -> real.limit().orElseThrow() > TOO_WIDE * volume);
    return Stream.of(
            isVague ? measurement() : Stream.<String>empty(),
            namesMeasures ? option() : Stream.<String>empty(),
            zone(),
            dearestPart(),
            component(),
            aboveTarget(),
            intermittence(),
            isVague ? Stream.<String>empty() : measurement(),
            gaps())
        .flatMap(Function.identity())
        .toList();
  }

  private Stream<String> measurement() {
    return whatToMeasure(results).stream();
  }

  /** Empty where no input has a limit. While a main volume has none, the ranking would mislead. */
  public static Optional<String> whatToMeasure(Results results) {
    if (!BalanceChecks.takenAsExact(results.sheet()).isEmpty()) {
      return Optional.of(Labels.text("figures.priorities.limits"));
    }
    return Lead.rank(results.get(Figure.REAL_LOSSES)).stream()
        .findFirst()
        .map(
            lead ->
                Labels.text(
                    "figures.priorities.measure",
                    lead.label(),
                    results.formats().percent(lead.share())));
  }

  /**
   * The measures that gain most, in the order of the action plan. None that would not pay is named.
   */
  private Stream<String> option() {
    List<Action> best =
        results.plan().stream()
            .filter(
                action ->
                    action.isChosen()
                        && action.added().is(volume -> volume > 0)
                        && !action.net().is(gain -> gain < 0))
            .sorted(Comparator.comparingDouble(action -> -action.net().value().orElse(0)))
            .limit(3)
            .toList();
    return results.plan().stream().filter(best::contains).map(this::saving);
  }

  private String saving(Action action) {
    boolean isFirst = action == results.plan().getFirst();
    String key =
        action.cost().isKnown()
            ? isFirst ? "figures.priorities.saves-at-cost" : "figures.priorities.adds-at-cost"
            : isFirst ? "figures.priorities.saves" : "figures.priorities.adds";
    String saving =
        Labels.text(
            key,
            action.name(),
            formats.withUnit(action.added(), Measure.VOLUME),
            formats.withUnit(action.cost(), Measure.MONEY));
    return action.net().isKnown()
        ? saving
            + " "
            + Labels.text(
                "figures.priorities.net-gain", formats.withUnit(action.net(), Measure.MONEY))
        : saving;
  }

  private Stream<String> zone() {
    return whereToSearch(results).stream();
  }

  /** Empty unless some zone's excess is that of a burst. */
  public static Optional<String> whereToSearch(Results results) {
    return results.zones().stream()
        .findFirst()
        .filter(zone -> zone.bursts().is(bursts -> bursts >= 1))
        .map(
            zone ->
                Labels.count(
                    "figures.priorities.search",
                    Math.round(zone.bursts().value().orElseThrow()),
                    zone.name()));
  }

  /**
   * Advises on each part of non-revenue water that outweighs leakage, unless a measure deals with
   * it already.
   */
  private Stream<String> dearestPart() {
    List<LossPart> parts = results.lossParts();
    boolean arePriced = parts.stream().allMatch(part -> results.get(part.value()).isKnown());
    return parts.stream()
        .takeWhile(part -> part != LossPart.REAL)
        .filter(
            part ->
                results.plan().stream()
                    .noneMatch(
                        action ->
                            action.isChosen()
                                && (part == LossPart.APPARENT
                                        ? action.gains().apparent()
                                        : action.gains().unbilled())
                                    .is(volume -> volume > 0)))
        .map(
            part ->
                Sentences.join(
                    part == LossPart.APPARENT ? apparent() : unbilled(),
                    Labels.text(
                        Labels.key(
                            arePriced
                                ? "figures.priorities.costs-more"
                                : "figures.priorities.is-more",
                            part),
                        results.show(arePriced ? part.value() : part.volume()))));
  }

  /** Names only the causes that the audit has figures for. */
  private String apparent() {
    List<String> steps =
        Stream.of(Figure.METER_INACCURACIES, Figure.DATA_HANDLING, Figure.UNAUTHORISED)
            .filter(cause -> results.get(cause).is(volume -> volume > 0))
            .sorted(Comparator.comparingDouble(cause -> -results.get(cause).value().orElseThrow()))
            .map(cause -> Labels.of("figures.priorities.cause", cause))
            .toList();
    return steps.isEmpty()
        ? Labels.text("figures.priorities.causes-unknown")
        : Texts.capitalise(Texts.list(steps)) + ".";
  }

  /** Names the largest use that has a name. */
  private String unbilled() {
    return Stream.of(
            BalanceItem.UNBILLED, BalanceItem.UNBILLED_METERED, BalanceItem.UNBILLED_UNMETERED)
        .flatMap(item -> item.rows(results.audit()).stream())
        .max(
            Comparator.comparingDouble(
                row ->
                    results
                        .sheet()
                        .counted(row)
                        .map(volume -> volume.value().orElse(0))
                        .orElse(0.0)))
        .map(row -> Texts.tidy(row.getName()))
        .filter(name -> !name.isEmpty())
        .map(name -> Labels.text("figures.priorities.unbilled-named", name))
        .orElse(Labels.text("figures.priorities.unbilled"));
  }

  /** The largest component, unless a measure against it has been appraised already. */
  private Stream<String> component() {
    return Comparison.largestComponent(results).stream()
        .filter(
            figure ->
                Arrays.stream(Way.values())
                    .noneMatch(
                        way -> way.target() == figure && !way.actions(results.sheet()).isEmpty()))
        .map(
            figure ->
                Labels.text(
                    Labels.key("figures.priorities.largest", figure),
                    formats.withUnit(results.get(figure), Measure.VOLUME)));
  }

  /** Without components or measures, it is not known which way would save most. */
  private Stream<String> aboveTarget() {
    if (results.components().isPresent() || results.programme().isPresent()) {
      return Stream.empty();
    }
    Estimate saving = results.get(Figure.POTENTIAL_SAVING);
    if (saving.isKnown()) {
      return Stream.of(
              Labels.text("figures.priorities.above-target", results.show(Figure.POTENTIAL_SAVING)))
          .filter(any -> saving.is(volume -> volume > 0));
    }
    return results
        .band()
        .filter(band -> band != Band.A)
        .map(
            any ->
                Labels.text(
                    "figures.priorities.above-unavoidable",
                    results.show(Figure.REAL_LOSSES),
                    results.show(Figure.UARL_VOLUME)))
        .stream();
  }

  private Stream<String> intermittence() {
    Estimate continuous = Indicators.realLossesAtContinuousSupply(results.sheet());
    return results.get(Figure.TIME_PRESSURISED).is(share -> share < NEARLY_CONTINUOUS)
            && continuous.is(volume -> volume > 0)
        ? Stream.of(
            Labels.text(
                "figures.priorities.intermittent",
                results.show(Figure.TIME_PRESSURISED),
                formats.withUnit(continuous, Measure.VOLUME)))
        : Stream.empty();
  }

  private Stream<String> gaps() {
    // What the balance lacks is named by an error already.
    Set<Need> named = results.get(Figure.WATER_LOSSES).needs();
    List<Need> needs =
        results.needs().stream()
            .filter(need -> need.place().isPresent() && !named.contains(need))
            .toList();
    return Stream.of(
            needs.isEmpty() ? "" : Labels.text("figures.priorities.supply", Need.list(needs)),
            results.get(Figure.REAL_LOSSES).limit().orElse(0) == 0
                ? Labels.text("figures.priorities.limits")
                : "",
            results.get(Figure.APPARENT_LOSSES).isKnown()
                ? ""
                : Labels.text("figures.priorities.estimate-apparent"),
            results.components().isPresent()
                ? ""
                : Labels.text("figures.priorities.repair-records"),
            Labels.text("figures.priorities.repeat"))
        .filter(step -> !step.isEmpty());
  }
}
