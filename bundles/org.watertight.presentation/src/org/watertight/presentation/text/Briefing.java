package org.watertight.presentation.text;

import java.util.OptionalInt;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.business.Appraisal;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.insight.Lead;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/** What a director needs to hear first: what is lost, what that costs, and what to do about it. */
public record Briefing(Results results) {
  public String lead() {
    Estimate real = results.get(Figure.REAL_LOSSES);
    if (!real.is(volume -> volume >= 0) || !results.get(Figure.NRW_PERCENT).isKnown()) {
      return Narrative.of(results).getFirst();
    }
    return Sentences.join(
        Labels.text(
            "display.briefing.litres",
            results.formats().percent(results.get(Figure.NRW_PERCENT).value().orElseThrow())),
        isPriced()
            ? Labels.text(
                isAYear() ? "display.briefing.costs-a-year" : "display.briefing.costs",
                results.show(Figure.NRW_VALUE))
            : Labels.text(
                isAYear() ? "display.briefing.volume-a-year" : "display.briefing.volume",
                results.show(Figure.NRW)),
        largestPart(),
        results.hasErrors()
            ? ""
            : results
                .programme()
                .map(this::programme)
                .orElse(Labels.text("display.briefing.no-measures")));
  }

  /** Whether the period's figures can be called yearly. */
  public boolean isAYear() {
    return results.get(Figure.DAYS).is(days -> days >= 365 && days <= 366);
  }

  public boolean isPriced() {
    return results.get(Figure.NRW_VALUE).is(money -> money > 0);
  }

  private String largestPart() {
    if (!results.get(Figure.APPARENT_LOSSES).isKnown()) {
      return Labels.text("display.briefing.all-as-leakage");
    }
    return results.lossParts().stream()
        .findFirst()
        .map(
            part ->
                isPriced()
                    ? Labels.text(
                        Labels.key("display.briefing.dearest", part), results.show(part.value()))
                    : Labels.of("display.briefing.largest", part))
        .orElse("");
  }

  private String programme(Appraisal programme) {
    Formats formats = results.formats();
    int measures = programme.actions().size();
    return Sentences.join(
        programme.shareOfLosses().value().stream()
            .mapToObj(
                share ->
                    Labels.count("display.briefing.recovers", measures, formats.percent(share)))
            .findFirst()
            .orElse(""),
        payback(programme),
        first(programme.actions().getFirst()));
  }

  private String payback(Appraisal programme) {
    Estimate value = programme.netPresentValue();
    if (!value.isKnown()) {
      return Labels.text("business.case.needs", Formats.lacking(value));
    }
    String investment =
        programme.investment().is(money -> money > 0)
            ? Labels.text(
                "display.briefing.invests",
                results.formats().withUnit(programme.investment(), Measure.MONEY))
            : "";
    OptionalInt years = programme.yearsToPayBack();
    return Sentences.join(
        investment,
        years.isPresent()
            ? Labels.count("display.briefing.pays-back", years.getAsInt())
            : Labels.text(
                value.is(worth -> worth < 0)
                    ? "display.briefing.loses"
                    : "display.briefing.pays-late"));
  }

  private String first(Action action) {
    boolean hasCapital = action.capital().is(money -> money > 0);
    boolean hasYearlyCost = action.yearlyCost().is(money -> money > 0);
    String key =
        hasCapital
            ? hasYearlyCost ? "display.briefing.first.both" : "display.briefing.first.capital"
            : hasYearlyCost ? "display.briefing.first.yearly" : "display.briefing.first.plain";
    return Labels.text(
        key,
        action.name(),
        results.formats().withUnit(action.capital(), Measure.MONEY),
        results.formats().withUnit(action.yearlyCost(), Measure.MONEY));
  }

  /** How far the figures can be trusted, for the foot of the page. */
  public String certainty() {
    return Lead.rank(results.get(Figure.REAL_LOSSES)).stream()
        .findFirst()
        .map(
            lead ->
                Labels.text(
                    "display.briefing.ranges",
                    lead.label(),
                    results.formats().percent(lead.share())))
        .orElse(
            results.get(Figure.REAL_LOSSES).isKnown()
                ? Labels.text("display.narrative.no-limits")
                : "");
  }
}
