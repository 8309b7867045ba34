package org.watertight.presentation.text;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.insight.Lead;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/**
 * What a utility should do, most pressing first: mend the audit, then stop the largest loss, then
 * sharpen the figures.
 */
public final class Priorities {
  /** A limit wider than this share of real losses leaves too much open to spend money on. */
  private static final double TOO_WIDE = 0.25;

  private final Results results;
  private final Formats formats;

  private Priorities(Results results) {
    this.results = results;
    formats = results.formats();
  }

  public static List<String> of(Results results) {
    return new Priorities(results).all();
  }

  private List<String> all() {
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
            option(),
            zone(),
            apparent(),
            component(),
            results.band().stream()
                .flatMap(band -> band.activities().stream())
                .limit(component().findAny().isPresent() ? 0 : 2)
                .map(activity -> activity + "."),
            isVague ? Stream.<String>empty() : measurement(),
            gaps())
        .flatMap(Function.identity())
        .toList();
  }

  private Stream<String> measurement() {
    Estimate real = results.get(Figure.REAL_LOSSES);
    return Lead.rank(real).stream()
        .limit(1)
        .map(
            lead ->
                Labels.text(
                    "figures.priorities.measure",
                    lead.label(),
                    formats.decimal(100 * lead.share(), 0)));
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
    return results.zones().stream()
        .limit(1)
        .filter(zone -> zone.bursts().is(bursts -> bursts >= 1))
        .map(
            zone ->
                Labels.count(
                    "figures.priorities.search",
                    Math.round(zone.bursts().value().orElseThrow()),
                    zone.name()));
  }

  /**
   * Advises on apparent losses if they outweigh real losses. The two are compared by value where
   * both have one, and else by volume.
   */
  private Stream<String> apparent() {
    boolean priced =
        results.get(Figure.APPARENT_VALUE).isKnown() && results.get(Figure.REAL_VALUE).isKnown();
    Figure apparent = priced ? Figure.APPARENT_VALUE : Figure.APPARENT_LOSSES;
    Estimate real = results.get(priced ? Figure.REAL_VALUE : Figure.REAL_LOSSES);
    return results.get(apparent).is(size -> real.is(leakage -> size > leakage))
        ? Stream.of(
            Labels.text(
                priced ? "figures.priorities.apparent-value" : "figures.priorities.apparent-volume",
                formats.withUnit(results.get(apparent), apparent.measure())))
        : Stream.empty();
  }

  private Stream<String> component() {
    return Stream.of(Figure.BACKGROUND, Figure.REPORTED, Figure.UNREPORTED, Figure.STORAGE)
        .filter(figure -> results.get(figure).is(volume -> volume > 0))
        .max(Comparator.comparingDouble(figure -> results.get(figure).value().orElseThrow()))
        .stream()
        .map(
            figure ->
                Labels.text(
                    Labels.key("figures.priorities.largest", figure),
                    formats.withUnit(results.get(figure), Measure.VOLUME)));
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
