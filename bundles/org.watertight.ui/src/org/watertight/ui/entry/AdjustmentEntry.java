package org.watertight.ui.entry;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;

/** A source meter's error with AWWA's sign, as a percentage or as a volume. */
public record AdjustmentEntry(BalanceItem item, Measure measure) implements Entry {
  /** It only names the widget; the worksheet has a label for the whole line. */
  @Override
  public String label() {
    return Labels.inEnglish(item::label)
        + " error"
        + (measure == Measure.PERCENT ? " in per cent" : "");
  }

  @Override
  public String hint() {
    return Labels.text("forms.entry.meter-error.hint");
  }

  @Override
  public Place place(EObject owner) {
    return Audits.rows(owner, item.feature()).stream()
        .findFirst()
        .map(row -> Place.of(row, Field.ROW_CORRECTION))
        .orElse(new Place(owner, Literals.AUDIT__CONVENTION));
  }

  @Override
  public String unit(WorkingCopy workingCopy) {
    return workingCopy.formats().unit(measure);
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public boolean isEditable(WorkingCopy workingCopy, EObject owner) {
    return item.rows((Audit) owner).size() <= 1;
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return item.rows((Audit) owner).stream()
        .filter(row -> isEditable(workingCopy, owner))
        .findFirst()
        .map(
            row -> {
              String size = number().text(workingCopy, row);
              return !size.isEmpty() && Audits.adjustment(row).orElseThrow().signum() < 0
                  ? "-" + size
                  : size;
            })
        .orElse("");
  }

  @Override
  public Runnable read(WorkingCopy workingCopy, EObject owner, String text)
      throws UnreadableException {
    String size = Texts.tidy(text).replaceFirst("^[-−+] ?", "");
    boolean low = size.isEmpty() || Texts.tidy(text).matches("[-−].*");
    Runnable change = ListEntry.readInto(number(), workingCopy, owner, item.feature(), size);
    return () -> {
      change.run();
      item.rows((Audit) owner)
          .forEach(row -> row.setMeterReads(low ? MeterReads.LOW : MeterReads.HIGH));
    };
  }

  private NumberEntry number() {
    return new NumberEntry(Field.ROW_CORRECTION, Optional.empty(), measure);
  }
}
