package org.watertight.presentation.topics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Economics;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.Priorities;

/** The action plan, and what to do in which order. */
public record ActivitiesTopic() implements Topic {
  @Override
  public String key() {
    return "activities";
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    boolean hasPlan = results.programme().isPresent() && !results.hasErrors();
    section.conclusion(
        "activities.conclusion",
        results.hasErrors()
            ? Labels.text("report.conclusion.correct-first")
            : results
                .programme()
                .map(
                    programme ->
                        Labels.count(
                            "report.conclusion.plan",
                            programme.actions().size(),
                            results.formats().plusMinus(programme.water(), Measure.VOLUME)))
                .orElse(Labels.text("report.conclusion.no-plan")));
    section.table("plan", Labels.text("report.plan.heading"), plan(results));
    section.note("plan.note", results.plan().isEmpty() ? "" : planNote(results));
    section.list(
        "steps",
        Labels.text(hasPlan ? "report.steps.besides" : "report.steps.all"),
        hasPlan ? Priorities.besidesThePlan(results) : Priorities.of(results),
        true);
    results
        .band()
        .filter(any -> !results.hasErrors())
        .ifPresent(
            band ->
                section.list(
                    "activities",
                    Labels.text("report.steps.band", band),
                    Priorities.forTheBand(results),
                    false));
    new LossCharts(results)
        .fourWays()
        .ifPresent(chart -> section.picture("ways", chart.title(), chart));
  }

  public static DataTable plan(Results results) {
    Formats formats = results.formats();
    Cells cells = formats.cells();
    List<DataRow> rows = new ArrayList<>();
    for (Action action : results.plan().stream().filter(Action::isChosen).toList()) {
      int rank = rows.size();
      rows.add(
          DataRow.of(
                  action.net().is(gain -> gain < 0)
                      ? Labels.text("business.plan.loses", action.name())
                      : action.name(),
                  cells.number(action.alone(), Measure.VOLUME),
                  withLimit(action.added(), cells),
                  cells.number(action.capital(), Measure.MONEY),
                  cells.number(action.yearlyCost(), Measure.MONEY),
                  cells.number(action.price(), Measure.PRICE),
                  cells.number(action.net(), Measure.MONEY))
              .explaining(
                  later ->
                      later.plan().stream()
                          .filter(Action::isChosen)
                          .skip(rank)
                          .findFirst()
                          .map(Action::added)));
    }
    if (!rows.isEmpty()) {
      Estimate together = results.get(Figure.PLAN_SAVING);
      rows.add(
          DataRow.of(
                  Labels.text("display.plan.together"), DataCell.BLANK, withLimit(together, cells))
              .strongIf(true)
              .explaining(later -> Optional.of(later.get(Figure.PLAN_SAVING))));
    }
    return DataTable.of(
            List.of(
                Labels.text("display.common.each-year"),
                formats.titled(Labels.text("display.plan.alone"), Measure.VOLUME),
                Labels.text("display.plan.adds"),
                formats.titled(Field.CAPITAL.label(), Measure.MONEY),
                Field.OPTION_COST.label(),
                formats.titled(Labels.text("display.plan.price-alone"), Measure.PRICE),
                Labels.text("display.plan.net-gain")),
            rows.stream())
        .widths(28, 11, 19, 11, 10, 11, 10);
  }

  /** The limit shares its cell, since the released designs have room for only seven columns. */
  private static DataCell withLimit(Estimate volume, Cells cells) {
    return cells.plusMinus(volume, Measure.VOLUME);
  }

  public static String planNote(Results results) {
    return Sentences.join(Labels.text("display.plan.note"), surveyNote(results));
  }

  /**
   * Says what was taken for today's survey interval. It is empty where that was entered, or plays
   * no part.
   */
  public static String surveyNote(Results results) {
    if (Field.SURVEY_INTERVAL.isGiven(results.audit())
        || !results.get(Figure.ECONOMIC_INTERVAL).isKnown()) {
      return "";
    }
    Estimate today = new Economics(results.sheet()).todaysInterval();
    return today.isKnown()
        ? Labels.text(
            "display.plan.interval-assumed", results.formats().withUnit(today, Measure.DAYS))
        : Labels.text("checks.plan.survey-today");
  }
}
