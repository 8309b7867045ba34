package org.watertight.presentation.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.analysis.comparison.Agreement;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.insight.Lead;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/** Top-down beside bottom-up, in sentences, for the screen and the report. */
public final class Comparison {
  private Comparison() {}

  /** The one verdict over all the estimates that the audit has, or why there is none. */
  public static String verdict(Results results) {
    Agreement agreement = results.agreement();
    String dependent =
        results.components().isPresent() && Components.isFromTheBalance(results.audit())
            ? Labels.text("display.comparison.components-left-out")
            : "";
    if (agreement.estimates().size() < 2) {
      return whyNoComparison(results);
    }
    if (agreement.verdict().isEmpty()) {
      return Labels.text("display.comparison.no-limits")
          + " "
          + Labels.text(
              "display.comparison.without-limit",
              Texts.list(
                  agreement.withoutLimit().stream()
                      .map(figure -> Texts.uncapitalise(name(figure)))
                      .toList()));
    }
    return Sentences.join(
        agreement.agrees()
            ? Labels.text(
                agreement.estimates().size() == 2
                    ? "display.comparison.agree"
                    : "display.comparison.three-agree")
            : difference(results),
        dependent);
  }

  /**
   * The figure to quote where the estimates agree, with what that water is worth. Otherwise it is
   * empty.
   */
  public static String reconciled(Results results) {
    Estimate volume = results.get(Figure.RECONCILED_REAL_LOSSES);
    Estimate value = results.sheet().atProductionCost(Figure.RECONCILED_REAL_LOSSES);
    return !volume.isKnown()
        ? ""
        : Labels.text(
            value.isKnown()
                ? "display.comparison.reconciled-worth"
                : "display.comparison.reconciled",
            results.formats().plusMinus(volume, Measure.VOLUME),
            results.formats().withUnit(value, Measure.MONEY));
  }

  /** Says how many assumed values the ranges leave out. Empty if they leave out none. */
  public static String leftOut(Results results) {
    int count =
        Estimate.exactAssumptions(
                List.of(
                    results.get(Figure.COMPONENT_REAL_LOSSES),
                    results.get(Figure.NIGHT_REAL_LOSSES)))
            .size();
    return count == 0 ? "" : Labels.count("display.comparison.left-out", count);
  }

  /** Empty without a component analysis. */
  public static Optional<Figure> largestComponent(Results results) {
    return Stream.of(Figure.BACKGROUND, Figure.REPORTED, Figure.UNREPORTED, Figure.STORAGE)
        .filter(figure -> results.get(figure).is(volume -> volume > 0))
        .max(Comparator.comparingDouble(figure -> results.get(figure).value().orElseThrow()));
  }

  /** The verdict in a few words, as the title of a chart. */
  public static String headline(Results results) {
    Agreement agreement = results.agreement();
    if (agreement.estimates().size() < 2 || agreement.verdict().isEmpty()) {
      return Labels.text("display.headline.estimates");
    }
    return Labels.text(
        !agreement.agrees()
            ? "display.headline.differ"
            : agreement.estimates().size() == 2
                ? "display.headline.two-agree"
                : "display.headline.three-agree");
  }

  /** What one of the estimates is called after its method. */
  public static String name(Figure estimate) {
    return Labels.of("display.estimate", estimate);
  }

  private static String whyNoComparison(Results results) {
    Estimate hidden = results.get(Figure.HIDDEN_LOSSES);
    if (results.components().isEmpty() && !results.get(Figure.NIGHT_REAL_LOSSES).isKnown()) {
      return Labels.text(
          Audits.isSum(results.audit()) ? "display.comparison.sum" : "display.comparison.no-data");
    }
    return hidden.isKnown()
        ? Labels.text("display.comparison.not-independent")
        : Labels.text(
            "display.comparison.needs",
            Formats.lacking(
                results.components().isEmpty() ? results.get(Figure.REAL_LOSSES) : hidden));
  }

  private static String difference(Results results) {
    Agreement agreement = results.agreement();
    Optional<Figure> apart = agreement.apart(results.sheet());
    Agreement.Gap widest = agreement.differing().getFirst();
    if (apart.isPresent()) {
      return Labels.text(
          Labels.key("display.apart", apart.get()),
          results.formats().plusMinus(results.get(apart.get()), Measure.VOLUME));
    }
    if (agreement.differing().size() > 1) {
      return Labels.text("display.comparison.all-differ");
    }
    if (widest.other() == Figure.NIGHT_REAL_LOSSES) {
      return Labels.text(
          "display.comparison.pair-differs",
          caption(results, widest.one()),
          caption(results, widest.other()));
    }
    return Labels.text(
        widest.size().is(gap -> gap > 0)
            ? "display.comparison.top-down-higher"
            : "display.comparison.bottom-up-higher",
        suspects(widest.size()));
  }

  /**
   * Hidden losses, what the estimates rest on, the ICF that would fit, and the reconciled estimate,
   * as far as they are known.
   */
  public static List<String> details(Results results) {
    Formats formats = results.formats();
    List<String> lines = new ArrayList<>();
    Estimate hidden = results.get(Figure.HIDDEN_LOSSES);
    if (hidden.isKnown()) {
      lines.add(
          Labels.text("display.comparison.hidden", formats.plusMinus(hidden, Measure.VOLUME)));
    }
    lines.addAll(basis(results));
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
    if (results.get(Figure.RECONCILED_REAL_LOSSES).isKnown()) {
      lines.add(
          Labels.text(
              "display.comparison.combined",
              formats.plusMinus(results.get(Figure.RECONCILED_REAL_LOSSES), Measure.VOLUME)));
    }
    Optional.of(leftOut(results)).filter(text -> !text.isEmpty()).ifPresent(lines::add);
    return lines;
  }

  /** How the ICF was set, and how much of the network the zones cover. */
  public static List<String> basis(Results results) {
    Formats formats = results.formats();
    List<String> lines = new ArrayList<>();
    if (results.get(Figure.HIDDEN_LOSSES).isKnown() && results.get(Figure.ICF).isKnown()) {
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
