package org.watertight.analysis.components;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.sheet.Assumption;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** Background and burst losses (BABE) of the network as it is, or as an option would change it. */
public final class LeakageModel {

  /** What a measure can change of the network. */
  public static final Set<Field> LEVERS =
      Set.of(Field.REPAIR_SAVED, Field.INTERVAL_SAVED, Field.NEW_PRESSURE, Field.FEWER_BURSTS);

  private static final Missing NO_OPTION =
      new Missing(new Need("figures.need.option", Optional.empty()));

  private final Sheet sheet;
  private final Audit audit;
  private final List<Scenario> options;
  private final Set<Field> levers;
  private final Map<String, Estimate> factors = new HashMap<>();

  public LeakageModel(Sheet sheet, List<Scenario> options) {
    this(sheet, options, LEVERS);
  }

  /**
   * The network as these options would leave it. Where several options change one setting, the
   * largest change counts.
   */
  public LeakageModel(Sheet sheet, List<Scenario> options, Set<Field> levers) {
    this.sheet = sheet;
    this.options = options;
    this.levers = levers;
    audit = sheet.audit();
  }

  public static boolean isChangedBy(Scenario measure) {
    return LEVERS.stream().anyMatch(lever -> lever.isGiven(measure));
  }

  /** The bursts of all classes in a year. */
  public static Estimate burstsAYear(Sheet sheet) {
    return sheet.yearly(
        Estimate.sumOfKnown(
            Leakage.BURSTS.stream()
                .flatMap(kind -> kind.classes(sheet.audit()).stream())
                .map(bursts -> sheet.get(bursts, Field.BURST_COUNT))
                .toList(),
            sheet.need("figures.need.bursts", Literals.COMPONENT_INPUTS__REPORTED_BURSTS)));
  }

  /** What one burst of a main loses, on average over the reported and the unreported ones. */
  public Estimate lossOfOneBreak() {
    List<Estimate> volumes = new ArrayList<>();
    List<Estimate> counts = new ArrayList<>();
    Leakage.BURSTS.forEach(
        kind ->
            complete(kind).stream()
                .filter(bursts -> Reference.isMains(bursts.getPart()))
                .forEach(
                    bursts -> {
                      volumes.add(volume(kind, bursts));
                      counts.add(sheet.get(bursts, Field.BURST_COUNT));
                    }));
    Need none = sheet.need("figures.need.bursts", Literals.COMPONENT_INPUTS__REPORTED_BURSTS);
    return Estimate.sumOfKnown(volumes, none)
        .over(Estimate.sumOfKnown(counts, none))
        .named("business.step.one-break", Measure.VOLUME);
  }

  /** Enters the defaults that blank parameters and burst classes take. Call it once, first. */
  public static void fillIn(OpenSheet sheet) {
    Audit audit = sheet.audit();
    sheet.putOrDefault(audit, Field.MAINS_BACKGROUND, Reference.MAINS_BACKGROUND);
    sheet.putOrDefault(audit, Field.CONNECTION_BACKGROUND, Reference.CONNECTION_BACKGROUND);
    sheet.putOrDefault(audit, Field.PRIVATE_PIPE_BACKGROUND, Reference.PIPE_BACKGROUND);
    sheet.putOrAssumed(
        audit,
        Field.BACKGROUND_N1,
        Reference.BACKGROUND_N1,
        Assumption.BACKGROUND_N1,
        "backgroundN1");
    sheet.putOrAssumed(audit, Field.BURST_N1, Reference.BURST_N1, Assumption.FACTOR, "burstN1");
    Leakage.BURSTS.forEach(
        kind -> kind.classes(audit).forEach(bursts -> fillIn(sheet, kind, bursts)));
  }

  private static void fillIn(OpenSheet sheet, Leakage kind, BurstClass bursts) {
    Optional<Reference.Bursts> reference = Reference.bursts(kind, bursts.getPart());
    Reference.flow(
            kind,
            bursts.getPart(),
            sheet.audit().getAssumptions().getBurstFlows(),
            sheet.get(bursts, Field.BURST_SIZE))
        .ifPresent(
            flow ->
                sheet.putOrAssumed(
                    bursts, Field.BURST_FLOW, flow.value(), Assumption.BURST, flow.name()));
    if (kind == Leakage.UNREPORTED) {
      sheet.putOrDefault(
          bursts, Field.BURST_AWARENESS, sheet.input(Field.SURVEY_INTERVAL).over(Constant.TWO));
    }
    for (Field time : Components.BURST_TIMES) {
      if (time.in(bursts)
          .filter(days -> days.getValue() != null && Audits.ASSUMED.equals(days.getOrigin()))
          .isPresent()) {
        sheet.markAssumed(bursts, time, Assumption.BURST, time + " " + kind);
      }
    }
    Estimate times =
        Estimate.sumOfKnown(
            Components.BURST_TIMES,
            time -> sheet.get(bursts, time),
            new Need("figures.need.duration", Place.of(bursts, Field.BURST_DURATION)));
    if (times.isKnown() || reference.isEmpty()) {
      sheet.putOrDefault(bursts, Field.BURST_DURATION, times);
    } else {
      sheet.putOrAssumed(
          bursts,
          Field.BURST_DURATION,
          reference.get().duration(),
          Assumption.BURST,
          Reference.entry("duration", kind, bursts.getPart()));
    }
  }

