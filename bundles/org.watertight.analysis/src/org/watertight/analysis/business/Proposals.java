package org.watertight.analysis.business;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.action.Economics;
import org.watertight.analysis.action.Gains;
import org.watertight.analysis.action.MeterReplacement;
import org.watertight.analysis.action.PressureManagement;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.NumberWriter;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.analysis.sources.BreakRates;
import org.watertight.analysis.sources.MeterErrors;
import org.watertight.analysis.sources.Rounding;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Scenario;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.TestGroup;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputWriter;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** Proposes a measure of each kind that the audit does not have yet. */
public final class Proposals {
  /** These shares are our own starting points, and are marked as assumed. */
  private static final int LOWER_PRESSURE_BY = 10;

  private static final int RECOVERED = 50;
  private static final BigDecimal ASSUMED_LIMIT = BigDecimal.valueOf(50);

  /** In metres. Below this mean, a tenth less would leave the high points short. */
  private static final double AMPLE_PRESSURE = 35;

  private static final double MOST_OF_A_REPAIR = 0.75;
  private static final int AGE_BAND = 5;
  private static final int MOST_RENEWALS = 3;

  private final Sheet sheet;
  private final Audit audit;
  private final NumberWriter numbers;
  private final List<Scenario> rows;

  private Proposals(Sheet sheet, NumberWriter numbers) {
    this.sheet = sheet;
    this.numbers = numbers;
    audit = sheet.audit();
    rows = audit.getAction().getScenarios();
  }

  /** Those that can be added come first. */
  public static List<Proposal> of(Sheet sheet, NumberWriter numbers) {
    var all = new Proposals(sheet, numbers);
    return Stream.of(
            all.surveys(),
            all.repairs(),
            all.pressure(),
            all.valves(),
            all.meters(),
            all.mains(),
            all.share("business.propose.unauthorised", Field.UNAUTHORISED_CUT, Figure.UNAUTHORISED),
            all.share("business.propose.unbilled", Field.UNBILLED_CUT, Figure.UNBILLED))
        .flatMap(some -> some)
        .sorted(Comparator.comparing(proposal -> proposal.adding().isEmpty()))
        .toList();
  }

  private boolean has(Field field) {
    return rows.stream().anyMatch(field::isGiven);
  }

  private Stream<Proposal> surveys() {
    return sheet
                .get(Figure.ECONOMIC_INTERVAL)
                .times(new Economics(sheet).todaysInterval())
                .isKnown()
            || has(Field.INTERVAL_SAVED)
        ? Stream.empty()
        : Stream.of(
            Proposal.lacking(
                "business.propose.survey",
                new Economics(sheet).todaysInterval().isKnown()
                    ? ""
                    : Labels.text("business.lacks.interval"),
                sheet.get(Figure.ECONOMIC_INTERVAL).isKnown()
                    ? ""
                    : Labels.text(
                        "business.lacks.economics",
                        Need.list(sheet.get(Figure.ECONOMIC_INTERVAL).needs()))));
  }

  private Stream<Proposal> valves() {
    return sheet.get(Scheme.ALL).isEmpty()
        ? Stream.of(Proposal.lacking("business.propose.valve"))
        : Stream.empty();
  }

  private Stream<Proposal> repairs() {
    List<BurstClass> timed =
        audit.getComponents().getReportedBursts().stream()
            .filter(
                bursts -> Field.BURST_REPAIR.isGiven(bursts) && Field.BURST_COUNT.isGiven(bursts))
            .toList();
    Estimate mean =
        Gains.sum(
                timed,
                bursts ->
                    sheet
                        .get(bursts, Field.BURST_REPAIR)
                        .times(sheet.get(bursts, Field.BURST_COUNT)))
            .over(Gains.sum(timed, bursts -> sheet.get(bursts, Field.BURST_COUNT)));
    if (has(Field.REPAIR_SAVED) || mean.is(days -> days < 2)) {
      return Stream.empty();
    }
    if (!mean.isKnown()) {
      return Stream.of(Proposal.lacking("business.propose.repairs"));
    }
    // The days come off every class, and the quickest must keep some of its time.
    double quickest =
        timed.stream()
            .mapToDouble(bursts -> sheet.get(bursts, Field.BURST_REPAIR).value().orElse(0))
            .min()
            .orElseThrow();
    double saved = Math.min(mean.value().orElseThrow() / 2, quickest * MOST_OF_A_REPAIR);
    return Stream.of(
        Proposal.of(
            () -> Labels.text("business.propose.repairs"),
            Labels.text("business.propose.repairs.about", numbers.withUnit(mean, Measure.DAYS)),
            row -> assume(row, Field.REPAIR_SAVED, saved, Unit.DAYS)));
  }

