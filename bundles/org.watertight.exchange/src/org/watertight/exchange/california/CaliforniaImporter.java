package org.watertight.exchange.california;

import java.util.List;
import java.util.function.Consumer;
import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;

/** The export of AWWA audits from California's Department of Water Resources. */
public final class CaliforniaImporter implements AuditImporter {
  private static final List<String> MARKS =
      List.of(
          "WS_OWN_SOURCES_VOL",
          "WS_IMPORTED_VOL",
          "AC_BILL_METER_VOL",
          "SD_NUM_SERVICE_CONN",
          "SD_LENGTH_MAINS_MILES",
          CaliforniaExport.UNITS);

  @Override
  public boolean isColumn(String title) {
    return MARKS.stream().anyMatch(mark -> Heading.key(mark).equals(Heading.key(title)));
  }

  @Override
  public boolean recognises(Table sheet) {
    return sheet.titles().stream().filter(this::isColumn).count() >= 3;
  }

  @Override
  public boolean isOfFilings() {
    return true;
  }

  @Override
  public String about(Table sheet) {
    return Labels.text("imports.columns.california");
  }

  @Override
  public void read(
      Table sheet, Mapping mapping, Consumer<Entry> audits, Consumer<Problem> problems) {
    new CaliforniaExport(sheet, mapping.options(), problems).read(audits);
  }
}
