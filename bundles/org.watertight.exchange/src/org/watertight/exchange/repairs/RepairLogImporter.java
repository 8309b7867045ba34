package org.watertight.exchange.repairs;

import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/** A utility's list of repairs, which gives an audit its burst classes. */
public final class RepairLogImporter implements InputImporter {
  @Override
  public SourceKind kind() {
    return SourceKind.REPAIRS;
  }

  @Override
  public boolean isColumn(String title) {
    return RepairLog.isColumn(title);
  }

  /** A date alone is not enough, since logger files and tables of audits have dates too. */
  @Override
  public boolean recognises(Table sheet) {
    var log = new RepairLog(sheet);
    return !log.likelyDateColumn().isEmpty()
        && (log.likelyRepairedColumn().matches("(?iu).*(r[eé]par|repair|fix|arreglo|conserto).*")
            || !log.likelySizeColumn().isEmpty()
            || !log.likelyPartColumn().isEmpty());
  }

  @Override
  public Questions open(TableFile file, Results target) throws UnreadableException {
    return new LogQuestions(file, target);
  }
}
