package org.watertight.exchange.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.watertight.labels.Labels;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.UnreadableException;

/**
 * Reads the numbers and dates of one table. Its decimal mark and date order are decided from all of
 * its cells; where they leave a cell open to two readings, that cell is an error.
 */
public final class CellReader {
  /** For text that this program wrote. */
  public static final CellReader PLAIN = new CellReader(ReadOptions.NONE, true);

  private static final Pattern GROUPED_SERIAL =
      Pattern.compile("\\d\\d[,. ]\\d{3}([.,]\\d+)?|\\d[.,]\\d+[eE]\\+?0?4");

  private final ReadOptions options;
  private final boolean commasDelimit;
  private int pointLead;
  private int dayLead;
  private boolean anyNumberEvidence;

  public CellReader(ReadOptions options, Table table) {
    this(options, table.grid().delimiter().equals(Optional.of(',')));
  }

  private CellReader(ReadOptions options, boolean commasDelimit) {
    this.options = options;
    this.commasDelimit = commasDelimit;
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

  /** A workbook's own numbers need no decision. */
  public BigDecimal number(String text, boolean isWorkbookNumber) throws UnreadableException {
    if (text.startsWith("#") && (text.endsWith("!") || text.endsWith("?") || text.equals("#N/A"))) {
      throw new UnreadableException(Labels.text("exchange.cell.formula-error", text));
    }
    if (isWorkbookNumber) {
      return NumberReader.POINT.read(text);
    }
    Optional<NumberReader> decided = decimalMark();
    if (decided.isPresent()) {
      return decided.get().read(text);
    }
    // A comma-separated file that shows no sign of decimal commas means 1.234 as it stands.
    boolean plainCsv = commasDelimit && !anyNumberEvidence && text.indexOf(',') < 0;
    if (plainCsv || NumberReader.POINT.tryRead(text).equals(NumberReader.COMMA.tryRead(text))) {
      return NumberReader.POINT.read(text);
    }
    throw new UnreadableException(
        Labels.text(
            anyNumberEvidence ? "exchange.cell.mixed-decimals" : "exchange.cell.open-decimal",
            text,
            options.advice("exchange.cell.give-decimal")));
  }

  public LocalDate date(String written) throws UnreadableException {
    String text = asSerial(written);
    if (options.dateOrder().isEmpty()
        && dayLead == 0
        && !isYearFirst(text)
        && !DateReader.DAY_FIRST.tryRead(text).equals(DateReader.MONTH_FIRST.tryRead(text))) {
      throw new UnreadableException(options.advice("exchange.cell.open-date", text));
    }
    return options
        .dateOrder()
        .orElse(dayLead >= 0 ? DateReader.DAY_FIRST : DateReader.MONTH_FIRST)
        .read(text);
  }

  public LocalDateTime moment(String text) throws UnreadableException {
    return date(text).atTime(DateReader.timeOf(asSerial(text)));
  }

  /** A spreadsheet that took a date for a number may have written it as 42,370 or 4.237E+04. */
  private String asSerial(String text) {
    return GROUPED_SERIAL.matcher(text).matches()
        ? decimalMark()
            .flatMap(reader -> reader.tryRead(text))
            .map(BigDecimal::toPlainString)
            .orElse(text)
        : text;
  }

  private Optional<NumberReader> decimalMark() {
    return options.decimalMark().isPresent() || pointLead == 0
        ? options.decimalMark()
        : Optional.of(pointLead > 0 ? NumberReader.POINT : NumberReader.COMMA);
  }

  private static int vote(Optional<?> first, Optional<?> second) {
    return Boolean.compare(first.isPresent(), second.isPresent());
  }

  /** Such a date reads the same in either order, and a long log has no time to read it twice. */
  private static boolean isYearFirst(String text) {
    int digits = 0;
    while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
      digits++;
    }
    return digits >= 4 && text.length() > 4;
  }
}