  private Stream<Proposal> pressure() {
    Estimate now = sheet.get(Figure.PRESSURE);
    if (has(Field.NEW_PRESSURE) || now.is(metres -> metres < AMPLE_PRESSURE)) {
      return Stream.empty();
    }
    Estimate left = Constant.of(1 - LOWER_PRESSURE_BY / 100.0);
    return Stream.of(
        !now.times(sheet.get(Figure.COMPONENT_REAL_LOSSES)).isKnown()
            ? Proposal.lacking("business.propose.pressure")
            : Proposal.of(
                () -> Labels.text("business.propose.pressure"),
                Labels.text(
                    "business.propose.pressure.about",
                    numbers.withUnit(now.times(left), Measure.PRESSURE)),
                row -> {
                  put(row, Field.NEW_PRESSURE, now.times(left).value().orElseThrow(), 1)
                      .setOrigin(Audits.ASSUMED);
                  assume(
                      row,
                      Field.FEWER_BURSTS,
                      Unit.PERCENT.fromBase(
                          PressureManagement.fewerBursts(sheet, left).value().orElseThrow()),
                      Unit.PERCENT);
                }));
  }

  /** The tests' sample stands for the ages of all the meters. */
  private Stream<Proposal> meters() {
    Optional<MeterReplacement.Best> best = MeterReplacement.best(sheet);
    SortedMap<Integer, TestGroup> ages =
        SourceFiles.of(audit, SourceKind.METER_TESTS).reversed().stream()
            .findFirst()
            .map(MeterErrors::byAge)
            .orElse(new TreeMap<>());
    if (best.isEmpty() || ages.isEmpty()) {
      return has(Field.METERS_REPLACED)
          ? Stream.empty()
          : Stream.of(
              best.map(
                      found ->
                          new Proposal(
                              Labels.text("business.propose.meters"),
                              Labels.text("business.propose.meters.untested", found.age()),
                              Optional.empty()))
                  .orElseGet(
                      () ->
                          Proposal.lacking(
                              "business.propose.meters",
                              Need.list(MeterReplacement.needs(sheet)),
                              ages.isEmpty() ? Labels.text("business.lacks.meter-tests") : "")));
    }
    int due = best.get().age();
    double each =
        MeterReplacement.meters(sheet).value().orElseThrow()
            / ages.values().stream().mapToInt(TestGroup::getMeters).sum();
    return ages.tailMap(due).entrySet().stream()
        .collect(
            Collectors.groupingBy(
                age -> due + (age.getKey() - due) / AGE_BAND * AGE_BAND,
                TreeMap::new,
                Collectors.toList()))
        .reversed()
        .entrySet()
        .stream()
        .filter(
            band ->
                rows.stream()
                    .noneMatch(
                        row ->
                            sheet
                                .get(row, Field.METER_AGE)
                                .is(age -> age >= band.getKey() && age < band.getKey() + AGE_BAND)))
        .map(
            band -> {
              int tested =
                  band.getValue().stream().mapToInt(age -> age.getValue().getMeters()).sum();
              double meanAge =
                  band.getValue().stream()
                          .mapToDouble(age -> age.getKey() * age.getValue().getMeters())
                          .sum()
                      / tested;
              return Proposal.of(
                  () ->
                      Labels.text(
                          "business.propose.meters.aged",
                          band.getKey(),
                          band.getKey() + AGE_BAND - 1),
                  Labels.text(
                      "business.propose.meters.about",
                      numbers.withUnit(each * tested, Measure.COUNT),
                      due),
                  row -> {
                    // The limit of a count in a sample.
                    put(row, Field.METERS_REPLACED, each * tested, 0)
                        .setLimit(Rounding.to(0, Math.min(100, 196 / Math.sqrt(tested))));
                    put(row, Field.METER_AGE, meanAge, 1);
                  });
            });
  }