  /** How much of the part there is: metres, connections, or lengths of 15 m. */
  Estimate size(NetworkPart part) {
    return switch (part) {
      case MAINS -> sheet.get(Figure.DISTRIBUTION_MAINS);
      case TRUNK_MAINS -> sheet.get(Figure.TRUNK_MAINS);
      case CONNECTIONS -> sheet.get(Figure.CONNECTIONS);
      case PRIVATE_PIPES -> sheet.get(Figure.PRIVATE_PIPE).over(Reference.PIPE_LENGTH);
      case FITTINGS -> new Missing(new Need("figures.need.fittings", Optional.empty()));
    };
  }

  /** The parts with background leakage. Trunk mains and private pipe count only where given. */
  List<NetworkPart> parts() {
    List<NetworkPart> parts = new ArrayList<>(NetworkPart.VALUES);
    parts.removeIf(
        part ->
            part != NetworkPart.MAINS
                && part != NetworkPart.CONNECTIONS
                && !size(part).is(size -> size > 0));
    return parts;
  }

  /** The background leakage of a network in good condition, which has an ICF of 1. */
  Estimate floor(NetworkPart part) {
    return seepage(part)
        .times(factor(part, Field.BACKGROUND_N1))
        .times(time(part))
        .times(sheet.get(Figure.DAYS))
        .named(
            () -> Labels.text("figures.step.floor-on", Texts.uncapitalise(Place.label(part))),
            Measure.VOLUME);
  }

  /** The background flow of the whole part, at an ICF of 1 and the reference pressure. */
  Estimate seepage(NetworkPart part) {
    Field rate =
        Reference.isMains(part)
            ? Field.MAINS_BACKGROUND
            : part == NetworkPart.CONNECTIONS
                ? Field.CONNECTION_BACKGROUND
                : Field.PRIVATE_PIPE_BACKGROUND;
    return sheet.get(audit, rate).times(size(part));
  }

  /**
   * What turns a flow at the reference pressure into the mean flow of this network: its pressure,
   * and the share of the time that it has any.
   */
  Estimate pressureFactor(Leakage kind, NetworkPart part) {
    return factor(part, kind == Leakage.BACKGROUND ? Field.BACKGROUND_N1 : Field.BURST_N1)
        .times(time(part));
  }

  Estimate floor() {
    return Estimate.sum(parts().stream().map(this::floor).toList())
        .named("figures.step.floor", Measure.VOLUME);
  }

  /** The classes that have a count, a flow and a duration. The others add nothing. */
  List<BurstClass> complete(Leakage kind) {
    List<BurstClass> complete = new ArrayList<>(kind.classes(audit));
    complete.removeIf(
        bursts ->
            !sheet.get(bursts, Field.BURST_COUNT).isKnown()
                || !sheet.get(bursts, Field.BURST_FLOW).isKnown()
                || !sheet.get(bursts, Field.BURST_DURATION).isKnown());
    return complete;
  }

  Estimate volume(Leakage kind, BurstClass bursts) {
    Estimate count = sheet.get(bursts, Field.BURST_COUNT);
    count = count.times(Constant.ONE.minus(change(Field.FEWER_BURSTS))).or(count);
    return leak(
        count, sheet.get(bursts, Field.BURST_FLOW), duration(kind, bursts), bursts.getPart());
  }

  /** The bursts of a network like this one in good condition, in the period. */
  Estimate referenceCount(Leakage kind, NetworkPart part) {
    return Reference.bursts(kind, part)
        .map(
            values ->
                values
                    .frequency(part)
                    .times(size(part))
                    .times(sheet.get(Figure.DAYS))
                    .over(Constant.YEAR))
        .orElse(size(part));
  }

