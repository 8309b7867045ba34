package org.watertight.exchange.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.watertight.labels.Labels;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.Moment;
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
  private final DateEvidence dates = new DateEvidence();
  private boolean anyNumberEvidence;
  private Optional<Boolean> isSwapped = Optional.empty();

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
    // Neither test captures a variable, so Java need not make one for each cell.
    Predicate<BigDecimal> fits =
        isCount ? number -> number.stripTrailingZeros().scale() <= 0 : number -> true;
    int vote =
        vote(
            NumberReader.POINT.tryRead(text).filter(fits),
            NumberReader.COMMA.tryRead(text).filter(fits));
    pointLead += vote;
    anyNumberEvidence |= vote != 0;
  }

  public void noteDate(String text) {
    dates.note(text);
    isSwapped = Optional.empty();
  }

  /** What the user should know of the table's dates, once all have been noted. */
  public Optional<String> doubtAboutDates() {
    return Optional.of(isSwapped() ? "exchange.dates.swapped" : "exchange.dates.mixed")
        .filter(any -> dates.maySwap())
        .map(Labels::text);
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
    Optional<BigDecimal> withPoint = NumberReader.POINT.tryRead(text);
    Optional<BigDecimal> withComma = NumberReader.COMMA.tryRead(text);
    if (plainCsv || withPoint.equals(withComma)) {
      return NumberReader.POINT.read(text);
    }
    if (!anyNumberEvidence && vote(withPoint, withComma) != 0) {
      return (withPoint.isPresent() ? NumberReader.POINT : NumberReader.COMMA).read(text);
    }
    throw new UnreadableException(
        Labels.text(
            anyNumberEvidence ? "exchange.cell.mixed-decimals" : "exchange.cell.open-decimal",
            text,
            options.advice("exchange.cell.give-decimal")));
  }

  /** As it is written, whatever its time of day. */
  public LocalDate date(String text) throws UnreadableException {
    return written(text).date();
  }

  /** On the clock of the time zone that the user has named, if she has. */
  public LocalDateTime moment(String text) throws UnreadableException {
    return local(written(text));
  }

  public LocalDateTime local(Moment moment) {
    return options.timeZone().map(moment::in).orElseGet(moment::asWritten);
  }

  public Moment written(String cell) throws UnreadableException {
    // A workbook's cell that shows only its month.
    String text = cell.length() == 7 && cell.charAt(4) == '-' ? cell + "-01" : asSerial(cell);
    if (DateEvidence.isIso(text)) {
      Moment moment = DateReader.DAY_FIRST.read(text, dates.monthNames());
      LocalDate date = moment.date();
      return isSwapped() && date.getDayOfMonth() <= 12
          ? new Moment(
              LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()),
              moment.time(),
              moment.offset())
          : moment;
    }
    Optional<DateReader> order = options.dateOrder().or(dates::order);
    if (order.isEmpty()
        && !DateReader.DAY_FIRST
            .tryRead(text, dates.monthNames())
            .equals(DateReader.MONTH_FIRST.tryRead(text, dates.monthNames()))) {
      throw new UnreadableException(options.advice("exchange.cell.open-date", text));
    }
    return order.orElse(DateReader.DAY_FIRST).read(text, dates.monthNames());
  }

  /** Whether the text is a date in either order. */
  public static boolean isDate(String text) {
    return DateReader.DAY_FIRST.tryRead(text).isPresent()
        || DateReader.MONTH_FIRST.tryRead(text).isPresent();
  }

  /** Also where its month's name can be told only beside the others of its file. */
  public static boolean mayBeDate(String text) {
    return isDate(text) || DateReader.monthName(text).filter(DateReader::mayNameMonth).isPresent();
  }

  private boolean isSwapped() {
    if (isSwapped.isEmpty()) {
      isSwapped = Optional.of(dates.isSwapped());
    }
    return isSwapped.orElseThrow();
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
}
