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
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** The one description of each numeric input, for forms, tables, files and derivations. */
public enum Field {
  PERIOD_DAYS(
      Literals.AUDIT__DAYS,
      "Period",
      Measure.DAYS,
      Range.POSITIVE,
      "Days that the volumes cover, where there are no dates."),
  AVERAGE_PRESSURE(
      Literals.AUDIT__PRESSURE,
      "Average pressure",
      Measure.PRESSURE,
      Range.POSITIVE,
      "The mean over the network while it is pressurised."),
  TIME_PRESSURISED(
      Literals.AUDIT__TIME_PRESSURISED,
      "Time pressurised",
      Measure.PERCENT,
      Range.RUNNING_TIME,
      "Under 100% for intermittent supply. Blank means 100%."),
  TRUNK_PRESSURE(
      Literals.AUDIT__TRUNK_PRESSURE,
      "Trunk pressure",
      Measure.PRESSURE,
      Range.POSITIVE,
      "Blank means the same as the distribution system."),
  TRUNK_TIME_PRESSURISED(
      Literals.AUDIT__TRUNK_TIME_PRESSURISED,
      "Trunk time pressurised",
      Measure.PERCENT,
      Range.RUNNING_TIME,
      "Blank means the same as the distribution system."),
  PRIVATE_PIPE(
      Literals.AUDIT__PRIVATE_PIPE,
      "Private pipe per connection",
      Measure.SHORT_LENGTH,
      Range.NOT_NEGATIVE,
      "From the property boundary to the meter, on average."),
  POPULATION(
      Literals.AUDIT__POPULATION,
      "Population served",
      Measure.COUNT,
      Range.POSITIVE,
      "Gives the use per head, as a check on the volumes."),
  UARL_CORRECTION(
      Literals.AUDIT__UARL_CORRECTION,
      "Small-system factor",
      Measure.RATIO,
      Range.POSITIVE,
      "Multiplies UARL to give a second, corrected ILI."),
  UNDER_REGISTRATION(
      Literals.AUDIT__UNDER_REGISTRATION,
      "Meter under-registration",
      Measure.PERCENT,
      Range.METER_ERROR,
      "For metered rows that have no figure of their own."),
  APPARENT_SHARE(
      Literals.AUDIT__APPARENT_SHARE,
      "Apparent share",
      Measure.PERCENT,
      Range.SHARE,
      "Of water losses. The rule of thumb is 20%."),
  SEWER_RETURN(
      Literals.AUDIT__SEWER_RETURN,
      "Sewer return",
      Measure.VOLUME,
      Range.NOT_NEGATIVE,
      "Supplied water that reached the sewers in the period."),
  IRRIGATION(
      Literals.AUDIT__IRRIGATION,
      "Irrigation",
      Measure.VOLUME,
      Range.NOT_NEGATIVE,
      "Water used on gardens, which never reaches the sewers."),
  REAL_LOSS_COST(
      Literals.AUDIT__REAL_LOSS_COST,
      "Real loss cost",
      Measure.PRICE,
      Range.NOT_NEGATIVE,
      "What it costs to produce or buy the water."),
  APPARENT_LOSS_COST(
      Literals.AUDIT__APPARENT_LOSS_COST,
      "Apparent loss cost",
      Measure.PRICE,
      Range.NOT_NEGATIVE,
      "The average selling price. It also values unbilled use."),
  RUNNING_COST(
      Literals.AUDIT__RUNNING_COST,
      "Running cost a year",
      Measure.MONEY,
      Range.POSITIVE,
      "All costs of water supply for a year, whatever the period."),
  TARGET_FACTOR(
      Literals.AUDIT__TARGET_FACTOR,
      "Target factor",
      Measure.RATIO,
      Range.POSITIVE,
      "The ILI to aim for: the target is UARL times this."),

  ROW_VOLUME(
      Literals.VOLUME_ROW__VOLUME,
      "Volume",
      Measure.VOLUME,
      Range.ANY,
      "The volume for the whole period."),
  ROW_CORRECTION(
      Literals.VOLUME_ROW__CORRECTION,
      "Meter correction",
      Measure.PERCENT,
      Range.NOT_NEGATIVE,
      "How far the meter is known to be out: a percentage or a volume, not both."),
  ROW_UNDER_REGISTRATION(
      Literals.VOLUME_ROW__UNDER_REGISTRATION,
      "Under-registration",
      Measure.PERCENT,
      Range.METER_ERROR,
      "The share of true use that these meters miss."),
  ROW_POPULATION(
      Literals.VOLUME_ROW__POPULATION,
      "Population",
      Measure.COUNT,
      Range.POSITIVE,
      "People served by a domestic row."),
  ROW_USE_PER_HEAD(
      Literals.VOLUME_ROW__USE_PER_HEAD,
      "Use per head",
      Measure.PER_HEAD,
      Range.NOT_NEGATIVE,
      "With the population, it gives a volume that is left blank."),
  READING_VOLUME(
      Literals.READING__VOLUME,
      "Volume",
      Measure.VOLUME,
      Range.ANY,
      "The volume of this month or bill; negative for a credit."),

