package org.watertight.model.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.AuditPackage;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.text.UnitNames;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;

class ModelLabelsTest {
  @AfterEach
  void backToEnglish() {
    Labels.use(Vocabulary.ENGLISH);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyFeatureAndChoiceHasALabel(Language language) {
    Labels.use(new Vocabulary(language, Map.of()));
    for (EClassifier type : AuditPackage.eINSTANCE.getEClassifiers()) {
      if (isRecordOfAFile(type)
          || type.getName().matches("Issued(Surroundings|Year|Peer|Spread)")) {
        continue;
      }
      if (type instanceof EClass owner) {
        owner.getEStructuralFeatures().stream()
            .filter(feature -> !Chapters.isChapter(feature))
            .forEach(feature -> assertFalse(Place.label(feature).isBlank()));
      } else if (type instanceof EEnum choices) {
        choices
            .getELiterals()
            .forEach(literal -> assertFalse(Place.label(literal.getInstance()).isBlank()));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aMetricUnitIsReadAsAnyLanguageShowsIt(Language language) {
    for (Measure measure : Measure.values()) {
      Unit unit = measure.metric();
      Labels.use(new Vocabulary(language, Map.of()));
      String shown = measure.label(unit);
      Labels.use(Vocabulary.ENGLISH);
      assertEquals(
          Optional.of(unit),
          UnitNames.find(shown, any -> any.dimension() == unit.dimension()),
          shown);
    }
  }

  /** Some are not read in English either, since their gallons name no country. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void everyUnitIsReadAsItsEnglishLabelIs(Language language) {
    Labels.use(new Vocabulary(language, Map.of()));
    for (UnitSystem system : UnitSystem.values()) {
      for (Measure measure : Measure.values()) {
        Unit unit = system.unit(measure);
        assertEquals(
            UnitNames.find(Labels.inEnglish(unit::label), any -> any == unit),
            UnitNames.find(measure.label(unit), any -> any == unit),
            measure.label(unit));
      }
    }
  }

  /** The record of a source file is shown and merged as a whole, so its parts are never named. */
  private static boolean isRecordOfAFile(EClassifier type) {
    return type == Literals.SOURCE_FILE
        || type == Literals.METER_GROUPING
        || Literals.SOURCE_FILE.getEAllContainments().stream()
            .anyMatch(part -> part.getEReferenceType() == type);
  }
}
