package org.watertight.exchange;

import java.util.regex.Pattern;
import org.watertight.exchange.table.Line;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.text.UnitNames;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** A column as one table has it: its position, its meaning and its unit. */
record Slot(int index, String title, Heading heading, Unit unit) {
  private static final Pattern CURRENCY = Pattern.compile("^(\\p{Sc}|R(?= ?\\d)) ?| ?\\p{Sc}$");

  static String describe(int index, String title) {
    return "column " + Line.letters(index) + (title.isEmpty() ? "" : " (" + title + ")");
  }

  String where(Line line) {
    return "row " + line.number() + ", " + describe(index, title);
  }

  boolean holds(Measure measure) {
    return !heading.isLimit()
        && heading.column() instanceof Column.Numeric numeric
        && numeric.field().measure() == measure;
  }

  boolean holdsDates() {
    return heading.column() instanceof Column.Plain plain
        && plain.attribute().getEType() == Literals.DATE;
  }

  /** The cell without a currency sign, or without the column's own unit written out again. */
  String bareNumber(String text) {
    if (holds(Measure.PRICE) || holds(Measure.MONEY)) {
      return CURRENCY.matcher(text).replaceAll("");
    }
    return UnitNames.split(text, found -> found == unit)
        .map(UnitNames.Suffixed::number)
        .orElse(text);
  }
}
