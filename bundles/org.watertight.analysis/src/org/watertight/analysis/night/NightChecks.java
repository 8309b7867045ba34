package org.watertight.analysis.night;

import java.util.List;
import java.util.function.Predicate;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/** Checks of the zones' night flows. */
public record NightChecks(Checks checks) {
  public void run() {
    Sheet sheet = checks.sheet();

    if (sheet.get(NightFlow.ZONES).isEmpty()) {
      return;
    }
    warn(
        "night-blank",
        Field.DISTRICT_NIGHT_FLOW,
        zone ->
            !Field.DISTRICT_NIGHT_FLOW.isGiven(zone.district())
                && !Field.DISTRICT_LEAKAGE.isGiven(zone.district()),
        "checks.zone.night-blank");
    warn(
        "night-use",
        Field.DISTRICT_POPULATION,
        zone -> Field.DISTRICT_NIGHT_FLOW.isGiven(zone.district()) && !zone.leakage().isKnown(),
        "checks.zone.night-use");
    warn(
        "night-negative",
        Field.DISTRICT_NIGHT_FLOW,
        zone -> zone.leakage().is(flow -> flow < 0),
        "checks.zone.night-negative");
    warn(
        "night-connections",
        Field.DISTRICT_CONNECTIONS,
        zone -> zone.leakage().isKnown() && !Field.DISTRICT_CONNECTIONS.isGiven(zone.district()),
        "checks.zone.night-connections");

    warn(
        "night-24",
        Field.DISTRICT_DAY_FACTOR,
        zone ->
            zone.leakage().isKnown()
                && !Field.DISTRICT_DAY_FACTOR.isGiven(zone.district())
                && isDefault(zone, Field.DISTRICT_DAY_FACTOR),
        "checks.zone.night-24");
    warn(
        "night-step",
        Field.DISTRICT_FLOW_AFTER,
        zone ->
            Field.DISTRICT_FLOW_AFTER.isGiven(zone.district())
                && !Field.DISTRICT_N1.isGiven(zone.district())
                && isDefault(zone, Field.DISTRICT_N1),
        "checks.zone.night-step");
    warn(
        "night-n1",
        Field.DISTRICT_N1,
        zone -> sheet.get(zone.district(), Field.DISTRICT_N1).is(n1 -> n1 < 0.36 || n1 > 2.95),
        "checks.zone.night-n1");
    if (sheet.get(Figure.ZONE_COVERAGE).is(share -> Thresholds.isOver(share, 1))) {
      checks.warn(
          "night-coverage",
          Labels.text("checks.zone.night-coverage", checks.show(Figure.ZONE_COVERAGE)),
          checks.place(Literals.NIGHT_INPUTS__DISTRICTS));
    }
  }

  private boolean isDefault(ZoneLeakage zone, Field field) {
    return checks.sheet().reference(Place.of(zone.district(), field)).isPresent();
  }

  /**
   * Gives one finding for all the zones with the same fault, since a logger file can bring a
   * hundred zones.
   */
  private void warn(String code, Field field, Predicate<ZoneLeakage> applies, String key) {
    List<ZoneLeakage> zones = checks.sheet().get(NightFlow.ZONES).stream().filter(applies).toList();
    if (!zones.isEmpty()) {
      checks.warn(
          code,
          Labels.text(
              key,
              zones.size() > 3
                  ? Labels.text("checks.zone.others", zones.getFirst().name(), zones.size() - 1)
                  : Texts.list(zones.stream().map(ZoneLeakage::name).toList())),
          zones.stream().map(zone -> Place.of(zone.district(), field)).toArray(Place[]::new));
    }
  }
}
