package org.watertight.exchange.columns;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** A column as one table has it: its position, its meaning and its unit. */
public record Slot(int index, Heading heading, Unit unit) {
  private static final Pattern CURRENCY = Pattern.compile("^(\\p{Sc}|R(?= ?\\d)) ?| ?\\p{Sc}$");

  private static final Set<Field> ADDING_UP =
      EnumSet.of(
          Field.ROW_VOLUME,
          Field.LENGTH,
          Field.CONNECTIONS,
          Field.ACCOUNTS,
          Field.POPULATION,
          Field.BURST_COUNT,
          Field.STORAGE_VOLUME,
          Field.RUNNING_COST);

  /**
   * Whether two systems together have the sum of their figures, as of a volume but not of a
   * pressure.
   */
  public boolean addsUp() {
    return !heading.isLimit()
        && heading.column() instanceof Column.Numeric numeric
        && ADDING_UP.contains(numeric.field());
  }

  /** Takes the cell as evidence of how the table writes numbers and dates. */
  public void note(Line line, CellReader cells) {
    if (heading.column() instanceof Column.Plain plain && !plain.isText()) {
      line.given(index).ifPresent(cells::noteDate);
    } else if (heading.column() instanceof Column.Numeric
        && !line.isNumber(index)
        && !line.isDigits(index)) {
      // A text that says "not given" is no number, and so no evidence.
      cells.noteNumber(bareNumber(line.text(index)), holds(Measure.COUNT));
    }
  }

  /**
   * The cell's text, unless it says that nothing is given. "NA" can be a name, and n/a is a grade.
   */
  public Optional<String> given(Line line) {
    boolean literal =
        heading.column() instanceof Column.Graded
            || (heading.column() instanceof Column.Plain plain && plain.isText());
    return literal
        ? Optional.of(line.text(index)).filter(text -> !text.isEmpty())
        : line.given(index);
  }

  public BigDecimal number(Line line, CellReader cells) throws UnreadableException {
    String text = line.text(index);
    BigDecimal number = cells.number(bareNumber(text), line.isNumber(index));
    return heading.isFraction() && !text.endsWith("%") ? number.movePointRight(2) : number;
  }

  private boolean holds(Measure measure) {
    return !heading.isLimit()
        && heading.column() instanceof Column.Numeric numeric
        && numeric.field().measure() == measure;
  }

  private static boolean isBare(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ',' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** The cell without a currency sign, or without the column's own unit written out again. */
  private String bareNumber(String text) {
    if (isBare(text)) {
      return text;
    }
    if (holds(Measure.PRICE) || holds(Measure.MONEY)) {
      return CURRENCY.matcher(text).replaceAll("");
    }
    return UnitNames.split(text, found -> found == unit)
        .map(UnitNames.Suffixed::number)
        .orElse(text);
  }
}
