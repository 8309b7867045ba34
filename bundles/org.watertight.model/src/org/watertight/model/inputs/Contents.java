package org.watertight.model.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.impl.BasicEObjectImpl;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Chapter;

/** Lists what an audit holds. Every calculation does so, and EMF's tree iterator is too slow. */
final class Contents {
  /** For each class of the model, the numbers of the features that hold its own objects. */
  private static final Map<EClass, int[]> CONTAINMENTS =
      AuditPackage.eINSTANCE.getEClassifiers().stream()
          .filter(EClass.class::isInstance)
          .map(EClass.class::cast)
          .collect(Collectors.toMap(type -> type, Contents::containments));

  private Contents() {}

  static List<EObject> of(Audit audit) {
    List<EObject> contents = new ArrayList<>();
    addWithin(audit, contents);
    return contents;
  }

  private static int[] containments(EClass type) {
    return type.getEAllContainments().stream()
        .filter(
            feature ->
                feature != Literals.AUDIT__PARTS && feature != Literals.REVIEW_RECORD__SURROUNDINGS)
        .mapToInt(EReference::getFeatureID)
        .toArray();
  }

  private static void addWithin(BasicEObjectImpl owner, List<EObject> contents) {
    for (int feature : Objects.requireNonNull(CONTAINMENTS.get(owner.eClass()))) {
      if (owner.eIsSet(feature)) {
        add(owner.eGet(feature, true, true), contents);
      }
    }
  }

  /** A feature holds one object, or a list of them. */
  private static void add(Object held, List<EObject> contents) {
    if (held instanceof BasicEObjectImpl object) {
      if (!(object instanceof Chapter)) {
        contents.add(object);
      }
      addWithin(object, contents);
    } else {
      for (Object each : (List<?>) held) {
        add(Objects.requireNonNull(each), contents);
      }
    }
  }
}
