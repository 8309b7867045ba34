package org.watertight.model.inputs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.text.Texts;

/**
 * An audit has one list of zones. This says which of them count for the mean pressure, and which
 * for night flow.
 */
public final class Zones {
  /** What a zone has for the network's mean pressure and its hours of supply. */
  public static final List<EStructuralFeature> PRESSURE_INPUTS =
      List.of(
          Literals.DISTRICT__PRESSURE,
          Literals.DISTRICT__DAYS_PER_WEEK,
          Literals.DISTRICT__HOURS_PER_DAY,
          Literals.DISTRICT__INLET_HEAD,
          Literals.DISTRICT__CONTOURS);

  /** What a zone has for pressure management alone. */
  public static final List<EStructuralFeature> VALVE_INPUTS =
      List.of(
          Literals.DISTRICT__HOURS,
          Literals.DISTRICT__CONTROL,
          Literals.DISTRICT__INLET_LEVEL,
          Literals.DISTRICT__AVERAGE_LEVEL,
          Literals.DISTRICT__CRITICAL_LEVEL,
          Literals.DISTRICT__MINIMUM_PRESSURE,
          Literals.DISTRICT__LEAKAGE,
          Literals.DISTRICT__NEW_PRESSURE,
          Literals.DISTRICT__COST);

  /**
   * What a zone has for its night flow and its valve. Its name and connections serve every purpose.
   */
  public static final List<EStructuralFeature> NIGHT_INPUTS =
      Literals.DISTRICT.getEStructuralFeatures().stream()
          .filter(
              feature ->
                  feature != Literals.DISTRICT__CONNECTIONS && !PRESSURE_INPUTS.contains(feature))
          .toList();

  private Zones() {}

  /**
   * The zones that give the mean pressure. One with only a name and connections is among them, so
   * that its blank pressure draws a warning.
   */
  public static List<District> withPressure(Audit audit) {
    return those(audit, zone -> hasPressure(zone) || !hasNightFlow(zone));
  }

  public static List<District> withNightFlow(Audit audit) {
    return those(audit, Zones::hasNightFlow);
  }

  public static boolean hasPressure(District zone) {
    return PRESSURE_INPUTS.stream().anyMatch(zone::eIsSet);
  }

  public static boolean hasNightFlow(District zone) {
    return NIGHT_INPUTS.stream().anyMatch(zone::eIsSet);
  }

  private static List<District> those(Audit audit, Predicate<District> wanted) {
    List<District> all = audit.getNight().getDistricts();
    return all.isEmpty() ? List.of() : all.stream().filter(wanted).toList();
  }

  /**
   * An older audit may have two zones of one name, of which one has only a pressure. This gives the
   * other.
   */
  public static Optional<District> named(Audit audit, String name) {
    return audit.getNight().getDistricts().stream()
        .filter(zone -> Texts.fold(zone.getName()).equals(Texts.fold(name)))
        .min(Comparator.comparing(zone -> !hasNightFlow(zone)));
  }
}
