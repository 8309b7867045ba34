package org.watertight.exchange.billing;

/**
 * One row of a billing extract. Days are counted from 1970.
 *
 * @param after the day before its first, or {@link #NO_START}
 * @param amount a volume in the file's unit, or a register's reading; NaN where it is not known
 * @param multiplier turns a difference of readings into the file's unit
 */
record Bill(
    int after,
    int last,
    double amount,
    float multiplier,
    int customerClass,
    boolean isEstimated,
    Register register) {
  static final int NO_START = Integer.MIN_VALUE;

  /** A register is near its top within this share of it, and near zero likewise. */
  private static final double NEAR = 0.1;

  private static final int FEWEST_DIALS = 4;

  /** What became of the meter's register. */
  enum Register {
    RAN,
    ROLLED_OVER,
    CHANGED
  }

  /**
   * This bill with the use between two readings. A register that falls from near its top to near
   * zero has rolled over; any other fall is a changed meter.
   */
  Bill between(double earlier, double later) {
    double top =
        Math.pow(10, Math.max(FEWEST_DIALS, Math.floor(Math.log10(Math.max(1, earlier))) + 1));
    if (later >= earlier) {
      return with((later - earlier) * multiplier, Register.RAN);
    }
    return earlier >= (1 - NEAR) * top && later < NEAR * top
        ? with((top - earlier + later) * multiplier, Register.ROLLED_OVER)
        : with(Double.NaN, Register.CHANGED);
  }

  Bill with(double volume, Register state) {
    return new Bill(after, last, volume, multiplier, customerClass, isEstimated, state);
  }

  Bill after(int day) {
    return new Bill(day, last, amount, multiplier, customerClass, isEstimated, register);
  }

  /** Whether both its days and its volume are known. */
  boolean isPlaced() {
    return after != NO_START && !Double.isNaN(amount);
  }

  double daily() {
    return amount / (last - after);
  }

  boolean repeats(Bill other) {
    return after == other.after
        && last == other.last
        && amount == other.amount
        && customerClass == other.customerClass;
  }
}
