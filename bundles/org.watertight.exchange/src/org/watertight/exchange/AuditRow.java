package org.watertight.exchange;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Range;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;
import org.watertight.model.units.UnitSystem;

/** Turns one row of the table into an audit, or into the list of its bad cells. */
final class AuditRow {
  private final Line line;
  private final CellReader cells;
  private final Audit audit;
  private final Map<Column, Quantity> quantities = new HashMap<>();
  private final Map<Slot, String> faults = new LinkedHashMap<>();

  /** The slots come in the order of {@link Column#ALL}, with the limits last. */
  AuditRow(Line line, List<Slot> slots, CellReader cells) {
    this.line = line;
    this.cells = cells;
    audit = Audits.create("Row " + line.number());
    for (Slot slot : slots) {
      try {
        read(slot);
      } catch (UnreadableException fault) {
        faults.put(slot, String.valueOf(fault.getMessage()));
      }
    }
    slots.stream()
        .filter(
            slot -> slot.holds(Measure.VOLUME) && quantities.containsKey(slot.heading().column()))
        .findFirst()
        .ifPresent(slot -> audit.setUnits(UnitSystem.ofSymbol(slot.unit().symbol())));
  }

  Audit audit() {
    return audit;
  }

  Map<Slot, String> faults() {
    return faults;
  }

  private void read(Slot slot) throws UnreadableException {
    Column column = slot.heading().column();
    // "NA" and "-" can be names.
    boolean isText =
        column instanceof Column.Plain plain
            && plain.attribute().getEType() == EcorePackage.Literals.ESTRING;
    String text = isText ? line.text(slot.index()) : line.given(slot.index()).orElse("");
    if (text.isEmpty()) {
      return;
    }
    switch (column) {
      case Column.Plain plain ->
          audit.eSet(
              plain.attribute(),
              isText ? text : slot.holdsDates() ? date(plain, text) : countryClass(text));
      case Column.Convention convention -> convention(text);
      case Column.Numeric numeric -> number(slot, numeric, cells.number(slot.bareNumber(text)));
    }
  }

  private LocalDate date(Column.Plain column, String text) throws UnreadableException {
    LocalDate date = cells.date(text);
    LocalDate start = audit.getPeriodStart();
    if (column.attribute() == Literals.AUDIT__PERIOD_END && start != null && date.isBefore(start)) {
      throw new UnreadableException(
          "the period ends on " + date + ", before it starts on " + start);
    }
    return date;
  }

  private static CountryClass countryClass(String text) throws UnreadableException {
    return switch (Texts.fold(text)) {
      case "developed" -> CountryClass.DEVELOPED;
      case "developing" -> CountryClass.DEVELOPING;
      default ->
          throw new UnreadableException("'" + text + "' is neither developed nor developing");
    };
  }

  private static void convention(String text) throws UnreadableException {
    if (!Texts.fold(text).equals("iwa")) {
      throw new UnreadableException(
          "this release calculates by the iwa convention only, not by '" + text + "'");
    }
  }

  private void number(Slot slot, Column.Numeric column, BigDecimal value)
      throws UnreadableException {
    if (slot.heading().isLimit()) {
      Range.NOT_NEGATIVE.check("The limit", value);
      Optional.ofNullable(quantities.get(column)).ifPresent(quantity -> quantity.setLimit(value));
      return;
    }
    column.field().check(column.list().orElse(null), value);
    if (column.field() == Field.APPARENT_SHARE) {
      chooseShareMethod();
    }
    Quantity quantity = Audits.quantity(value, slot.unit());
    column
        .list()
        .<EObject>map(
            list ->
                column.part().map(part -> burstClass(list, part)).orElseGet(() -> onlyRow(list)))
        .orElse(audit)
        .eSet(column.field().feature(), quantity);
    quantities.put(column, quantity);
  }

  private void chooseShareMethod() throws UnreadableException {
    if (Field.UNDER_REGISTRATION.isGiven(audit)
        || Stream.concat(
                Stream.of(BalanceItem.APPARENT_LOSSES),
                BalanceItem.APPARENT_LOSSES.parts().stream())
            .anyMatch(item -> !item.rows(audit).isEmpty())) {
      throw new UnreadableException(
          "apparent losses are given both as a share and in other columns. Clear one of the two");
    }
    audit.setApparentMethod(ApparentMethod.SHARE);
  }

  private Row onlyRow(EReference list) {
    List<Row> rows = Audits.rows(audit, list);
    return rows.isEmpty() ? Audits.addRow(audit, list) : rows.getFirst();
  }

  private Row burstClass(EReference list, NetworkPart part) {
    return Audits.rows(audit, list).stream()
        .filter(row -> ((BurstClass) row).getPart() == part)
        .findFirst()
        .orElseGet(
            () -> {
              var added = (BurstClass) Audits.addRow(audit, list);
              added.setPart(part);
              return added;
            });
  }
}
