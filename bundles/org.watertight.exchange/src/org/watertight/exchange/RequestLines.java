package org.watertight.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.watertight.analysis.figures.Sheet;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** What a data request asks for: the usual items, or the rows of last year's audit. */
final class RequestLines {
  private static final List<Column.Numeric> ONLY_HERE =
      List.of(
          new Column.Numeric(
              "zone connections",
              Optional.of(Literals.AUDIT__ZONES),
              Optional.empty(),
              Field.ZONE_CONNECTIONS),
          new Column.Numeric(
              "zone pressure",
              Optional.of(Literals.AUDIT__ZONES),
              Optional.empty(),
              Field.ZONE_PRESSURE),
          new Column.Numeric(
              "zone days a week",
              Optional.of(Literals.AUDIT__ZONES),
              Optional.empty(),
              Field.ZONE_DAYS),
          new Column.Numeric(
              "zone hours a day",
              Optional.of(Literals.AUDIT__ZONES),
              Optional.empty(),
              Field.ZONE_HOURS),
          new Column.Numeric(
              "billed under-registration",
              Optional.of(Literals.AUDIT__BILLED_METERED),
              Optional.empty(),
              Field.ROW_UNDER_REGISTRATION),
          new Column.Numeric(
              "unbilled under-registration",
              Optional.of(Literals.AUDIT__UNBILLED_METERED),
              Optional.empty(),
              Field.ROW_UNDER_REGISTRATION));

  /** A line without a column is a section's title. */
  record Ask(
      Optional<Column> column,
      String name,
      Object value,
      String unit,
      Object limit,
      String errorSource,
      Object lastYear,
      String explanation) {}

  /**
   * Each section's items, with what a client needs to know. One in brackets is asked for only if
   * last year had it.
   */
  private static final String ITEMS =
      """
      The audit
      client=The water undertaking.
      system=The town or network, if there are several.
      period start=The first day that the volumes cover, such as 2025-01-01.
      period end=The last day that they cover. A whole year is best.
      country class=developed or developing. It decides the bands of the leakage index.
      convention=iwa, or awwa-v5 for North American regulators.
      (awwa defaults)=Leave this as it is.
      Water in and out, for the whole period
      (system input)=All water that entered the system.
      (system input adjustment)=A known error of the meter: negative if it reads low.
      own sources=Treated water from your own works and wells, as metered. Add a line for each meter.
      (own sources adjustment)=A known error of the meter: negative if it reads low.
      imported=Water bought from, or sent by, another supplier.
      (imported adjustment)=A known error of the meter: negative if it reads low.
      exported=Water sold or sent to another supplier.
      (exported adjustment)=A known error of the meter: negative if it reads low.
      Water used, for the whole period
      (billed authorised)=All water billed to your customers, without exports.
      billed metered=Billed by meter readings, without exports. Add a line for each kind of customer.
      (billed under-registration)=The share of true use that these meters miss.
      billed unmetered=Billed at a flat rate: your estimate of the volume used.
      (unbilled authorised)=All use that is allowed but not billed.
      unbilled metered=Metered but not billed, such as your own buildings.
      (unbilled under-registration)=The share of true use that these meters miss.
      unbilled unmetered=Flushing, fire fighting and street cleaning: your estimate.
      Apparent losses
      (apparent losses)=Theft, meter error and billing error together.
      unauthorised=Theft and illegal connections: your estimate.
      meter under-registration=The share of true use that customers' meters miss, on average.
      (meter inaccuracies)=The volume that customers' meters miss.
      data handling=Use that is lost between reading the meter and sending the bill.
      (apparent share)=The share of all water losses that is not leakage.
      The network
      mains=Distribution mains, without service connections.
      trunk mains=Transmission mains after the input meters, if they are not counted above.
      connections=Pipes from a main to a property, used or not.
      accounts=Customers. Flats often share one connection.
      private pipe=The average length from the property's boundary to the meter; 0 if meters are at the boundary.
      population=People served.
      pressure=The average over the network and the day, while it is pressurised.
      time pressurised=100 for continuous supply.
      (zone connections)=Connections in this pressure zone.
      (zone pressure)=The zone's average pressure.
      (zone days a week)=Days with supply.
      (zone hours a day)=Hours of supply on those days.
      (trunk pressure)=The average pressure in the trunk mains.
      (trunk time pressurised)=100 if the trunk mains are always full.
      Costs
      currency=Such as EUR.
      real loss cost=What one more unit of water costs you to produce or buy.
      apparent loss cost=The average price that your customers pay.
      running cost=All costs of water supply for a year.
      Bursts repaired in the period
      reported mains bursts=On mains, reported by the public or your staff.
      (reported trunk mains bursts)=On trunk mains, reported by the public or your staff.
      reported connection bursts=On service connections, reported by the public or your staff.
      (reported private pipe bursts)=On customers' pipes, reported by the public or your staff.
      (reported fitting bursts)=On valves and hydrants, reported by the public or your staff.
      unreported mains bursts=On mains, found by leak surveys.
      (unreported trunk mains bursts)=On trunk mains, found by leak surveys.
      unreported connection bursts=On service connections, found by leak surveys.
      (unreported private pipe bursts)=On customers' pipes, found by leak surveys.
      (unreported fitting bursts)=On valves and hydrants, found by leak surveys.
      (survey interval)=Days between two leak surveys of the same street.""";

