package org.watertight.presentation.topics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.MeterReplacement;
import org.watertight.analysis.action.Renewal;
import org.watertight.analysis.business.Appraisal;
import org.watertight.analysis.business.Tipping;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.Curves;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.SectionWriter;

/** What the programme costs and gives back, measure by measure. */
public record CaseTopic() implements Topic {
  private static final int MOST_TIPPINGS = 3;

  /**
   * Water that costs more than so many times the dearest water that pays is cut off, or it would
   * squash the rest.
   */
  private static final double HIGHEST_CHARTED = 3;

  @Override
  public String key() {
    return "business-case";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return results.get(Figure.PLAN_NPV).isKnown();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    CaseTables.of(results)
        .ifPresent(
            tables -> {
              section.paragraph("case.verdict", verdict(results), Piece.Role.VERDICT);
              section.introduction("case.terms", terms(results));
              section.table(
                  "case.programme",
                  Labels.text("business.heading.programme"),
                  tables.figures(Optional.empty()));
              section.table("case.values", Labels.text("business.heading.values"), tables.values());
              section.note("case.values.note", Labels.text("business.values.note"));
              section.table("case.ratios", Labels.text("business.heading.ratios"), tables.ratios());
              section.note("case.ratios.note", Labels.text("business.ratios.note"));
              costCurve(tables)
                  .ifPresent(
                      chart -> {
                        section.picture("case.curve", chart, 60);
                        section.note("case.curve.note", Labels.text("business.curve.note"));
                      });
              section.list(
                  "case.remarks", Labels.text("business.heading.remarks"), remarks(tables), false);
              section.list(
                  "case.tipping",
                  Labels.text(
                      results.get(Figure.PLAN_NPV).is(value -> value < 0)
                          ? "business.heading.tipping-up"
                          : "business.heading.tipping"),
                  tipping(tables),
                  false);
              section.table(
                  "case.order",
                  Labels.text(
                      "business.heading.order",
                      results
                          .formats()
                          .withUnit(results.sheet().input(Field.CAPITAL_BUDGET), Measure.MONEY)),
                  tables.order());
            });
  }

  /** What a board needs to hear first, or what the case still lacks. */
  public static String verdict(Results results) {
    Estimate value = results.get(Figure.PLAN_NPV);
    Optional<CaseTables> tables =
        CaseTables.of(results).filter(each -> !each.found().programme().actions().isEmpty());
    if (tables.isEmpty() || !value.isKnown()) {
      return tables.isEmpty()
          ? Labels.text("business.case.empty")
          : Labels.text("business.case.needs", Formats.lacking(value));
    }
    Appraisal programme = tables.get().found().programme();
    Formats formats = results.formats();
    return Sentences.join(
        Labels.text(
            "business.case.spends",
            tables.get().found().horizon(),
            formats.withUnit(programme.investment(), Measure.MONEY),
            formats.withUnit(programme.water(), Measure.VOLUME)),
        Labels.text(
            value.is(worth -> worth < 0)
                ? "business.case.loses"
                : programme.isVerdictSure() ? "business.case.pays" : "business.case.probably-pays",
            formats.plusMinus(value, Measure.MONEY)),
        programme.paybackYear(0).isPresent()
            ? Labels.text("business.case.paid-back", programme.paybackYear(0).getAsInt())
            : "",
        programme.chanceOfPaying().isPresent()
            ? Labels.text("business.case.chance", tables.get().chance(programme).text())
            : "");
  }

  private static String terms(Results results) {
    Sheet sheet = results.sheet();
    boolean lacksRepairs =
        !Field.REPAIR_COST.isGiven(results.audit())
            && sheet.get(Action.ALL).stream()
                .anyMatch(action -> action.gains().repairs().is(count -> count > 0));
    return Sentences.join(
        Labels.text(
            Field.DISCOUNT_RATE.isGiven(results.audit())
                ? "business.terms"
                : "business.terms-assumed",
            results
                .formats()
                .detailed()
                .withUnit(sheet.get(results.audit(), Field.DISCOUNT_RATE), Measure.PERCENT)),
        lacksRepairs ? Labels.text("business.no-repair-cost") : "");
  }

