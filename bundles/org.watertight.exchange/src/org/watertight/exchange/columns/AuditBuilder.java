package org.watertight.exchange.columns;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.watertight.analysis.rules.Rules;
import org.watertight.exchange.table.CellReader;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Grades;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;

/** Puts the values of columns into a new audit, whichever layout they come from. */
public final class AuditBuilder {
  private final Audit audit;
  private boolean hasUnits;

  public AuditBuilder(String name) {
    audit = Audits.create(name);
  }

  public Audit audit() {
    return audit;
  }

  /** Enters the cell of any column that is not numeric. */
  public void text(Column column, String text, CellReader cells) throws UnreadableException {
    switch (column) {
      case Column.Plain plain ->
          Chapters.set(
              audit,
              plain.attribute(),
              plain.isText()
                  ? text
                  : plain.attribute().getEType() == Literals.DATE
                      ? date(plain, text, cells)
                      : cells.moment(text));
      case Column.Choice choice ->
          Chapters.set(audit, choice.attribute(), choice.values().get(choose(choice, text)));
      case Column.Graded graded -> Grades.read(audit, graded.input(), text).run();
      case Column.CalendarYear year -> year(text);
      case Column.Numeric numeric -> throw new IllegalArgumentException(numeric.name());
    }
  }

  /**
   * Enters a number. One that belongs to a list goes into the list's first row, since a table gives
   * each list only one.
   */
  public Quantity number(Column.Numeric column, BigDecimal value, Unit unit)
      throws UnreadableException {
    check(column, value);
    List<EObject> owners = column.owners(audit);
    return put(owners.isEmpty() ? addRow(column) : owners.getFirst(), column, value, unit);
  }

  public Quantity number(EObject owner, Column.Numeric column, BigDecimal value, Unit unit)
      throws UnreadableException {
    check(column, value);
    return put(owner, column, value, unit);
  }

  public Row addRow(Column.Numeric column) {
    Row row = Audits.addRow(audit, column.list().orElseThrow());
    column.part().ifPresent(part -> ((BurstClass) row).setPart(part));
    return row;
  }

  private void check(Column.Numeric column, BigDecimal value) throws UnreadableException {
    column
        .field()
        .check(
            column.list().orElse(null),
            column.field() == Field.ROW_CORRECTION ? value.abs() : value);
    if (column.field() == Field.APPARENT_SHARE) {
      chooseShareMethod();
    }
  }

  private Quantity put(EObject owner, Column.Numeric column, BigDecimal value, Unit unit) {
    if (column.field() == Field.ROW_CORRECTION) {
      Audits.adjust((VolumeRow) owner, value, unit);
    } else {
      Chapters.set(owner, column.field().feature(), Audits.quantity(value, unit));
    }
    if (!hasUnits && unit.dimension() == Dimension.VOLUME) {
      audit.setUnits(UnitSystem.showing(unit));
      hasUnits = true;
    }
    return column.field().in(owner).orElseThrow();
  }

  /**
   * A period that is given in months runs from the first day of one to the last day of the other.
   */
  private LocalDate date(Column.Plain column, String text, CellReader cells)
      throws UnreadableException {
    boolean isEnd = column.attribute() == Literals.AUDIT__PERIOD_END;
    Optional<YearMonth> month = DateReader.tryReadMonth(text);
    LocalDate date =
        month.isEmpty()
            ? cells.date(text)
            : isEnd ? month.get().atEndOfMonth() : month.get().atDay(1);
    LocalDate start = audit.getPeriodStart();
    // Where the results do not depend on the dates, a finding is enough.
    if (isEnd && start != null && date.isBefore(start) && !Rules.of(audit).assumesAYear()) {
      throw new UnreadableException(Labels.text("exchange.audits.period-backwards", date, start));
    }
    return date;
  }

  /** Sets the period from a calendar year. If the table has dates too, they come first. */
  private void year(String text) throws UnreadableException {
    if (audit.getPeriodStart() != null || audit.getPeriodEnd() != null) {
      return;
    }
    // A program that keeps years as decimals writes 2021.0.
    if (!text.matches("(19|20|21)\\d\\d([.,]0)?")) {
      throw new UnreadableException(Labels.text("exchange.audits.no-calendar-year", text));
    }
    Dates year = Dates.yearFrom(LocalDate.of(Integer.parseInt(text.substring(0, 4)), 1, 1));
    audit.setPeriodStart(year.start());
    audit.setPeriodEnd(year.end());
  }

  private static int choose(Column.Choice column, String text) throws UnreadableException {
    String typed = Heading.key(Texts.plain(text));
    for (int i = 0; i < column.words().size(); i++) {
      if (Arrays.stream(column.words().get(i).split("\\|"))
          .anyMatch(word -> !word.isEmpty() && Heading.key(Texts.plain(word)).equals(typed))) {
        return i;
      }
    }
    throw new UnreadableException(
        Labels.text(
            "exchange.cell.no-choice",
            text,
            column.spellings().stream()
                .filter(word -> !word.isEmpty())
                .reduce((first, next) -> Labels.text("exchange.cell.nor", first, next))
                .orElseThrow()));
  }

  private void chooseShareMethod() throws UnreadableException {
    if (Field.UNDER_REGISTRATION.isGiven(audit)
        || Stream.concat(
                Stream.of(BalanceItem.APPARENT_LOSSES),
                BalanceItem.APPARENT_LOSSES.parts().stream())
            .flatMap(item -> item.rows(audit).stream())
            .anyMatch(Field.ROW_VOLUME::isGiven)) {
      throw new UnreadableException(Labels.text("exchange.audits.apparent-twice"));
    }
    audit.getApparent().setApparentMethod(ApparentMethod.SHARE);
  }
}
