package org.watertight.exchange.billing;

/**
 * Remembers a number for each different cell, by the cell's hash. A map of strings would cost five
 * trips to memory for each of ten million bills, where this costs one.
 */
final class CellMemo {
  static final int UNKNOWN = Integer.MIN_VALUE + 1;

  /** Each hash is followed by its number. A hash of 0 marks a free place. */
  private long[] places = new long[64];

  private int size;

  int size() {
    return size;
  }

  /** The number that was put for this hash, or {@link #UNKNOWN}. */
  int get(long hash) {
    int at = place(hash);
    return places[at] == 0 ? UNKNOWN : (int) places[at + 1];
  }

  /**
   * The same for many hashes. In so short a loop the processor fetches several places from memory
   * at once, which is several times as fast.
   */
  int[] get(long[] hashes) {
    int[] numbers = new int[hashes.length];
    long[] firstPlaces = new long[hashes.length];
    for (int i = 0; i < hashes.length; i++) {
      firstPlaces[i] = places[start(hashes[i])];
    }
    for (int i = 0; i < hashes.length; i++) {
      numbers[i] = firstPlaces[i] == 0 ? UNKNOWN : get(hashes[i]);
    }
    return numbers;
  }

  /** For a hash that has no number yet. Returns the number. */
  int put(long hash, int number) {
    if (4 * ++size > places.length) {
      long[] old = places;
      places = new long[2 * old.length];
      for (int at = 0; at < old.length; at += 2) {
        if (old[at] != 0) {
          store(old[at], old[at + 1]);
        }
      }
    }
    store(hash, number);
    return number;
  }

  private void store(long hash, long number) {
    int at = place(hash);
    places[at] = hash;
    places[at + 1] = number;
  }

  private int start(long hash) {
    return 2 * Long.hashCode(hash) & (places.length - 1);
  }

  /** Where the hash is, or else the first free place after where it would be. */
  private int place(long hash) {
    int at = start(hash);
    while (places[at] != 0 && places[at] != hash) {
      at = (at + 2) & (places.length - 1);
    }
    return at;
  }
}
