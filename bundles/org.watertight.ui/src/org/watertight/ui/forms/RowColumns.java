package org.watertight.ui.forms;

import static org.watertight.ui.entry.ChoiceEntry.option;

import java.util.ArrayList;
import java.util.List;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Customers;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;
import org.watertight.ui.entry.ChoiceEntry;
import org.watertight.ui.entry.CountedEntry;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.PlainEntry;

/** The columns of each kind of table. */
final class RowColumns {
  static final Entry NAME =
      new PlainEntry(Literals.ROW__NAME, "forms.column.name", "forms.column.name.hint");
  private static final Entry VOLUME = new NumberEntry(Field.ROW_VOLUME);
  private static final Entry VOLUME_LIMIT = new LimitEntry(Field.ROW_VOLUME);
  private static final Entry POPULATION = new NumberEntry(Field.ROW_POPULATION);
  private static final Entry USE_PER_HEAD =
      new NumberEntry(Field.ROW_USE_PER_HEAD, "forms.column.use", Measure.PER_HEAD);
  private static final Entry UNDER_REGISTRATION = new NumberEntry(Field.ROW_UNDER_REGISTRATION);
  private static final Entry UNDER_REGISTRATION_LIMIT =
      new LimitEntry(Field.ROW_UNDER_REGISTRATION);

  private static final Entry CUSTOMERS =
      new ChoiceEntry(
          Literals.VOLUME_ROW__CUSTOMERS,
          "model.feature.customers",
          "forms.column.customers.hint",
          option(Customers.NOT_GIVEN, "model.customers.not-given"),
          option(Customers.DOMESTIC, "model.customers.domestic"),
          option(Customers.NON_DOMESTIC, "model.customers.non-domestic"));

  static final List<Entry> PLAIN = List.of(NAME, VOLUME, VOLUME_LIMIT);
  static final List<Entry> SOURCE =
      List.of(
          NAME,
          VOLUME,
          VOLUME_LIMIT,
          new NumberEntry(Field.ROW_CORRECTION, "forms.column.meter-error", Measure.PERCENT),
          new NumberEntry(Field.ROW_CORRECTION, "forms.column.error-volume", Measure.VOLUME),
          new ChoiceEntry(
                  Literals.VOLUME_ROW__METER_READS,
                  "forms.column.meter-reads",
                  "forms.column.meter-reads.hint",
                  option(MeterReads.LOW, "forms.column.meter-reads.low"),
                  option(MeterReads.HIGH, "forms.column.meter-reads.high"))
              .mattering(Field.ROW_CORRECTION::isGiven),
          new CountedEntry("forms.column.corrected", "forms.column.corrected.hint"));
  static final List<Entry> BILLED_METERED =
      List.of(
          NAME,
          VOLUME,
          VOLUME_LIMIT,
          UNDER_REGISTRATION,
          UNDER_REGISTRATION_LIMIT,
          POPULATION,
          USE_PER_HEAD,
          CUSTOMERS);
  static final List<Entry> BILLED_UNMETERED =
      List.of(NAME, VOLUME, VOLUME_LIMIT, POPULATION, USE_PER_HEAD, CUSTOMERS);
  static final List<Entry> UNBILLED_METERED =
      List.of(NAME, VOLUME, VOLUME_LIMIT, UNDER_REGISTRATION, UNDER_REGISTRATION_LIMIT);
  static final List<Entry> UNMETERED =
      List.of(NAME, VOLUME, VOLUME_LIMIT, POPULATION, USE_PER_HEAD);
  static final List<Entry> READINGS =
      List.of(
          NAME,
          new NumberEntry(Field.READING_VOLUME),
          new PlainEntry(Literals.READING__START, "forms.column.from", "forms.column.from.hint"),
          new PlainEntry(Literals.READING__END, "forms.column.to", "forms.column.to.hint"),
          new CountedEntry("forms.column.in-period", "forms.column.in-period.hint"));
  static final List<Entry> MAINS =
      List.of(NAME, new NumberEntry(Field.LENGTH), new LimitEntry(Field.LENGTH));
  static final List<Entry> CONNECTIONS =
      List.of(
          NAME,
          new NumberEntry(Field.CONNECTIONS),
          new LimitEntry(Field.CONNECTIONS),
          new NumberEntry(Field.ACCOUNTS),
          new LimitEntry(Field.ACCOUNTS),
          new NumberEntry(Field.PROPERTIES),
          new NumberEntry(Field.CONNECTIONS_PER_PROPERTY),
          new NumberEntry(Field.ACCOUNTS_PER_PROPERTY));
  static final List<Entry> ZONES =
      List.of(
          NAME,
          new NumberEntry(Field.DISTRICT_CONNECTIONS),
          new NumberEntry(Field.ZONE_PRESSURE),
          new LimitEntry(Field.ZONE_PRESSURE),
          new NumberEntry(Field.ZONE_DAYS),
          new NumberEntry(Field.ZONE_HOURS),
          new NumberEntry(Field.DISTRICT_MAINS),
          new NumberEntry(Field.ZONE_HYDRANTS));
  static final List<Entry> SUPPLY_AREAS =
      List.of(
          NAME,
          new NumberEntry(Field.AREA_CONNECTIONS),
          new NumberEntry(Field.AREA_DAYS),
          new NumberEntry(Field.AREA_HOURS));
  static final List<Entry> CONTOURS =
      List.of(
          NAME,
          new NumberEntry(Field.CONTOUR_LEVEL),
          new NumberEntry(Field.CONTOUR_CONNECTIONS),
          new NumberEntry(Field.CONTOUR_HYDRANTS),
          new NumberEntry(Field.CONTOUR_MAINS));

