package org.watertight.presentation.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.presentation.Results;
import org.watertight.presentation.Subject;
import org.watertight.presentation.format.DataCell;

/**
 * A row of a {@link DataTable}.
 *
 * @param cells those at the end may be left out, and are then blank
 * @param isStrong for a total, a title or the client's own row
 * @param subject the figure whose derivation the screen shows when the row is selected
 */
public record DataRow(List<DataCell> cells, boolean isStrong, Optional<Subject> subject) {
  public static DataRow of(String name, DataCell... figures) {
    return of(name, Stream.of(figures));
  }

  public static DataRow of(String name, Stream<DataCell> figures) {
    return of(Stream.concat(Stream.of(DataCell.of(name)), figures).toList());
  }

  public static DataRow of(List<DataCell> cells) {
    return new DataRow(cells, false, Optional.empty());
  }

  public static DataRow of(String term, String text) {
    return of(term, DataCell.of(text));
  }

  public DataRow strongIf(boolean wanted) {
    return new DataRow(cells, wanted, subject);
  }

  /** The function must find the figure again in the results after an edit. */
  public DataRow explaining(Function<Results, Optional<Estimate>> figure) {
    return new DataRow(cells, isStrong, Optional.of(new Subject(cells.getFirst().text(), figure)));
  }

  public DataCell cell(int column) {
    return column < cells.size() ? cells.get(column) : DataCell.BLANK;
  }
}
