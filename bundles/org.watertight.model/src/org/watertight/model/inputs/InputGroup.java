package org.watertight.model.inputs;

import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;

/**
 * The inputs that are entered together, on one page of the editor. Findings that concern many of
 * them are told once for the group.
 */
public enum InputGroup {
  PERIOD("forms.page.undertaking"),
  NETWORK("forms.page.network"),
  ZONES("forms.page.pressure"),
  COSTS("forms.page.costs"),
  SUPPLY("forms.page.input"),
  BILLED("forms.page.billed"),
  UNBILLED("forms.page.unbilled"),
  APPARENT("forms.page.apparent"),
  AWWA("forms.page.awwa"),
  BACKGROUND("forms.page.leakage"),
  BURSTS("forms.page.losses"),
  NIGHT("forms.page.night"),
  ASSUMPTIONS("forms.page.assumptions"),
  OPTIONS("forms.page.options"),
  PLAN("forms.page.plan"),
  CASE("business.title");

  private static final Map<EClass, InputGroup> BY_CHAPTER =
      Map.of(
          Literals.PIPE_NETWORK,
          NETWORK,
          Literals.PRESSURES,
          ZONES,
          Literals.COSTS,
          COSTS,
          Literals.VOLUMES,
          SUPPLY,
          Literals.APPARENT_INPUTS,
          APPARENT,
          Literals.AWWA_INPUTS,
          AWWA,
          Literals.COMPONENT_INPUTS,
          BACKGROUND,
          Literals.NIGHT_INPUTS,
          NIGHT,
          Literals.ASSUMPTIONS,
          ASSUMPTIONS,
          Literals.ACTION_INPUTS,
          PLAN);

  /** The features that are not entered with the rest of their chapter. */
  private static final Map<EStructuralFeature, InputGroup> BY_FEATURE =
      Map.ofEntries(
          Map.entry(Literals.PIPE_NETWORK__UARL_CORRECTION, COSTS),
          Map.entry(Literals.VOLUMES__BILLED_AUTHORISED, BILLED),
          Map.entry(Literals.VOLUMES__BILLED_METERED, BILLED),
          Map.entry(Literals.VOLUMES__BILLED_UNMETERED, BILLED),
          Map.entry(Literals.VOLUMES__UNBILLED_AUTHORISED, UNBILLED),
          Map.entry(Literals.VOLUMES__UNBILLED_METERED, UNBILLED),
          Map.entry(Literals.VOLUMES__UNBILLED_UNMETERED, UNBILLED),
          Map.entry(Literals.COMPONENT_INPUTS__SURVEY_INTERVAL, BURSTS),
          Map.entry(Literals.COMPONENT_INPUTS__REPORTED_BURSTS, BURSTS),
          Map.entry(Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS, BURSTS),
          Map.entry(Literals.COMPONENT_INPUTS__STORAGE_LEAKS, BURSTS),
          Map.entry(Literals.COMPONENT_INPUTS__OVERFLOWS, BURSTS),
          Map.entry(Literals.ACTION_INPUTS__SCENARIOS, OPTIONS),
          Map.entry(Literals.ACTION_INPUTS__DISCOUNT_RATE, CASE),
          Map.entry(Literals.ACTION_INPUTS__HORIZON, CASE),
          Map.entry(Literals.ACTION_INPUTS__BASELINE_CHANGE, CASE),
          Map.entry(Literals.ACTION_INPUTS__CAPITAL_BUDGET, CASE),
          Map.entry(Literals.ACTION_INPUTS__METER_COST, OPTIONS),
          Map.entry(Literals.ACTION_INPUTS__METER_DRIFT, OPTIONS),
          Map.entry(Literals.ACTION_INPUTS__RENEWAL_COST, OPTIONS),
          Map.entry(Literals.ACTION_INPUTS__BREAK_GROWTH, OPTIONS));

  private final String titleKey;

  InputGroup(String titleKey) {
    this.titleKey = titleKey;
  }

  /** The group of a numeric input. */
  public static InputGroup of(Place place) {
    EStructuralFeature ofAudit = place.featureOfAudit();
    if (ofAudit == Literals.NIGHT_INPUTS__DISTRICTS) {
      EStructuralFeature ofZone =
          place.owner() instanceof District || place.feature() == ofAudit
              ? place.feature()
              : place.owner().eContainmentFeature();
      return Zones.PRESSURE_INPUTS.contains(ofZone) || ofZone == Literals.DISTRICT__CONNECTIONS
          ? ZONES
          : Zones.VALVE_INPUTS.contains(ofZone) ? PLAN : NIGHT;
    }
    return BY_FEATURE.getOrDefault(
        ofAudit, BY_CHAPTER.getOrDefault(ofAudit.getEContainingClass(), PERIOD));
  }

  public String title() {
    return Labels.text(titleKey);
  }
}
