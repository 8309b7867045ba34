package org.watertight.analysis.lifecycle;

import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.model.audit.Audit;

/**
 * Takes the samples of a new workspace, without their maker knowing how they are stored.
 *
 * @param <E> what a failure to store throws
 */
public interface Shelf<E extends Exception> {
  /** Puts things on a shelf. */
  interface Stock<E extends Exception> {
    void putOn(Shelf<E> shelf) throws E;
  }

  void add(Audit audit) throws E;

  /** Returns the fingerprint of the series. */
  String add(Series series, Nights.Window window) throws E;

  /** Puts a file into a folder of the workspace. */
  void add(String folder, String name, byte[] content) throws E;
}
