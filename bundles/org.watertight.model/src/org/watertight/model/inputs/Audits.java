package org.watertight.model.inputs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AcceptedFinding;
import org.watertight.model.audit.Amount;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.Status;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;

/** Makes and reads the parts of an audit. */
public final class Audits {
  /**
   * The origin of a value that a user has assumed in a wizard. It is stored, so it is the same in
   * every language.
   */
  public static final String ASSUMED = "Assumed";

  private Audits() {}

  /** An audit with its chapters and nothing else, not even an id. */
  public static Audit blank() {
    Audit audit = AuditFactory.eINSTANCE.createAudit();
    Chapters.complete(audit);
    return audit;
  }

  public static Audit create(String name) {
    Audit audit = Audits.blank();
    audit.setId(UUID.randomUUID().toString());
    audit.setName(name);
    audit.setUnits(UnitSystem.CUBIC_METRES);
    return audit;
  }

  /** A row of the kind that the list takes, with a fresh id. It is not added to the list. */
  public static Row newRow(EReference list) {
    Row row = (Row) EcoreUtil.create(list.getEReferenceType());
    row.setId(
        Long.toString(ThreadLocalRandom.current().nextLong(Long.MAX_VALUE), Character.MAX_RADIX));
    return row;
  }

  public static Row addRow(EObject owner, EReference list) {
    Row row = newRow(list);
    rows(owner, list).add(row);
    return row;
  }

  /** The live list. */
  @SuppressWarnings("unchecked") // EMF's reflective access is untyped.
  public static List<Row> rows(EObject owner, EReference list) {
    return (List<Row>) Objects.requireNonNull(Chapters.get(owner, list));
  }

  public static Quantity quantity(BigDecimal value, Unit unit) {
    Quantity quantity = AuditFactory.eINSTANCE.createQuantity();
    quantity.setValue(value);
    quantity.setUnit(unit == Unit.NONE ? null : unit);
    return quantity;
  }

  /** Changes the owner's quantity, making it if need be and dropping it once it says nothing. */
  public static void update(EObject owner, Field field, Consumer<Quantity> change) {
    Quantity quantity = field.in(owner).orElseGet(AuditFactory.eINSTANCE::createQuantity);
    change.accept(quantity);
    boolean blank = quantity.eClass().getEAllAttributes().stream().noneMatch(quantity::eIsSet);
    Chapters.set(owner, field.feature(), blank ? null : quantity);
  }

  /**
   * Gives a quantity another value, or none, and drops what it said of how the old value came
   * about.
   */
  public static void setValue(Quantity quantity, @Nullable BigDecimal value, Unit unit) {
    quantity.setValue(value);
    quantity.setUnit(unit == Unit.NONE ? null : unit);
    quantity.setCarried(false);
    quantity.setTypedAs(null);
    quantity.setRecordedFrom(null);
    quantity.setRecordedTo(null);
    quantity.setSource(null);
  }

  public static Unit unit(Amount amount) {
    return Objects.requireNonNullElse(amount.getUnit(), Unit.NONE);
  }

  /** The value in the base unit of its dimension. */
  public static OptionalDouble baseValue(Amount amount) {
    BigDecimal value = amount.getValue();
    return value == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(unit(amount).toBase(value.doubleValue()));
  }

  public static UnitSystem units(Audit audit) {
    return Objects.requireNonNullElse(audit.getUnits(), UnitSystem.CUBIC_METRES);
  }

  /** In the reader's language where it has no name, so name a file by it only in English. */
  public static String title(Audit audit) {
    String name = Texts.tidy(audit.getName());
    return name.isEmpty() ? Labels.text("model.untitled") : name;
  }

  /** The title for files and their names, which is the same in every language. */
  public static String storedTitle(Audit audit) {
    return Labels.inEnglish(() -> title(audit));
  }

  /** Keeps the reason for accepting a warning. A blank reason reopens it. */
  public static void accept(Audit audit, String code, String reason) {
    audit.getReview().getAcceptedFindings().removeIf(accepted -> code.equals(accepted.getCode()));
    if (!reason.isBlank()) {
      AcceptedFinding accepted = AuditFactory.eINSTANCE.createAcceptedFinding();
      accepted.setCode(code);
      accepted.setReason(reason.strip());
      audit.getReview().getAcceptedFindings().add(accepted);
    }
  }

  /** The list's first row, which is added if there is none. */
  public static Row firstRow(EObject owner, EReference list) {
    List<Row> rows = rows(owner, list);
    return rows.isEmpty() ? addRow(owner, list) : rows.getFirst();
  }

  /** A meter's known error with AWWA's sign: negative where it reads low. */
  public static Optional<BigDecimal> adjustment(VolumeRow row) {
    return Field.ROW_CORRECTION
        .in(row)
        .map(Quantity::getValue)
        .map(size -> row.getMeterReads() == MeterReads.LOW ? size.negate() : size);
  }

  public static void adjust(VolumeRow row, BigDecimal signed, Unit unit) {
    row.setMeterReads(signed.signum() > 0 ? MeterReads.HIGH : MeterReads.LOW);
    update(
        row,
        Field.ROW_CORRECTION,
        quantity -> {
          quantity.setValue(signed.abs());
          quantity.setUnit(unit);
        });
  }

  /** The client and the system, in a form for comparing. */
  public static List<String> system(Audit audit) {
    return List.of(Texts.fold(audit.getClient()), Texts.fold(audit.getSystem()));
  }

  public static boolean isFinal(Audit audit) {
    return audit.getReview().getStatus() == Status.FINAL;
  }

  /** Whether it adds up other audits. */
  public static boolean isSum(Audit audit) {
    return !audit.getParts().isEmpty();
  }

  /**
   * The rows, figures and other entries in the audit's chapters. The parts of a sum are left out,
   * and so is what a signature has kept of other audits.
   */
  public static List<EObject> contents(Audit audit) {
    return Contents.of(audit);
  }

  public static String label(Status status) {
    return Place.label(status);
  }

  /** Whether it is in the reference library, and so no part of the firm's own work. */
  public static boolean isReference(Audit audit) {
    return !Texts.tidy(audit.getBenchmarking().getCollection()).isEmpty();
  }
}