  private final Audit last;
  private final Sheet sheet;

  /** For a blank request, give an audit with nothing but its units and convention. */
  RequestLines(Audit last) {
    this.last = last;
    sheet = Sheet.of(last);
  }

  static Optional<Column> column(String item) {
    return Stream.<Column>concat(Column.ALL.stream(), ONLY_HERE.stream())
        .filter(column -> Heading.key(column.name()).equals(Heading.key(item)))
        .findFirst();
  }

  List<Ask> all() {
    List<Ask> asks = new ArrayList<>();
    for (String line : ITEMS.split("\n")) {
      String[] parts = line.split("=", 2);
      if (parts.length == 1) {
        asks.add(new Ask(Optional.empty(), line, "", "", "", "", "", ""));
        continue;
      }
      Column column = column(parts[0]).orElseThrow();
      boolean always = !line.startsWith("(");
      if (column instanceof Column.Numeric numeric) {
        asks.addAll(numbers(numeric, always, parts[1]));
      } else if (always || !known(column).equals("")) {
        asks.add(new Ask(Optional.of(column), "", known(column), "", "", "", "", parts[1]));
      }
    }
    return asks;
  }

  /** What is the same from year to year is filled in, and the period moves on by one. */
  private Object known(Column column) {
    if (column instanceof Column.Choice choice) {
      return last.eIsSet(choice.attribute()) || choice.attribute() == Literals.AUDIT__CONVENTION
          ? choice.spellings().get(choice.values().indexOf(last.eGet(choice.attribute())))
          : "";
    }
    Column.Plain plain = (Column.Plain) column;
    return plain.isText()
        ? Texts.tidy((String) last.eGet(plain.attribute()))
        : Dates.of(last)
            .map(dates -> Dates.yearFrom(dates.end().plusDays(1)))
            .<Object>map(
                next ->
                    plain.attribute() == Literals.AUDIT__PERIOD_START ? next.start() : next.end())
            .orElse("");
  }

  private List<Ask> numbers(Column.Numeric column, boolean always, String explanation) {
    Field field = column.field();
    List<EObject> owners = column.owners(last);
    List<Ask> asks = new ArrayList<>();
    for (EObject owner : owners) {
      boolean isMain =
          field == Field.ROW_VOLUME || field == Field.ZONE_PRESSURE || field == Field.CONNECTIONS;
      if (field.isGiven(owner) || isMain) {
        asks.add(again(column, owner, explanation));
      }
    }
    if (asks.isEmpty() && always && !isCovered(column)) {
      asks.add(
          new Ask(
              Optional.of(column),
              "",
              "",
              Heading.spell(Audits.units(last).unit(field.measure())),
              "",
              "",
              "",
              explanation));
    }
    return asks;
  }

  private Ask again(Column.Numeric column, EObject owner, String explanation) {
    Field field = column.field();
    List<EObject> owners = column.owners(last);
    Unit unit =
        field == Field.ROW_CORRECTION || (field.measure() == Measure.PRICE && field.isGiven(owner))
            ? Audits.unit(field.in(owner).orElseThrow())
            : Audits.units(last).unit(field.measure());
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
        Optional.of(column),
        name,
        "",
        Heading.spell(unit),
        field.in(owner).<Object>map(Quantity::getLimit).orElse(""),
        field.in(owner).map(Quantity::getErrorSource).orElse(""),
        before.isPresent() ? (Object) (sign * unit.fromBase(before.getAsDouble())) : "",
        explanation);
  }

  /** Whether last year gave it another way, which asking for it too would contradict. */
  private boolean isCovered(Column.Numeric column) {
    Optional<BalanceItem> item =
        column.field() == Field.UNDER_REGISTRATION
            ? Optional.of(BalanceItem.METER_INACCURACIES)
            : column.list().flatMap(BalanceItem::of);
    if (item.isEmpty()) {
      return !last.getZones().isEmpty()
          && (column.field() == Field.AVERAGE_PRESSURE || column.field() == Field.TIME_PRESSURISED);
    }
    return !item.get().rows(last).isEmpty()
        || (last.getApparentMethod() == ApparentMethod.SHARE
            && BalanceItem.APPARENT_LOSSES.parts().contains(item.get()))
        || Arrays.stream(BalanceItem.values())
            .anyMatch(total -> total.parts().contains(item.get()) && !total.rows(last).isEmpty());
  }
}
