package org.watertight.exchange.importing;

import java.util.Optional;
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.Table;

/** One kind of file that can be imported. Add each to {@code Importers.ALL}. */
public sealed interface Importer permits AuditImporter, InputImporter, WorkbookImporter {
  /**
   * Whether files of this kind have a column with this title. That helps to find their delimiter
   * and their header.
   */
  boolean isColumn(String title);

  /**
   * Whether the sheet is plainly of this kind. It should look at the header and a few rows only.
   */
  boolean recognises(Table sheet);

  /** The sheet from its header down. Empty if it has no header. */
  default Optional<Table> table(String file, Grid sheet) {
    return Table.of(file, sheet, this::isColumn);
  }
}