  Estimate unavoidableBursts() {
    List<Estimate> volumes = new ArrayList<>();
    for (Leakage kind : Leakage.BURSTS) {
      for (NetworkPart part : parts()) {
        Reference.Bursts values = Reference.bursts(kind, part).orElseThrow();
        volumes.add(leak(referenceCount(kind, part), values.flowOfOne(), values.duration(), part));
      }
    }
    return Estimate.sum(volumes).named("figures.step.unavoidable-bursts", Measure.VOLUME);
  }

  /** Background and bursts together. No option changes storage losses. */
  public Estimate networkLosses(Estimate icf) {
    List<Estimate> terms = new ArrayList<>(List.of(icf.times(floor())));
    Leakage.BURSTS.forEach(
        kind -> complete(kind).forEach(bursts -> terms.add(volume(kind, bursts))));
    return Estimate.sum(terms);
  }

  public Estimate unreported() {
    return Estimate.sumOfKnown(
        complete(Leakage.UNREPORTED).stream()
            .map(bursts -> volume(Leakage.UNREPORTED, bursts))
            .toList(),
        sheet.need(Figure.UNREPORTED.labelKey(), Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS));
  }

  private Estimate leak(Estimate count, Estimate flow, Estimate days, NetworkPart part) {
    return count.times(flow).times(factor(part, Field.BURST_N1)).times(time(part)).times(days);
  }

  /**
   * How long a burst runs under the options. They cannot save more of a time than there is. Where
   * the duration is not split into its times, they can save at most the whole of it.
   */
  private Estimate duration(Leakage kind, BurstClass bursts) {
    Estimate days = sheet.get(bursts, Field.BURST_DURATION);
    if (kind == Leakage.UNREPORTED) {
      days =
          days.minusIfKnown(
              saved(
                  change(Field.INTERVAL_SAVED).over(Constant.TWO),
                  bursts,
                  Field.BURST_AWARENESS,
                  days));
    }
    return days.minusIfKnown(saved(change(Field.REPAIR_SAVED), bursts, Field.BURST_REPAIR, days));
  }

  private Estimate saved(Estimate wanted, BurstClass bursts, Field time, Estimate days) {
    if (!wanted.isKnown()) {
      return wanted;
    }
    boolean isSplit =
        !Field.BURST_DURATION.isGiven(bursts)
            && Components.BURST_TIMES.stream().anyMatch(each -> sheet.get(bursts, each).isKnown());
    Estimate most = isSplit ? sheet.get(bursts, time) : sheet.get(bursts, time).or(days);
    return Stream.of(wanted, most, days)
        .min(Comparator.comparingDouble(each -> each.value().orElse(Double.NEGATIVE_INFINITY)))
        .orElseThrow();
  }

  /** The largest change that any of the options makes to this setting. */
  public Estimate change(Field field) {
    int sign = field == Field.NEW_PRESSURE ? -1 : 1;
    Estimate furthest = NO_OPTION;
    for (Scenario option : levers.contains(field) ? options : List.<Scenario>of()) {
      Estimate moved = Variable.input(option, field);
      double before =
          furthest.isKnown() ? sign * furthest.value().orElseThrow() : Double.NEGATIVE_INFINITY;
      furthest = moved.is(value -> sign * value > before) ? moved : furthest;
    }
    return furthest;
  }

  private Estimate factor(NetworkPart part, Field n1) {
    boolean ownPressure = part == NetworkPart.TRUNK_MAINS && Field.TRUNK_PRESSURE.isGiven(audit);
    String key =
        n1 == Field.BURST_N1
            ? ownPressure ? "figures.step.trunk-burst-factor" : "figures.step.burst-factor"
            : ownPressure
                ? "figures.step.trunk-background-factor"
                : "figures.step.background-factor";
    return factors.computeIfAbsent(
        key,
        any -> {
          Estimate now = sheet.get(Figure.PRESSURE);
          Estimate wanted = change(Field.NEW_PRESSURE);
          // The gauge that may misread today's pressure would misread the new one alike.
          Estimate pressure =
              wanted.isKnown() && now.isKnown()
                  ? now.times(wanted)
                      .over(
                          new Constant(
                              now.value().orElseThrow(),
                              () -> Labels.text("figures.constant.pressure-today")))
                  : now;
          return (ownPressure ? sheet.input(Field.TRUNK_PRESSURE) : pressure)
              .over(Reference.PRESSURE)
              .toThe(sheet.get(audit, n1))
              .named(key, Measure.RATIO);
        });
  }

  private Estimate time(NetworkPart part) {
    return part == NetworkPart.TRUNK_MAINS
        ? sheet.get(audit, Field.TRUNK_TIME_PRESSURISED)
        : sheet.get(Figure.TIME_PRESSURISED);
  }
}
