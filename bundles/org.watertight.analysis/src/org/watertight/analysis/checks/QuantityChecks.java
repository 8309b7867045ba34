package org.watertight.analysis.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Place;

/**
 * Checks what each input says of itself: its limit, the dates of its records, and whether it is
 * last year's.
 */
public record QuantityChecks(Checks checks) {
  private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

  /** The inputs of one list that were worked out from the same records. */
  private record Records(EStructuralFeature list, Dates dates) {}

  /**
   * @param contents the audit's rows and figures
   */
  public void run(List<EObject> contents) {
    Map<Records, List<Place>> outside = new LinkedHashMap<>();
    Optional<Dates> period = Dates.of(checks.sheet().audit());
    for (EObject object : contents) {
      if (object instanceof Quantity quantity) {
        if (quantity.isCarried()) {
          Place place = place(quantity);
          checks.warn(
              Finding.CARRIED + place.id(),
              Labels.text("checks.row.carried", place.label()),
              place);
        }
        if (quantity.getLimit() != null && quantity.getLimit().compareTo(WHOLE) > 0) {
          Place place = place(quantity);
          checks.warn(
              "wide-limit:" + place.id(),
              Labels.text("checks.row.wide-limit", place.label()),
              place);
        }
        if (quantity.getRecordedFrom() != null) {
          Dates.of(quantity.getRecordedFrom(), quantity.getRecordedTo())
              .filter(
                  dates ->
                      period
                          .filter(audited -> dates.daysShared(audited) < dates.days())
                          .isPresent())
              .ifPresent(
                  dates ->
                      outside
                          .computeIfAbsent(
                              new Records(place(quantity).featureOfAudit(), dates),
                              any -> new ArrayList<>())
                          .add(place(quantity)));
        }
      }
    }
    outside.forEach(
        (records, places) ->
            checks.warn(
                "outside-period:" + records.list.getName() + "." + records.dates.start(),
                Labels.text(
                    records.list == Literals.NIGHT_INPUTS__DISTRICTS
                        ? "checks.row.nights-outside"
                        : "checks.row.repairs-outside",
                    records.dates.start(),
                    records.dates.end(),
                    period.orElseThrow().start(),
                    period.orElseThrow().end()),
                places.toArray(Place[]::new)));
  }

  private static Place place(Quantity quantity) {
    return new Place(quantity.eContainer(), quantity.eContainmentFeature());
  }
}
