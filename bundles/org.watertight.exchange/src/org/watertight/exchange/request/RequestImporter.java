package org.watertight.exchange.request;

import java.util.Set;
import java.util.function.Consumer;
import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;

/** A data request that a client has filled in. */
public final class RequestImporter implements AuditImporter {
  @Override
  public boolean isColumn(String title) {
    return Set.of("item", "value", "unit").contains(Heading.key(title));
  }

  @Override
  public boolean recognises(Table sheet) {
    return sheet.titles().stream().filter(this::isColumn).count() == 3;
  }

  @Override
  public String about(Table sheet) {
    return Labels.text("imports.columns.request");
  }

  @Override
  public Table shown(Table sheet) {
    return DataRequest.asShown(sheet);
  }

  @Override
  public void read(
      Table sheet, Mapping mapping, Consumer<Entry> audits, Consumer<Problem> problems) {
    new FilledRequest(sheet, mapping.options(), problems).read(audits);
  }
}
