package org.watertight.ui.portfolio;

import java.util.List;
import org.watertight.analysis.portfolio.Digest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.presentation.format.Formats;

/** A page of the portfolio. Only the one in front is kept up to date. */
interface Tab {
  void show(Portfolio portfolio, Formats formats);

  /** The audits that a command is meant for. */
  default List<Digest> selected() {
    return List.of();
  }
}
