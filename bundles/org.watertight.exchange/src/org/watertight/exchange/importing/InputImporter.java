package org.watertight.exchange.importing;

import java.io.IOException;
import java.util.function.DoubleConsumer;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/**
 * An importer that adds inputs to an audit that exists. It looks through the file, asks how to read
 * it, and then gives a {@link Change}.
 */
public non-sealed interface InputImporter extends Importer {
  SourceKind kind();

  /** What a user calls such a file, as "Repair log". */
  default String name() {
    return Place.label(kind());
  }

  /**
   * Whether it reads a long text file row by row, so that only the first rows need to be loaded.
   */
  default boolean streams() {
    return false;
  }

  /**
   * Looks through the file, which may take long.
   *
   * @param target the results of a copy of the audit that is to be changed
   */
  Questions open(TableFile file, Results target) throws UnreadableException;

  /** What must be settled before one file can be read. */
  interface Questions {

    /** Tells the user what to check. */
    String about();

    /**
     * Puts the same choices each time, and is called again after every answer, so it must be quick.
     *
     * @throws UnreadableException once all choices are put, if the answers do not yet allow a
     *     reading
     */
    Reading ask(Choices choices) throws UnreadableException;
  }

  /** Reads the file as the user has answered. */
  interface Reading {
    /**
     * @param progress is told the share that is done, and may throw to cancel
     */
    Change read(DoubleConsumer progress) throws IOException, UnreadableException;
  }
}
