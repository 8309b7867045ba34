package org.watertight.model.inputs;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.ConnectionRow;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Row;
import org.watertight.model.text.Texts;

/** Where an input is, or would be, entered: a field or a list of rows of one object. */
public record Place(EObject owner, EStructuralFeature feature) {
  private static final Map<EStructuralFeature, String> LABELS =
      Map.of(
          Literals.AUDIT__ZONES,
          "Pressure zones",
          Literals.AUDIT__TRUNK_MAINS,
          "Trunk mains",
          Literals.AUDIT__DISTRIBUTION_MAINS,
          "Distribution mains",
          Literals.AUDIT__CONNECTIONS,
          "Connections",
          Literals.AUDIT__DISTRICTS,
          "Zone",
          Literals.DISTRICT__HOURS,
          "24-hour profile",
          Literals.AUDIT__SCENARIOS,
          "Option",
          Literals.AUDIT__ICF_METHOD,
          "Way of setting the ICF",
          Literals.VOLUME_ROW__READINGS,
          "Months and bills",
          Literals.ZONE__CONTOURS,
          "Contour bands");
  private static final Set<Field> NAMED_BY_THEIR_LIST =
      EnumSet.of(Field.ROW_VOLUME, Field.READING_VOLUME, Field.LENGTH, Field.STORAGE_VOLUME);

  public static Place of(EObject owner, Field field) {
    return new Place(owner, field.feature());
  }

  /** Names the place within its audit, such as "Own sources: North well". */
  public String label() {
    return part().map(part -> Audits.title(part) + ": ").orElse("") + ownLabel();
  }

  private String ownLabel() {
    if (!(owner instanceof Row row) || row.eContainer() == null) {
      return label(feature);
    }
    if (row instanceof ConnectionRow) {
      return label(feature) + rowName(row);
    }
    boolean implied = Field.of(feature).filter(NAMED_BY_THEIR_LIST::contains).isPresent();
    return label(row) + (implied ? "" : ", " + Texts.uncapitalise(label(feature)));
  }

  public static String label(EStructuralFeature feature) {
    return Field.of(feature)
        .map(Field::label)
        .or(() -> BalanceItem.of(feature).map(BalanceItem::label))
        .or(() -> Optional.ofNullable(LABELS.get(feature)))
        .orElseGet(() -> words(feature.getName()));
  }

  public static String label(NetworkPart part) {
    return words(part.getName());
  }

  public static String label(Row row) {
    return (row.eContainer() instanceof Row parent
            ? label(parent)
            : label(row.eContainmentFeature()))
        + rowName(row);
  }

  /** The feature of the audit itself that holds this place, however deep it lies. */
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

  private static String rowName(Row row) {
    String name = Texts.tidy(row.getName());
    if (!name.isEmpty()) {
      return ": " + name;
    }
    if (row instanceof BurstClass bursts) {
      return ": " + Texts.uncapitalise(label(bursts.getPart()));
    }
    List<Row> rows = Audits.rows(row.eContainer(), row.eContainmentFeature());
    return rows.size() == 1 && row.eContainer() instanceof Audit
        ? ""
        : ": row " + (rows.indexOf(row) + 1);
  }

  /** Such as "Own sources" for ownSources. */
  public static String words(String camelCase) {
    String words = camelCase.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return Texts.capitalise(words);
  }
}
