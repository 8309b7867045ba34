package org.watertight.exchange;

import java.math.BigDecimal;
import org.eclipse.emf.ecore.EObject;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Control;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;

/**
 * Adds made-up zones, a valve and costs to the component example, so that it has all three
 * estimates.
 */
final class NightFlowSample {
  private NightFlowSample() {}

  static Audit of(Audit components) {
    Audit audit = AuditCopies.duplicate(components, "Night flow example");
    audit.setNote(
        "All figures are made up, to show three estimates of leakage and an action plan.");
    audit.getAction().getScenarios().subList(1, audit.getAction().getScenarios().size()).clear();
    audit.getAction().getScenarios().getFirst().setName("Repair a day sooner");
    audit.getAction().getScenarios().getFirst().setIntervalSaved(null);
    set(audit.getAction().getScenarios().getFirst(), Field.REPAIR_SAVED, 1);
    set(audit.getAction().getScenarios().getFirst(), Field.OPTION_COST, 4000);
    set(audit, Field.APPARENT_LOSS_COST, 0.25);
    set(audit, Field.REPAIR_COST, 1500);
    set(audit, Field.SURVEY_COST, 30_000);
    set(audit, Field.RATE_OF_RISE, 900).setLimit(BigDecimal.valueOf(40));
    set(zone(audit, "Old town", 9.3, 600, 58, 14.4), Field.DISTRICT_DAY_FACTOR, 21);
    set(zone(audit, "Harbour", 70, 3600, 55, 31), Field.DISTRICT_DAY_FACTOR, 22);
    District hill = zone(audit, "Hillside", 62, 3000, 50, 44.5);
    LoggedZone.addHours(hill);
    for (int hour = 0; hour < hill.getHours().size(); hour++) {
      int flow = hour < 6 ? 45 : hour >= 17 && hour < 21 ? 140 : 110;
      set(hill.getHours().get(hour), Field.HOUR_INFLOW, flow);
      set(hill.getHours().get(hour), Field.HOUR_INLET_PRESSURE, 61);
      set(
          hill.getHours().get(hour),
          Field.HOUR_AVERAGE_PRESSURE,
          Math.round(510 - flow * flow / 200.0) / 10.0);
    }
    set(hill.getHours().get(18), Field.HOUR_CRITICAL_PRESSURE, 26);
    set(hill, Field.DISTRICT_INLET_LEVEL, 100);
    set(hill, Field.DISTRICT_AVERAGE_LEVEL, 110);
    set(hill, Field.DISTRICT_CRITICAL_LEVEL, 120);
    set(hill, Field.DISTRICT_MINIMUM_PRESSURE, 15);
    set(hill, Field.DISTRICT_COST, 25_000);
    hill.setControl(Control.TIME_MODULATED);
    return audit;
  }

  private static District zone(
      Audit audit, String name, double mains, int connections, int pressure, double flow) {
    var zone = (District) Audits.addRow(audit, Literals.NIGHT_INPUTS__DISTRICTS);
    zone.setName(name);
    set(zone, Field.DISTRICT_MAINS, mains);
    set(zone, Field.DISTRICT_CONNECTIONS, connections);
    set(zone, Field.DISTRICT_POPULATION, 2.5 * connections);
    set(zone, Field.DISTRICT_NIGHT_PRESSURE, pressure);
    set(zone, Field.DISTRICT_NIGHT_FLOW, flow).setLimit(BigDecimal.TEN);
    return zone;
  }

  /** In the field's metric unit. */
  static Quantity set(EObject owner, Field field, double value) {
    Quantity quantity =
        Audits.quantity(
            new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()),
            field.measure().metric());
    Chapters.set(owner, field.feature(), quantity);
    return quantity;
  }
}
