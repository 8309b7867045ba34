package org.watertight.model.inputs;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.Chapter;
import org.watertight.model.audit.ConnectionRow;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.text.StoredText;
import org.watertight.model.text.Texts;

/** Where an input is, or would be, entered: a field or a list of rows of one object. */
public record Place(EObject owner, EStructuralFeature feature) {

  private static final Set<Field> NAMED_BY_THEIR_LIST =
      EnumSet.of(Field.ROW_VOLUME, Field.READING_VOLUME, Field.LENGTH, Field.STORAGE_VOLUME);

  /** A feature of a chapter counts as the audit's, so that one input has one place. */
  public Place {
    if (owner instanceof Chapter) {
      owner = owner.eContainer();
    }
  }

  public static Place of(EObject owner, Field field) {
    return new Place(owner, field.feature());
  }

  /** Written by hand, since a record's generated equals was the calculation's largest cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place && owner == place.owner && feature == place.feature;
  }

  @Override
  public int hashCode() {
    return 31 * owner.hashCode() + feature.getFeatureID();
  }

  /** The figure that is entered here, if this is a numeric field that has one. */
  public Optional<Quantity> quantity() {
    return Field.of(feature).flatMap(field -> field.in(owner));
  }

  /** Names the place within its audit, such as "Own sources: North well". */
  public String label() {
    return part().map(part -> within(Audits.title(part), ownLabel())).orElseGet(this::ownLabel);
  }

  private String ownLabel() {
    if (!(owner instanceof Row row) || row.eContainer() == null) {
      return label(feature);
    }
    if (row instanceof ConnectionRow) {
      return withName(label(feature), row);
    }

    return label(row) + (isNamedByItsList() ? "" : ", " + Texts.uncapitalise(label(feature)));
  }

  public static String label(EStructuralFeature feature) {
    return Field.of(feature)
        .map(Field::label)
        .or(() -> BalanceItem.of(feature).map(BalanceItem::label))
        .orElseGet(() -> Labels.text(ModelKeys.of(feature)));
  }

  /** For a literal of any enum of the model. */
  public static String label(Enumerator choice) {
    return Labels.text(ModelKeys.of(choice));
  }

  public static String label(Row row) {
    return withName(
        row.eContainer() instanceof Row parent ? label(parent) : label(row.eContainmentFeature()),
        row);
  }

  /** Such as "Own sources: North well". */
  public static String within(String whole, String part) {
    return Labels.text("model.place.within", whole, part);
  }

  /** Whether its label is just that of this field or list, with no row or part to tell apart. */
  public boolean isAllOf(EStructuralFeature whole) {
    if (owner instanceof Row row) {
      return (row instanceof ConnectionRow
              ? feature == whole
              : row.eContainmentFeature() == whole && isNamedByItsList())
          && Texts.tidy(row.getName()).isEmpty()
          && isAlone(row)
          && part().isEmpty();
    }
    return feature == whole && part().isEmpty();
  }

  private boolean isNamedByItsList() {
    return Field.of(feature).filter(NAMED_BY_THEIR_LIST::contains).isPresent();
  }

  /**
   * The feature of the audit, or of one of its chapters, that holds this place, however deep it
   * lies.
   */
  public EStructuralFeature featureOfAudit() {
    return owner.eContainer() == null
        ? feature
        : new Place(owner.eContainer(), owner.eContainmentFeature()).featureOfAudit();
  }

  /** Survives renaming and reordering, so it can be stored. */
  public String id() {
    return part().map(part -> part.getId() + "/").orElse("")
        + (owner instanceof Row row ? row.getId() + "." : "")
        + feature.getName();
  }

  /** The audit that it lies in, if that is a part of a sum. */
  private Optional<Audit> part() {
    EObject above = owner;
    while (above != null && !(above instanceof Audit)) {
      above = above.eContainer();
    }
    return above instanceof Audit audit && audit.eContainer() != null
        ? Optional.of(audit)
        : Optional.empty();
  }

  private static String withName(String list, Row row) {
    String name = StoredText.shown(row.getName());
    if (!name.isEmpty()) {
      return within(list, name);
    }
    if (row instanceof BurstClass bursts) {
      return within(list, Texts.uncapitalise(label(bursts.getPart())));
    }
    return isAlone(row)
        ? list
        : within(list, Labels.text("model.place.row", siblings(row).indexOf(row) + 1));
  }

  private static boolean isAlone(Row row) {
    return row.eContainer() instanceof Chapter && siblings(row).size() == 1;
  }

  private static List<Row> siblings(Row row) {
    return Audits.rows(row.eContainer(), row.eContainmentFeature());
  }

  /** The audit's own place with this {@link #id}, unless its row has gone. */
  public static Optional<Place> withId(Audit audit, String id) {
    return Stream.concat(
            Chapters.FEATURES.stream().map(feature -> new Place(audit, feature)),
            Audits.contents(audit).stream()
                .filter(Row.class::isInstance)
                .flatMap(
                    row ->
                        row.eClass().getEAllStructuralFeatures().stream()
                            .map(feature -> new Place(row, feature))))
        .filter(place -> place.id().equals(id))
        .findFirst();
  }
}
