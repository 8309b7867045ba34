package org.watertight.exchange.loggers;

import java.util.List;
import java.util.Optional;
import org.watertight.analysis.night.Nights;
import org.watertight.exchange.table.Gauge;
import org.watertight.exchange.table.ReadOptions;

/**
 * What the user has said of a logger file.
 *
 * @param unit for flows whose title has none
 * @param stamps empty to go by the file, and else by the start
 * @param formulas if there are any, only these zones are read
 * @param readsLonePressures whether a pressure without a flow gives a zone too
 */
public record LoggerOptions(
    ReadOptions table,
    Optional<Gauge> unit,
    Optional<Stamps> stamps,
    Nights.Window window,
    List<ZoneFormula> formulas,
    boolean readsLonePressures) {
  public static final LoggerOptions USUAL =
      new LoggerOptions(
          ReadOptions.NONE,
          Optional.empty(),
          Optional.empty(),
          Nights.Window.USUAL,
          List.of(),
          false);
}
