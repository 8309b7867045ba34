package org.watertight.cli;

import java.util.OptionalInt;
import org.watertight.presentation.Results;

/** Prints the results of one audit after another. */
interface ResultWriter {
  /** Does the work of formatting, on any thread. What it returns prints, and must run in order. */
  Runnable prepare(Results results, OptionalInt sourceRow);

  void finish();
}
