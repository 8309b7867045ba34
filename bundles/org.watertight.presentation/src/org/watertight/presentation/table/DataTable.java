package org.watertight.presentation.table;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.presentation.format.ColumnRounding;
import org.watertight.presentation.format.DataCell;

/**
 * A table of results, for the screen, a page, a spreadsheet or a terminal.
 *
 * @param showsTitles false where the columns need no explaining, as in a glossary
 */
public record DataTable(List<Column> columns, List<DataRow> rows, boolean showsTitles) {
  /** What a column holds. */
  public enum Kind {
    TEXT,
    /** A word that the rest of its row explains. */
    TERM,
    /** Text that matters less than the rest of its row. */
    REMARK,
    NUMBER
  }

  /**
   * @param width on a page, in proportion to the other columns
   */
  public record Column(String title, Kind kind, double width) {}

  public static final DataTable EMPTY = new DataTable(List.of(), List.of(), true);

  /** A column of names, followed by columns of figures that share the rest of the width. */
  public static DataTable of(List<String> titles, Stream<DataRow> rows) {
    int figures = titles.size() - 1;
    double first = figures <= 3 ? 40 : figures == 4 ? 34 : figures == 5 ? 20 : 16;
    return new DataTable(
        IntStream.rangeClosed(0, figures)
            .mapToObj(
                index ->
                    index == 0
                        ? new Column(titles.getFirst(), Kind.TEXT, first)
                        : new Column(titles.get(index), Kind.NUMBER, (100 - first) / figures))
            .toList(),
        rows.toList(),
        true);
  }

  /** Terms, each with a text that explains it. The titles are for formats that need them. */
  public static DataTable terms(
      String termTitle, String textTitle, double termWidth, Stream<DataRow> rows) {
    return new DataTable(
        List.of(
            new Column(termTitle, Kind.TERM, termWidth),
            new Column(textTitle, Kind.TEXT, 100 - termWidth)),
        rows.toList(),
        false);
  }

  /** The same with a width for each column. */
  public DataTable widths(double... widths) {
    return withColumns(
        index -> new Column(columns.get(index).title, columns.get(index).kind, widths[index]));
  }

  /** The same with a kind for each column. */
  public DataTable kinds(Kind... kinds) {
    return withColumns(
        index -> new Column(columns.get(index).title, kinds[index], columns.get(index).width));
  }

  private DataTable withColumns(IntFunction<Column> column) {
    return new DataTable(
        IntStream.range(0, columns.size()).mapToObj(column).toList(), rows, showsTitles);
  }

  /** The same with one rounding in each column of like figures. */
  public DataTable evenlyRounded() {
    List<List<DataCell>> byColumn =
        IntStream.range(0, columns.size())
            .mapToObj(
                column -> ColumnRounding.of(rows.stream().map(row -> row.cell(column)).toList()))
            .toList();
    return new DataTable(
        columns,
        IntStream.range(0, rows.size())
            .mapToObj(
                index -> {
                  DataRow row = rows.get(index);
                  return new DataRow(
                      byColumn.stream()
                          .limit(row.cells().size())
                          .map(column -> column.get(index))
                          .toList(),
                      row.isStrong(),
                      row.subject());
                })
            .toList(),
        showsTitles);
  }

  /** The same without the columns that are blank in every row. */
  public DataTable withoutBlankColumns() {
    return only(
        IntStream.range(0, columns.size())
            .filter(
                column ->
                    column == 0
                        || rows.stream().anyMatch(row -> !row.cell(column).text().isEmpty()))
            .boxed()
            .toList());
  }

  public List<String> titles() {
    return columns.stream().map(Column::title).toList();
  }

  public boolean hasFigures() {
    return columns.stream().anyMatch(column -> column.kind == Kind.NUMBER);
  }

  /** A text for each column. */
  public List<String> texts(DataRow row) {
    return IntStream.range(0, columns.size()).mapToObj(index -> row.cell(index).text()).toList();
  }

  /**
   * As tables of at most so many columns, to stand one below the other. Each repeats the first
   * column, so that its rows can be told apart, and leaves out the rows that have nothing in it.
   */
  public List<DataTable> split(int mostColumns) {
    if (columns.size() <= mostColumns) {
      return List.of(this);
    }
    int parts = Math.ceilDiv(columns.size() - 1, mostColumns - 1);
    int each = Math.ceilDiv(columns.size() - 1, parts);
    return IntStream.range(0, parts)
        .mapToObj(
            part ->
                only(IntStream.concat(
                            IntStream.of(0),
                            IntStream.range(
                                1 + part * each, Math.min(columns.size(), 1 + (part + 1) * each)))
                        .boxed()
                        .toList())
                    .withoutBlankRows())
        .toList();
  }

  private DataTable withoutBlankRows() {
    return new DataTable(
        columns,
        rows.stream()
            .filter(
                row ->
                    row.isStrong()
                        || row.cells().stream().skip(1).anyMatch(cell -> !cell.text().isEmpty()))
            .toList(),
        showsTitles);
  }

  /** These columns alone, in this order. */
  public DataTable only(List<Integer> indexes) {
    return new DataTable(
        indexes.stream().map(columns::get).toList(),
        rows.stream()
            .map(
                row ->
                    new DataRow(
                        indexes.stream().map(row::cell).toList(), row.isStrong(), row.subject()))
            .toList(),
        showsTitles);
  }
}
