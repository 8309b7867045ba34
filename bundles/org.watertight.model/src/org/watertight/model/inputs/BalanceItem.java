package org.watertight.model.inputs;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.VolumeRow;

/** The items of the water balance that take rows. */
public enum BalanceItem {
  SYSTEM_INPUT(Literals.VOLUMES__SYSTEM_INPUT),
  OWN_SOURCES(Literals.VOLUMES__OWN_SOURCES),
  IMPORTED(Literals.VOLUMES__IMPORTED),
  EXPORTED(Literals.VOLUMES__EXPORTED),
  BILLED(Literals.VOLUMES__BILLED_AUTHORISED),
  BILLED_METERED(Literals.VOLUMES__BILLED_METERED),
  BILLED_UNMETERED(Literals.VOLUMES__BILLED_UNMETERED),
  UNBILLED(Literals.VOLUMES__UNBILLED_AUTHORISED),
  UNBILLED_METERED(Literals.VOLUMES__UNBILLED_METERED),
  UNBILLED_UNMETERED(Literals.VOLUMES__UNBILLED_UNMETERED),
  APPARENT_LOSSES(Literals.APPARENT_INPUTS__APPARENT_LOSSES),
  UNAUTHORISED(Literals.APPARENT_INPUTS__UNAUTHORISED),
  METER_INACCURACIES(Literals.APPARENT_INPUTS__METER_INACCURACIES),
  DATA_HANDLING(Literals.APPARENT_INPUTS__DATA_HANDLING);

  private static final BalanceItem[] ALL = values();

  private final EReference feature;
  private final String labelKey = Labels.key("model.item", this);

  BalanceItem(EReference feature) {
    this.feature = feature;
  }

  public static Optional<BalanceItem> of(@Nullable EStructuralFeature feature) {
    for (BalanceItem item : ALL) {
      if (item.feature == feature) {
        return Optional.of(item);
      }
    }
    return Optional.empty();
  }

  public EReference feature() {
    return feature;
  }

  public String label() {
    return Labels.text(labelKey);
  }

  public String labelKey() {
    return labelKey;
  }

  public List<VolumeRow> rows(Audit audit) {
    return Chapters.isSet(audit, feature)
        ? List.of(Audits.rows(audit, feature).toArray(new VolumeRow[0]))
        : List.of();
  }

  /** Credits make negative bills, and meters and billing systems can err either way. */
  public boolean mayBeNegative() {
    return switch (this) {
      case BILLED,
          BILLED_METERED,
          BILLED_UNMETERED,
          APPARENT_LOSSES,
          METER_INACCURACIES,
          DATA_HANDLING ->
          true;
      default -> false;
    };
  }

  /** The items that this total may stand in for. */
  public List<BalanceItem> parts() {
    return switch (this) {
      case SYSTEM_INPUT -> List.of(OWN_SOURCES, IMPORTED);
      case BILLED -> List.of(BILLED_METERED, BILLED_UNMETERED);
      case UNBILLED -> List.of(UNBILLED_METERED, UNBILLED_UNMETERED);
      case APPARENT_LOSSES -> List.of(UNAUTHORISED, METER_INACCURACIES, DATA_HANDLING);
      default -> List.of();
    };
  }

  /**
   * Where the audit has this item: its own rows, else its first part with rows, else its first
   * part.
   */
  public Place placeIn(Audit audit) {
    if (audit.getApparent().getApparentMethod() != ApparentMethod.ITEMISED
        && (this == APPARENT_LOSSES || APPARENT_LOSSES.parts().contains(this))) {
      return new Place(audit, Literals.APPARENT_INPUTS__APPARENT_METHOD);
    }
    if (Chapters.isSet(audit, feature) || parts().isEmpty()) {
      return new Place(audit, feature);
    }
    for (BalanceItem part : parts()) {
      if (Chapters.isSet(audit, part.feature)) {
        return new Place(audit, part.feature);
      }
    }
    return new Place(audit, parts().getFirst().feature);
  }

  /** Says what belongs in this item. */
  public String hint() {
    return Labels.text(labelKey() + ".hint");
  }
}
