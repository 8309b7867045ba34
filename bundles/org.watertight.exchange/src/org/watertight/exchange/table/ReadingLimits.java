package org.watertight.exchange.table;

import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;

/** The limits on one file, which keep its reading within a heap of 1 GB. */
final class ReadingLimits {
  static final long MOST_BYTES = 200L << 20;

  /** For a text file that is read as a stream, of which only the first bytes are loaded. */
  static final long MOST_STREAMED_BYTES = 2000L << 20;

  /** A shorter file is loaded whole, so that the questions about it can offer all its values. */
  static final long FEWEST_STREAMED_BYTES = 16L << 20;

  static final int HEAD_BYTES = 2 << 20;
  static final int TEXT_CELLS = 30_000_000;
  static final int XLSX_CELLS = 15_000_000;
  static final int XLS_CELLS = 6_000_000;
  static final int LONGEST_ROW = 4 << 20;
  static final int MOST_COLUMNS = 16_384;

  private final int mostCells;
  private long cells;
  private long characters;

  ReadingLimits(int mostCells) {
    this.mostCells = mostCells;
  }

  /** Blank cells count where they lie between filled ones. */
  void spend(int moreCells, int moreCharacters) throws UnreadableException {
    cells += moreCells;
    characters += moreCharacters;
    if (cells > mostCells) {
      throw tooLarge("exchange.file.too-many-cells", mostCells / 1_000_000);
    }
    if (characters > MOST_BYTES) {
      throw tooLarge("exchange.file.too-much-text", MOST_BYTES >> 20);
    }
  }

  static UnreadableException tooLarge(String key, long size) {
    return new UnreadableException(Labels.text(key, size));
  }
}
