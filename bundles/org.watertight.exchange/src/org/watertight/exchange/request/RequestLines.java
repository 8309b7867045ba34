package org.watertight.exchange.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.columns.Heading;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** What a data request asks for: the usual items, or the rows of last year's audit. */
final class RequestLines {

  record Ask(
      RequestItem item,
      String name,
      Object value,
      String unit,
      Object limit,
      String errorSource,
      Object lastYear) {}

  private final Audit last;
  private final Sheet sheet;

  /** For a blank request, give an audit with nothing but its units and convention. */
  RequestLines(Audit last) {
    this.last = last;
    sheet = Calculation.sheet(last);
  }

  List<Ask> all() {
    List<Ask> asks = new ArrayList<>();
    for (RequestItem item : RequestItem.values()) {
      Column column = item.column();
      if (column instanceof Column.Numeric numeric) {
        asks.addAll(numbers(item, numeric));
      } else if (item.isUsual() || !known(column).equals("")) {
        asks.add(new Ask(item, "", known(column), "", "", "", ""));
      }
    }
    return asks;
  }

  /** What is the same from year to year is filled in, and the period moves on by one. */
  private Object known(Column column) {
    if (column instanceof Column.Choice choice) {
      return Chapters.isSet(last, choice.attribute())
              || choice.attribute() == Literals.AUDIT__CONVENTION
          ? choice.spellings().get(choice.values().indexOf(Chapters.get(last, choice.attribute())))
          : "";
    }
    Column.Plain plain = (Column.Plain) column;
    return plain.isText()
        ? Texts.tidy((String) Chapters.get(last, plain.attribute()))
        : Dates.of(last)
            .map(dates -> Dates.yearFrom(dates.end().plusDays(1)))
            .<Object>map(
                next ->
                    plain.attribute() == Literals.AUDIT__PERIOD_START ? next.start() : next.end())
            .orElse("");
  }

  private List<Ask> numbers(RequestItem item, Column.Numeric column) {
    Field field = column.field();
    List<EObject> owners = column.owners(last);
    List<Ask> asks = new ArrayList<>();
    for (EObject owner : owners) {
      boolean isMain =
          field == Field.ROW_VOLUME
              || (field == Field.ZONE_PRESSURE && Zones.withPressure(last).contains(owner))
              || field == Field.CONNECTIONS;
      if (field.isGiven(owner) || isMain) {
        asks.add(again(item, column, owner));
      }
    }
    if (asks.isEmpty() && item.isUsual() && !isCovered(column)) {
      asks.add(
          new Ask(
              item, "", "", Heading.spell(Audits.units(last).unit(field.measure())), "", "", ""));
    }
    return asks;
  }

  private Ask again(RequestItem item, Column.Numeric column, EObject owner) {
    Field field = column.field();
    List<EObject> owners = column.owners(last);
    Unit unit =
        field == Field.ROW_CORRECTION || (field.measure() == Measure.PRICE && field.isGiven(owner))
            ? Audits.unit(field.in(owner).orElseThrow())
            : Audits.units(last).unit(field.measure());
    // The name comes back into an audit, so it is the same in every language.
    String name =
        !(owner instanceof Row row)
            ? ""
            : row.getName() != null
                ? Texts.tidy(row.getName())
                : owners.size() > 1 ? "Row " + (owners.indexOf(owner) + 1) : "";
    double sign =
        field == Field.ROW_CORRECTION && ((VolumeRow) owner).getMeterReads() == MeterReads.LOW
            ? -1
            : 1;
    OptionalDouble before = sheet.get(owner, field).value();
    return new Ask(
        item,
        name,
        "",
        Heading.spell(unit),
        field.in(owner).<Object>map(Quantity::getLimit).orElse(""),
        field.in(owner).map(Quantity::getErrorSource).orElse(""),
        before.isPresent() ? (Object) (sign * unit.fromBase(before.getAsDouble())) : "");
  }

  /**
   * Whether last year's audit gave this item in another form, such as a total. Asking for both
   * would invite a contradiction.
   */
  private boolean isCovered(Column.Numeric column) {
    Optional<BalanceItem> item =
        column.field() == Field.UNDER_REGISTRATION
            ? Optional.of(BalanceItem.METER_INACCURACIES)
            : column.list().flatMap(BalanceItem::of);
    if (item.isEmpty()) {
      return !Zones.withPressure(last).isEmpty()
          && (column.field() == Field.AVERAGE_PRESSURE || column.field() == Field.TIME_PRESSURISED);
    }
    return !item.get().rows(last).isEmpty()
        || (last.getApparent().getApparentMethod() == ApparentMethod.SHARE
            && BalanceItem.APPARENT_LOSSES.parts().contains(item.get()))
        || Arrays.stream(BalanceItem.values())
            .anyMatch(total -> total.parts().contains(item.get()) && !total.rows(last).isEmpty());
  }
}
