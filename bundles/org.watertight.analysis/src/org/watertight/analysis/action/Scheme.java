package org.watertight.analysis.action;

import java.util.List;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Control;
import org.watertight.model.audit.Scenario;
import org.watertight.model.text.Texts;

/**
 * Pressure management in one zone.
 *
 * @param before the day as it is; empty for a quick estimate
 * @param outcomes one for each control, one quick estimate, or none
 * @param obstacle why there is no outcome; else empty
 */
public record Scheme(
    ZoneLeakage zone, List<Hydraulics.State> before, List<Outcome> outcomes, String obstacle) {
  /** One for each zone that has any input for pressure management. */
  public static final Sheet.Detail<List<Scheme>> ALL = new Sheet.Detail<>(List.of());

  /**
   * What a control would do in a year.
   *
   * @param control empty for a quick estimate
   * @param share of the zone's leakage
   * @param lostRevenue the price of the use that falls away, less the cost of producing it
   * @param money the water and repairs saved, less the revenue lost
   * @param payback in years
   */
  public record Outcome(
      Optional<Control> control,
      List<Hydraulics.State> after,
      Estimate share,
      Estimate water,
      Estimate bursts,
      Estimate lostRevenue,
      Estimate money,
      Estimate payback,
      Estimate price) {
    public String name() {
      return control
          .map(kind -> Labels.of("figures.control", kind))
          .orElse(Labels.text("figures.valve.quick-estimate"));
    }
  }

  /** The outcome of the control that the zone names. */
  public Optional<Outcome> chosen() {
    return outcomes.stream()
        .filter(
            outcome ->
                outcome.control.map(kind -> kind == zone.district().getControl()).orElse(true))
        .findFirst();
  }

  /** The valve that a measure names by its zone. Empty if that zone has no setting that works. */
  public static Optional<Scheme> of(Sheet sheet, Scenario measure) {
    return measure.getValveZone() == null
        ? Optional.empty()
        : sheet.get(ALL).stream()
            .filter(
                scheme ->
                    scheme.chosen().isPresent()
                        && Texts.fold(Labels.inEnglish(scheme.zone()::name))
                            .equals(Texts.fold(measure.getValveZone())))
            .findFirst();
  }
}
