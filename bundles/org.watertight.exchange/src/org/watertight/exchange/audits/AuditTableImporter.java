package org.watertight.exchange.audits;

import java.util.function.Consumer;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.Arrangements;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;

/** A table with one audit a row, under our column names or mapped ones. */
public final class AuditTableImporter implements AuditImporter {
  @Override
  public boolean isColumn(String title) {
    return Heading.of(title).isPresent();
  }

  @Override
  public boolean recognises(Table sheet) {
    return hasFigures(sheet, Mapping.NONE);
  }

  @Override
  public String about(Table sheet) {
    return Labels.text("imports.columns.about", sheet.header().number());
  }

  @Override
  public boolean isMapped() {
    return true;
  }

  @Override
  public void read(
      Table sheet, Mapping mapping, Consumer<Entry> audits, Consumer<Problem> problems) {
    Arrangements.blocks(sheet, title -> mapping.knows(title) || isColumn(title))
        .forEach(block -> new ColumnLayout(block, mapping, problems).read(audits));
  }

  /** The sheet with its audits in rows, even if it has them in columns. */
  public Table upright(Table sheet, Mapping mapping) {
    return Arrangements.turned(sheet, title -> mapping.knows(title) || isColumn(title), "name")
        .orElse(sheet);
  }

  /** Whether at least two of its columns are numeric inputs. */
  public boolean hasFigures(Table sheet, Mapping mapping) {
    return Mapping.titles(sheet).stream()
            .flatMap(title -> mapping.heading(title).stream())
            .filter(heading -> heading.column() instanceof Column.Numeric)
            .count()
        > 1;
  }
}
