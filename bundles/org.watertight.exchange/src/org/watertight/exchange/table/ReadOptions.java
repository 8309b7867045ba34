package org.watertight.exchange.table;

import java.util.Optional;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.units.Unit;

/** What the user has said to settle an ambiguous table. */
public record ReadOptions(
    Optional<NumberReader> decimalMark, Optional<DateReader> dateOrder, Optional<Unit> volumeUnit) {
  public static final ReadOptions NONE =
      new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty());
}
