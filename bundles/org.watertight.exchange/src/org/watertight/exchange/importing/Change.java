package org.watertight.exchange.importing;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.exchange.table.Problem;
import org.watertight.model.audit.Audit;
import org.watertight.presentation.table.DataTable;

/**
 * What a file would add to an audit. The user sees it first, and it is then entered as one edit.
 */
public interface Change {
  /**
   * A logger series that must be stored beside the audit, with the window in which its nights were
   * sought.
   */
  record Logged(Series series, Nights.Window window) {}

  String title();

  /** What became of the file's rows, in sentences. */
  String accounting();

  /** What the user should weigh before she accepts the change. Empty if there is nothing. */
  default String caution() {
    return "";
  }

  /** What would be entered. A change without rows cannot be accepted. */
  DataTable preview();

  List<Problem> problems();

  /** The audit's list that it goes into, which the editor shows afterwards. */
  EReference list();

  /**
   * The text of a check box, if the user can choose between replacing what the audit has and adding
   * to it.
   */
  default Optional<String> replacement() {
    return Optional.empty();
  }

  default List<Logged> series() {
    return List.of();
  }

  /**
   * @param replaces the answer to {@link #replacement}
   * @param fingerprints under which the {@link #series} were stored, in their order
   */
  void enter(Audit audit, boolean replaces, List<String> fingerprints);
}
