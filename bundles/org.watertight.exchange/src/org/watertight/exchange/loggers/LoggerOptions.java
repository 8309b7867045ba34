package org.watertight.exchange.loggers;

import java.util.Optional;
import org.watertight.analysis.night.Nights;
import org.watertight.exchange.table.ReadOptions;

/**
 * What the user has said of a logger file.
 *
 * @param unit for flows whose title has none
 * @param stamps empty to go by the file, and else by the start
 */
public record LoggerOptions(
    ReadOptions table, Optional<Gauge> unit, Optional<Stamps> stamps, Nights.Window window) {
  public static final LoggerOptions USUAL =
      new LoggerOptions(ReadOptions.NONE, Optional.empty(), Optional.empty(), Nights.Window.USUAL);
}
