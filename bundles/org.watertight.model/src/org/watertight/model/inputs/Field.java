package org.watertight.model.inputs;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** The one description of each numeric input, for forms, tables, files and derivations. */
public enum Field {
  PERIOD_DAYS(Literals.AUDIT__DAYS, Measure.DAYS, Range.POSITIVE),
  AVERAGE_PRESSURE(Literals.PRESSURES__PRESSURE, Measure.PRESSURE, Range.POSITIVE),
  TIME_PRESSURISED(Literals.PRESSURES__TIME_PRESSURISED, Measure.PERCENT, Range.RUNNING_TIME),
  TRUNK_PRESSURE(Literals.PRESSURES__TRUNK_PRESSURE, Measure.PRESSURE, Range.POSITIVE),
  TRUNK_TIME_PRESSURISED(
      Literals.PRESSURES__TRUNK_TIME_PRESSURISED, Measure.PERCENT, Range.RUNNING_TIME),
  PRIVATE_PIPE(Literals.PIPE_NETWORK__PRIVATE_PIPE, Measure.SHORT_LENGTH, Range.NOT_NEGATIVE),
  POPULATION(Literals.PIPE_NETWORK__POPULATION, Measure.COUNT, Range.POSITIVE),
  UARL_CORRECTION(Literals.PIPE_NETWORK__UARL_CORRECTION, Measure.RATIO, Range.POSITIVE),
  UNDER_REGISTRATION(
      Literals.APPARENT_INPUTS__UNDER_REGISTRATION, Measure.PERCENT, Range.METER_ERROR),
  APPARENT_SHARE(Literals.APPARENT_INPUTS__APPARENT_SHARE, Measure.PERCENT, Range.SHARE),
  SEWER_RETURN(Literals.APPARENT_INPUTS__SEWER_RETURN, Measure.VOLUME, Range.NOT_NEGATIVE),
  IRRIGATION(Literals.APPARENT_INPUTS__IRRIGATION, Measure.VOLUME, Range.NOT_NEGATIVE),
  REAL_LOSS_COST(Literals.COSTS__REAL_LOSS_COST, Measure.PRICE, Range.NOT_NEGATIVE),
  APPARENT_LOSS_COST(Literals.COSTS__APPARENT_LOSS_COST, Measure.PRICE, Range.NOT_NEGATIVE),
  RUNNING_COST(Literals.COSTS__RUNNING_COST, Measure.MONEY, Range.POSITIVE),
  TARGET_FACTOR(Literals.COSTS__TARGET_FACTOR, Measure.RATIO, Range.POSITIVE),

  ROW_VOLUME(Literals.VOLUME_ROW__VOLUME, Measure.VOLUME, Range.ANY),
  ROW_CORRECTION(Literals.VOLUME_ROW__CORRECTION, Measure.PERCENT, Range.NOT_NEGATIVE),
  ROW_UNDER_REGISTRATION(
      Literals.VOLUME_ROW__UNDER_REGISTRATION, Measure.PERCENT, Range.METER_ERROR),
  ROW_POPULATION(Literals.VOLUME_ROW__POPULATION, Measure.COUNT, Range.POSITIVE),
  ROW_USE_PER_HEAD(Literals.VOLUME_ROW__USE_PER_HEAD, Measure.PER_HEAD, Range.NOT_NEGATIVE),
  READING_VOLUME(Literals.READING__VOLUME, Measure.VOLUME, Range.ANY),