  ZONE_CONNECTIONS(
      Literals.ZONE__CONNECTIONS,
      "Connections",
      Measure.COUNT,
      Range.NOT_NEGATIVE,
      "The zone's weight in the means."),
  ZONE_PRESSURE(
      Literals.ZONE__PRESSURE,
      "Pressure",
      Measure.PRESSURE,
      Range.POSITIVE,
      "The 24-hour mean at the zone's average point."),
  ZONE_DAYS(
      Literals.ZONE__DAYS_PER_WEEK,
      "Days a week",
      Measure.RATIO,
      Range.WEEK,
      "Days with supply. Blank means 7."),
  ZONE_HOURS(
      Literals.ZONE__HOURS_PER_DAY,
      "Hours a day",
      Measure.RATIO,
      Range.DAY,
      "Hours of supply on those days. Blank means 24."),
  ZONE_INLET_HEAD(
      Literals.ZONE__INLET_HEAD,
      "Inlet head",
      Measure.SHORT_LENGTH,
      Range.ANY,
      "The mean water level at the inlet, above the datum of the ground levels."),
  CONTOUR_LEVEL(
      Literals.CONTOUR_BAND__GROUND_LEVEL,
      "Ground level",
      Measure.SHORT_LENGTH,
      Range.ANY,
      "The middle of the contour band."),
  CONTOUR_CONNECTIONS(
      Literals.CONTOUR_BAND__CONNECTIONS,
      "Connections",
      Measure.COUNT,
      Range.NOT_NEGATIVE,
      "Connections that lie in the band."),

  LENGTH(
      Literals.MAINS_ROW__LENGTH,
      "Length",
      Measure.MAINS_LENGTH,
      Range.NOT_NEGATIVE,
      "Mains only, without service connections."),
  CONNECTIONS(
      Literals.CONNECTION_ROW__CONNECTIONS,
      "Connections",
      Measure.COUNT,
      Range.NOT_NEGATIVE,
      "Pipes from a main to a property, used or not."),
  ACCOUNTS(
      Literals.CONNECTION_ROW__ACCOUNTS,
      "Accounts",
      Measure.COUNT,
      Range.NOT_NEGATIVE,
      "Customers. Flats often share one connection."),
  PROPERTIES(
      Literals.CONNECTION_ROW__PROPERTIES,
      "Properties",
      Measure.COUNT,
      Range.NOT_NEGATIVE,
      "Houses, blocks or plots of this kind."),
  CONNECTIONS_PER_PROPERTY(
      Literals.CONNECTION_ROW__CONNECTIONS_PER_PROPERTY,
      "Connections each",
      Measure.RATIO,
      Range.POSITIVE,
      "Connections per property. Blank means 1."),
  ACCOUNTS_PER_PROPERTY(
      Literals.CONNECTION_ROW__ACCOUNTS_PER_PROPERTY,
      "Accounts each",
      Measure.RATIO,
      Range.POSITIVE,
      "Accounts per property: 10 for blocks of ten flats."),

