package org.watertight.analysis.display;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.analysis.Results;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** An audit's results in plain sentences. */
public final class Narrative {
  private Narrative() {}

  /**
   * A paragraph each on the balance, its value, the leakage and its certainty, as far as they are
   * known.
   */
  public static List<String> of(Results results) {
    if (!results.get(Figure.WATER_LOSSES).isKnown()) {
      return List.of(
          "There is no water balance yet: it "
              + Formats.needs(results.get(Figure.WATER_LOSSES))
              + ".");
    }
    return Stream.of(balance(results), value(results), leakage(results), certainty(results))
        .map(String::strip)
        .filter(paragraph -> !paragraph.isEmpty())
        .toList();
  }

  private static String balance(Results results) {
    boolean isAwwa = Audits.isAwwa(results.audit());
    String start =
        show(results, isAwwa ? Figure.WATER_SUPPLIED : Figure.SYSTEM_INPUT)
            + (isAwwa ? " of water was supplied" : " of water entered the system")
            + Dates.of(results.audit())
                .map(dates -> " from " + dates.start() + " to " + dates.end())
                .orElse(
                    results.get(Figure.DAYS).isKnown() ? " in " + show(results, Figure.DAYS) : "")
            + ". ";
    if (results.get(Figure.WATER_LOSSES).is(volume -> volume < 0)
        || results.get(Figure.REAL_LOSSES).is(volume -> volume < 0)) {
      return start
          + "The figures given leave real losses of "
          + show(results, Figure.REAL_LOSSES)
          + ". No network can gain water, so at least one input is wrong, and nothing can yet be said about leakage.";
    }
    List<String> parts =
        Stream.of(
                part(results, Figure.REAL_LOSSES, " leaked away (real losses)"),
                part(
                    results,
                    Figure.APPARENT_LOSSES,
                    " was used but stolen or not recorded (apparent losses)"),
                part(results, Figure.UNBILLED, " was used with permission but not billed"))
            .flatMap(Optional::stream)
            .toList();
    return start
        + "Of that, "
        + show(results, Figure.NRW)
        + (results.get(Figure.NRW_PERCENT).isKnown()
            ? ", or " + show(results, Figure.NRW_PERCENT) + ","
            : "")
        + " earned no revenue: "
        + Texts.list(parts)
        + ".";
  }

  private static String value(Results results) {
    return !results.get(Figure.NRW_VALUE).is(money -> money > 0)
        ? ""
        : "That water is worth "
            + show(results, Figure.NRW_VALUE)
            + (results.get(Figure.NRW_VALUE_PERCENT).isKnown()
                ? ", which is "
                    + show(results, Figure.NRW_VALUE_PERCENT)
                    + " of the cost of running the system."
                : ".");
  }

  private static String leakage(Results results) {
    Estimate ili = results.get(Figure.ILI);
    if (!ili.isKnown()) {
      return "How this leakage compares with other systems' cannot be said yet: the leakage index "
          + Formats.needs(ili)
          + ".";
    }
    return ili.is(index -> index < 0)
        ? ""
        : "Leakage is "
            + show(results, Figure.ILI)
            + " times what even a well-run network of this size and pressure would lose. That ratio is the infrastructure leakage index (ILI). "
            + results
                .band()
                .map(band -> "It lies in the World Bank's band " + band + ". ")
                .orElse("")
            + Captions.bandMeaning(results)
            + (results.get(Figure.POTENTIAL_SAVING).is(volume -> volume > 0)
                ? " Reaching the target would save "
                    + show(results, Figure.POTENTIAL_SAVING)
                    + " in such a period."
                : "");
  }

  private static String certainty(Results results) {
    Estimate real = results.get(Figure.REAL_LOSSES);
    String range = results.formats().range(real, Measure.VOLUME);
    return (range.isEmpty()
            ? "No volume was given with a margin of error, so it is not known how exact these figures are. "
            : "With 95% confidence, real losses lie within "
                + range
                + " "
                + results.formats().unit(Measure.VOLUME)
                + ". ")
        + (results.get(Figure.HIDDEN_LOSSES).isKnown()
            ? "Built up independently from bursts and background leakage, they come to "
                + show(results, Figure.COMPONENT_REAL_LOSSES)
                + ". "
                + Comparison.verdict(results)
            : "");
  }

  private static Optional<String> part(Results results, Figure figure, String fate) {
    return results.get(figure).is(volume -> volume > 0) || figure == Figure.REAL_LOSSES
        ? Optional.of(show(results, figure) + fate)
        : Optional.empty();
  }

  private static String show(Results results, Figure figure) {
    return results.formats().withUnit(results.get(figure), figure.measure());
  }
}
