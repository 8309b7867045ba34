package org.watertight.analysis.action;

import java.util.List;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;

/** Checks of surveys and pressure management. */
public record ActionChecks(Checks checks) {
  public void run() {
    Sheet sheet = checks.sheet();
    if (sheet.get(Figure.ECONOMIC_INTERVAL).isKnown()
        && !new Economics(sheet).todaysInterval().isKnown()) {
      checks.warn(
          "survey-today",
          Labels.text("checks.plan.survey-today"),
          checks.place(Literals.COMPONENT_INPUTS__SURVEY_INTERVAL));
    }
    List<Scheme> schemes = sheet.get(Scheme.ALL);
    if (schemes.isEmpty()) {
      return;
    }
    if (schemes.stream()
        .flatMap(scheme -> scheme.outcomes().stream())
        .anyMatch(outcome -> !outcome.lostRevenue().isKnown())) {
      checks.warn(
          "valve-revenue",
          Labels.text("checks.zone.valve-revenue"),
          checks.place(Literals.COSTS__APPARENT_LOSS_COST));
    }
    for (Scheme scheme : schemes) {
      if (!scheme.obstacle().isEmpty()) {
        Place place = Place.of(scheme.zone().district(), Field.DISTRICT_MINIMUM_PRESSURE);
        checks.warn(
            "valve:" + place.id(),
            Labels.text("checks.zone.valve", scheme.zone().name(), scheme.obstacle()),
            place);
      }
    }
  }
}
