package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.BalanceLayout;
import org.watertight.testing.MadeUp;

/** Invariants, on seeded random audits. */
class PropertiesTest {
  static LongStream seeds() {
    return LongStream.range(0, 25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBalanceCloses(long seed) {
    Results results = Calculated.results(MadeUp.random(new Random(seed)));
    double input = sum(results, Figure.OWN_SOURCES, Figure.IMPORTED);
    assertEquals(
        input,
        sum(
            results,
            Figure.EXPORTED,
            Figure.BILLED_METERED,
            Figure.BILLED_UNMETERED,
            Figure.UNBILLED_METERED,
            Figure.UNBILLED_UNMETERED,
            Figure.UNAUTHORISED,
            Figure.METER_INACCURACIES,
            Figure.DATA_HANDLING,
            Figure.REAL_LOSSES),
        1e-6);
    for (BalanceLayout layout : BalanceLayout.values()) {
      for (int column = 0; column < layout.columns(); column++) {
        int at = column;
        List<BalanceLayout.Block> blocks =
            layout.blocks().stream()
                .filter(block -> block.column() <= at && at < block.column() + block.width())
                .toList();
        assertEquals(
            BalanceLayout.ROWS, blocks.stream().mapToInt(BalanceLayout.Block::height).sum());
        assertEquals(
            input,
            sum(results, blocks.stream().map(BalanceLayout.Block::figure).toArray(Figure[]::new)),
            1e-6,
            layout + " column " + column);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void resultsDoNotDependOnUnits(long seed) {
    var random = new Random(seed);
    Audit audit = MadeUp.random(random);
    Audit converted = EcoreUtil.copy(audit);
    converted.setUnits(UnitSystem.values()[random.nextInt(UnitSystem.values().length)]);
    for (Quantity quantity : quantities(converted)) {
      List<Unit> units =
          Arrays.stream(Unit.values())
              .filter(unit -> unit.dimension() == Audits.unit(quantity).dimension())
              .toList();
      Unit unit = units.get(random.nextInt(units.size()));
      quantity.setValue(
          BigDecimal.valueOf(unit.fromBase(Audits.baseValue(quantity).orElseThrow())));
      quantity.setUnit(unit);
    }
    assertSameResults(audit, converted);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void resultsDoNotDependOnRowOrder(long seed) {
    var random = new Random(seed);
    Audit audit = MadeUp.random(random);
    Audit shuffled = EcoreUtil.copy(audit);
    for (EReference list :
        Chapters.FEATURES.stream()
            .filter(EReference.class::isInstance)
            .map(EReference.class::cast)
            .toList()) {
      if (list.isMany()) {
        List<Row> rows = new ArrayList<>(Audits.rows(shuffled, list));
        Collections.shuffle(rows, random);
        Chapters.set(shuffled, list, rows);
      }
    }
    assertSameResults(audit, shuffled);
  }

  /**
   * Finite differences, by recalculating, stand apart from the derivatives that the code carries.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  void limitsMatchFiniteDifferences(long seed) {
    Audit audit = MadeUp.random(new Random(seed));
    Results results = Calculated.results(audit);
    Map<Figure, Map<Object, Double>> errors = new EnumMap<>(Figure.class);
    for (Quantity input :
        quantities(audit).stream().filter(each -> each.getLimit() != null).toList()) {
      BigDecimal value = input.getValue();
      input.setValue(value.multiply(new BigDecimal("1.0000001")));
      Results nudged = Calculated.results(audit);
      input.setValue(value);
      for (Figure figure :
          List.of(
              Figure.REAL_LOSSES,
              Figure.ILI,
              Figure.ALI,
              Figure.NRW_PERCENT,
              Figure.NRW_VALUE_PERCENT,
              Figure.REAL_PER_LENGTH_PRESSURE,
              Figure.HIDDEN_LOSSES)) {
        double error =
            (nudged.value(figure).orElseThrow() - results.value(figure).orElseThrow())
                / 1e-7
                * input.getLimit().doubleValue()
                / 100;
        errors
            .computeIfAbsent(figure, key -> new HashMap<>())
            .merge(Objects.requireNonNullElse(input.getErrorSource(), input), error, Double::sum);
      }
    }
    assertEquals(7, errors.size());
    errors.forEach(
        (figure, bySource) -> {
          double expected =
              Math.sqrt(bySource.values().stream().mapToDouble(error -> error * error).sum());
          assertEquals(
              expected, results.limit(figure).orElseThrow(), expected * 1e-4, figure.name());
        });
  }

  private static List<Quantity> quantities(Audit audit) {
    List<Quantity> all = new ArrayList<>();
    audit
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Quantity quantity) {
                all.add(quantity);
              }
            });
    return all;
  }

  private static double sum(Results results, Figure... figures) {
    return Arrays.stream(figures).mapToDouble(figure -> results.value(figure).orElse(0)).sum();
  }

  private static void assertSameResults(Audit one, Audit other) {
    Results expected = Calculated.results(one);
    Results actual = Calculated.results(other);
    for (Figure figure : Figure.values()) {
      double value = expected.value(figure).orElse(Double.NaN);
      double tolerance = 1e-9 * (1 + Math.abs(expected.value(figure).orElse(0)));
      assertEquals(value, actual.value(figure).orElse(Double.NaN), tolerance, figure.name());
      assertEquals(
          expected.limit(figure).orElse(Double.NaN),
          actual.limit(figure).orElse(Double.NaN),
          tolerance,
          figure.name());
    }
    assertEquals(Calculated.codes(one), Calculated.codes(other));
  }
}
