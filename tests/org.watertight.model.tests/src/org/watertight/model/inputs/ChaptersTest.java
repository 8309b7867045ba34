package org.watertight.model.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage;
import org.watertight.model.audit.Chapter;
import org.watertight.model.audit.IssuedSurroundings;

/** The short cuts through the model must give what EMF's own reflection gives. */
class ChaptersTest {
  @Test
  void eachFeatureKeepsItsNumberInEverySubclass() {
    for (EClassifier classifier : AuditPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
          assertEquals(type.getFeatureID(feature), feature.getFeatureID(), type.getName());
        }
      }
    }
  }

  @Test
  void theContentsAreEmfsWithoutChaptersAndOtherAudits() {
    var random = new Random(1);
    for (int round = 0; round < 20; round++) {
      Audit audit = Audits.blank();
      fill(audit, 4, random);
      List<EObject> expected = new ArrayList<>();
      for (var all = audit.eAllContents(); all.hasNext(); ) {
        EObject each = all.next();
        if (each instanceof Audit || each instanceof IssuedSurroundings) {
          all.prune();
        } else if (!(each instanceof Chapter)) {
          expected.add(each);
        }
      }
      assertTrue(expected.size() > 50);
      assertEquals(expected, Audits.contents(audit));
    }
  }

  private static void fill(EObject owner, int depth, Random random) {
    for (EReference feature : owner.eClass().getEAllContainments()) {
      if (depth > 0 && (Chapters.isChapter(feature) || random.nextBoolean())) {
        EObject held = EcoreUtil.create(feature.getEReferenceType());
        fill(held, depth - 1, random);
        owner.eSet(feature, feature.isMany() ? List.of(held, EcoreUtil.copy(held)) : held);
      }
    }
  }
}
