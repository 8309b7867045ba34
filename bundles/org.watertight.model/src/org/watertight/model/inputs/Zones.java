package org.watertight.model.inputs;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Row;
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
   * What a zone has for its night flow and its valve. Its name, connections and hydrants serve
   * every purpose.
   */
  public static final List<EStructuralFeature> NIGHT_INPUTS =
      Literals.DISTRICT.getEStructuralFeatures().stream()
          .filter(
              feature ->
                  feature != Literals.DISTRICT__CONNECTIONS
                      && feature != Literals.DISTRICT__HYDRANTS
                      && !PRESSURE_INPUTS.contains(feature))
          .toList();

  private static final Pattern WITH_CODE = Pattern.compile("(.+) \\[(.+)]");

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

  /** A length of mains that only weighs the zone's pressure is no sign of night flow. */
  public static boolean hasNightFlow(District zone) {
    boolean mainsWeigh = hasPressure(zone) && !Field.DISTRICT_CONNECTIONS.isGiven(zone);
    return NIGHT_INPUTS.stream()
        .anyMatch(
            feature ->
                zone.eIsSet(feature) && !(mainsWeigh && feature == Literals.DISTRICT__MAINS));
  }

  /** What the zones' pressures are weighted by, in BENCHLEAK's order of preference (Appendix C). */
  public static Field weight(Audit audit) {
    return firstGiven(
        withPressure(audit),
        List.of(Field.DISTRICT_CONNECTIONS, Field.DISTRICT_MAINS, Field.ZONE_HYDRANTS));
  }

  /** What the zone's ground levels are weighted by. */
  public static Field contourWeight(District zone) {
    return firstGiven(
        zone.getContours(),
        List.of(Field.CONTOUR_CONNECTIONS, Field.CONTOUR_HYDRANTS, Field.CONTOUR_MAINS));
  }

  private static <R extends @NonNull Row> Field firstGiven(List<R> rows, List<Field> weights) {
    for (Field weight : weights) {
      for (Row row : rows) {
        if (weight.isGiven(row)) {
          return weight;
        }
      }
    }
    return weights.getFirst();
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
        .filter(zone -> isCalled(zone, name))
        .min(
            Comparator.<District, Boolean>comparing(
                    zone -> !Texts.fold(zone.getName()).equals(Texts.fold(name)))
                .thenComparing(zone -> !hasNightFlow(zone)));
  }

  /** The name of a zone that its list gives a code too, since loggers and maps often use that. */
  public static String withCode(String name, String code) {
    return name + " [" + code + "]";
  }

  /** "Hillside [Z2]" is also called "Hillside", and "Z2". */
  public static boolean isCalled(District zone, String name) {
    List<String> own = names(zone.getName());
    List<String> other = names(name);
    return own.size() == other.size() ? own.equals(other) : !Collections.disjoint(own, other);
  }

  private static List<String> names(@Nullable String name) {
    String folded = Texts.fold(name);
    Matcher coded = WITH_CODE.matcher(folded);
    return coded.matches() ? List.of(coded.group(1), coded.group(2)) : List.of(folded);
  }
}
