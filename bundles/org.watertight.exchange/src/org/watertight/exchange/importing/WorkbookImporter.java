package org.watertight.exchange.importing;

import java.util.Optional;
import java.util.function.Consumer;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.audit.Audit;

/**
 * An importer of another program's workbook, whose sheets together hold one audit in fixed cells.
 */
public non-sealed interface WorkbookImporter extends Importer {
  /** Whether the workbook is of this program, whatever its version and however little it holds. */
  boolean recognises(TableFile file);

  /** The program's name. */
  String name();

  /** Empty if the workbook cannot be read. A problem then says why. */
  Optional<Audit> read(TableFile file, Consumer<Problem> problems);

  @Override
  default boolean isColumn(String title) {
    return false;
  }

  @Override
  default boolean recognises(Table sheet) {
    return false;
  }
}
