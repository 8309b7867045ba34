package org.watertight.analysis.insight;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.Results;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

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
            .map(error -> "Correct the audit. " + error.message())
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
                "Measure “"
                    + lead.label()
                    + "” better. It causes "
                    + formats.decimal(100 * lead.share(), 0)
                    + "% of the uncertainty in real losses.");
  }

  /** The head of the action plan, without what would not pay. */
  private Stream<String> option() {
    return results.sheet().plan().stream()
        .filter(
            action -> action.added().is(volume -> volume > 0) && !action.net().is(gain -> gain < 0))
        .limit(3)
        .map(
            action ->
                "“"
                    + action.name()
                    + "” would save "
                    + (action == results.sheet().plan().getFirst() ? "" : "a further ")
                    + formats.withUnit(action.added(), Measure.VOLUME)
                    + " a year"
                    + (action.cost().isKnown()
                        ? ", at a cost of "
                            + formats.withUnit(action.cost(), Measure.MONEY)
                            + " a year."
                        : ".")
                    + (action.net().isKnown()
                        ? " The net gain is " + formats.withUnit(action.net(), Measure.MONEY) + "."
                        : ""));
  }

  private Stream<String> zone() {
    return results.sheet().zones().stream()
        .limit(1)
        .filter(zone -> zone.bursts().is(bursts -> bursts >= 1))
        .map(
            zone ->
                "Search "
                    + zone.name()
                    + " first. Its excess night flow equals about "
                    + Texts.count(
                        Math.round(zone.bursts().value().orElseThrow()), "service pipe burst")
                    + ".");
  }

  /** By value where both have one, and else by volume. */
  private Stream<String> apparent() {
    boolean priced =
        results.get(Figure.APPARENT_VALUE).isKnown() && results.get(Figure.REAL_VALUE).isKnown();
    Figure apparent = priced ? Figure.APPARENT_VALUE : Figure.APPARENT_LOSSES;
    Estimate real = results.get(priced ? Figure.REAL_VALUE : Figure.REAL_LOSSES);
    return results.get(apparent).is(size -> real.is(leakage -> size > leakage))
        ? Stream.of(
            "Test customer meters, check billing and look for illegal connections. Apparent losses "
                + (priced ? "cost " : "come to ")
                + formats.withUnit(results.get(apparent), apparent.measure())
                + ", more than leakage does.")
        : Stream.empty();
  }

  private Stream<String> component() {
    return Stream.of(Figure.BACKGROUND, Figure.REPORTED, Figure.UNREPORTED, Figure.STORAGE)
        .filter(figure -> results.get(figure).is(volume -> volume > 0))
        .max(Comparator.comparingDouble(figure -> results.get(figure).value().orElseThrow()))
        .stream()
        .map(
            figure ->
                switch (figure) {
                      case BACKGROUND ->
                          "Lower the pressure where that can be done. Background leakage, too small to find,";
                      case REPORTED -> "Repair known bursts faster. Their loss";
                      case UNREPORTED ->
                          "Survey for leaks more often. The loss from unreported bursts";
                      default -> "Mend the reservoirs. Their loss";
                    }
                    + " is the largest component, at "
                    + formats.withUnit(results.get(figure), Measure.VOLUME)
                    + ".");
  }

  private Stream<String> gaps() {
    List<String> needs =
        results.needs().stream()
            .filter(need -> need.place().isPresent())
            .filter(
                need ->
                    results.findings().stream()
                        .noneMatch(
                            found -> found.isError() && found.message().contains(need.what())))
            .map(Need::what)
            .distinct()
            .toList();
    return Stream.of(
            needs.isEmpty()
                ? ""
                : "Supply " + Texts.list(needs) + ", so that leakage can be rated.",
            results.get(Figure.REAL_LOSSES).limit().orElse(0) == 0
                ? "Estimate how far out each volume could be, so that the results get their ranges."
                : "",
            results.get(Figure.APPARENT_LOSSES).isKnown()
                ? ""
                : "Estimate the apparent losses, which now count as leakage.",
            results.sheet().components().isPresent()
                ? ""
                : "Gather the repair records, so that leakage can be checked from the bottom up.",
            "Repeat the audit next year with the same meters, which makes a change easier to prove.")
        .filter(step -> !step.isEmpty());
  }
}
