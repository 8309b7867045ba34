package org.watertight.exchange.easycalc;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * A sheet whose cells are read by their addresses. A cell that cannot be read is named in the
 * exception.
 */
final class FixedSheet {
  private final String name;
  private final Map<Integer, Line> lines;

  private FixedSheet(Grid grid) {
    name = grid.name();
    lines =
        grid.lines().stream()
            .collect(Collectors.toMap(Line::number, Function.identity(), (first, again) -> first));
  }

  static Optional<FixedSheet> of(TableFile file, String name) {
    return file.grids().stream()
        .filter(grid -> Texts.fold(grid.name()).equals(Texts.fold(name)))
        .findFirst()
        .map(FixedSheet::new);
  }

  String text(String column, int row) {
    return lines.containsKey(row) ? lines.get(row).text(index(column)) : "";
  }

  boolean hasAnythingBelow(int row) {
    return lines.keySet().stream().anyMatch(number -> number > row);
  }

  /** A percentage comes as a fraction. Empty for a blank cell. */
  Optional<BigDecimal> number(String column, int row) throws UnreadableException {
    if (!lines.containsKey(row) || lines.get(row).given(index(column)).isEmpty()) {
      return Optional.empty();
    }
    String text = text(column, row);
    // The workbook's own sums skip a figure that is stored as text, so it cannot be told whether it
    // was meant to count.
    if (!lines.get(row).isNumber(index(column))) {
      throw fault(column, row, Labels.text("exchange.easycalc.text", Texts.shorten(text, 40)));
    }
    try {
      BigDecimal number = CellReader.PLAIN.number(text.replace("%", ""), true);
      return Optional.of(text.endsWith("%") ? number.movePointLeft(2) : number);
    } catch (UnreadableException cause) {
      throw fault(column, row, String.valueOf(cause.getMessage()));
    }
  }

  /** For one of the workbook's results, which is an error value wherever its inputs are blank. */
  Optional<BigDecimal> result(String column, int row) {
    try {
      return number(column, row);
    } catch (UnreadableException none) {
      return Optional.empty();
    }
  }

  UnreadableException fault(String column, int row, String cause) {
    return new UnreadableException(
        Labels.text("exchange.easycalc.cell", name, column + row, cause));
  }

  private static int index(String column) {
    return column.chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
  }
}
