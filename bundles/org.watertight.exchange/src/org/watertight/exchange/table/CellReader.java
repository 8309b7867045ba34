package org.watertight.exchange.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Predicate;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.UnreadableException;

/**
 * Reads the numbers and dates of one table. Its decimal mark and date order are decided from all of
 * its cells; where they leave a cell open to two readings, that cell is an error.
 */
public final class CellReader {
  private final ReadOptions options;
  private final char delimiter;
  private int pointLead;
  private int dayLead;
  private boolean anyNumberEvidence;

  public CellReader(ReadOptions options, char delimiter) {
    this.options = options;
    this.delimiter = delimiter;
  }

  /** Takes a cell as evidence. A count is whole, so its 16,359 cannot hold a decimal comma. */
  public void noteNumber(String text, boolean isCount) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return;
    }
    Predicate<BigDecimal> fits = number -> !isCount || number.stripTrailingZeros().scale() <= 0;
    int vote =
        vote(
            NumberReader.POINT.tryRead(text).filter(fits),
            NumberReader.COMMA.tryRead(text).filter(fits));
    pointLead += vote;
    anyNumberEvidence |= vote != 0;
  }

  public void noteDate(String text) {
    if (isYearFirst(text)) {
      return;
    }
    dayLead += vote(DateReader.DAY_FIRST.tryRead(text), DateReader.MONTH_FIRST.tryRead(text));
  }

  public BigDecimal number(String text) throws UnreadableException {
    Optional<NumberReader> decided = options.decimalMark().or(this::decimalMark);
    if (decided.isPresent()) {
      return decided.get().read(text);
    }
    // A comma-separated file that shows no sign of decimal commas means 1.234 as it stands.
    boolean plainCsv = delimiter == ',' && !anyNumberEvidence && text.indexOf(',') < 0;
    Optional<BigDecimal> withPoint = NumberReader.POINT.tryRead(text);
    Optional<BigDecimal> withComma = NumberReader.COMMA.tryRead(text);
    if (plainCsv || withPoint.equals(withComma)) {
      return NumberReader.POINT.read(text);
    }
    throw new UnreadableException(
        "'"
            + text
            + "' is ambiguous: the table "
            + (anyNumberEvidence ? "mixes decimal marks" : "does not show its decimal mark")
            + ". Give --decimal point or --decimal comma");
  }

  public LocalDate date(String text) throws UnreadableException {
    if (options.dateOrder().isEmpty()
        && dayLead == 0
        && !isYearFirst(text)
        && !DateReader.DAY_FIRST.tryRead(text).equals(DateReader.MONTH_FIRST.tryRead(text))) {
      throw new UnreadableException(
          "'"
              + text
              + "' is ambiguous: the table does not show whether days or months come first. Give --dates dmy or --dates mdy");
    }
    return options
        .dateOrder()
        .orElse(dayLead >= 0 ? DateReader.DAY_FIRST : DateReader.MONTH_FIRST)
        .read(text);
  }

  private Optional<NumberReader> decimalMark() {
    return pointLead == 0
        ? Optional.empty()
        : Optional.of(pointLead > 0 ? NumberReader.POINT : NumberReader.COMMA);
  }

  private static int vote(Optional<?> first, Optional<?> second) {
    return Boolean.compare(first.isPresent(), second.isPresent());
  }

  /** Such a date reads the same in either order, and a long log has no time to read it twice. */
  private static boolean isYearFirst(String text) {
    return text.length() > 4 && text.chars().limit(4).allMatch(Character::isDigit);
  }
}