  ZONE_PRESSURE(Literals.DISTRICT__PRESSURE, Measure.PRESSURE, Range.POSITIVE),
  ZONE_DAYS(Literals.DISTRICT__DAYS_PER_WEEK, Measure.RATIO, Range.WEEK),
  ZONE_HOURS(Literals.DISTRICT__HOURS_PER_DAY, Measure.RATIO, Range.DAY),
  ZONE_INLET_HEAD(Literals.DISTRICT__INLET_HEAD, Measure.SHORT_LENGTH, Range.ANY),
  CONTOUR_LEVEL(Literals.CONTOUR_BAND__GROUND_LEVEL, Measure.SHORT_LENGTH, Range.ANY),
  CONTOUR_CONNECTIONS(Literals.CONTOUR_BAND__CONNECTIONS, Measure.COUNT, Range.NOT_NEGATIVE),
  CONTOUR_HYDRANTS(Literals.CONTOUR_BAND__HYDRANTS, Measure.COUNT, Range.NOT_NEGATIVE),
  CONTOUR_MAINS(Literals.CONTOUR_BAND__MAINS, Measure.MAINS_LENGTH, Range.NOT_NEGATIVE),
  ZONE_HYDRANTS(Literals.DISTRICT__HYDRANTS, Measure.COUNT, Range.NOT_NEGATIVE),
  AREA_CONNECTIONS(Literals.SUPPLY_AREA__CONNECTIONS, Measure.COUNT, Range.NOT_NEGATIVE),
  AREA_DAYS(Literals.SUPPLY_AREA__DAYS_PER_WEEK, Measure.RATIO, Range.WEEK),
  AREA_HOURS(Literals.SUPPLY_AREA__HOURS_PER_DAY, Measure.RATIO, Range.DAY),

  LENGTH(Literals.MAINS_ROW__LENGTH, Measure.MAINS_LENGTH, Range.NOT_NEGATIVE),
  CONNECTIONS(Literals.CONNECTION_ROW__CONNECTIONS, Measure.COUNT, Range.NOT_NEGATIVE),
  ACCOUNTS(Literals.CONNECTION_ROW__ACCOUNTS, Measure.COUNT, Range.NOT_NEGATIVE),
  PROPERTIES(Literals.CONNECTION_ROW__PROPERTIES, Measure.COUNT, Range.NOT_NEGATIVE),
  CONNECTIONS_PER_PROPERTY(
      Literals.CONNECTION_ROW__CONNECTIONS_PER_PROPERTY, Measure.RATIO, Range.POSITIVE),
  ACCOUNTS_PER_PROPERTY(
      Literals.CONNECTION_ROW__ACCOUNTS_PER_PROPERTY, Measure.RATIO, Range.POSITIVE),

