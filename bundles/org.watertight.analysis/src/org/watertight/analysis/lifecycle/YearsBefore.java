package org.watertight.analysis.lifecycle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.IndicatorSet;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;

/**
 * Gives each SNIS audit the mains and connections of its system's year before, if that year has
 * passed through here.
 */
public final class YearsBefore {
  private record Year(List<String> system, LocalDate dayAfter) {}

  private final Map<Year, Map<Field, Quantity>> sizes = new HashMap<>();

  public void remember(Audit audit) {
    if (isWanted(audit)) {
      sizes.put(new Year(Audits.system(audit), audit.getPeriodEnd().plusDays(1)), sizeOf(audit));
    }
  }

  /** A figure that the audit has already stays. */
  public void complete(Audit audit) {
    if (isWanted(audit)) {
      enter(
          sizes.getOrDefault(new Year(Audits.system(audit), audit.getPeriodStart()), Map.of()),
          audit);
    }
  }

  /** For an audit that is rolled forward. */
  static void carry(Audit last, Audit next) {
    Stream.of(Field.MAINS_LAST_YEAR, Field.CONNECTIONS_LAST_YEAR)
        .forEach(field -> Chapters.unset(next, field.feature()));
    if (last.getNational().getIndicatorSet() == IndicatorSet.SNIS) {
      enter(sizeOf(last), next);
    }
  }

  private static void enter(Map<Field, Quantity> size, Audit audit) {
    size.forEach(
        (field, quantity) -> {
          if (!field.isGiven(audit)) {
            Chapters.set(audit, field.feature(), EcoreUtil.copy(quantity));
          }
        });
  }

  private static boolean isWanted(Audit audit) {
    return audit.getNational().getIndicatorSet() == IndicatorSet.SNIS
        && Dates.of(audit).isPresent()
        && !String.join("", Audits.system(audit)).isEmpty();
  }

  private static Map<Field, Quantity> sizeOf(Audit audit) {
    Sheet sheet = Calculation.sheet(audit);
    Map<Field, Quantity> size = new EnumMap<>(Field.class);
    Map.of(Field.MAINS_LAST_YEAR, Figure.ALL_MAINS, Field.CONNECTIONS_LAST_YEAR, Figure.CONNECTIONS)
        .forEach(
            (field, figure) ->
                sheet
                    .get(figure)
                    .value()
                    .ifPresent(
                        value -> {
                          Unit unit = field.measure().metric();
                          size.put(
                              field,
                              Audits.quantity(
                                  new BigDecimal(
                                      BigDecimal.valueOf(unit.fromBase(value))
                                          .round(new MathContext(12))
                                          .stripTrailingZeros()
                                          .toPlainString()),
                                  unit));
                        }));
    return size;
  }
}
