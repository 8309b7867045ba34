package org.watertight.model.inputs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.impl.BasicEObjectImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Chapter;
import org.watertight.model.audit.IssuedSurroundings;
import org.watertight.model.audit.IssuedYear;

/**
 * Reaches a feature of an audit, whichever of its chapters holds it. So a form, a column or a
 * finding can name an input without knowing its chapter. The features of any other object are
 * reached directly.
 *
 * <p>Every input is read through here, so EMF is asked by a feature's number, which spares it a
 * look-up. The number holds in every subclass, since no class of the model has two parents.
 */
public final class Chapters {
  private static final List<EReference> ALL =
      Literals.AUDIT.getEAllContainments().stream().filter(Chapters::isChapter).toList();

  private static final Map<EStructuralFeature, EReference> BY_FEATURE = byFeature();

  /** The audit's own features and those of its chapters. No two have one name. */
  public static final List<EStructuralFeature> FEATURES =
      Literals.AUDIT.getEAllStructuralFeatures().stream()
          .flatMap(
              feature ->
                  feature instanceof EReference chapter && isChapter(chapter)
                      ? features(chapter).stream()
                      : Stream.of(feature))
          .toList();

  private Chapters() {}

  private static Map<EStructuralFeature, EReference> byFeature() {
    Map<EStructuralFeature, EReference> chapters = new HashMap<>();
    for (EReference chapter : ALL) {
      features(chapter).forEach(feature -> chapters.put(feature, chapter));
    }
    return chapters;
  }

  private static List<EStructuralFeature> features(EReference chapter) {
    return chapter.getEReferenceType().getEAllStructuralFeatures();
  }

  public static boolean isChapter(EStructuralFeature feature) {
    return feature instanceof EReference reference
        && Literals.CHAPTER.isSuperTypeOf(reference.getEReferenceType());
  }

  /** The object that has the feature: the audit's chapter, or else the owner itself. */
  public static BasicEObjectImpl holder(EObject owner, EStructuralFeature feature) {
    if (!(owner instanceof Audit audit)) {
      return (BasicEObjectImpl) owner;
    }
    EReference chapter = BY_FEATURE.get(feature);
    return chapter == null ? audit : chapter(audit, chapter);
  }

  public static @Nullable Object get(EObject owner, EStructuralFeature feature) {
    return holder(owner, feature).eGet(feature.getFeatureID(), true, true);
  }

  public static void set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    holder(owner, feature).eSet(feature.getFeatureID(), value);
  }

  public static boolean isSet(EObject owner, EStructuralFeature feature) {
    return holder(owner, feature).eIsSet(feature.getFeatureID());
  }

  public static void unset(EObject owner, EStructuralFeature feature) {
    holder(owner, feature).eUnset(feature.getFeatureID());
  }

  /** The nearest audit that the object lies in, which may be a part of a sum. */
  public static Audit auditOf(EObject object) {
    return object instanceof Audit audit ? audit : auditOf(object.eContainer());
  }

  /**
   * Gives the audit and those within it every chapter that they lack, as they do when they come
   * from a file.
   */
  public static void complete(Audit audit) {
    ALL.forEach(chapter -> chapter(audit, chapter));
    within(audit).forEach(Chapters::complete);
  }

  /** Takes the empty chapters away. Use it only on a copy that is about to be written. */
  public static void prune(Audit audit) {
    within(audit).forEach(Chapters::prune);
    for (EReference chapter : ALL) {
      if (features(chapter).stream().noneMatch(chapter(audit, chapter)::eIsSet)) {
        audit.eUnset(chapter);
      }
    }
  }

  private static Chapter chapter(Audit audit, EReference chapter) {
    if (audit.eGet(chapter.getFeatureID(), true, true) instanceof Chapter present) {
      return present;
    }
    var made = (Chapter) EcoreUtil.create(chapter.getEReferenceType());
    audit.eSet(chapter, made);
    return made;
  }

  /** The parts of a sum, and the copies of other years that a signature has kept. */
  public static List<Audit> within(Audit audit) {
    IssuedSurroundings kept = audit.getReview().getSurroundings();
    return kept == null
        ? audit.getParts()
        : Stream.concat(
                audit.getParts().stream(),
                kept.getYears().stream().map(IssuedYear::getAudit).filter(Objects::nonNull))
            .toList();
  }
}
