package org.watertight.analysis.checks;

import java.util.List;
import java.util.function.Predicate;
import org.watertight.analysis.bands.Thresholds;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.figures.Scheme;
import org.watertight.analysis.figures.Sheet;
import org.watertight.analysis.figures.ZoneLeakage;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/** Checks of night flows and pressure management. */
record ZoneChecks(Checks checks) {
  void run() {
    Sheet sheet = checks.sheet();
    warn(
        "night-blank",
        Field.DISTRICT_NIGHT_FLOW,
        zone ->
            !Field.DISTRICT_NIGHT_FLOW.isGiven(zone.district())
                && !Field.DISTRICT_LEAKAGE.isGiven(zone.district()),
        "The night flow is blank, so the estimate leaves out ");
    warn(
        "night-use",
        Field.DISTRICT_POPULATION,
        zone -> Field.DISTRICT_NIGHT_FLOW.isGiven(zone.district()) && !zone.leakage().isKnown(),
        "Neither people nor night use is given, so the estimate leaves out ");
    warn(
        "night-negative",
        Field.DISTRICT_NIGHT_FLOW,
        zone -> zone.leakage().is(flow -> flow < 0),
        "Night use exceeds the night flow, so one of them is wrong and the estimate leaves out ");
    warn(
        "night-connections",
        Field.DISTRICT_CONNECTIONS,
        zone -> zone.leakage().isKnown() && !Field.DISTRICT_CONNECTIONS.isGiven(zone.district()),
        "Without its connections, the estimate for the whole network leaves out ");
    if (sheet.schemes().stream()
        .flatMap(scheme -> scheme.outcomes().stream())
        .anyMatch(outcome -> !outcome.lostRevenue().isKnown())) {
      checks.warn(
          "valve-revenue",
          "The revenue that lower pressure loses is not known, so valves look cheaper than they are. It needs the apparent loss cost, and for a quick estimate the zone's connections.",
          checks.place(Literals.AUDIT__APPARENT_LOSS_COST));
    }
    warn(
        "night-24",
        Field.DISTRICT_DAY_FACTOR,
        zone ->
            zone.leakage().isKnown()
                && !Field.DISTRICT_DAY_FACTOR.isGiven(zone.district())
                && isDefault(zone, Field.DISTRICT_DAY_FACTOR),
        "A night-day factor of 24 is assumed, which overstates leakage where pressure falls by day. Give a pressure profile or a factor for ");
    warn(
        "night-step",
        Field.DISTRICT_FLOW_AFTER,
        zone ->
            Field.DISTRICT_FLOW_AFTER.isGiven(zone.district())
                && !Field.DISTRICT_N1.isGiven(zone.district())
                && isDefault(zone, Field.DISTRICT_N1),
        "The step test is incomplete or gives no N1 from 0 to 5, so 1 is taken for ");
    warn(
        "night-n1",
        Field.DISTRICT_N1,
        zone -> sheet.get(zone.district(), Field.DISTRICT_N1).is(n1 -> n1 < 0.36 || n1 > 2.95),
        "N1 lies outside 0.36 to 2.95, the range found in the field, in ");
    if (sheet.get(Figure.ZONE_COVERAGE).is(share -> Thresholds.isOver(share, 1))) {
      checks.warn(
          "night-coverage",
          "The zones have "
              + checks.show(Figure.ZONE_COVERAGE)
              + " of the network's connections. One may lie inside another, and count twice.",
          checks.place(Literals.AUDIT__DISTRICTS));
    }
    for (Scheme scheme : sheet.schemes()) {
      if (!scheme.obstacle().isEmpty()) {
        Place place = Place.of(scheme.zone().district(), Field.DISTRICT_MINIMUM_PRESSURE);
        checks.warn(
            "valve:" + place.id(),
            "Pressure management in "
                + scheme.zone().name()
                + " has no result. "
                + scheme.obstacle(),
            place);
      }
    }
  }

  private boolean isDefault(ZoneLeakage zone, Field field) {
    return checks.sheet().reference(Place.of(zone.district(), field)).isPresent();
  }

  /** One finding for all such zones, since a logger file can bring a hundred. */
  private void warn(String code, Field field, Predicate<ZoneLeakage> applies, String opening) {
    List<ZoneLeakage> zones = checks.sheet().zones().stream().filter(applies).toList();
    if (!zones.isEmpty()) {
      checks.warn(
          code,
          opening
              + (zones.size() > 3
                  ? zones.getFirst().name() + " and " + (zones.size() - 1) + " other zones"
                  : Texts.list(zones.stream().map(ZoneLeakage::name).toList()))
              + ".",
          zones.stream().map(zone -> Place.of(zone.district(), field)).toArray(Place[]::new));
    }
  }
}
