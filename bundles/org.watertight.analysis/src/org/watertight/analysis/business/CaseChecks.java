package org.watertight.analysis.business;

import java.util.List;
import java.util.stream.IntStream;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Intervention;
import org.watertight.analysis.action.MeterReplacement;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** Checks of the measures and of their business case. */
public record CaseChecks(Checks checks) {
  public void run() {
    Sheet sheet = checks.sheet();
    Audit audit = sheet.audit();
    if (audit.getAction().getScenarios().isEmpty() && sheet.get(Action.ALL).isEmpty()) {
      return;
    }
    audit.getAction().getScenarios().forEach(this::row);
    sheet
        .get(Action.INCOMPLETE)
        .forEach(
            (measure, saving) -> {
              if (measure.isChosen()) {
                warn(
                    "measure-needs",
                    measure,
                    Field.REAL_SAVED,
                    Labels.text("business.check.needs", measure.name(), Need.list(saving.needs())));
              }
            });
    for (Action action : sheet.get(Action.ALL)) {
      if (action.isChosen() && action.alone().is(volume -> volume == 0)) {
        warn(
            "measure-idle",
            action.measure(),
            Field.REAL_SAVED,
            Labels.text("business.check.idle", action.name()));
      } else if (action.isChosen() && action.isCapped()) {
        warn(
            "measure-too-much",
            action.measure(),
            Field.REAL_SAVED,
            Labels.text(
                "business.check.too-much",
                action.name(),
                checks.formats().withUnit(action.added(), Measure.VOLUME)));
      }
    }
    if (!sheet.input(Field.APPARENT_LOSS_COST).isKnown()
        && sheet.get(Figure.PLAN_NPV).isKnown()
        && audit.getAction().getScenarios().stream()
            .anyMatch(row -> !row.isLeftOut() && Field.NEW_PRESSURE.isGiven(row))) {
      checks.warn(
          "measure-revenue",
          Labels.text("business.check.revenue"),
          checks.place(Literals.COSTS__APPARENT_LOSS_COST));
    }
    sheet
        .get(BusinessCase.FOUND)
        .filter(any -> Field.CAPITAL_BUDGET.isGiven(audit))
        .ifPresent(this::budget);
  }

  private void row(Scenario row) {
    Sheet sheet = checks.sheet();
    String name = Components.optionName(row);
    Estimate horizon = sheet.get(sheet.audit(), Field.HORIZON);
    if (!row.isLeftOut() && sheet.get(row, Field.START_YEAR).minus(horizon).is(late -> late > 0)) {
      warn(
          "measure-late",
          Place.of(row, Field.START_YEAR),
          Labels.text(
              "business.check.late", name, checks.formats().withUnit(horizon, Measure.COUNT)));
    }
    if (sheet
            .get(row, Field.RENEWED_LENGTH)
            .minus(sheet.get(Figure.ALL_MAINS))
            .is(excess -> excess > 0)
        || sheet
            .get(row, Field.METERS_REPLACED)
            .minus(MeterReplacement.meters(sheet))
            .is(excess -> excess > 0)) {
      warn(
          "measure-size",
          new Place(row, Literals.ROW__NAME),
          Labels.text("business.check.size", name));
    }
    if (row.getValveZone() != null && Scheme.of(sheet, row).isEmpty()) {
      warn(
          "measure-valve",
          new Place(row, Literals.ROW__NAME),
          Labels.text("business.check.valve", name, Texts.tidy(row.getValveZone())));
    }
  }

  private void budget(BusinessCase found) {
    double budget = checks.sheet().input(Field.CAPITAL_BUDGET).value().orElseThrow();
    List<String> over =
        IntStream.rangeClosed(1, found.horizon())
            .filter(
                year ->
                    Thresholds.isOver(
                        found.programme().actions().stream()
                            .filter(action -> action.measure().timing().buysIn(year))
                            .mapToDouble(action -> action.capital().value().orElse(0))
                            .sum(),
                        budget))
            .mapToObj(String::valueOf)
            .toList();
    if (!over.isEmpty()) {
      checks.warn(
          "over-budget",
          Labels.text("business.check.budget", Texts.list(over)),
          checks.place(Literals.ACTION_INPUTS__CAPITAL_BUDGET));
    }
  }

  private void warn(String code, Intervention measure, Field field, String message) {
    checks.warn(
        code + ":" + measure.id() + ".",
        message,
        measure
            .row()
            .map(
                row ->
                    field.isGiven(row) ? Place.of(row, field) : new Place(row, Literals.ROW__NAME))
            .orElse(checks.place(Literals.ACTION_INPUTS__SCENARIOS)));
  }

  private void warn(String code, Place place, String message) {
    checks.warn(code + ":" + place.id(), message, place);
  }
}
