package org.watertight.store;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Texts;

/**
 * Until format 3, pressure zones and night-flow zones were two lists. Both go into the one list,
 * and two zones of one name become one where that changes no result.
 */
public record ZonesMigration() implements Migration {
  @Override
  public int format() {
    return 3;
  }

  @Override
  public Optional<EStructuralFeature> successor(EClass owner, String name) {
    return owner == Literals.AUDIT && name.equals("zones")
        ? Optional.of(Literals.NIGHT_INPUTS__DISTRICTS)
        : Optional.empty();
  }

  /** Older formats have no seal, so none needs making again. */
  @Override
  public void update(Audit audit) {
    for (District metered : Zones.withNightFlow(audit)) {
      Zones.withPressure(audit).stream()
          .filter(zone -> !Zones.hasNightFlow(zone) && isSame(zone, metered))
          .findFirst()
          .ifPresent(zone -> join(audit, zone, metered));
    }
    audit.getParts().forEach(this::update);
  }

  /**
   * Two counts that each have a limit err independently, and would err together as one. So such
   * zones stay apart.
   */
  private static boolean isSame(District zone, District metered) {
    return !Texts.fold(zone.getName()).isEmpty()
        && Texts.fold(zone.getName()).equals(Texts.fold(metered.getName()))
        && EcoreUtil.equals(zone.getConnections(), metered.getConnections())
        && Field.DISTRICT_CONNECTIONS.in(zone).map(Quantity::getLimit).isEmpty();
  }

  /** The pressure zone's id stays, since the sampled limits of the ILI are seeded by it. */
  private static void join(Audit audit, District zone, District metered) {
    Zones.PRESSURE_INPUTS.stream()
        .filter(zone::eIsSet)
        .forEach(
            feature ->
                metered.eSet(
                    feature,
                    feature.isMany() ? List.copyOf(zone.getContours()) : zone.eGet(feature)));
    audit
        .getReview()
        .getAcceptedFindings()
        .forEach(
            accepted ->
                accepted.setCode(
                    Texts.orEmpty(accepted.getCode())
                        .replace(":" + metered.getId() + ".", ":" + zone.getId() + ".")));
    metered.setId(zone.getId());
    audit.getNight().getDistricts().remove(zone);
  }
}
