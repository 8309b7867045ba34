package org.watertight.exchange.table;

import java.nio.charset.Charset;
import java.util.Optional;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.units.Unit;

/** What the user has said to settle an ambiguous table. */
public record ReadOptions(
    Optional<NumberReader> decimalMark,
    Optional<DateReader> dateOrder,
    Optional<Unit> volumeUnit,
    Optional<String> sheet,
    Optional<Charset> encoding) {
  public static final ReadOptions NONE =
      new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty());

  public ReadOptions(
      Optional<NumberReader> decimalMark,
      Optional<DateReader> dateOrder,
      Optional<Unit> volumeUnit) {
    this(decimalMark, dateOrder, volumeUnit, Optional.empty(), Optional.empty());
  }

  public ReadOptions withSheet(String name) {
    return new ReadOptions(decimalMark, dateOrder, volumeUnit, Optional.of(name), encoding);
  }

  /** These options, and the others where these say nothing. */
  public ReadOptions or(ReadOptions others) {
    return new ReadOptions(
        decimalMark.or(others::decimalMark),
        dateOrder.or(others::dateOrder),
        volumeUnit.or(others::volumeUnit),
        sheet.or(others::sheet),
        encoding.or(others::encoding));
  }
}
