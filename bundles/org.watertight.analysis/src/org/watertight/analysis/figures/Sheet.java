package org.watertight.analysis.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;

/** The figures of one audit. The formulas fill it in, in order; after that it does not change. */
public final class Sheet {
  private static final int FIGURES = Figure.values().length;

  private final Audit audit;
  private final @Nullable Estimate[] figures = new Estimate[FIGURES];
  private final Map<Place, Estimate> fields = HashMap.newHashMap(48);
  private final Map<Place, Estimate> references = new HashMap<>();
  private final Map<Row, Estimate> rowVolumes = new HashMap<>();
  private final List<Mismatch> mismatches = new ArrayList<>();

  private final List<Place> zeros = new ArrayList<>();
  private Optional<Estimate> withheldUarl = Optional.empty();
  private Optional<Sum> sum = Optional.empty();
  private Optional<Components> components = Optional.empty();

  private List<ZoneLeakage> zones = List.of();
  private List<Scheme> schemes = List.of();
  private List<Action> plan = List.of();

  private Sheet(Audit audit) {
    this.audit = audit;
  }

  public static Sheet of(Audit audit) {
    Sheet sheet = new Sheet(audit);
    if (Audits.isSum(audit)) {
      sheet.sum = Optional.of(new Sum(sheet));
      sheet.components = sheet.sum.get().calculate();
      var missing = new Missing(new Need("figures.need.single-network", Optional.empty()));
      EnumSet.range(Figure.ZONE_LEAKAGE, Figure.PLAN_SAVING)
          .forEach(figure -> sheet.put(figure, missing));
      return sheet;
    }
    sheet.put(Figure.DAYS, sheet.days());
    new Network(sheet).calculate();
    new WaterBalance(sheet).calculate();
    sheet.put(Figure.UARL, new Indicators(sheet).uarl());
    new Indicators(sheet).calculate();
    new NonRevenueWater(sheet).calculate();
    LeakageModel.fillIn(sheet);
    sheet.zones = new NightFlow(sheet).calculate();
    sheet.components = new Reconciliation(sheet).calculate();
    sheet.schemes =
        sheet.zones.isEmpty()
            ? List.of()
            : sheet.zones.stream()
                .map(zone -> new PressureManagement(sheet, zone).calculate())
                .flatMap(Optional::stream)
                .toList();
    new Economics(sheet).calculate();
    sheet.plan = new ActionPlan(sheet).calculate();
    return sheet;
  }

  public Audit audit() {
    return audit;
  }

  public Estimate get(Figure figure) {
    return Objects.requireNonNull(figures[figure.ordinal()], figure.name());
  }

  /** What the calculation took for a field: the entry, or what other inputs give for it. */
  public Estimate get(EObject owner, Field field) {
    Estimate derived = fields.get(Place.of(owner, field));
    return derived != null ? derived : Variable.input(owner, field);
  }

  /** What a row adds to its item: after its meter correction, or for a bill after prorating. */
  public Optional<Estimate> counted(Row row) {
    return Optional.ofNullable(rowVolumes.get(row));
  }

  /** Empty for an audit without any component input. */
  public Optional<Components> components() {
    return components;
  }

  /** The zone to search first comes first. */
  public List<ZoneLeakage> zones() {
    return zones;
  }

  /** One for each zone that has any input for pressure management. */
  public List<Scheme> schemes() {
    return schemes;
  }

  /** The cheapest water first, and measures without a cost last. */
  public List<Action> plan() {
    return plan;
  }

  /** A volume of the period, as that of a year. */
  Estimate yearly(Estimate volume) {
    return volume.times(Constant.YEAR).over(get(Figure.DAYS));
  }

  /** What a volume of real losses costs. */
  public Estimate atProductionCost(Figure volume) {
    return get(volume).times(input(Field.REAL_LOSS_COST));
  }

  /** The value that the method would take for this field, if it were blank. */
  public Optional<Estimate> reference(Place place) {
    return Optional.ofNullable(references.get(place));
  }

