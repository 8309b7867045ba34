package org.watertight.exchange.repairs;

import java.util.Map;
import java.util.Set;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.inputs.Dates;

/**
 * How to read a repair log. Columns are named as in its header; an empty name means none.
 *
 * @param filters a row counts if, for each of these columns, it has one of the values
 */
public record LogRecipe(
    Dates period,
    String dateColumn,
    String repairedColumn,
    String partColumn,
    String sizeColumn,
    SizeUnit sizeUnit,
    Map<String, Set<String>> filters,
    ReadOptions options) {
  LogRecipe over(Dates days) {
    return new LogRecipe(
        days, dateColumn, repairedColumn, partColumn, sizeColumn, sizeUnit, filters, options);
  }
}
