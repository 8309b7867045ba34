package org.watertight.analysis.sources;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Hour;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.units.Unit;

/** Tells typed figures from those that a file gave, and takes the latter back. */
final class Marks {
  private Marks() {}

  /** A value that is carried from last year and not confirmed is nobody's work yet. */
  static boolean isTyped(Quantity quantity) {
    return quantity.getValue() != null
        && !quantity.isCarried()
        && SourceFiles.of(quantity).isEmpty();
  }

  static Stream<Quantity> within(EObject owner) {
    return owner.eContents().stream()
        .flatMap(each -> each instanceof Quantity quantity ? Stream.of(quantity) : within(each));
  }

  /** Blanks the value. A limit and a note are the user's, and stay. */
  static void clear(Quantity quantity) {
    Field field = Field.of(quantity.eContainmentFeature()).orElseThrow();
    Audits.update(
        quantity.eContainer(),
        field,
        same -> {
          Audits.setValue(same, null, Unit.NONE);
          same.setOrigin(null);
          // Here the limit came from the meter tests too.
          if (field == Field.UNDER_REGISTRATION || field == Field.ROW_UNDER_REGISTRATION) {
            same.setLimit(null);
          }
        });
  }

  /** Blanks these figures, and removes the rows that they leave empty. */
  static void withdraw(Audit audit, Predicate<Quantity> isWithdrawn) {
    Set<Row> touched = new LinkedHashSet<>();
    for (EObject object : Audits.contents(audit)) {
      if (object instanceof Quantity quantity
          && quantity.getSource() != null
          && isWithdrawn.test(quantity)) {
        if (quantity.eContainmentFeature() == Literals.DISTRICT__NIGHT_FLOW) {
          ((District) quantity.eContainer()).setSeries(null);
        }
        for (EObject above = quantity.eContainer();
            above instanceof Row row;
            above = above.eContainer()) {
          touched.add(row);
        }
        clear(quantity);
      }
    }
    touched.forEach(Marks::prune);
  }

  private static void prune(Row row) {
    if (row instanceof District zone && zone.getHours().stream().allMatch(Marks::isEmpty)) {
      zone.getHours().clear();
    }
    // A day keeps all its hours, and a year its months: a blank one says that it is missing.
    if (isEmpty(row) && !(row instanceof Hour) && !isMonthOfPeriod(row)) {
      EcoreUtil.remove(row);
    }
  }

  private static boolean isMonthOfPeriod(Row row) {
    return row instanceof Reading reading
        && EcoreUtil.getRootContainer(row) instanceof Audit audit
        && Dates.of(audit).stream()
            .anyMatch(
                period ->
                    Dates.of(reading.getStart(), reading.getEnd())
                        .filter(
                            days ->
                                period.daysShared(days) == days.days()
                                    && row.eContainer().eContents().stream()
                                        .noneMatch(other -> other != row && overlaps(other, days)))
                        .isPresent());
  }

  private static boolean overlaps(EObject other, Dates days) {
    return other instanceof Reading reading
        && Dates.of(reading.getStart(), reading.getEnd())
            .filter(own -> own.daysShared(days) > 0)
            .isPresent();
  }

  private static boolean isEmpty(Row row) {
    return within(row).allMatch(quantity -> quantity.getValue() == null || Links.isLink(quantity));
  }
}
