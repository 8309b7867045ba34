package org.watertight.model.inputs;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Chapter;

/**
 * A checksum of all that a signature covers. It shows that a final audit's file was edited; it is
 * no defence against someone who forges it.
 */
public final class Seal {
  /** What may change without reopening a final audit. */
  public static final List<EStructuralFeature> UNSIGNED =
      List.of(
          Literals.AUDIT__TAGS,
          Literals.SUBMISSION__SUPERSEDED,
          Literals.AUDIT__UNITS,
          Literals.REVIEW_RECORD__DUE,
          Literals.REVIEW_RECORD__REQUESTED,
          Literals.BENCHMARKING__COLLECTION,
          Literals.BENCHMARKING__NOT_APEER,
          Literals.AUDIT__ID);

  /** What says how a version came about, and is no part of the audit's contents. */
  public static final List<EStructuralFeature> BOOKKEEPING =
      List.of(
          Literals.AUDIT__FORMAT_VERSION,
          Literals.AUDIT__SAVED_AT,
          Literals.AUDIT__SAVED_BY,
          Literals.AUDIT__PARENTS,
          Literals.REVIEW_RECORD__SEAL);

  /** Saving may turn these into spaces. */
  private static final Pattern UNPRINTED = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private Seal() {}

  /**
   * The checksum of the features that are set, taken by their names. So it stays the same if a
   * feature is added to the model, reordered, or moved to another chapter.
   */
  public static String of(Audit audit) {
    List<String> lines = new ArrayList<>();
    describe(audit, "", lines);
    Collections.sort(lines);
    return UUID.nameUUIDFromBytes(String.join("\n", lines).getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "");
  }

  public static boolean isBroken(Audit audit) {
    return Audits.isFinal(audit)
        && audit.getReview().getSeal() != null
        && !audit.getReview().getSeal().equals(of(audit));
  }

  private static void describe(EObject object, String path, List<String> lines) {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (!object.eIsSet(feature) || UNSIGNED.contains(feature) || BOOKKEEPING.contains(feature)) {
        continue;
      }
      List<?> values =
          feature.isMany() ? (List<?>) object.eGet(feature) : List.of(object.eGet(feature));
      for (int i = 0; i < values.size(); i++) {
        String place = path + "/" + feature.getName() + i;
        switch (values.get(i)) {
          case Chapter chapter -> describe(chapter, path, lines);
          case EObject child -> describe(child, place, lines);
          case BigDecimal number -> lines.add(place + "=" + number.stripTrailingZeros());
          case null, default -> lines.add(place + "=" + stored(feature, values.get(i)));
        }
      }
    }
  }

  private static String stored(EStructuralFeature feature, @Nullable Object value) {
    return UNPRINTED
        .matcher(
            EcoreUtil.convertToString((org.eclipse.emf.ecore.EDataType) feature.getEType(), value))
        .replaceAll(" ");
  }
}
