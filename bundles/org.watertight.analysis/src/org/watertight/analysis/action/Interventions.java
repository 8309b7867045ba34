package org.watertight.analysis.action;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/** Gathers an audit's measures, and enters the defaults of their blank fields. */
final class Interventions {
  private static final Constant USUAL_LIFE = years(10);
  private static final Constant LIFE_OF_MAINS = years(60);

  private final OpenSheet sheet;
  private final Audit audit;
  private final Economics economics;
  private final Estimate usualLife;

  Interventions(OpenSheet sheet) {
    this.sheet = sheet;
    audit = sheet.audit();
    economics = new Economics(sheet);
    usualLife = sheet.putOrDefault(audit, Field.EQUIPMENT_LIFE, USUAL_LIFE);
  }

  static Constant years(int count) {
    return new Constant(count, () -> Labels.text("figures.constant.years", count));
  }

  /** A valve or a survey that has no row is in the programme from the first year. */
  List<Intervention> all() {
    List<Intervention> all = new ArrayList<>();
    for (Scenario row : audit.getAction().getScenarios()) {
      all.add(of(row));
    }
    Set<ZoneLeakage> withRow = new HashSet<>();
    for (Intervention measure : all) {
      measure.valve().map(Scheme::zone).ifPresent(withRow::add);
    }
    var usual = new Timing(1, 1, whole(usualLife));
    for (Scheme scheme : sheet.get(Scheme.ALL)) {
      if (scheme.chosen().isPresent() && !withRow.contains(scheme.zone())) {
        all.add(
            costed(
                name(scheme),
                Optional.empty(),
                Optional.of(scheme),
                false,
                usual,
                scheme.chosen().orElseThrow().price(),
                missingCost(Optional.empty())));
      }
    }
    if (all.stream().noneMatch(Intervention::surveys)
        && economics
            .lost(economics.todaysInterval())
            .minus(economics.lost(sheet.get(Figure.ECONOMIC_INTERVAL)))
            .is(saved -> saved > 0)) {
      all.add(
          costed(
              surveyName(),
              Optional.empty(),
              Optional.empty(),
              true,
              usual,
              missingCost(Optional.empty()),
              budgetFor(sheet.get(Figure.ECONOMIC_INTERVAL))));
    }
    return all;
  }

  private Intervention of(Scenario row) {
    Optional<Scheme> valve = Scheme.of(sheet, row);
    Renewal.fillIn(sheet, row);
    Estimate life =
        Field.RENEWED_LENGTH.isGiven(row)
            ? LIFE_OF_MAINS
            : Field.METERS_REPLACED.isGiven(row)
                ? MeterReplacement.best(sheet)
                    .<Estimate>map(best -> years(best.age()))
                    .orElse(usualLife)
                : usualLife;
    var timing =
        new Timing(
            whole(sheet.putOrDefault(row, Field.START_YEAR, Constant.ONE)),
            sheet.putOrDefault(row, Field.RAMP_YEARS, Constant.ONE).value().orElseThrow(),
            whole(sheet.putOrDefault(row, Field.LIFE, life)));
    Estimate purchases =
        Estimate.sumOfKnown(
            List.of(
                valve
                    .flatMap(Scheme::chosen)
                    .map(Scheme.Outcome::price)
                    .orElse(missingCost(Optional.of(row))),
                sheet.get(row, Field.METERS_REPLACED).times(sheet.input(Field.METER_COST)),
                sheet
                    .get(row, Field.RENEWED_LENGTH)
                    .over(Renewal.KILOMETRE)
                    .times(sheet.input(Field.RENEWAL_COST))),
            sheet.need("business.need.cost", Literals.ACTION_INPUTS__SCENARIOS));
    Estimate interval =
        row.isEconomicSurvey()
            ? sheet.get(Figure.ECONOMIC_INTERVAL)
            : economics.todaysInterval().minus(sheet.get(row, Field.INTERVAL_SAVED));
    String name =
        !Texts.tidy(row.getName()).isEmpty()
            ? Components.optionName(row)
            : valve
                .map(Interventions::name)
                .orElse(
                    row.isEconomicSurvey() && interval.isKnown()
                        ? surveyName()
                        : Components.optionName(row));
    return costed(
        name,
        Optional.of(row),
        valve,
        row.isEconomicSurvey(),
        timing,
        sheet.putOrDefault(row, Field.CAPITAL, purchases),
        sheet.putOrDefault(
            row,
            Field.OPTION_COST,
            interval.is(days -> days > 0) ? budgetFor(interval) : missingCost(Optional.of(row))));
  }

  private Intervention costed(
      String name,
      Optional<Scenario> row,
      Optional<Scheme> valve,
      boolean surveys,
      Timing timing,
      Estimate capital,
      Estimate yearlyCost) {
    // Meters, mains and valves are bought, so a yearly cost alone does not price them.
    boolean lacksCapital =
        !capital.isKnown()
            && (valve.isPresent()
                || row.filter(
                        own ->
                            Field.METERS_REPLACED.isGiven(own) || Field.RENEWED_LENGTH.isGiven(own))
                    .isPresent());
    Estimate otherwise =
        lacksCapital || !capital.or(yearlyCost).isKnown() ? missingCost(row) : Constant.ZERO;
    return new Intervention(
        name,
        row,
        valve,
        surveys,
        timing,
        capital.or(otherwise),
        yearlyCost.or(otherwise),
        row.filter(Scenario::isLeftOut).isEmpty()
            && timing.start() <= whole(sheet.get(audit, Field.HORIZON)));
  }

  /** What surveys so many days apart cost more than today's. */
  private Estimate budgetFor(Estimate days) {
    return economics.budget(days).minus(economics.budget(economics.todaysInterval()));
  }

  private Estimate missingCost(Optional<Scenario> row) {
    return new Missing(
        new Need(
            "business.need.cost",
            row.map(own -> Place.of(own, Field.CAPITAL))
                .orElse(new Place(audit, Literals.ACTION_INPUTS__FIXED_VALVE_COST))));
  }

  private static String name(Scheme scheme) {
    return Labels.text(
        scheme
            .chosen()
            .flatMap(Scheme.Outcome::control)
            .map(control -> Labels.key("figures.action.valve", control))
            .orElse("figures.action.lower-pressure"),
        scheme.zone().name());
  }

  private String surveyName() {
    return Labels.count(
        "figures.action.survey",
        Math.max(1, Math.round(sheet.get(Figure.ECONOMIC_INTERVAL).value().orElseThrow())));
  }

  private static int whole(Estimate years) {
    return Math.clamp(Math.round(years.value().orElseThrow()), 1, 1000);
  }
}
