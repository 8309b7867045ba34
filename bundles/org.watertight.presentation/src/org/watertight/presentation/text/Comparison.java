package org.watertight.presentation.text;

import java.util.ArrayList;
import java.util.List;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.insight.Lead;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/** Top-down beside bottom-up, in sentences, for the screen and the report. */
public final class Comparison {
  private Comparison() {}

  public static String verdict(Results results) {
    Estimate hidden = results.get(Figure.HIDDEN_LOSSES);
    if (results.components().isEmpty()) {
      return Audits.isSum(results.audit())
          ? Labels.text("display.comparison.sum")
          : Labels.text("display.comparison.no-data");
    }
    if (!hidden.isKnown()) {
      return Labels.text("display.comparison.needs", Formats.lacking(hidden));
    }
    if (Components.isFromTheBalance(results.audit())) {
      return Labels.text("display.comparison.not-independent");
    }
    return results
        .components()
        .flatMap(Components::verdict)
        .map(
            verdict ->
                switch (verdict) {
                  case AGREE -> Labels.text("display.comparison.agree");
                  case TOP_DOWN_HIGHER ->
                      Labels.text("display.comparison.top-down-higher", suspects(hidden));
                  case BOTTOM_UP_HIGHER ->
                      Labels.text("display.comparison.bottom-up-higher", suspects(hidden));
                })
        .orElse(Labels.text("display.comparison.no-limits"));
  }

  /** Hidden losses, the ICF that would fit, and the combined estimate, as far as they are known. */
  public static List<String> details(Results results) {
    Formats formats = results.formats();
    List<String> lines = new ArrayList<>();
    Estimate hidden = results.get(Figure.HIDDEN_LOSSES);
    if (hidden.isKnown()) {
      lines.add(
          Labels.text("display.comparison.hidden", formats.plusMinus(hidden, Measure.VOLUME)));
    }
    if (hidden.isKnown() && results.get(Figure.ICF).isKnown()) {
      lines.add(
          Labels.text(
              icfKey(results.audit()), formats.number(results.get(Figure.ICF), Measure.RATIO)));
    }
    if (results.get(Figure.NIGHT_REAL_LOSSES).isKnown()) {
      lines.add(
          Labels.text(
              "display.comparison.coverage",
              formats.withUnit(results.get(Figure.ZONE_COVERAGE), Measure.PERCENT)));
    }
    Estimate closing = results.get(Figure.CLOSING_ICF);
    if (closing.isKnown()) {
      String range = formats.range(closing, Measure.RATIO);
      String best = formats.number(closing, Measure.RATIO);
      lines.add(
          closing.is(icf -> icf + closing.limit().orElseThrow() < 0)
              ? Labels.text("display.comparison.no-icf")
              : range.isEmpty()
                  ? Labels.text("display.comparison.closing", best)
                  : Labels.text("display.comparison.closing-range", best, range));
    }
    if (results.get(Figure.COMBINED_REAL_LOSSES).isKnown()) {
      lines.add(
          Labels.text(
              "display.comparison.combined",
              formats.plusMinus(results.get(Figure.COMBINED_REAL_LOSSES), Measure.VOLUME)));
    }
    return lines;
  }

  /** Names one of the estimates, with its volume and limit. */
  public static String caption(Results results, Figure estimate) {
    String key =
        switch (estimate) {
          case REAL_LOSSES -> "display.comparison.top-down";
          case NIGHT_REAL_LOSSES -> "display.comparison.night-flow";
          default -> "display.comparison.bottom-up";
        };
    return Labels.text(key, results.formats().plusMinus(results.get(estimate), Measure.VOLUME));
  }

  private static String icfKey(Audit audit) {
    return switch (audit.getComponents().getIcfMethod()) {
      case TYPED -> Field.ICF.isGiven(audit) ? "display.icf.typed" : "display.icf.default";
      case NIGHT_FLOW -> "display.icf.night-flow";
      case EQUAL_TO_ILI -> "display.icf.equal-to-ili";
      case MIDWAY -> "display.icf.midway";
    };
  }

  /** The inputs whose limits leave most room for the gap. */
  private static String suspects(Estimate hidden) {
    return Lead.rank(hidden).stream()
        .limit(3)
        .map(lead -> Labels.text("display.common.quoted", lead.label()))
        .reduce(Captions::either)
        .orElse(Labels.text("display.comparison.unknown-suspect"));
  }
}
