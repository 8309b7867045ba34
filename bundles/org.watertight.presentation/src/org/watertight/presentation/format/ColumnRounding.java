package org.watertight.presentation.format;

import java.util.List;
import java.util.Optional;

/**
 * Gives a column of like figures one rounding, so that they can be compared and added up by eye.
 */
public final class ColumnRounding {
  private ColumnRounding() {}

  /**
   * The column takes the rounding of its middle figure, or a finer one if a figure would lose two
   * digits or be rounded to nothing. A column of unlike figures stays as it is.
   */
  public static List<DataCell> of(List<DataCell> column) {
    List<DataCell.Printed> figures =
        column.stream().flatMap(cell -> cell.numbers().stream().limit(1)).toList();
    if (figures.stream().anyMatch(figure -> figure.rounding().isEmpty())
        || figures.stream()
                .map(figure -> figure.rounding().orElseThrow().measure())
                .distinct()
                .count()
            != 1) {
      return column;
    }
    List<DataCell.Printed> sized =
        figures.stream()
            .filter(figure -> Math.abs(figure.exact()) >= 0.5 * Math.pow(10, -decimals(figure)))
            .toList();
    if (sized.isEmpty()) {
      return column;
    }
    int middle =
        sized.stream().mapToInt(ColumnRounding::decimals).sorted().toArray()[sized.size() / 2];
    int forTheSmallest =
        sized.stream()
            .mapToInt(
                figure ->
                    Math.min(
                        decimals(figure), -(int) Math.floor(Math.log10(Math.abs(figure.exact())))))
            .max()
            .orElseThrow();
    // Counts and other whole numbers get no decimals that none of them has.
    int printed = sized.stream().mapToInt(DataCell.Printed::decimals).max().orElseThrow();
    int finest = sized.stream().mapToInt(ColumnRounding::decimals).max().orElseThrow();
    int usual = finest > middle + 1 ? middle + 1 : middle;
    int decimals = Math.min(printed, Math.max(usual, forTheSmallest));
    return column.stream().map(cell -> rounded(cell, decimals)).toList();
  }

  private static int decimals(DataCell.Printed figure) {
    return figure.rounding().orElseThrow().decimals();
  }

  private static DataCell rounded(DataCell cell, int decimals) {
    return cell.numbers().isEmpty()
        ? cell
        : DataCell.of(
            cell.numbers().stream()
                .map(
                    number ->
                        number
                            .rounding()
                            .map(
                                own ->
                                    Cells.write(
                                            number.exact(),
                                            Cells.round(number.exact(), decimals),
                                            own.locale(),
                                            Optional.of(
                                                new DataCell.Rounding(
                                                    own.measure(), decimals, own.locale())))
                                        .between(number.before(), number.after()))
                            .orElse(number))
                .toList());
  }
}
