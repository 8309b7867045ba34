package org.watertight.analysis.night;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.watertight.analysis.components.Reference;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.sheet.Assumption;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Hour;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** Leakage from the zones' minimum night flows, as SANFLOW has it. */
public final class NightFlow {
  /** The zone to search first comes first. */
  public static final Sheet.Detail<List<ZoneLeakage>> ZONES = new Sheet.Detail<>(List.of());

  private static final Constant ALL_DAY = new Constant(1, "24 h");
  private static final Constant PERSON = Constant.of(0.6, Unit.LITRES_AN_HOUR);
  private static final Constant SMALL_USER = Constant.of(50, Unit.LITRES_AN_HOUR);
  private static final Constant MAINS = Constant.of(40, Unit.LITRES_PER_KM_HOUR);
  private static final Constant CONNECTION = Constant.of(3, Unit.LITRES_AN_HOUR);
  private static final Constant PROPERTY = Constant.of(1, Unit.LITRES_AN_HOUR);
  private static final Constant SERVICE_BURST = Constant.of(1.6, Unit.CUBIC_METRES_AN_HOUR);
  private static final Constant HOUR = Constant.of(1, Unit.HOURS);
  private static final int USUAL_NIGHT_HOUR = 3;

  private final OpenSheet sheet;
  private final Audit audit;

  public NightFlow(OpenSheet sheet) {
    this.sheet = sheet;
    audit = sheet.audit();
  }

  /** Ranked by excess for each length of mains, which is what a day's search can find. */
  public List<ZoneLeakage> calculate() {
    sheet.putOrDefault(audit, Field.PERSON_NIGHT_USE, PERSON);
    sheet.putOrDefault(audit, Field.SMALL_USER_NIGHT_USE, SMALL_USER);
    sheet.putOrDefault(audit, Field.NIGHT_MAINS_RATE, MAINS);
    sheet.putOrDefault(audit, Field.NIGHT_CONNECTION_RATE, CONNECTION);
    sheet.putOrDefault(audit, Field.NIGHT_PROPERTY_RATE, PROPERTY);
    Need none = sheet.need("figures.need.night-flow", Literals.NIGHT_INPUTS__DISTRICTS);
    List<District> metered = Zones.withNightFlow(audit);
    if (metered.isEmpty()) {
      sheet.putMissing(Figure.Group.NIGHT, none);
      sheet.put(Figure.NIGHT_ICF, icf());
      return List.of();
    }
    List<ZoneLeakage> zones = metered.stream().map(this::zone).toList();
    List<ZoneLeakage> known =
        zones.stream().filter(zone -> zone.volume().is(volume -> volume >= 0)).toList();
    List<ZoneLeakage> covered =
        known.stream().filter(zone -> Field.DISTRICT_CONNECTIONS.isGiven(zone.district())).toList();
    sheet.put(
        Figure.ZONE_LEAKAGE,
        Estimate.sumOfKnown(known.stream().map(ZoneLeakage::volume).toList(), none));
    Need uncovered =
        known.isEmpty()
            ? none
            : sheet.need("figures.need.zone-connections", Literals.NIGHT_INPUTS__DISTRICTS);
    Estimate coverage =
        sheet.put(
            Figure.ZONE_COVERAGE,
            covered.isEmpty() ? new Missing(uncovered) : share(sheet, covered));
    sheet.put(
        Figure.NIGHT_REAL_LOSSES,
        scaledUp(
            Estimate.sumOfKnown(covered.stream().map(ZoneLeakage::volume).toList(), uncovered),
            coverage));
    sheet.put(Figure.NIGHT_ICF, icf());
    return zones.stream()
        .sorted(
            Comparator.comparingDouble(
                    (ZoneLeakage zone) ->
                        zone.excess()
                            .over(sheet.get(zone.district(), Field.DISTRICT_MAINS))
                            .value()
                            .orElse(Double.NEGATIVE_INFINITY))
                .thenComparingDouble(
                    zone -> zone.leakage().value().orElse(Double.NEGATIVE_INFINITY))
                .reversed())
        .toList();
  }