  ICF(Literals.COMPONENT_INPUTS__ICF, Measure.RATIO, Range.NOT_NEGATIVE),
  MAINS_BACKGROUND(
      Literals.COMPONENT_INPUTS__MAINS_BACKGROUND, Measure.SEEPAGE_PER_LENGTH, Range.NOT_NEGATIVE),
  CONNECTION_BACKGROUND(
      Literals.COMPONENT_INPUTS__CONNECTION_BACKGROUND, Measure.SEEPAGE, Range.NOT_NEGATIVE),
  PRIVATE_PIPE_BACKGROUND(
      Literals.COMPONENT_INPUTS__PRIVATE_PIPE_BACKGROUND, Measure.SEEPAGE, Range.NOT_NEGATIVE),
  BACKGROUND_N1(Literals.COMPONENT_INPUTS__BACKGROUND_N1, Measure.RATIO, Range.EXPONENT),
  BURST_N1(Literals.COMPONENT_INPUTS__BURST_N1, Measure.RATIO, Range.EXPONENT),
  SURVEY_INTERVAL(Literals.COMPONENT_INPUTS__SURVEY_INTERVAL, Measure.DAYS, Range.POSITIVE),
  BURST_SIZE(Literals.BURST_CLASS__SIZE, Measure.SMALL_LENGTH, Range.POSITIVE),
  BURST_COUNT(Literals.BURST_CLASS__COUNT, Measure.COUNT, Range.NOT_NEGATIVE),
  BURST_FLOW(Literals.BURST_CLASS__FLOW, Measure.BURST_FLOW, Range.NOT_NEGATIVE),
  BURST_DURATION(Literals.BURST_CLASS__DURATION, Measure.DAYS, Range.NOT_NEGATIVE),
  BURST_AWARENESS(Literals.BURST_CLASS__AWARENESS, Measure.DAYS, Range.NOT_NEGATIVE),
  BURST_LOCATION(Literals.BURST_CLASS__LOCATION, Measure.DAYS, Range.NOT_NEGATIVE),
  BURST_REPAIR(Literals.BURST_CLASS__REPAIR, Measure.DAYS, Range.NOT_NEGATIVE),
  STORAGE_VOLUME(Literals.STORAGE_LEAK__VOLUME, Measure.VOLUME, Range.NOT_NEGATIVE),
  STORAGE_AREA(Literals.STORAGE_LEAK__AREA, Measure.AREA, Range.POSITIVE),
  STORAGE_FALL(Literals.STORAGE_LEAK__FALL, Measure.SMALL_LENGTH, Range.NOT_NEGATIVE),
  STORAGE_TEST_TIME(Literals.STORAGE_LEAK__TEST_TIME, Measure.HOURS, Range.POSITIVE),
  OVERFLOW_EVENTS(Literals.OVERFLOW__EVENTS, Measure.COUNT, Range.NOT_NEGATIVE),
  OVERFLOW_INFLOW(Literals.OVERFLOW__INFLOW, Measure.BURST_FLOW, Range.NOT_NEGATIVE),
  OVERFLOW_DURATION(Literals.OVERFLOW__DURATION, Measure.HOURS, Range.NOT_NEGATIVE),
  REPAIR_SAVED(Literals.SCENARIO__REPAIR_SAVED, Measure.DAYS, Range.NOT_NEGATIVE),
  INTERVAL_SAVED(Literals.SCENARIO__INTERVAL_SAVED, Measure.DAYS, Range.NOT_NEGATIVE),
  NEW_PRESSURE(Literals.SCENARIO__PRESSURE, Measure.PRESSURE, Range.POSITIVE),
  FEWER_BURSTS(Literals.SCENARIO__FEWER_BURSTS, Measure.PERCENT, Range.SHARE),
  UNBILLED_UNMETERED_SHARE(
      Literals.AWWA_INPUTS__UNBILLED_UNMETERED_SHARE, Measure.PERCENT, Range.SHARE),
  UNAUTHORISED_SHARE(Literals.AWWA_INPUTS__UNAUTHORISED_SHARE, Measure.PERCENT, Range.SHARE),
  DATA_HANDLING_SHARE(Literals.AWWA_INPUTS__DATA_HANDLING_SHARE, Measure.PERCENT, Range.SHARE),
  VALIDITY_SCORE(Literals.AWWA_INPUTS__VALIDITY_SCORE, Measure.COUNT, Range.SCORE),
  INVOICED(Literals.NATIONAL_INPUTS__INVOICED, Measure.VOLUME, Range.NOT_NEGATIVE),
  MAINS_LAST_YEAR(
      Literals.NATIONAL_INPUTS__MAINS_LAST_YEAR, Measure.MAINS_LENGTH, Range.NOT_NEGATIVE),
  CONNECTIONS_LAST_YEAR(
      Literals.NATIONAL_INPUTS__CONNECTIONS_LAST_YEAR, Measure.COUNT, Range.NOT_NEGATIVE),
  PERSON_NIGHT_USE(Literals.NIGHT_INPUTS__PERSON_NIGHT_USE, Measure.SEEPAGE, Range.NOT_NEGATIVE),
  SMALL_USER_NIGHT_USE(
      Literals.NIGHT_INPUTS__SMALL_USER_NIGHT_USE, Measure.SEEPAGE, Range.NOT_NEGATIVE),
  NIGHT_MAINS_RATE(
      Literals.NIGHT_INPUTS__NIGHT_MAINS_RATE, Measure.SEEPAGE_PER_LENGTH, Range.NOT_NEGATIVE),
  NIGHT_CONNECTION_RATE(
      Literals.NIGHT_INPUTS__NIGHT_CONNECTION_RATE, Measure.SEEPAGE, Range.NOT_NEGATIVE),
  NIGHT_PROPERTY_RATE(
      Literals.NIGHT_INPUTS__NIGHT_PROPERTY_RATE, Measure.SEEPAGE, Range.NOT_NEGATIVE),
  ASSUMED_BURST_LIMIT(Literals.ASSUMPTIONS__ASSUMED_BURST_LIMIT, Measure.PERCENT, Range.SHARE),
  ASSUMED_FACTOR_LIMIT(Literals.ASSUMPTIONS__ASSUMED_FACTOR_LIMIT, Measure.PERCENT, Range.SHARE),
  ASSUMED_BACKGROUND_LIMIT(
      Literals.ASSUMPTIONS__ASSUMED_BACKGROUND_LIMIT, Measure.PERCENT, Range.SHARE),
  ASSUMED_NIGHT_USE_LIMIT(
      Literals.ASSUMPTIONS__ASSUMED_NIGHT_USE_LIMIT, Measure.PERCENT, Range.SHARE),
  ASSUMED_DAY_FACTOR_LIMIT(
      Literals.ASSUMPTIONS__ASSUMED_DAY_FACTOR_LIMIT, Measure.PERCENT, Range.SHARE),
  ASSUMED_UNZONED_LIMIT(Literals.ASSUMPTIONS__ASSUMED_UNZONED_LIMIT, Measure.PERCENT, Range.SHARE),
  EQUIPMENT_LIFE(Literals.ACTION_INPUTS__EQUIPMENT_LIFE, Measure.COUNT, Range.POSITIVE),
  REPAIR_COST(Literals.ACTION_INPUTS__REPAIR_COST, Measure.MONEY, Range.NOT_NEGATIVE),
  SURVEY_COST(Literals.ACTION_INPUTS__SURVEY_COST, Measure.MONEY, Range.POSITIVE),
  RATE_OF_RISE(Literals.ACTION_INPUTS__RATE_OF_RISE, Measure.DAILY_VOLUME, Range.POSITIVE),
  OPTION_COST(Literals.SCENARIO__COST, Measure.MONEY, Range.NOT_NEGATIVE),
  UNBILLED_COST(Literals.COSTS__UNBILLED_COST, Measure.PRICE, Range.NOT_NEGATIVE),
  DISCOUNT_RATE(Literals.ACTION_INPUTS__DISCOUNT_RATE, Measure.PERCENT, Range.SHARE),
  HORIZON(Literals.ACTION_INPUTS__HORIZON, Measure.COUNT, Range.YEARS),
  BASELINE_CHANGE(Literals.ACTION_INPUTS__BASELINE_CHANGE, Measure.PERCENT, Range.METER_ERROR),
  CAPITAL_BUDGET(Literals.ACTION_INPUTS__CAPITAL_BUDGET, Measure.MONEY, Range.POSITIVE),
  METER_COST(Literals.ACTION_INPUTS__METER_COST, Measure.MONEY, Range.POSITIVE),
  METER_DRIFT(Literals.ACTION_INPUTS__METER_DRIFT, Measure.PERCENT, Range.SHARE),
  RENEWAL_COST(Literals.ACTION_INPUTS__RENEWAL_COST, Measure.MONEY, Range.POSITIVE),
  BREAK_GROWTH(Literals.ACTION_INPUTS__BREAK_GROWTH, Measure.PERCENT, Range.RUNNING_TIME),
  FIXED_VALVE_COST(Literals.ACTION_INPUTS__FIXED_VALVE_COST, Measure.MONEY, Range.NOT_NEGATIVE),
  TIME_VALVE_COST(Literals.ACTION_INPUTS__TIME_VALVE_COST, Measure.MONEY, Range.NOT_NEGATIVE),
  FLOW_VALVE_COST(Literals.ACTION_INPUTS__FLOW_VALVE_COST, Measure.MONEY, Range.NOT_NEGATIVE),
  START_YEAR(Literals.SCENARIO__START_YEAR, Measure.COUNT, Range.YEARS),
  RAMP_YEARS(Literals.SCENARIO__RAMP_YEARS, Measure.COUNT, Range.SCORE),
  LIFE(Literals.SCENARIO__LIFE, Measure.COUNT, Range.YEARS),
  CAPITAL(Literals.SCENARIO__CAPITAL, Measure.MONEY, Range.NOT_NEGATIVE),
  REAL_SAVED(Literals.SCENARIO__REAL_SAVED, Measure.VOLUME, Range.NOT_NEGATIVE),
  APPARENT_RECOVERED(Literals.SCENARIO__APPARENT_RECOVERED, Measure.VOLUME, Range.NOT_NEGATIVE),
  METERS_REPLACED(Literals.SCENARIO__METERS, Measure.COUNT, Range.NOT_NEGATIVE),
  METER_AGE(Literals.SCENARIO__METER_AGE, Measure.COUNT, Range.SCORE),
  RENEWED_LENGTH(Literals.SCENARIO__RENEWED_LENGTH, Measure.MAINS_LENGTH, Range.NOT_NEGATIVE),
  RENEWED_SIZE(Literals.SCENARIO__SIZE, Measure.SMALL_LENGTH, Range.POSITIVE),
  BREAK_RATE(Literals.SCENARIO__BREAK_RATE, Measure.DENSITY, Range.NOT_NEGATIVE),
  UNAUTHORISED_CUT(Literals.SCENARIO__UNAUTHORISED_CUT, Measure.PERCENT, Range.SHARE),
  UNBILLED_CUT(Literals.SCENARIO__UNBILLED_CUT, Measure.PERCENT, Range.SHARE),
  DISTRICT_MAINS(Literals.DISTRICT__MAINS, Measure.MAINS_LENGTH, Range.NOT_NEGATIVE),
  DISTRICT_CONNECTIONS(Literals.DISTRICT__CONNECTIONS, Measure.COUNT, Range.NOT_NEGATIVE),
  DISTRICT_PROPERTIES(Literals.DISTRICT__PROPERTIES, Measure.COUNT, Range.NOT_NEGATIVE),
  DISTRICT_POPULATION(Literals.DISTRICT__POPULATION, Measure.COUNT, Range.NOT_NEGATIVE),
  DISTRICT_SMALL_USERS(Literals.DISTRICT__SMALL_USERS, Measure.COUNT, Range.NOT_NEGATIVE),
  DISTRICT_LARGE_USE(Literals.DISTRICT__LARGE_USE, Measure.BURST_FLOW, Range.NOT_NEGATIVE),
  DISTRICT_NIGHT_USE(Literals.DISTRICT__NIGHT_USE, Measure.BURST_FLOW, Range.NOT_NEGATIVE),
  DISTRICT_NIGHT_FLOW(Literals.DISTRICT__NIGHT_FLOW, Measure.BURST_FLOW, Range.NOT_NEGATIVE),
  DISTRICT_NIGHT_PRESSURE(Literals.DISTRICT__NIGHT_PRESSURE, Measure.PRESSURE, Range.POSITIVE),
  DISTRICT_N1(Literals.DISTRICT__N1, Measure.RATIO, Range.EXPONENT),
  DISTRICT_DAY_FACTOR(Literals.DISTRICT__DAY_FACTOR, Measure.HOURS, Range.POSITIVE),
  DISTRICT_FLOW_BEFORE(Literals.DISTRICT__FLOW_BEFORE, Measure.BURST_FLOW, Range.POSITIVE),
  DISTRICT_PRESSURE_BEFORE(Literals.DISTRICT__PRESSURE_BEFORE, Measure.PRESSURE, Range.POSITIVE),
  DISTRICT_FLOW_AFTER(Literals.DISTRICT__FLOW_AFTER, Measure.BURST_FLOW, Range.POSITIVE),
  DISTRICT_PRESSURE_AFTER(Literals.DISTRICT__PRESSURE_AFTER, Measure.PRESSURE, Range.POSITIVE),
  DISTRICT_REPAIRED_FLOW(Literals.DISTRICT__REPAIRED_FLOW, Measure.BURST_FLOW, Range.NOT_NEGATIVE),
  DISTRICT_RISE(Literals.DISTRICT__RISE, Measure.BURST_FLOW, Range.ANY),
  DISTRICT_INLET_LEVEL(Literals.DISTRICT__INLET_LEVEL, Measure.SHORT_LENGTH, Range.ANY),
  DISTRICT_AVERAGE_LEVEL(Literals.DISTRICT__AVERAGE_LEVEL, Measure.SHORT_LENGTH, Range.ANY),
  DISTRICT_CRITICAL_LEVEL(Literals.DISTRICT__CRITICAL_LEVEL, Measure.SHORT_LENGTH, Range.ANY),
  DISTRICT_MINIMUM_PRESSURE(
      Literals.DISTRICT__MINIMUM_PRESSURE, Measure.PRESSURE, Range.NOT_NEGATIVE),
  DISTRICT_LEAKAGE(Literals.DISTRICT__LEAKAGE, Measure.BURST_FLOW, Range.NOT_NEGATIVE),
  DISTRICT_NEW_PRESSURE(Literals.DISTRICT__NEW_PRESSURE, Measure.PRESSURE, Range.POSITIVE),
  DISTRICT_COST(Literals.DISTRICT__COST, Measure.MONEY, Range.NOT_NEGATIVE),
  HOUR_INFLOW(Literals.HOUR__INFLOW, Measure.BURST_FLOW, Range.POSITIVE),
  HOUR_INLET_PRESSURE(Literals.HOUR__INLET_PRESSURE, Measure.PRESSURE, Range.POSITIVE),
  HOUR_AVERAGE_PRESSURE(Literals.HOUR__AVERAGE_PRESSURE, Measure.PRESSURE, Range.POSITIVE),
  HOUR_CRITICAL_PRESSURE(Literals.HOUR__CRITICAL_PRESSURE, Measure.PRESSURE, Range.POSITIVE);

