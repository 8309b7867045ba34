package org.watertight.analysis.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;

/** The figures of one audit, as the formulas have left them. They write to an {@link OpenSheet}. */
public sealed class Sheet permits OpenSheet {
  /**
   * Names what a topic has found beyond its figures, such as its zones. Keep each in a constant.
   */
  public static final class Detail<T> {
    private final T whenAbsent;

    public Detail(T whenAbsent) {
      this.whenAbsent = whenAbsent;
    }
  }

  private static final int FIGURES = Figure.values().length;

  final Audit audit;
  final Map<Figure, String> ownLabelKeys;
  final @Nullable Estimate[] figures = new Estimate[FIGURES];
  final Map<Place, Estimate> fields = HashMap.newHashMap(48);
  final Map<Place, Estimate> references = new HashMap<>();
  final Map<Row, Estimate> rowVolumes = new HashMap<>();
  final Map<Detail<?>, Object> details = new HashMap<>();
  final List<Mismatch> mismatches = new ArrayList<>();

  Sheet(Audit audit, Map<Figure, String> ownLabelKeys) {
    this.audit = audit;
    this.ownLabelKeys = ownLabelKeys;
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

  @SuppressWarnings("unchecked") // OpenSheet stores each detail under a key of its own type.
  public <T extends @NonNull Object> T get(Detail<T> detail) {
    return (T) details.getOrDefault(detail, detail.whenAbsent);
  }

  /** A field of the audit as it was entered. */
  public Estimate input(Field field) {
    return Variable.input(audit, field);
  }

  /** The figure's name under the audit's convention. */
  public String label(Figure figure) {
    return Labels.text(ownLabelKeys.getOrDefault(figure, figure.labelKey()));
  }

  /** What a row adds to its item: after its meter correction, or for a bill after prorating. */
  public Optional<Estimate> counted(Row row) {
    return Optional.ofNullable(rowVolumes.get(row));
  }

  /** A volume of the period, as that of a year. */
  public Estimate yearly(Estimate volume) {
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

  /**
   * Says that a figure lacks this feature of the audit, in the words of the label with this key.
   */
  public Need need(String key, EStructuralFeature feature) {
    return new Need(key, new Place(audit, feature));
  }
}