  /**
   * The share of the network's connections that lies in these zones, of which there must be one.
   */
  public static Estimate share(Sheet sheet, List<ZoneLeakage> zones) {
    return Estimate.sum(
            zones.stream()
                .map(zone -> sheet.get(zone.district(), Field.DISTRICT_CONNECTIONS))
                .toList())
        .over(sheet.get(Figure.CONNECTIONS));
  }

  /** The rest of the network is assumed to leak as much for each connection as the zones do. */
  private Estimate scaledUp(Estimate measured, Estimate coverage) {
    if (!coverage.is(share -> share < 1)) {
      return measured.over(coverage);
    }
    Estimate rest = measured.over(coverage).minus(measured);
    return measured.plus(
        Assumption.UNZONED.mark(
            audit, rest.named("figures.step.outside-zones", Measure.VOLUME), "unzoned"));
  }

  private ZoneLeakage zone(District district) {
    Function<Field, Estimate> in = field -> sheet.get(district, field);
    String name = Texts.uncapitalise(Place.label(district));
    Estimate use =
        sheet.putOrAssumed(
            district,
            Field.DISTRICT_NIGHT_USE,
            in.apply(Field.DISTRICT_POPULATION)
                .times(sheet.get(audit, Field.PERSON_NIGHT_USE))
                .plusIfKnown(
                    in.apply(Field.DISTRICT_SMALL_USERS)
                        .times(sheet.get(audit, Field.SMALL_USER_NIGHT_USE)))
                .plusIfKnown(in.apply(Field.DISTRICT_LARGE_USE)),
            Assumption.NIGHT_USE,
            "nightUse");
    Estimate leakage =
        in.apply(Field.DISTRICT_NIGHT_FLOW)
            .minus(use)
            .named("figures.step.zone-night-leakage", Measure.BURST_FLOW, name);
    sheet.putOrDefault(district, Field.DISTRICT_LEAKAGE, leakage);
    Estimate pressure =
        sheet.putOrDefault(
            district,
            Field.DISTRICT_NIGHT_PRESSURE,
            nightHour(district)
                .map(hour -> sheet.get(hour, Field.HOUR_AVERAGE_PRESSURE))
                .orElse(in.apply(Field.DISTRICT_NIGHT_PRESSURE)));
    Estimate n1 =
        sheet.putOrDefault(district, Field.DISTRICT_N1, stepTest(district, use).or(Constant.ONE));
    Estimate profiled = dayFactor(district, pressure, n1);
    Estimate factor =
        profiled.isKnown()
            ? sheet.putOrDefault(district, Field.DISTRICT_DAY_FACTOR, profiled)
            : sheet.putOrAssumed(
                district, Field.DISTRICT_DAY_FACTOR, ALL_DAY, Assumption.DAY_FACTOR, "dayFactor");
    Estimate properties =
        sheet.putOrDefault(
            district, Field.DISTRICT_PROPERTIES, in.apply(Field.DISTRICT_CONNECTIONS));
    Estimate ratio = pressure.over(Reference.PRESSURE);
    Estimate background =
        Estimate.sum(
                List.of(
                    in.apply(Field.DISTRICT_MAINS).times(sheet.get(audit, Field.NIGHT_MAINS_RATE)),
                    in.apply(Field.DISTRICT_CONNECTIONS)
                        .times(sheet.get(audit, Field.NIGHT_CONNECTION_RATE)),
                    properties.times(sheet.get(audit, Field.NIGHT_PROPERTY_RATE))))
            .times(ratio.toThe(Reference.BACKGROUND_N1))
            .named("figures.step.zone-expected-background", Measure.BURST_FLOW, name);
    Estimate excess =
        leakage.minus(background).named("figures.step.zone-excess", Measure.BURST_FLOW, name);
    return new ZoneLeakage(
        district,
        leakage,
        background,
        excess,
        excess
            .over(SERVICE_BURST.times(ratio.toThe(Reference.BURST_N1)))
            .named("figures.step.zone-equivalent-bursts", Measure.RATIO, name),
        sheet.count(
            district,
            leakage
                .times(factor)
                .times(sheet.get(Figure.DAYS))
                .named("figures.step.zone-leakage", Measure.VOLUME, name)));
  }

