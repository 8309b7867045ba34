package org.watertight.analysis.action;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.watertight.analysis.components.LeakageModel;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;

/**
 * A measure as the calculation takes it: a row of the audit's measures, or a valve or a survey that
 * the audit's other inputs give.
 *
 * @param isChosen false also for one that starts beyond the horizon
 * @param surveys whether it is to survey at the economic interval
 * @param capital with {@code yearlyCost}, missing if neither is known. If only one is, the other is
 *     nothing
 */
public record Intervention(
    String name,
    Optional<Scenario> row,
    Optional<Scheme> valve,
    boolean surveys,
    Timing timing,
    Estimate capital,
    Estimate yearlyCost,
    boolean isChosen) {

  /** Stays the same from one calculation of the audit to the next. */
  public String id() {
    return row.map(Scenario::getId)
        .or(() -> valve.map(scheme -> "valve " + scheme.zone().district().getId()))
        .orElse("survey");
  }

  /** What it sets. Two measures that set the same thing are alternatives. */
  Set<Object> settings() {
    Set<Object> settings = new HashSet<>();
    row.ifPresent(
        own ->
            LeakageModel.LEVERS.stream()
                .filter(lever -> lever.isGiven(own))
                .forEach(settings::add));
    valve.ifPresent(scheme -> settings.add(scheme.zone().district()));
    if (surveys) {
      settings.add(Field.INTERVAL_SAVED);
    }
    return settings;
  }

  /**
   * Its row, which is added to the audit if it has none yet. It then stands for the same measure,
   * but can be changed.
   */
  public Scenario rowIn(Audit audit) {
    return row.orElseGet(
        () -> {
          var added = (Scenario) Audits.addRow(audit, Literals.ACTION_INPUTS__SCENARIOS);
          valve.ifPresent(scheme -> added.setValveZone(Labels.inEnglish(scheme.zone()::name)));
          added.setEconomicSurvey(surveys);
          return added;
        });
  }
}