  private static final Map<EStructuralFeature, Field> BY_FEATURE =
      Arrays.stream(values()).collect(Collectors.toMap(Field::feature, field -> field));

  private final EReference feature;

  private final Measure measure;
  private final Range range;
  private final String labelKey = Labels.key("model.field", this);

  Field(EReference feature, Measure measure, Range range) {
    this.feature = feature;

    this.measure = measure;
    this.range = range;
  }

  public static Optional<Field> of(EStructuralFeature feature) {
    return Optional.ofNullable(BY_FEATURE.get(feature));
  }

  public EReference feature() {
    return feature;
  }

  public String label() {
    return Labels.text(labelKey);
  }

  public String labelKey() {
    return labelKey;
  }

  public Measure measure() {
    return measure;
  }

  public String hint() {
    return Labels.text(labelKey + ".hint");
  }

  /** What the owner holds for this field. It may have a limit or a note, yet no value. */
  public Optional<Quantity> in(EObject owner) {
    return Optional.ofNullable((Quantity) Chapters.get(owner, feature));
  }

  public boolean isGiven(EObject owner) {
    return in(owner).filter(quantity -> quantity.getValue() != null).isPresent();
  }

  public boolean accepts(Unit unit) {
    return unit.dimension() == measure.metric().dimension()
        || (this == ROW_CORRECTION && unit.dimension() == Dimension.VOLUME);
  }

  /** Refuses a value that this field cannot take in the given list of rows, if it is in one. */
  public void check(@Nullable EStructuralFeature list, BigDecimal value)
      throws UnreadableException {
    Optional<BalanceItem> item = this == ROW_VOLUME ? BalanceItem.of(list) : Optional.empty();
    if (item.isPresent() && !item.get().mayBeNegative()) {
      Range.NOT_NEGATIVE.check(item.get().labelKey(), value);
    }
    range.check(labelKey, value);
  }

  /** Whether its values are small by nature, so that a narrow column holds them. */
  public boolean hasFewDigits() {
    return range == Range.YEARS || range == Range.SCORE;
  }
}
