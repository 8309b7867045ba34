package org.watertight.analysis.display;

import java.util.ArrayList;
import java.util.List;
import org.watertight.analysis.Results;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.figures.Components;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.insight.Lead;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** Top-down beside bottom-up, in sentences, for the screen and the report. */
public final class Comparison {
  private Comparison() {}

  public static String verdict(Results results) {
    Estimate hidden = results.get(Figure.HIDDEN_LOSSES);
    if (results.sheet().components().isEmpty()) {
      return Audits.isSum(results.audit())
          ? "A sum has a bottom-up estimate only where each of its parts has one."
          : "This audit has no component data yet. Enter an ICF or some bursts to build its leakage up from the bottom.";
    }
    if (!hidden.isKnown()) {
      return "The comparison " + Formats.needs(hidden) + ".";
    }
    if (Components.isFromTheBalance(results.audit())) {
      return "There is no verdict: the ICF came from the balance itself, so the two estimates are not independent.";
    }
    return results
        .sheet()
        .components()
        .flatMap(Components::verdict)
        .map(
            verdict ->
                switch (verdict) {
                  case AGREE ->
                      "The two estimates agree: the gap between them is within its 95% limit.";
                  case TOP_DOWN_HIGHER ->
                      "The balance gives more leakage than the components explain. Bursts may be running undetected, or the fault may lie in "
                          + suspects(hidden)
                          + ".";
                  case BOTTOM_UP_HIGHER ->
                      "The components give more leakage than the balance allows. The fault most likely lies in "
                          + suspects(hidden)
                          + ".";
                })
        .orElse("There is no verdict until both estimates have 95% limits.");
  }

  /** Hidden losses, the ICF that would fit, and the combined estimate, as far as they are known. */
  public static List<String> details(Results results) {
    Formats formats = results.formats();
    List<String> lines = new ArrayList<>();
    Estimate hidden = results.get(Figure.HIDDEN_LOSSES);
    if (hidden.isKnown()) {
      lines.add("Hidden losses: " + formats.plusMinus(hidden, Measure.VOLUME) + ".");
    }
    if (hidden.isKnown() && results.get(Figure.ICF).isKnown()) {
      lines.add(
          "ICF: "
              + formats.number(results.get(Figure.ICF), Measure.RATIO)
              + ", "
              + icfMethod(results.audit())
              + ".");
    }
    if (results.get(Figure.NIGHT_REAL_LOSSES).isKnown()) {
      lines.add(
          "Night flow is scaled up from zones with "
              + formats.withUnit(results.get(Figure.ZONE_COVERAGE), Measure.PERCENT)
              + " of the connections.");
    }
    Estimate closing = results.get(Figure.CLOSING_ICF);
    if (closing.isKnown()) {
      String range = formats.range(closing, Measure.RATIO);
      lines.add(
          closing.is(icf -> icf + closing.limit().orElseThrow() < 0)
              ? "No ICF would close the gap: bursts and storage alone exceed the balance."
              : "An ICF of "
                  + formats.number(closing, Measure.RATIO)
                  + " would close the gap"
                  + (range.isEmpty() ? "." : "; " + range + " would fit."));
    }
    if (results.get(Figure.COMBINED_REAL_LOSSES).isKnown()) {
      lines.add(
          "Combined estimate: "
              + formats.plusMinus(results.get(Figure.COMBINED_REAL_LOSSES), Measure.VOLUME)
              + ".");
    }
    return lines;
  }

  /** Names one of the estimates, with its volume and limit. */
  public static String caption(Results results, Figure estimate) {
    return (estimate == Figure.REAL_LOSSES
            ? "Top-down: "
            : estimate == Figure.NIGHT_REAL_LOSSES ? "Night flow: " : "Bottom-up: ")
        + results.formats().plusMinus(results.get(estimate), Measure.VOLUME);
  }

  public static String optionName(Scenario option) {
    String name = Texts.tidy(option.getName());
    return name.isEmpty()
        ? "Option " + (((Audit) option.eContainer()).getScenarios().indexOf(option) + 1)
        : name;
  }

  private static String icfMethod(Audit audit) {
    return switch (audit.getIcfMethod()) {
      case TYPED -> Field.ICF.isGiven(audit) ? "as typed" : "the unavoidable floor, by default";
      case NIGHT_FLOW -> "from night flow after repairs";
      case EQUAL_TO_ILI -> "set equal to the ILI";
      case MIDWAY -> "midway between 1 and the largest that the balance allows";
    };
  }

  /** The inputs whose limits leave most room for the gap. */
  private static String suspects(Estimate hidden) {
    List<String> inputs =
        Lead.rank(hidden).stream().limit(3).map(lead -> "“" + lead.label() + "”").toList();
    return inputs.isEmpty() ? "an input that has no limit" : String.join(" or ", inputs);
  }
}
