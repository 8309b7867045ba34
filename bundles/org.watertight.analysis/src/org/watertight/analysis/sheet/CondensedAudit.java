package org.watertight.analysis.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Unit;

/** An audit of one figure for each item, made from the results of a richer one. */
public final class CondensedAudit {
  /** An item of the balance or the network, and where its one figure goes. */
  public record Item(
      String label, Optional<EReference> list, Field field, Function<Sheet, Estimate> in) {
    /** Sets it in the audit, in base units and with a limit in per cent. */
    public Place set(Audit audit, double value, double limit) {
      EObject owner = list.<EObject>map(rows -> Audits.firstRow(audit, rows)).orElse(audit);
      Unit unit = Audits.units(audit).unit(field.measure());
      Quantity quantity = Audits.quantity(BigDecimal.valueOf(unit.fromBase(value)), unit);
      quantity.setLimit(limit > 0 ? BigDecimal.valueOf(limit) : null);
      Chapters.set(owner, field.feature(), quantity);
      return Place.of(owner, field);
    }
  }

  private CondensedAudit() {}

  /**
   * The items that give real losses and the ILI. A total is split only where every one of these
   * sheets splits it.
   */
  public static List<Item> items(List<Sheet> sheets) {
    List<Item> items = new ArrayList<>();
    for (Figure total :
        List.of(
            Figure.SYSTEM_INPUT,
            Figure.EXPORTED,
            Figure.BILLED,
            Figure.UNBILLED,
            Figure.APPARENT_LOSSES)) {
      (!total.parts().isEmpty() && sheets.stream().allMatch(sheet -> isSplit(sheet, total))
              ? total.parts()
              : List.of(total))
          .forEach(
              figure ->
                  items.add(
                      inRow(figure, figure.item().orElseThrow().feature(), Field.ROW_VOLUME)));
    }
    items.add(
        inRow(Figure.DISTRIBUTION_MAINS, Literals.PIPE_NETWORK__DISTRIBUTION_MAINS, Field.LENGTH));
    items.add(inRow(Figure.TRUNK_MAINS, Literals.PIPE_NETWORK__TRUNK_MAINS, Field.LENGTH));
    items.add(inRow(Figure.CONNECTIONS, Literals.PIPE_NETWORK__CONNECTIONS, Field.CONNECTIONS));
    items.add(
        single(
            Field.PRIVATE_PIPE,
            sheet -> sheet.get(Figure.PRIVATE_PIPE).over(sheet.get(Figure.CONNECTIONS))));
    items.add(single(Field.AVERAGE_PRESSURE, sheet -> sheet.get(Figure.PRESSURE)));
    items.add(single(Field.TIME_PRESSURISED, sheet -> sheet.get(Figure.TIME_PRESSURISED)));
    items.add(single(Field.PERIOD_DAYS, sheet -> sheet.get(Figure.DAYS)));
    Map.of(
            Field.TRUNK_PRESSURE,
            Figure.PRESSURE,
            Field.TRUNK_TIME_PRESSURISED,
            Figure.TIME_PRESSURISED)
        .forEach(
            (trunk, otherwise) -> {
              if (sheets.stream().anyMatch(sheet -> trunk.isGiven(sheet.audit()))) {
                items.add(
                    single(
                        trunk, sheet -> sheet.get(sheet.audit(), trunk).or(sheet.get(otherwise))));
              }
            });
    return items;
  }

  /** Each figure keeps its limit, but no longer errs together with any other. */
  public static Audit of(Sheet sheet) {
    Audit audit = EcoreUtil.copy(sheet.audit());
    audit.getParts().clear();
    for (Item item : items(List.of(sheet))) {
      Estimate figure = item.in.apply(sheet);
      figure
          .value()
          .ifPresent(
              value ->
                  item.set(
                      audit,
                      value,
                      value == 0
                          ? 0
                          : Math.round(1e8 * figure.limit().orElseThrow() / Math.abs(value))
                              / 1e6));
    }
    return audit;
  }

  private static boolean isSplit(Sheet sheet, Figure total) {
    double whole = sheet.get(total).value().orElse(0);
    return Math.abs(
            whole
                - total.parts().stream()
                    .mapToDouble(part -> sheet.get(part).value().orElse(0))
                    .sum())
        <= 1e-12 * Math.abs(whole);
  }

  private static Item inRow(Figure figure, EReference list, Field field) {
    return new Item(figure.label(), Optional.of(list), field, sheet -> sheet.get(figure));
  }

  private static Item single(Field field, Function<Sheet, Estimate> in) {
    return new Item(field.label(), Optional.empty(), field, in);
  }
}