  /** The cheapest water first. Each column is as wide as its water. */
  private static Optional<Curves> costCurve(CaseTables tables) {
    Formats formats = tables.results().formats();
    List<Appraisal> priced =
        tables.actions().stream()
            .map(tables.found()::of)
            .filter(each -> each.costOfWater().times(each.netPresentValue()).isKnown())
            .sorted(Comparator.comparingDouble(each -> each.costOfWater().value().orElseThrow()))
            .toList();
    Estimate real = tables.results().sheet().input(Field.REAL_LOSS_COST);
    Estimate retail = tables.results().sheet().input(Field.APPARENT_LOSS_COST);
    double highest =
        HIGHEST_CHARTED
            * Math.max(
                retail.or(real).value().orElse(0),
                priced.stream()
                    .filter(each -> each.netPresentValue().is(value -> value >= 0))
                    .mapToDouble(each -> each.costOfWater().value().orElseThrow())
                    .max()
                    .orElse(0));
    List<Curves.Block> blocks = new ArrayList<>();
    double end = 0;
    for (Appraisal each : priced) {
      double start = end;
      double price = each.costOfWater().value().orElseThrow();
      end += formats.shown(each.water().value().orElseThrow(), Measure.VOLUME);
      Action action = each.actions().getFirst();
      blocks.add(
          new Curves.Block(
              tables.actions().indexOf(action) + 1 + (price > highest ? "↑" : ""),
              start,
              end,
              formats.shown(Math.min(price, highest), Measure.PRICE),
              each.netPresentValue().is(value -> value < 0)
                  ? Surface.Ink.REAL
                  : action.isChosen() ? Surface.Ink.REVENUE : Surface.Ink.GRID));
    }
    double span = end * 1.02;
    List<Curves.Curve> levels = new ArrayList<>();
    real.value()
        .ifPresent(
            price ->
                levels.add(
                    Curves.Curve.level(
                        Labels.text("business.curve.leakage"),
                        Curves.Style.DOTTED,
                        0,
                        span,
                        formats.shown(price, Measure.PRICE))));
    retail.value().stream()
        .filter(
            any ->
                tables.actions().stream()
                    .anyMatch(
                        action -> action.added().minus(action.gains().real()).is(sold -> sold > 0)))
        .forEach(
            price ->
                levels.add(
                    Curves.Curve.level(
                        Labels.text("business.curve.sold"),
                        Curves.Style.LIGHT,
                        0,
                        span,
                        formats.shown(price, Measure.PRICE))));
    return Optional.of(
            new Curves(
                Labels.text(
                    "business.curve.title",
                    formats.unit(Measure.PRICE),
                    formats.unit(Measure.VOLUME)),
                "",
                levels,
                blocks,
                0,
                span,
                false))
        .filter(any -> blocks.size() > 1);
  }

  private static List<String> remarks(CaseTables tables) {
    Sheet sheet = tables.results().sheet();
    Formats formats = tables.results().formats();
    List<String> remarks = new ArrayList<>();
    if (sheet.audit().getAction().getScenarios().stream()
        .anyMatch(Field.METERS_REPLACED::isGiven)) {
      MeterReplacement.best(sheet)
          .ifPresent(
              best ->
                  remarks.add(
                      Labels.text(
                          Field.METER_DRIFT.isGiven(sheet.audit())
                                  || MeterReplacement.ageing(sheet.audit()).isPresent()
                              ? "business.remark.meters"
                              : "business.remark.meters-assumed",
                          best.age(),
                          formats.decimal(
                              formats.shown(
                                  sheet.get(sheet.audit(), Field.METER_DRIFT).value().orElseThrow(),
                                  Measure.PERCENT),
                              2))));
    }
    for (Action action : tables.actions()) {
      action
          .measure()
          .row()
          .filter(Field.RENEWED_LENGTH::isGiven)
          .ifPresent(
              row ->
                  remarks.add(
                      Place.within(
                          tables.name(action),
                          Sentences.join(
                              tables.found().of(action).netPresentValue().is(value -> value < 0)
                                  ? Labels.text("business.remark.renewal-loses")
                                  : "",
                              Renewal.due(sheet, row).stream()
                                  .mapToObj(
                                      years ->
                                          years < 0.5
                                              ? Labels.text("business.remark.renewal-overdue")
                                              : Labels.count(
                                                  "business.remark.renewal-due",
                                                  Math.round(years),
                                                  formats.withUnit(
                                                      sheet.get(sheet.audit(), Field.BREAK_GROWTH),
                                                      Measure.PERCENT)))
                                  .findFirst()
                                  .orElse(Labels.text("business.remark.renewal-open"))))));
    }
    sheet
        .get(Action.INCOMPLETE)
        .forEach(
            (measure, saving) ->
                remarks.add(
                    Labels.text("business.check.needs", measure.name(), Formats.lacking(saving))));
    return remarks;
  }

  private static List<String> tipping(CaseTables tables) {
    Formats formats = tables.results().formats();
    Stream<String> parts =
        Tipping.of(tables.found().programme()).stream()
            .limit(MOST_TIPPINGS)
            .map(
                each ->
                    Labels.text(
                        each.change() < 0 ? "business.tipping.falls" : "business.tipping.rises",
                        Labels.of("business.part", each.part()),
                        formats.decimal(Unit.PERCENT.fromBase(Math.abs(each.change())), 0)));
    Stream<String> benefits =
        Tipping.ofAllBenefits(tables.found().programme()).stream()
            .mapToObj(
                change ->
                    Labels.text(
                        change < 0 ? "business.tipping.falls" : "business.tipping.rises",
                        Labels.text("business.tipping.benefits"),
                        formats.decimal(Unit.PERCENT.fromBase(Math.abs(change)), 0)));
    Stream<String> rate =
        Tipping.rateOfReturn(tables.found().cashFlows()).stream()
            .mapToObj(
                each ->
                    Labels.text(
                        "business.tipping.rate", formats.decimal(Unit.PERCENT.fromBase(each), 0)));
    return Stream.of(benefits, parts, rate).flatMap(some -> some).toList();
  }
}
