package org.watertight.model.units;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.model.audit.AuditPackage;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Field;

class UnitTest {
  // The factors of NIST Special Publication 811, with pressure as metres of conventional water.
  @ParameterizedTest
  @CsvSource({
    "Ml,1000",
    "Mm3,1000000",
    "MG US,3785.411784",
    "MG imp,4546.09",
    "acre-ft,1233.48183754752",
    "Mft3,28316.846592",
    "mi,1609.344",
    "ft,0.3048",
    "psi,0.70306958",
    "bar,10.1971621",
    "kPa,0.101971621"
  })
  void hasItsDefinedSize(String symbol, double size) {
    assertEquals(size, Unit.ofSymbol(symbol).toBase(1), size * 1e-8);
  }

  @Test
  void everySystemMeasuresEachFigureInItsOwnDimension() {
    for (UnitSystem system : UnitSystem.values()) {
      for (Measure measure : Measure.values()) {
        assertEquals(measure.metric().dimension(), system.unit(measure).dimension());
      }
    }
  }

  @Test
  void everySymbolNamesOneUnit() {
    for (Unit unit : Unit.values()) {
      assertEquals(unit, Unit.ofSymbol(unit.symbol()));
    }
  }

  @Test
  void everyNumericInputOfTheModelIsDescribed() {
    List<EReference> inputs =
        AuditPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .flatMap(type -> ((EClass) type).getEReferences().stream())
            .filter(feature -> feature.getEType() == Literals.QUANTITY)
            .toList();
    assertEquals(
        Set.copyOf(inputs),
        Arrays.stream(Field.values()).map(Field::feature).collect(Collectors.toSet()));
  }
}
