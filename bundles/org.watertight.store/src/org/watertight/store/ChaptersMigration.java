package org.watertight.store;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Chapters;

/**
 * Until format 3, every input stood directly in the audit. Each keeps its name, and goes into its
 * chapter.
 */
record ChaptersMigration() implements Migration {
  private static final Map<String, EStructuralFeature> BY_NAME =
      Chapters.FEATURES.stream()
          .collect(Collectors.toMap(EStructuralFeature::getName, feature -> feature));

  @Override
  public int format() {
    return 3;
  }

  @Override
  public Optional<EStructuralFeature> successor(EClass owner, String name) {
    return owner == Literals.AUDIT ? Optional.ofNullable(BY_NAME.get(name)) : Optional.empty();
  }
}