  /** The kinds of pipe whose whole range lies above the reference, the worst first. */
  private Stream<Proposal> mains() {
    Optional<BreakRates> found = BreakRates.of(audit).filter(rates -> rates.span().isPresent());
    if (found.isEmpty() || !Field.RENEWAL_COST.isGiven(audit)) {
      return has(Field.RENEWED_LENGTH)
          ? Stream.empty()
          : Stream.of(
              Proposal.lacking(
                  "business.propose.mains",
                  found.isEmpty() ? Labels.text("business.lacks.breaks") : "",
                  Field.RENEWAL_COST.isGiven(audit)
                      ? ""
                      : Labels.text("business.lacks.renewal-price")));
    }
    BreakRates rates = found.get();
    List<Integer> sizes =
        rates.by(BreakRates.By.size).stream()
            .map(BreakRates.Rate::name)
            .filter(size -> !size.isEmpty())
            .map(Integer::valueOf)
            .toList();
    return rates.by(BreakRates.By.material).stream()
        .filter(material -> !material.name().isEmpty() && material.breaks() > 0)
        .flatMap(
            material ->
                sizes.stream()
                    .map(size -> Map.entry(size, rates.of(material.name(), OptionalInt.of(size)))))
        .filter(
            kind -> kind.getValue().breaks() > 0 && kind.getValue().low() > BreakRates.REFERENCE)
        .sorted(Comparator.comparingDouble(kind -> -kind.getValue().low()))
        .limit(MOST_RENEWALS)
        .filter(
            kind ->
                rows.stream()
                    .noneMatch(
                        row ->
                            Texts.fold(row.getMaterial()).equals(Texts.fold(kind.getValue().name()))
                                && !sheet
                                    .get(row, Field.RENEWED_SIZE)
                                    .is(
                                        size ->
                                            Math.round(Unit.MILLIMETRE.fromBase(size))
                                                != kind.getKey())))
        .map(
            kind ->
                Proposal.of(
                    () ->
                        Labels.text(
                            "business.propose.mains.of", kind.getValue().name(), kind.getKey()),
                    Labels.text(
                        "business.propose.mains.about",
                        numbers.withUnit(kind.getValue().metres(), Measure.MAINS_LENGTH),
                        kind.getValue().breaks()),
                    row -> {
                      row.setMaterial(kind.getValue().name());
                      InputWriter.DIRECT.put(
                          row,
                          Field.RENEWED_SIZE,
                          BigDecimal.valueOf(kind.getKey()),
                          Unit.MILLIMETRE);
                      put(row, Field.RENEWED_LENGTH, kind.getValue().metres(), 2);
                    }));
  }

  private Stream<Proposal> share(String key, Field field, Figure volume) {
    if (has(field) || sheet.get(volume).is(size -> size <= 0)) {
      return Stream.empty();
    }
    return Stream.of(
        !sheet.get(volume).isKnown()
            ? Proposal.lacking(key)
            : Proposal.of(
                () -> Labels.text(key),
                Labels.text(
                    "business.propose.share", numbers.withUnit(sheet.get(volume), Measure.VOLUME)),
                row -> assume(row, field, RECOVERED, Unit.PERCENT)));
  }

  private static void assume(Scenario row, Field field, double value, Unit unit) {
    InputWriter.DIRECT
        .put(row, field, Rounding.to(1, value), unit)
        .ifPresent(
            quantity -> {
              quantity.setOrigin(Audits.ASSUMED);
              quantity.setLimit(ASSUMED_LIMIT);
            });
  }

  /** In the audit's units. */
  private Quantity put(Scenario row, Field field, double base, int decimals) {
    Unit unit = Audits.units(audit).unit(field.measure());
    return InputWriter.DIRECT
        .put(row, field, Rounding.to(decimals, unit.fromBase(base)), unit)
        .orElseThrow();
  }
}
