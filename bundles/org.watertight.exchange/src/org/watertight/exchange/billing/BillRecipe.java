package org.watertight.exchange.billing;

import java.util.function.Predicate;
import org.watertight.exchange.importing.RowFilter;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.UnreadableException;

/**
 * How to read a billing extract.
 *
 * @param fillsGaps whether the days that an account's bills do not cover get its own daily rate
 * @param isEstimated tests a bill's type of reading
 * @param filter says which rows are left out
 * @param isUnmetered tests a class
 */
record BillRecipe(
    Dates period,
    Positions columns,
    VolumeUnit unit,
    Cover cover,
    boolean fillsGaps,
    boolean dropsDuplicates,
    Predicate<String> isEstimated,
    RowFilter filter,
    Predicate<String> isUnmetered,
    ReadOptions options) {
  /** The days that a bill is for. */
  enum Cover {
    /** One of the next two, as each account's bills fit together. */
    AS_SHOWN,
    /** The days after its first date, which is that of the previous reading. */
    AFTER_START,
    /** Its first date too. */
    FROM_START,
    MONTH
  }

  /** The columns, of which -1 stands for none. */
  record Positions(
      int account,
      int meter,
      int customerClass,
      int start,
      int date,
      int year,
      int volume,
      int reading,
      int earlierReading,
      int readType,
      int multiplier,
      int unit) {
    /**
     * Whether each row has one reading of a register, so that the account's previous row gives the
     * volume.
     */
    boolean hasRegisters() {
      return volume < 0 && earlierReading < 0;
    }

    void check(Cover cover) throws UnreadableException {
      if (date < 0) {
        throw new UnreadableException(Labels.text("sources.billing.no-date"));
      }
      if (volume < 0 && reading < 0) {
        throw new UnreadableException(Labels.text("sources.billing.no-volume"));
      }
      if (account < 0 && (hasRegisters() || (start < 0 && cover != Cover.MONTH))) {
        throw new UnreadableException(Labels.text("sources.billing.no-account"));
      }
    }
  }
}
