package org.watertight.exchange.table;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Optional;
import org.watertight.labels.Labels;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.units.Unit;

/**
 * What the user has said to settle an ambiguous table.
 *
 * @param timeZone into which times in UTC or with an offset are converted
 * @param inWizard whether a problem points to a wizard's choices, and not to a command's options
 */
public record ReadOptions(
    Optional<NumberReader> decimalMark,
    Optional<DateReader> dateOrder,
    Optional<Unit> volumeUnit,
    Optional<String> sheet,
    Optional<Charset> encoding,
    Optional<ZoneId> timeZone,
    boolean inWizard) {
  public static final ReadOptions NONE =
      new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty());

  public ReadOptions(
      Optional<NumberReader> decimalMark,
      Optional<DateReader> dateOrder,
      Optional<Unit> volumeUnit) {
    this(decimalMark, dateOrder, volumeUnit, Optional.empty(), Optional.empty());
  }

  public ReadOptions(
      Optional<NumberReader> decimalMark,
      Optional<DateReader> dateOrder,
      Optional<Unit> volumeUnit,
      Optional<String> sheet,
      Optional<Charset> encoding) {
    this(decimalMark, dateOrder, volumeUnit, sheet, encoding, Optional.empty(), false);
  }

  public ReadOptions in(Optional<ZoneId> zone) {
    return new ReadOptions(decimalMark, dateOrder, volumeUnit, sheet, encoding, zone, inWizard);
  }

  public ReadOptions forWizard() {
    return new ReadOptions(decimalMark, dateOrder, volumeUnit, sheet, encoding, timeZone, true);
  }

  /** A problem's text, which ends in a remedy that the user has at hand. */
  public String advice(String key, Object... values) {
    return Labels.text(inWizard ? key + ".wizard" : key, values);
  }

  /** These options, and the others where these say nothing. */
  public ReadOptions or(ReadOptions others) {
    return new ReadOptions(
        decimalMark.or(others::decimalMark),
        dateOrder.or(others::dateOrder),
        volumeUnit.or(others::volumeUnit),
        sheet.or(others::sheet),
        encoding.or(others::encoding),
        timeZone.or(others::timeZone),
        inWizard || others.inWizard);
  }
}
