package org.watertight.ui.bursts;

import java.util.List;
import org.watertight.exchange.logs.RepairLog;

/** A log with those guesses that take a pass over its rows, too long for the UI thread. */
record GuessedLog(RepairLog log, String partColumn, String statusColumn, List<String> statuses) {
  static GuessedLog of(RepairLog log) {
    String status = log.likelyStatusColumn();
    return new GuessedLog(log, log.likelyPartColumn(), status, log.values(status));
  }
}