  public List<Mismatch> mismatches() {
    return Collections.unmodifiableList(mismatches);
  }

  /** Empty unless the audit adds up others. */
  public Optional<Sum> sum() {
    return sum;
  }

  /** The blank inputs that the AWWA convention has counted as 0. */
  public List<Place> zeros() {
    return Collections.unmodifiableList(zeros);
  }

  /** Whether the system is too small for the AWWA convention to give a UARL. */
  public boolean isUarlWithheld() {
    return withheldUarl.isPresent();
  }

  Estimate orZero(Estimate given, Place place) {
    if (given.isKnown()) {
      return given;
    }
    zeros.add(place);
    return Awwa.ZERO;
  }

  Estimate put(Figure figure, Estimate formula) {
    boolean needsNoName =
        !formula.isKnown()
            || formula == figures[figure.ordinal()]
            || (formula instanceof Variable input
                && input.place().isPresent()
                && figure.isEnteredAt(input.place().get()));
    return putNamed(
        figure, needsNoName ? formula : formula.named(figure.labelIn(audit), figure.measure()));
  }

  /** For an estimate that bears the figure's name already. */
  Estimate putNamed(Figure figure, Estimate named) {
    figures[figure.ordinal()] = named;
    return named;
  }

  /** The field as entered, or else from the formula. Where both exist they should agree. */
  Estimate put(EObject owner, Field field, Estimate formula) {
    Estimate taken = putOrDefault(owner, field, formula);
    agree(Place.of(owner, field), field.measure(), taken, formula);
    return taken;
  }

  /** The field as entered, or else a default that it may well differ from. */
  Estimate putOrDefault(EObject owner, Field field, Estimate fallback) {
    Estimate taken = Variable.inputOr(owner, field, fallback);
    if (fallback instanceof Constant) {
      references.put(Place.of(owner, field), fallback);
    }
    fields.put(Place.of(owner, field), taken);
    return taken;
  }

  /** A field of the audit whose entry, if any, is set aside. */
  Estimate put(Field field, Estimate instead) {
    fields.put(Place.of(audit, field), instead);
    return instead;
  }

  Estimate count(Row row, Estimate volume) {
    rowVolumes.put(row, volume);
    return volume;
  }

  Estimate input(Field field) {
    return Variable.input(audit, field);
  }

  /** Records a mismatch unless a stated figure equals what its parts give, rounding apart. */
  boolean agree(Place place, Measure measure, Estimate stated, Estimate parts) {
    if (!stated.isKnown() || !parts.isKnown()) {
      return true;
    }
    var mismatch =
        new Mismatch(place, measure, stated.value().orElseThrow(), parts.value().orElseThrow());
    if (mismatch.isRounding()) {
      return true;
    }
    mismatches.add(mismatch);
    return false;
  }

  Need need(String key, EStructuralFeature feature) {
    return new Need(key, new Place(audit, feature));
  }

  private Estimate days() {
    if (Audits.isAwwa(audit)) {
      fields.put(Place.of(audit, Field.PERIOD_DAYS), Constant.YEAR);
      return Constant.YEAR;
    }
    Optional<Dates> dates = Dates.of(audit);
    if (dates.isEmpty()) {
      return input(Field.PERIOD_DAYS)
          .or(new Missing(need("figures.need.period", Literals.AUDIT__DAYS)));
    }
    Estimate counted =
        Variable.implied(
            () -> Labels.text("figures.step.days-between"),
            Measure.DAYS,
            dates.get().days(),
            new Place(audit, Literals.AUDIT__PERIOD_START));
    return put(audit, Field.PERIOD_DAYS, counted);
  }

  void withhold(Estimate uarl) {
    withheldUarl = Optional.of(uarl);
  }

  /** A system too small for a UARL of its own still adds to that of a sum. */
  Estimate uarlEvenIfWithheld() {
    return withheldUarl.orElse(get(Figure.UARL));
  }
}