  private Optional<Hour> nightHour(District district) {
    List<Hour> hours = district.getHours();
    return hours.size() != Series.HOURS_A_DAY
        ? Optional.empty()
        : hours.stream()
            .filter(Field.HOUR_INFLOW::isGiven)
            .min(
                Comparator.comparingDouble(
                    hour -> sheet.get(hour, Field.HOUR_INFLOW).value().orElseThrow()))
            .or(() -> Optional.of(hours.get(USUAL_NIGHT_HOUR)));
  }

  private Estimate stepTest(District district, Estimate use) {
    Estimate before = sheet.get(district, Field.DISTRICT_FLOW_BEFORE).minus(use);
    Estimate flows = sheet.get(district, Field.DISTRICT_FLOW_AFTER).minus(use).over(before);
    Estimate pressures =
        sheet
            .get(district, Field.DISTRICT_PRESSURE_AFTER)
            .over(sheet.get(district, Field.DISTRICT_PRESSURE_BEFORE));
    return before.is(flow -> flow > 0)
            && flows.is(ratio -> ratio > 0)
            && pressures.is(ratio -> ratio != 1)
            && flows.logarithm(pressures).is(n1 -> n1 > 0 && n1 <= 5)
        ? flows.logarithm(pressures)
        : new Missing(new Need("figures.need.step-test", Optional.empty()));
  }

  private Estimate dayFactor(District district, Estimate night, Estimate n1) {
    if (district.getHours().size() != Series.HOURS_A_DAY) {
      return new Missing(new Need("figures.need.profile", Optional.empty()));
    }
    return Estimate.sum(
            district.getHours().stream()
                .map(hour -> sheet.get(hour, Field.HOUR_AVERAGE_PRESSURE).over(night).toThe(n1))
                .toList())
        .times(HOUR);
  }

  /**
   * The ICF that the zones show. Their night leakage after repairs is taken as background leakage,
   * and is divided by that of a network in good condition at the night's pressure.
   */
  private Estimate icf() {
    List<District> repaired =
        audit.getNight().getDistricts().stream()
            .filter(Field.DISTRICT_REPAIRED_FLOW::isGiven)
            .toList();
    if (repaired.isEmpty()) {
      return new Missing(
          sheet.need("figures.need.repaired-flow", Literals.NIGHT_INPUTS__DISTRICTS));
    }
    Estimate perConnection =
        sheet
            .get(audit, Field.CONNECTION_BACKGROUND)
            .plusIfKnown(
                sheet
                    .get(Figure.PRIVATE_PIPE)
                    .over(sheet.get(Figure.CONNECTIONS))
                    .over(Reference.PIPE_LENGTH)
                    .times(sheet.get(audit, Field.PRIVATE_PIPE_BACKGROUND)));
    return Estimate.sum(
            repaired.stream()
                .map(
                    zone ->
                        sheet
                            .get(zone, Field.DISTRICT_REPAIRED_FLOW)
                            .minus(sheet.get(zone, Field.DISTRICT_NIGHT_USE)))
                .toList())
        .over(
            Estimate.sum(
                repaired.stream()
                    .map(
                        zone ->
                            sheet
                                .get(zone, Field.DISTRICT_MAINS)
                                .times(sheet.get(audit, Field.MAINS_BACKGROUND))
                                .plus(
                                    sheet
                                        .get(zone, Field.DISTRICT_CONNECTIONS)
                                        .times(perConnection))
                                .times(
                                    sheet
                                        .get(zone, Field.DISTRICT_NIGHT_PRESSURE)
                                        .over(Reference.PRESSURE)
                                        .toThe(sheet.get(audit, Field.BACKGROUND_N1))))
                    .toList()));
  }
}
