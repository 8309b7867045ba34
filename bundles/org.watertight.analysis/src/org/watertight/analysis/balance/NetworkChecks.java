package org.watertight.analysis.balance;

import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.Zones;
import org.watertight.model.units.Measure;

/** Checks of the network's figures, and of the ILI that rests on them. */
public final class NetworkChecks {
  private final Checks checks;
  private final Sheet sheet;
  private final Audit audit;
  private final Place mains;
  private final Place connections;
  private final Place pressure;

  public NetworkChecks(Checks checks) {
    this.checks = checks;
    sheet = checks.sheet();
    audit = sheet.audit();
    mains = checks.place(Literals.PIPE_NETWORK__DISTRIBUTION_MAINS);
    connections = checks.place(Literals.PIPE_NETWORK__CONNECTIONS);
    pressure = checks.place(Literals.PRESSURES__PRESSURE);
  }

  public void run() {
    if (isUnder(Figure.ILI, 1) && !isUnder(Figure.ILI, 0)) {
      checks.warn(
          "ili-low",
          Labels.text("checks.network.ili-low", checks.show(Figure.ILI)),
          checks.input(),
          checks.billed(),
          pressure);
    }
    if (isOver(Figure.ILI, 20)) {
      checks.warn(
          "ili-high",
          Labels.text("checks.network.ili-high", checks.show(Figure.ILI)),
          checks.input(),
          connections,
          pressure);
    }
    if (sheet.get(Figure.UARL).isKnown()) {
      uarlRange("uarl-connections", Figure.CONNECTIONS, 5000, connections);
      uarlRange("uarl-density", Figure.DENSITY, 20, connections, mains);
      uarlRange("uarl-pressure", Figure.PRESSURE, 25, pressure);
    }
    unusual("density-high", Figure.DENSITY, 150, "checks.network.density-high", connections, mains);
    unusual("pressure-high", Figure.PRESSURE, 100, "checks.network.pressure-high", pressure);
    if (!isOver(Figure.TIME_PRESSURISED, 1) && sheet.get(Figure.TIME_PRESSURISED).isKnown()) {
      checks.warn(
          "time-low",
          Labels.text("checks.network.time-low", checks.show(Figure.TIME_PRESSURISED)),
          checks.place(Literals.PRESSURES__TIME_PRESSURISED));
    }
    zones();
  }

  private void uarlRange(String code, Figure figure, double least, Place... places) {
    if (sheet.get(figure).isKnown() && !isOver(figure, least)) {
      checks.warn(
          code,
          Labels.text(
              "checks.network.uarl-range",
              figure.label(),
              checks.show(figure),
              show(figure, least)),
          places);
    }
  }

  private void unusual(String code, Figure figure, double most, String key, Place... places) {
    if (isOver(figure, most)) {
      checks.warn(code, Labels.text(key, checks.show(figure), show(figure, most)), places);
    }
  }

  private void zones() {
    double inZones = 0;
    for (District zone : Zones.withPressure(audit)) {
      Estimate weight = sheet.get(zone, Zones.weight(audit));
      inZones += sheet.get(zone, Field.DISTRICT_CONNECTIONS).value().orElse(0);
      Place own = Place.of(zone, Field.ZONE_PRESSURE);
      if (!weight.isKnown() && Zones.withPressure(audit).size() > 1) {
        Place place = Place.of(zone, Zones.weight(audit));
        checks.warn(
            "blank:" + place.id(), Labels.text("checks.network.blank-zone", place.label()), place);
      } else if (!sheet.get(zone, Field.ZONE_PRESSURE).isKnown()
          && !Field.AVERAGE_PRESSURE.isGiven(audit)) {
        checks.warn(
            "blank:" + own.id(),
            Labels.text("checks.network.blank-zone-pressure", own.label()),
            own);
      }
    }
    double zoned = inZones;
    if (zoned > 0 && !sheet.get(Figure.CONNECTIONS).isKnown()) {
      checks.warn(
          "connections-in-zones",
          Labels.text(
              "checks.network.connections-in-zones", checks.formats().number(zoned, Measure.COUNT)),
          connections);
    }
    if (zoned > 0
        && sheet.get(Figure.CONNECTIONS).is(count -> Math.abs(count - zoned) > 0.02 * count)) {
      checks.warn(
          "zone-connections",
          Labels.text(
              "checks.network.zone-connections",
              checks.formats().number(zoned, Measure.COUNT),
              checks.show(Figure.CONNECTIONS)),
          Place.of(Zones.withPressure(audit).getFirst(), Field.DISTRICT_CONNECTIONS),
          connections);
    }
  }

  // Thresholds are in the unit of the figure's key.
  private boolean isUnder(Figure figure, double threshold) {
    return sheet
        .get(figure)
        .is(value -> Thresholds.isUnder(value, figure.measure().metric().toBase(threshold)));
  }

  private boolean isOver(Figure figure, double threshold) {
    return sheet
        .get(figure)
        .is(value -> Thresholds.isOver(value, figure.measure().metric().toBase(threshold)));
  }

  private String show(Figure figure, double threshold) {
    return checks.formats().withUnit(figure.measure().metric().toBase(threshold), figure.measure());
  }
}
