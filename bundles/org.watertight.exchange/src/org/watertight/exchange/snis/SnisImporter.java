package org.watertight.exchange.snis;

import java.util.function.Consumer;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;

/**
 * An export of SNIS, with a row for each provider in each municipality. Columns are known by their
 * codes.
 */
public final class SnisImporter implements AuditImporter {
  @Override
  public boolean isColumn(String title) {
    return SnisExport.NEEDED.contains(SnisExport.key(title));
  }

  @Override
  public boolean recognises(Table sheet) {
    return sheet.titles().stream()
            .map(SnisExport::key)
            .filter(key -> key.matches("ag0\\d\\d"))
            .count()
        >= 3;
  }

  @Override
  public boolean isOfFilings() {
    return true;
  }

  @Override
  public String about(Table sheet) {
    return Labels.text("imports.columns.snis");
  }

  @Override
  public void read(
      Table sheet, Mapping mapping, Consumer<Entry> audits, Consumer<Problem> problems) {
    new SnisExport(sheet, mapping.options(), problems).read(audits);
  }
}