  ICF(
      Literals.AUDIT__ICF,
      "ICF",
      Measure.RATIO,
      Range.NOT_NEGATIVE,
      "The infrastructure condition factor: 1 is the unavoidable floor."),
  MAINS_BACKGROUND(
      Literals.AUDIT__MAINS_BACKGROUND,
      "Background on mains",
      Measure.SEEPAGE_PER_LENGTH,
      Range.NOT_NEGATIVE,
      "Leaks too small to detect, at 50 m of pressure."),
  CONNECTION_BACKGROUND(
      Literals.AUDIT__CONNECTION_BACKGROUND,
      "Background per connection",
      Measure.SEEPAGE,
      Range.NOT_NEGATIVE,
      "From the main to the boundary, at 50 m."),
  PRIVATE_PIPE_BACKGROUND(
      Literals.AUDIT__PRIVATE_PIPE_BACKGROUND,
      "Background on private pipe",
      Measure.SEEPAGE,
      Range.NOT_NEGATIVE,
      "Per 15 m of pipe, at 50 m of pressure."),
  BACKGROUND_N1(
      Literals.AUDIT__BACKGROUND_N1,
      "Background N1",
      Measure.RATIO,
      Range.EXPONENT,
      "How steeply background leakage follows pressure."),
  BURST_N1(
      Literals.AUDIT__BURST_N1,
      "Burst N1",
      Measure.RATIO,
      Range.EXPONENT,
      "About 0.5 for metal pipes and 1.5 for plastic ones."),
  SURVEY_INTERVAL(
      Literals.AUDIT__SURVEY_INTERVAL,
      "Survey interval",
      Measure.DAYS,
      Range.POSITIVE,
      "Half of it is the awareness time of unreported bursts."),
  BURST_SIZE(
      Literals.BURST_CLASS__SIZE,
      "Size",
      Measure.SMALL_LENGTH,
      Range.POSITIVE,
      "The pipe's diameter. It only tells classes apart."),
  BURST_COUNT(
      Literals.BURST_CLASS__COUNT,
      "Count",
      Measure.COUNT,
      Range.NOT_NEGATIVE,
      "Bursts of this class in the period. Blank adds nothing."),
  BURST_FLOW(
      Literals.BURST_CLASS__FLOW,
      "Flow",
      Measure.BURST_FLOW,
      Range.NOT_NEGATIVE,
      "The flow of one burst at 50 m. Blank takes the reference value."),
  BURST_DURATION(
      Literals.BURST_CLASS__DURATION,
      "Duration",
      Measure.DAYS,
      Range.NOT_NEGATIVE,
      "How long one runs. Blank takes the three times, or else the reference value."),
  BURST_AWARENESS(
      Literals.BURST_CLASS__AWARENESS,
      "Awareness",
      Measure.DAYS,
      Range.NOT_NEGATIVE,
      "Days until anyone knows of the burst."),
  BURST_LOCATION(
      Literals.BURST_CLASS__LOCATION,
      "Location",
      Measure.DAYS,
      Range.NOT_NEGATIVE,
      "Days from then until it is pinpointed."),
  BURST_REPAIR(
      Literals.BURST_CLASS__REPAIR,
      "Repair",
      Measure.DAYS,
      Range.NOT_NEGATIVE,
      "Days from then until the flow is stopped."),
  STORAGE_VOLUME(
      Literals.STORAGE_LEAK__VOLUME,
      "Volume",
      Measure.VOLUME,
      Range.NOT_NEGATIVE,
      "For the period. Blank takes it from the drop test."),
  STORAGE_AREA(
      Literals.STORAGE_LEAK__AREA,
      "Area",
      Measure.AREA,
      Range.POSITIVE,
      "The water surface of the reservoir."),
  STORAGE_FALL(
      Literals.STORAGE_LEAK__FALL,
      "Fall",
      Measure.SMALL_LENGTH,
      Range.NOT_NEGATIVE,
      "How far the level fell with all valves shut."),
  STORAGE_TEST_TIME(
      Literals.STORAGE_LEAK__TEST_TIME,
      "Test time",
      Measure.HOURS,
      Range.POSITIVE,
      "How long the drop test took."),
  OVERFLOW_EVENTS(
      Literals.OVERFLOW__EVENTS,
      "Events",
      Measure.COUNT,
      Range.NOT_NEGATIVE,
      "Overflows in the period."),
  OVERFLOW_INFLOW(
      Literals.OVERFLOW__INFLOW,
      "Inflow",
      Measure.BURST_FLOW,
      Range.NOT_NEGATIVE,
      "The flow that spills."),
  OVERFLOW_DURATION(
      Literals.OVERFLOW__DURATION,
      "Duration",
      Measure.HOURS,
      Range.NOT_NEGATIVE,
      "How long one overflow lasts."),
  REPAIR_SAVED(
      Literals.SCENARIO__REPAIR_SAVED,
      "Repairs faster",
      Measure.DAYS,
      Range.NOT_NEGATIVE,
      "Taken off the repair time of every burst, as far as that goes."),
  INTERVAL_SAVED(
      Literals.SCENARIO__INTERVAL_SAVED,
      "Interval shorter",
      Measure.DAYS,
      Range.NOT_NEGATIVE,
      "Taken off the survey interval. Unreported bursts are found half as much sooner."),
  NEW_PRESSURE(
      Literals.SCENARIO__PRESSURE,
      "Pressure",
      Measure.PRESSURE,
      Range.POSITIVE,
      "The new average pressure."),
  FEWER_BURSTS(
      Literals.SCENARIO__FEWER_BURSTS,
      "Fewer bursts",
      Measure.PERCENT,
      Range.SHARE,
      "The share of all bursts that no longer happen.");

  private static final Map<EStructuralFeature, Field> BY_FEATURE =
      Arrays.stream(values()).collect(Collectors.toMap(Field::feature, field -> field));

  private final EReference feature;
  private final String label;
  private final Measure measure;
  private final Range range;
  private final String hint;

  Field(EReference feature, String label, Measure measure, Range range, String hint) {
    this.feature = feature;
    this.label = label;
    this.measure = measure;
    this.range = range;
    this.hint = hint;
  }

  public static Optional<Field> of(EStructuralFeature feature) {
    return Optional.ofNullable(BY_FEATURE.get(feature));
  }

  public EReference feature() {
    return feature;
  }

  public String label() {
    return label;
  }

  public Measure measure() {
    return measure;
  }

  public String hint() {
    return hint;
  }

  /** What the owner holds for this field. It may have a limit or a note, yet no value. */
  public Optional<Quantity> in(EObject owner) {
    return Optional.ofNullable((Quantity) owner.eGet(feature));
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
      Range.NOT_NEGATIVE.check(item.get().label(), value);
    }
    range.check(label, value);
  }
}
