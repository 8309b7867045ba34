package org.watertight.exchange.production;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.Months;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.exchange.table.Gauge;
import org.watertight.exchange.table.Line;

/**
 * Where a production table has its figures. The months run across the header, or down a column. In
 * the second case each source has a column, or one column names the source of each row.
 *
 * @param when the column of months or days; none where they run across
 * @param names the column of the sources' names, or none
 * @param volumes the one column of figures, or none if there are several
 */
record ProductionLayout(Columns columns, int when, int names, int volumes) {
  /** The title of a column of years. */
  static final String YEAR = "^((calendar|financial|fiscal) )?(year|fy|ano|annee|exercice)$";

  private static final int MOST_SOURCES = 500;

  static List<Integer> monthColumns(Columns columns) {
    return columns.all().filter(column -> Months.isWhen(columns.title(column))).boxed().toList();
  }

  boolean hasSourcesInRows() {
    return when < 0 || names >= 0;
  }

  /** The columns that hold figures. */
  List<Integer> figureColumns() {
    if (when < 0) {
      return monthColumns(columns);
    }
    return volumes >= 0
        ? List.of(volumes)
        : names >= 0
            ? List.of()
            : columns
                .all()
                .filter(
                    column ->
                        column != when
                            && column != yearColumn()
                            && !columns.title(column).isEmpty()
                            && columns.holdsNumbers(column))
                .boxed()
                .toList();
  }

  int yearColumn() {
    return columns.find(column -> column != when, YEAR);
  }

  /** Where the months run across, the column of each row's sum. */
  int totalColumn() {
    return when >= 0
        ? Columns.NONE
        : columns.find("^(grand |annual |year )?(tota\\w*|sum|annual)\\b");
  }

  /** The name of the source whose figure this cell is. */
  String name(Line line, int column) {
    String name = hasSourcesInRows() ? line.text(names) : Gauge.name(columns.title(column));
    return name.isEmpty() && RowAccount.isTotal(line.firstText()) ? line.firstText() : name;
  }

  /**
   * Each source, with all that the table says of it in words: its name, its unit, its type and the
   * heading above it.
   */
  Map<String, String> sources() {
    Map<String, String> sources = new LinkedHashMap<>();
    List<Integer> figures = figureColumns();
    if (!hasSourcesInRows()) {
      figures.forEach(
          column ->
              sources.putIfAbsent(name(columns.table().header(), column), columns.title(column)));
      return sources;
    }
    String heading = "";
    for (Line line : columns.table().lines()) {
      if (figures.stream().noneMatch(column -> line.given(column).isPresent())) {
        heading = line.filledCells() == 1 ? line.firstText() : heading;
      } else if (sources.size() < MOST_SOURCES && !columns.table().repeatsHeader(line)) {
        String above = heading;
        sources.computeIfAbsent(
            name(line, 0),
            name ->
                above
                    + " "
                    + columns
                        .all()
                        .filter(
                            column ->
                                column != when
                                    && !figures.contains(column)
                                    && !columns.holdsNumbers(column))
                        .mapToObj(line::text)
                        .map(text -> VolumeUnit.of(text).isPresent() ? "(" + text + ")" : text)
                        .collect(Collectors.joining(" ")));
      }
    }
    return sources;
  }
}
