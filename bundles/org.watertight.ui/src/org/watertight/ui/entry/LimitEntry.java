package org.watertight.ui.entry;

import java.math.BigDecimal;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.Range;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** The 95% limit of a numeric field. */
public record LimitEntry(Field field) implements Entry {
  @Override
  public String label() {
    return "±";
  }

  @Override
  public String hint() {
    return Labels.text("forms.entry.limit.hint");
  }

  @Override
  public Place place(EObject owner) {
    return Place.of(owner, field);
  }

  @Override
  public String unit(WorkingCopy workingCopy) {
    return "%";
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public String text(WorkingCopy workingCopy, EObject owner) {
    return field.in(owner).map(Quantity::getLimit).map(workingCopy.formats()::exact).orElse("");
  }

  @Override
  public Runnable read(WorkingCopy workingCopy, EObject owner, String text)
      throws UnreadableException {
    if (Texts.tidy(text).isEmpty()) {
      return () -> Audits.update(owner, field, quantity -> quantity.setLimit(null));
    }
    Optional<TypicalLimit> typical = TypicalLimit.named(text);
    BigDecimal limit =
        typical.isPresent()
            ? BigDecimal.valueOf(typical.get().percent())
            : NumberReader.of(workingCopy.locale())
                .read(Texts.tidy(text).replaceAll("^(±|\\+/-)|%$", ""));
    Range.NOT_NEGATIVE.check("forms.entry.the-limit", limit);
    return () -> Audits.update(owner, field, quantity -> quantity.setLimit(limit));
  }
}