  static final List<Entry> BURSTS =
      List.of(
          NAME,
          new ChoiceEntry(
              Literals.BURST_CLASS__PART,
              "forms.column.part",
              "forms.column.part.hint",
              option(NetworkPart.MAINS, "forms.column.part.mains"),
              option(NetworkPart.TRUNK_MAINS, "forms.column.part.trunk-mains"),
              option(NetworkPart.CONNECTIONS, "forms.column.part.connections"),
              option(NetworkPart.PRIVATE_PIPES, "forms.column.part.private-pipes"),
              option(NetworkPart.FITTINGS, "forms.column.part.fittings")),
          new NumberEntry(Field.BURST_SIZE),
          new NumberEntry(Field.BURST_COUNT),
          new LimitEntry(Field.BURST_COUNT),
          new NumberEntry(Field.BURST_FLOW, "forms.column.burst-flow", Measure.BURST_FLOW),
          new NumberEntry(Field.BURST_AWARENESS, "forms.column.awareness", Measure.DAYS),
          new NumberEntry(Field.BURST_LOCATION, "forms.column.location", Measure.DAYS),
          new NumberEntry(Field.BURST_REPAIR),
          new NumberEntry(Field.BURST_DURATION, "forms.column.duration", Measure.DAYS),
          new LimitEntry(Field.BURST_DURATION));
  static final List<Entry> STORAGE_LEAKS =
      List.of(
          NAME,
          new NumberEntry(Field.STORAGE_VOLUME),
          new LimitEntry(Field.STORAGE_VOLUME),
          new NumberEntry(Field.STORAGE_AREA),
          new NumberEntry(Field.STORAGE_FALL),
          new NumberEntry(Field.STORAGE_TEST_TIME));
  static final List<Entry> OVERFLOWS =
      List.of(
          NAME,
          new NumberEntry(Field.OVERFLOW_EVENTS),
          new LimitEntry(Field.OVERFLOW_EVENTS),
          new NumberEntry(Field.OVERFLOW_INFLOW),
          new NumberEntry(Field.OVERFLOW_DURATION),
          new CountedEntry("forms.column.spilt", "forms.column.spilt.hint"));

  private RowColumns() {}

  /** A source's columns, and its other end. */
  static List<Entry> transfer() {
    List<Entry> columns = new ArrayList<>(SOURCE);
    columns.add(
        new PlainEntry(
            Literals.VOLUME_ROW__COUNTERPART,
            "forms.column.other-end",
            "forms.column.other-end.hint"));
    return List.copyOf(columns);
  }
}
