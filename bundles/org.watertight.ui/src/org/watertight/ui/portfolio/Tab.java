package org.watertight.ui.portfolio;

import java.util.Optional;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.presentation.format.Formats;

/** A page of the portfolio. Only the one in front is kept up to date. */
interface Tab {
  void show(Portfolio portfolio, Formats formats);

  /** The list in which the user selects the audits for a command, if the page has one. */
  default Optional<AuditList> list() {
    return Optional.empty();
  }
}
