package org.watertight.ui.imports;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.wizard.WizardPage;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.Problem;

/** The first page of the wizard for audits, which settles what is read and how. */
interface AuditSource {
  /**
   * The audits of the files, as the page's choices stood when it was asked. It may run on any
   * thread, any number of times.
   */
  interface Reader {
    /**
     * @param progress is told the share read so far, and may throw to cancel
     */
    void read(
        Consumer<AuditImporter.Entry> audits, Consumer<Problem> problems, DoubleConsumer progress);
  }

  Reader reader();

  WizardPage page();

  /** How the columns are read, if the user has a say in that. */
  default Optional<Mapping> ownMapping() {
    return Optional.empty();
  }

  default Optional<String> savedName() {
    return Optional.empty();
  }

  /** Whether the file is a regulator's, with the audits of many utilities. */
  default boolean isOfFilings() {
    return false;
  }
}
