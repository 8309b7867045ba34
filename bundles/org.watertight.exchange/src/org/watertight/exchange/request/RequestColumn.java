package org.watertight.exchange.request;

import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;

/** The columns of a data request, from left to right. */
enum RequestColumn {
  ITEM("Item", 28),
  NAME("Name", 22),
  VALUE("Value", 18),
  UNIT("Unit", 14),
  LIMIT("Within ± %", 12),
  ORIGIN("Where it comes from", 22),
  LAST_YEAR("Last year", 14),
  EXPLANATION("Explanation", 70),
  ERROR_SOURCE("Error source", 16);

  private final String title;
  private final int width;

  RequestColumn(String title, int width) {
    this.title = title;
    this.width = width;
  }

  /** The English title, by which the column is found again in every language. */
  String title() {
    return title;
  }

  /** In characters. */
  int width() {
    return width;
  }

  String label() {
    return Labels.of("exchange.request.column", this);
  }

  /** Its position, or -1 if the client has deleted it. */
  int in(Table table) {
    return table.titles().stream().map(Heading::key).toList().indexOf(Heading.key(title));
  }
}
