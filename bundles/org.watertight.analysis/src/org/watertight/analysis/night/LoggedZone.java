package org.watertight.analysis.night;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputWriter;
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

  public boolean hasFlow() {
    return !hasPressure() || Arrays.stream(series.flows()).anyMatch(flow -> !Double.isNaN(flow));
  }

  public boolean hasPressure() {
    return Arrays.stream(series.pressures()).anyMatch(Series::isPressure);
  }

  /**
   * The mean of the hours of a typical day that have any pressure. Empty unless every hour of the
   * day has readings.
   */
  public OptionalDouble meanPressure(Audit audit) {
    List<DoubleSummaryStatistics> hours =
        hours(audit, series, nights, series.pressures(), Series::isPressure);
    return hours.stream().anyMatch(hour -> hour.getCount() == 0)
        ? OptionalDouble.empty()
        : hours.stream()
            .mapToDouble(DoubleSummaryStatistics::getAverage)
            .filter(mean -> mean > 0)
            .average();
  }

  /**
   * Enters the figures into a zone of an audit. The zone keeps its limits, and whatever the series
   * does not give.
   *
   * @param fingerprint of the stored series; a zone without a flow needs none
   */
  public void enter(InputWriter writer, District district, String fingerprint, String file) {
    Audit audit = Chapters.auditOf(district);
    List<Nights.Night> used = nights.within(Dates.of(audit));
    if (hasFlow()) {
      district.setSeries(fingerprint);
    }
    set(writer, district, Field.DISTRICT_NIGHT_FLOW, meanNightFlow(audit))
        .ifPresent(
            flow -> {
              flow.setRecordedFrom(used.getFirst().date());
              flow.setRecordedTo(used.getLast().date());
              // The origin is stored in the audit, so it is the same in every language.
              flow.setOrigin(
                  Labels.inEnglish(
                      () ->
                          Labels.text(
                              "model.origin.nights",
                              Labels.count("figures.night.nights", used.size()),
                              used.getFirst().date(),
                              used.getLast().date(),
                              file,
                              accounting())));
            });
    set(
        writer,
        district,
        Field.DISTRICT_NIGHT_PRESSURE,
        used.stream().flatMapToDouble(night -> night.pressure().stream()).average());
    set(writer, district, Field.DISTRICT_RISE, NightFlowSteps.rise(nights.nights()));
    set(writer, district, Field.ZONE_PRESSURE, meanPressure(audit));
    if (meanPressure(audit).isPresent()
        || used.stream().anyMatch(night -> night.pressure().isPresent())) {
      profile(writer, district, series, nights);
    }
  }

  /**
   * Enters the mean of each hour of the day, over the same days as the night flow. Logged pressure
   * counts as that of the average point.
   */
  public static void profile(InputWriter writer, District district, Series series, Nights nights) {
    addHours(district);
    Audit audit = Chapters.auditOf(district);
    Map.of(
            Field.HOUR_INFLOW,
            hours(audit, series, nights, series.flows(), flow -> flow >= 0),
            Field.HOUR_AVERAGE_PRESSURE,
            hours(audit, series, nights, series.pressures(), Series::isPressure))
        .forEach(
            (field, hours) ->
                IntStream.range(0, Series.HOURS_A_DAY)
                    .filter(hour -> hours.get(hour).getAverage() > 0)
                    .forEach(
                        hour ->
                            set(
                                writer,
                                district.getHours().get(hour),
                                field,
                                OptionalDouble.of(hours.get(hour).getAverage()))));
  }

  /**
   * A series without nights counts on its days within the period, or on all if it has none there.
   */
  private static List<DoubleSummaryStatistics> hours(
      Audit audit, Series series, Nights nights, double[] values, DoublePredicate isSound) {
    IntFunction<LocalDate> day =
        i -> LocalDate.ofEpochDay(Math.floorDiv(series.times()[i], Series.DAY));
    Predicate<LocalDate> counts =
        !nights.nights().isEmpty()
            ? nights.daysThatCount(Dates.of(audit))
            : Dates.of(audit)
                .filter(
                    period ->
                        IntStream.range(0, series.size()).mapToObj(day).anyMatch(period::contains))
                .<Predicate<LocalDate>>map(period -> period::contains)
                .orElse(any -> true);
    List<DoubleSummaryStatistics> hours =
        Stream.generate(DoubleSummaryStatistics::new).limit(Series.HOURS_A_DAY).toList();
    IntStream.range(0, series.size())
        .filter(i -> isSound.test(values[i]) && counts.test(day.apply(i)))
        .forEach(
            i ->
                hours
                    .get(Math.floorMod(series.times()[i], Series.DAY) / Series.HOUR)
                    .accept(values[i]));
    return hours;
  }

  public static void addHours(District district) {
    for (int hour = district.getHours().size(); hour < Series.HOURS_A_DAY; hour++) {
      Audits.addRow(district, Literals.DISTRICT__HOURS).setName(LocalTime.of(hour, 0).toString());
    }
  }

  private static Optional<Quantity> set(
      InputWriter writer, Row row, Field field, OptionalDouble base) {
    Unit unit = Audits.units(Chapters.auditOf(row)).unit(field.measure());
    return base.stream()
        .mapToObj(
            value ->
                Math.abs(value) < 1e-9
                    ? BigDecimal.ZERO
                    : new BigDecimal(
                        BigDecimal.valueOf(unit.fromBase(value))
                            .round(DIGITS)
                            .stripTrailingZeros()
                            .toPlainString()))
        .findFirst()
        .flatMap(value -> writer.put(row, field, value, unit));
  }
}
