package org.watertight.analysis.portfolio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EReference;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.estimate.ErrorSource;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.CondensedAudit;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/**
 * How a result moved from one audit to another, split among the inputs.
 *
 * @param limit the 95% limit of the movement
 * @param sharedErrors the meters and other error sources that serve both audits
 */
public record Change(
    Figure figure,
    double before,
    double after,
    double limit,
    List<Part> parts,
    List<String> sharedErrors,
    boolean hasLimits) {
  /**
   * One input's share of the movement. Its values are in base units, and empty where it is not
   * given.
   *
   * @param input the same for one input in every change between the same two audits
   */
  public record Part(
      int input,
      String label,
      Measure measure,
      OptionalDouble before,
      OptionalDouble after,
      double effect) {}

  /** Three-point Gauss–Legendre, on enough panels that nothing measurable remains. */
  private static final int PANELS = 24;

  private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
  private static final double[] WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};
  private static final Set<EReference> METERED =
      Set.of(
          Literals.VOLUMES__SYSTEM_INPUT,
          Literals.VOLUMES__OWN_SOURCES,
          Literals.VOLUMES__IMPORTED,
          Literals.VOLUMES__EXPORTED,
          Literals.VOLUMES__BILLED_METERED,
          Literals.VOLUMES__UNBILLED_METERED);

  /** For real losses or the ILI. Empty unless both audits have the figure. */
  public static Optional<Change> of(Figure figure, Sheet first, Sheet second) {
    Estimate before = first.get(figure);
    Estimate after = second.get(figure);
    if (!before.isKnown() || !after.isKnown()) {
      return Optional.empty();
    }
    double movement = after.value().orElseThrow() - before.value().orElseThrow();
    List<Part> parts = split(figure, first, second);
    double rest = movement - parts.stream().mapToDouble(Part::effect).sum();
    double trifle =
        1e-7
            * Math.max(
                Math.abs(before.value().orElseThrow()), Math.abs(after.value().orElseThrow()));
    parts.add(
        new Part(
            -1,
            first.audit().getConvention() != second.audit().getConvention()
                ? Labels.text("portfolio.change.convention")
                : Labels.text("portfolio.change.mix"),
            Measure.RATIO,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            rest));
    parts.removeIf(part -> Math.abs(part.effect) <= trifle);
    parts.sort(Comparator.comparingDouble(part -> -Math.abs(part.effect)));
    Map<Object, Double> errors = new HashMap<>();
    Map<ErrorSource, ErrorSource> twins = twins(before, after);
    before.errors().forEach((source, error) -> errors.merge(source, -error, Double::sum));
    after
        .errors()
        .forEach(
            (source, error) ->
                errors.merge(twins.getOrDefault(source, source), error, Double::sum));
    List<String> shared =
        after.errors().keySet().stream()
            .filter(source -> before.errors().containsKey(twins.getOrDefault(source, source)))
            .map(
                source ->
                    source instanceof ErrorSource.Own own
                        ? own.place().label()
                        : ((ErrorSource.Shared) source).name())
            .toList();
    return Optional.of(
        new Change(
            figure,
            before.value().orElseThrow(),
            after.value().orElseThrow(),
            Math.sqrt(errors.values().stream().mapToDouble(error -> error * error).sum()),
            List.copyOf(parts),
            shared,
            before.limit().orElse(0) > 0 && after.limit().orElse(0) > 0));
  }

  public double movement() {
    return after - before;
  }

  /** Whether the movement exceeds its limit; empty until both audits have limits. */
  public Optional<Boolean> isSignificant() {
    return hasLimits ? Optional.of(Math.abs(movement()) > limit) : Optional.empty();
  }

  /** Integrates each input's derivative along the straight line between the audits. */
  private static List<Part> split(Figure figure, Sheet first, Sheet second) {
    List<CondensedAudit.Item> items = CondensedAudit.items(List.of(first, second));
    double[] from =
        items.stream().mapToDouble(item -> item.in().apply(first).value().orElse(0)).toArray();
    double[] to =
        items.stream().mapToDouble(item -> item.in().apply(second).value().orElse(0)).toArray();
    double[] effects = new double[items.size()];
    for (int step = 0; step < PANELS * NODES.length; step++) {
      double along = (step / NODES.length + NODES[step % NODES.length]) / PANELS;
      Audit between = blank(first.audit(), second.audit());
      double[] values =
          IntStream.range(0, items.size())
              .mapToDouble(i -> from[i] + along * (to[i] - from[i]))
              .toArray();
      // With a limit of 100%, an input's error is its value times its derivative.
      List<Place> places =
          IntStream.range(0, items.size())
              .mapToObj(i -> items.get(i).set(between, values[i], 100))
              .toList();
      Map<ErrorSource, Double> errors = Calculation.sheet(between).get(figure).errors();
      for (int i = 0; i < effects.length; i++) {
        effects[i] +=
            values[i] == 0
                ? 0
                : WEIGHTS[step % NODES.length]
                    / PANELS
                    * (to[i] - from[i])
                    * errors.getOrDefault(new ErrorSource.Own(places.get(i)), 0.0)
                    / values[i];
      }
    }
    return new ArrayList<>(
        IntStream.range(0, items.size())
            .mapToObj(
                i ->
                    new Part(
                        i,
                        items.get(i).label(),
                        items.get(i).field().measure(),
                        items.get(i).in().apply(first).value(),
                        items.get(i).in().apply(second).value(),
                        effects[i]))
            .toList());
  }

  /**
   * An empty audit for the condensed figures. It needs no convention, since those figures already
   * include AWWA's defaults.
   */
  private static Audit blank(Audit first, Audit second) {
    Audit audit = Audits.blank();
    audit.setConvention(
        first.getConvention() == second.getConvention() ? first.getConvention() : Convention.IWA);
    audit.getAwwa().setUnbilledUnmeteredShare(Audits.quantity(BigDecimal.ZERO, Unit.PERCENT));
    audit.getAwwa().setUnauthorisedShare(Audits.quantity(BigDecimal.ZERO, Unit.PERCENT));
    return audit;
  }

  /**
   * A metered row that was rolled forward, or has the same name in the same system, is the same
   * meter.
   */
  private static Map<ErrorSource, ErrorSource> twins(Estimate before, Estimate after) {
    Map<List<Object>, ErrorSource> meters = new HashMap<>();
    before
        .errors()
        .keySet()
        .forEach(source -> marks(source).forEach(mark -> meters.putIfAbsent(mark, source)));
    Map<ErrorSource, ErrorSource> twins = new HashMap<>();
    after
        .errors()
        .keySet()
        .forEach(
            source ->
                marks(source).stream()
                    .filter(meters::containsKey)
                    .findFirst()
                    .ifPresent(mark -> twins.put(source, meters.get(mark))));
    return twins;
  }

  private static List<List<Object>> marks(ErrorSource source) {
    if (!(source instanceof ErrorSource.Own own
        && own.place().owner() instanceof VolumeRow row
        && METERED.contains(row.eContainmentFeature()))) {
      return List.of();
    }
    List<Object> byId = List.of(own.place().feature(), row.getId());
    String name = Texts.fold(row.getName());
    return name.isEmpty()
        ? List.of(byId)
        : List.of(
            byId,
            List.of(
                own.place().feature(),
                row.eContainmentFeature(),
                name,
                Audits.system(Chapters.auditOf(row))));
  }
}
