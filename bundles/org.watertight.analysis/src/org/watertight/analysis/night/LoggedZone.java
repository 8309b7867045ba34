package org.watertight.analysis.night;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;

/**
 * A zone as a logger file gives it.
 *
 * @param heading as it stands in the file
 * @param name the heading without its unit
 * @param repeats readings that were dropped, since their time stood in the file already
 */
public record LoggedZone(
    String heading, String name, Series series, Nights nights, int resets, int repeats) {
  private static final MathContext DIGITS = new MathContext(5);

  public String accounting() {
    List<String> clauses = new ArrayList<>(List.of(nights.accounting()));
    if (resets > 0) {
      clauses.add(Labels.count("figures.night.resets", resets));
    }
    if (repeats > 0) {
      clauses.add(Labels.count("figures.night.repeats", repeats));
    }
    return Texts.clauses(clauses);
  }

  /** The mean of the nights that count for this audit. Empty if no night is whole. */
  public OptionalDouble meanNightFlow(Audit audit) {
    return nights.within(Dates.of(audit)).stream().mapToDouble(Nights.Night::flow).average();
  }

  /**
   * Enters the figures into the audit's zone of this name, or a new one. The zone keeps its limits,
   * and whatever the series does not give.
   */
  public void enter(Audit audit, String fingerprint, String file) {
    District district =
        audit.getNight().getDistricts().stream()
            .filter(zone -> Texts.fold(zone.getName()).equals(Texts.fold(name)))
            // An older audit may have two zones of one name, of which one has only a pressure.
            .min(Comparator.comparing(zone -> !Zones.hasNightFlow(zone)))
            .orElseGet(() -> (District) Audits.addRow(audit, Literals.NIGHT_INPUTS__DISTRICTS));
    district.setName(name);
    district.setSeries(fingerprint);
    List<Nights.Night> used = nights.within(Dates.of(audit));
    if (used.isEmpty()) {
      return;
    }
    set(audit, district, Field.DISTRICT_NIGHT_FLOW, meanNightFlow(audit));
    Audits.update(
        district,
        Field.DISTRICT_NIGHT_FLOW,
        flow -> {
          flow.setRecordedFrom(used.getFirst().date());
          flow.setRecordedTo(used.getLast().date());
        });
    // The origin is stored in the audit, so it is the same in every language.
    Audits.update(
        district,
        Field.DISTRICT_NIGHT_FLOW,
        flow ->
            flow.setOrigin(
                "Mean of "
                    + used.size()
                    + (used.size() == 1 ? " night, " : " nights, ")
                    + used.getFirst().date()
                    + " to "
                    + used.getLast().date()
                    + ". "
                    + file
                    + " has "
                    + Labels.inEnglish(this::accounting)));
    set(
        audit,
        district,
        Field.DISTRICT_NIGHT_PRESSURE,
        used.stream().flatMapToDouble(night -> night.pressure().stream()).average());
    set(audit, district, Field.DISTRICT_RISE, NightFlowSteps.rise(nights.nights()));
    if (used.stream().anyMatch(night -> night.pressure().isPresent())) {
      profile(audit, district, series, nights);
    }
  }

  /**
   * Enters the mean of each hour of the day, over the same days as the night flow. Logged pressure
   * counts as that of the average point.
   */
  public static void profile(Audit audit, District district, Series series, Nights nights) {
    addHours(district);
    Predicate<LocalDate> counts = nights.daysThatCount(Dates.of(audit));
    Map<Field, double[]> logged =
        Map.of(Field.HOUR_INFLOW, series.flows(), Field.HOUR_AVERAGE_PRESSURE, series.pressures());
    logged.forEach(
        (field, values) -> {
          List<DoubleSummaryStatistics> hours =
              Stream.generate(DoubleSummaryStatistics::new).limit(Series.HOURS_A_DAY).toList();
          IntStream.range(0, series.size())
              .filter(
                  i -> field == Field.HOUR_INFLOW ? values[i] >= 0 : Series.isPressure(values[i]))
              .filter(
                  i ->
                      counts.test(
                          LocalDate.ofEpochDay(Math.floorDiv(series.times()[i], Series.DAY))))
              .forEach(
                  i ->
                      hours
                          .get(Math.floorMod(series.times()[i], Series.DAY) / Series.HOUR)
                          .accept(values[i]));
          IntStream.range(0, Series.HOURS_A_DAY)
              .filter(hour -> hours.get(hour).getAverage() > 0)
              .forEach(
                  hour ->
                      set(
                          audit,
                          district.getHours().get(hour),
                          field,
                          OptionalDouble.of(hours.get(hour).getAverage())));
        });
  }

  public static void addHours(District district) {
    for (int hour = district.getHours().size(); hour < Series.HOURS_A_DAY; hour++) {
      Audits.addRow(district, Literals.DISTRICT__HOURS).setName(LocalTime.of(hour, 0).toString());
    }
  }

  private static void set(Audit audit, Row row, Field field, OptionalDouble base) {
    Unit unit = Audits.units(audit).unit(field.measure());
    base.ifPresent(
        value ->
            Audits.update(
                row,
                field,
                quantity -> {
                  Audits.setValue(
                      quantity,
                      Math.abs(value) < 1e-9
                          ? BigDecimal.ZERO
                          : new BigDecimal(
                              BigDecimal.valueOf(unit.fromBase(value))
                                  .round(DIGITS)
                                  .stripTrailingZeros()
                                  .toPlainString()),
                      unit);
                }));
  }
}
