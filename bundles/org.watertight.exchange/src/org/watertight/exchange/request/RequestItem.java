package org.watertight.exchange.request;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.columns.Heading;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Field;

/** What a data request can ask for, in its order. Each is named like its column. */
public enum RequestItem {
  CLIENT(Section.AUDIT, true),
  SYSTEM(Section.AUDIT, true),
  PERIOD_START(Section.AUDIT, true),
  PERIOD_END(Section.AUDIT, true),
  COUNTRY_CLASS(Section.AUDIT, true),
  CONVENTION(Section.AUDIT, true),
  AWWA_DEFAULTS(Section.AUDIT, false),
  SYSTEM_INPUT(Section.SOURCES, false),
  SYSTEM_INPUT_ADJUSTMENT(Section.SOURCES, false),
  OWN_SOURCES(Section.SOURCES, true),
  OWN_SOURCES_ADJUSTMENT(Section.SOURCES, false),
  IMPORTED(Section.SOURCES, true),
  IMPORTED_ADJUSTMENT(Section.SOURCES, false),
  EXPORTED(Section.SOURCES, true),
  EXPORTED_ADJUSTMENT(Section.SOURCES, false),
  BILLED_AUTHORISED(Section.USE, false),
  BILLED_METERED(Section.USE, true),
  BILLED_UNDER_REGISTRATION(Section.USE, false),
  BILLED_UNMETERED(Section.USE, true),
  UNBILLED_AUTHORISED(Section.USE, false),
  UNBILLED_METERED(Section.USE, true),
  UNBILLED_UNDER_REGISTRATION(Section.USE, false),
  UNBILLED_UNMETERED(Section.USE, true),
  APPARENT_LOSSES(Section.APPARENT_LOSSES, false),
  UNAUTHORISED(Section.APPARENT_LOSSES, true),
  METER_UNDER_REGISTRATION(Section.APPARENT_LOSSES, true),
  METER_INACCURACIES(Section.APPARENT_LOSSES, false),
  DATA_HANDLING(Section.APPARENT_LOSSES, true),
  APPARENT_SHARE(Section.APPARENT_LOSSES, false),
  MAINS(Section.NETWORK, true),
  TRUNK_MAINS(Section.NETWORK, true),
  CONNECTIONS(Section.NETWORK, true),
  ACCOUNTS(Section.NETWORK, true),
  PRIVATE_PIPE(Section.NETWORK, true),
  POPULATION(Section.NETWORK, true),
  PRESSURE(Section.NETWORK, true),
  TIME_PRESSURISED(Section.NETWORK, true),
  ZONE_CONNECTIONS(Section.NETWORK, false),
  ZONE_PRESSURE(Section.NETWORK, false),
  ZONE_DAYS_A_WEEK(Section.NETWORK, false),
  ZONE_HOURS_A_DAY(Section.NETWORK, false),
  TRUNK_PRESSURE(Section.NETWORK, false),
  TRUNK_TIME_PRESSURISED(Section.NETWORK, false),
  CURRENCY(Section.COSTS, true),
  REAL_LOSS_COST(Section.COSTS, true),
  APPARENT_LOSS_COST(Section.COSTS, true),
  RUNNING_COST(Section.COSTS, true),
  REPORTED_MAINS_BURSTS(Section.BURSTS, true),
  REPORTED_TRUNK_MAINS_BURSTS(Section.BURSTS, false),
  REPORTED_CONNECTION_BURSTS(Section.BURSTS, true),
  REPORTED_PRIVATE_PIPE_BURSTS(Section.BURSTS, false),
  REPORTED_FITTING_BURSTS(Section.BURSTS, false),
  UNREPORTED_MAINS_BURSTS(Section.BURSTS, true),
  UNREPORTED_TRUNK_MAINS_BURSTS(Section.BURSTS, false),
  UNREPORTED_CONNECTION_BURSTS(Section.BURSTS, true),
  UNREPORTED_PRIVATE_PIPE_BURSTS(Section.BURSTS, false),
  UNREPORTED_FITTING_BURSTS(Section.BURSTS, false),
  SURVEY_INTERVAL(Section.BURSTS, false);

  enum Section {
    AUDIT,
    SOURCES,
    USE,
    APPARENT_LOSSES,
    NETWORK,
    COSTS,
    BURSTS;

    String label() {
      return Labels.of("exchange.request.section", this);
    }
  }

  private static final List<Column> ONLY_HERE =
      List.of(
          inRows("zone connections", Literals.NIGHT_INPUTS__DISTRICTS, Field.DISTRICT_CONNECTIONS),
          inRows("zone pressure", Literals.NIGHT_INPUTS__DISTRICTS, Field.ZONE_PRESSURE),
          inRows("zone days a week", Literals.NIGHT_INPUTS__DISTRICTS, Field.ZONE_DAYS),
          inRows("zone hours a day", Literals.NIGHT_INPUTS__DISTRICTS, Field.ZONE_HOURS),
          inRows(
              "billed under-registration",
              Literals.VOLUMES__BILLED_METERED,
              Field.ROW_UNDER_REGISTRATION),
          inRows(
              "unbilled under-registration",
              Literals.VOLUMES__UNBILLED_METERED,
              Field.ROW_UNDER_REGISTRATION));

  private final Section section;
  private final boolean isUsual;

  RequestItem(Section section, boolean isUsual) {
    this.section = section;
    this.isUsual = isUsual;
  }

  /** By its English name. A client may add any column of the audit table. */
  static Optional<Column> column(String name) {
    String key = Heading.key(name);
    return Stream.concat(Column.ALL.stream(), ONLY_HERE.stream())
        .filter(column -> Heading.key(column.name()).equals(key))
        .findFirst();
  }

  public static Optional<RequestItem> of(Column column) {
    String key = Heading.key(column.name());
    return Arrays.stream(values()).filter(item -> Heading.key(item.name()).equals(key)).findFirst();
  }

  Column column() {
    return column(name()).orElseThrow();
  }

  Section section() {
    return section;
  }

  /**
   * Whether every request asks for it. Any other item is asked for only if last year's audit had
   * it.
   */
  boolean isUsual() {
    return isUsual;
  }

  public String key() {
    return Labels.key("exchange.request.item", this);
  }

  public String label() {
    return Labels.text(key());
  }

  String hint() {
    return Labels.text(key() + ".hint");
  }

  private static Column inRows(String name, EReference list, Field field) {
    return new Column.Numeric(name, Optional.of(list), Optional.empty(), field);
  }
}
