package org.watertight.cli;

import java.util.OptionalInt;
import org.watertight.analysis.Results;

/** Prints the results of one audit after another. */
interface ResultWriter {
  void write(Results results, OptionalInt sourceRow);

  void finish();
}
