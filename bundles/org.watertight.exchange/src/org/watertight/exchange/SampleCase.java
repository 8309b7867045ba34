package org.watertight.exchange;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.business.Proposals;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Zones;
import org.watertight.presentation.format.Formats;

/** The made-up prices and measures of the sample client. */
final class SampleCase {
  private SampleCase() {}

  /** It takes the proposals as a consultant would, and gives each its timing and its cost. */
  static void addTo(Audit audit) {
    Map.of(
            Field.TARGET_FACTOR,
            3.0,
            Field.DISCOUNT_RATE,
            5.0,
            Field.HORIZON,
            10.0,
            Field.BASELINE_CHANGE,
            1.0,
            Field.CAPITAL_BUDGET,
            120_000.0,
            Field.METER_COST,
            70.0,
            Field.RENEWAL_COST,
            250_000.0,
            Field.REPAIR_COST,
            1200.0,
            Field.SURVEY_COST,
            14_000.0,
            Field.FIXED_VALVE_COST,
            35_000.0)
        .forEach((field, value) -> NightFlowSample.set(audit, field, value));
    limit(NightFlowSample.set(audit, Field.RATE_OF_RISE, 900), 40);
    limit(audit.getAction().getMeterCost(), 20);
    NightFlowSample.set(
        Zones.named(audit, "Old Town").orElseThrow(), Field.DISTRICT_NEW_PRESSURE, 48);
    Sheet sheet = Calculation.sheet(audit);
    sheet.get(Action.PLAN).forEach(action -> action.measure().rowIn(audit));
    Proposals.of(sheet, Formats.of(audit, Locale.UK))
        .forEach(proposal -> proposal.adding().ifPresent(add -> add.accept(audit)));
    List<Scenario> measures = audit.getAction().getScenarios();
    // One renewal is enough to show that it does not pay.
    measures.removeAll(measures.stream().filter(Field.RENEWED_LENGTH::isGiven).skip(1).toList());
    measures.removeIf(
        measure -> Field.NEW_PRESSURE.isGiven(measure) || Field.UNBILLED_CUT.isGiven(measure));
    int meterYear = 1;
    for (Scenario measure : measures) {
      measure.setLeftOut(Field.RENEWED_LENGTH.isGiven(measure) || measure.getValveZone() != null);
      if (Field.METERS_REPLACED.isGiven(measure)) {
        NightFlowSample.set(measure, Field.START_YEAR, ++meterYear);
      } else if (Field.REPAIR_SAVED.isGiven(measure) || Field.UNAUTHORISED_CUT.isGiven(measure)) {
        limit(
            NightFlowSample.set(
                measure, Field.OPTION_COST, Field.REPAIR_SAVED.isGiven(measure) ? 8000 : 3000),
            25);
        NightFlowSample.set(measure, Field.RAMP_YEARS, 2);
      } else if (measure.isEconomicSurvey()) {
        measure.setName("Survey for leaks more often");
        NightFlowSample.set(measure, Field.RAMP_YEARS, 2);
      } else if (measure.getValveZone() != null) {
        measure.setName("Valve in Old Town");
      }
    }
  }

  /** Its signed path is what the later years are held against. */
  static void signFirstYear(Audit audit) {
    var measure = (Scenario) Audits.addRow(audit, Literals.ACTION_INPUTS__SCENARIOS);
    measure.setName("Repair the backlog of known leaks");
    NightFlowSample.set(measure, Field.OPTION_COST, 15_000);
    NightFlowSample.set(measure, Field.RAMP_YEARS, 2);
    limit(NightFlowSample.set(measure, Field.REAL_SAVED, 60_000), 30);
    Signing.sign(audit, "Made-up consultancy", LocalDateTime.of(2022, 10, 3, 9, 0), "sample");
  }

  private static void limit(Quantity quantity, int percent) {
    quantity.setLimit(BigDecimal.valueOf(percent));
  }
}
