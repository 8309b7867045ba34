package org.watertight.exchange.importing;

import java.util.function.Consumer;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.model.audit.Audit;

/**
 * An importer that makes new audits. Each sheet of a workbook goes to the one that recognises it.
 */
public non-sealed interface AuditImporter extends Importer {
  /** An audit and its row, as a spreadsheet numbers it. */
  record Entry(Audit audit, int row) {}

  /** Tells the user of the wizard what the sheet was taken for, and what to do next. */
  String about(Table sheet);

  /**
   * Whether the user says what each column holds. Other layouts are fixed by whoever publishes
   * them.
   */
  default boolean isMapped() {
    return false;
  }

  /** Whether it reads a regulator's file, whose audits are seldom a firm's own engagements. */
  default boolean isOfFilings() {
    return false;
  }

  /** The sheet under the header that its sender sees, if that is not the one that is read. */
  default Table shown(Table sheet) {
    return sheet;
  }

  /** Accounts for every row: it goes into an audit, or a problem says why it does not. */
  void read(Table sheet, Mapping mapping, Consumer<Entry> audits, Consumer<Problem> problems);
}
