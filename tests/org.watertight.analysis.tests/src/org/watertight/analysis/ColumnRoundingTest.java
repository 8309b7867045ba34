package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.watertight.model.units.Measure;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.ColumnRounding;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;

class ColumnRoundingTest {
  private final Cells cells = new Formats(UnitSystem.CUBIC_METRES, "", Locale.UK).cells();

  private List<String> column(Measure measure, double... values) {
    return texts(
        ColumnRounding.of(
            Arrays.stream(values).mapToObj(value -> cells.number(value, measure)).toList()));
  }

  private static List<String> texts(List<DataCell> column) {
    return column.stream().map(DataCell::text).toList();
  }

  @Test
  void aColumnTakesTheRoundingOfItsMiddleFigure() {
    assertEquals(List.of("1.14", "5.23", "15.56"), column(Measure.RATIO, 1.14, 5.228, 15.556));
  }

  @Test
  void countsStayWhole() {
    assertEquals(List.of("3", "9", "13"), column(Measure.COUNT, 3, 9, 13));
  }

  @Test
  void enteredFiguresAreFilledUpAndLoseNoDigit() {
    assertEquals(
        List.of("31.900", "35.723", "59.000"),
        texts(
            cells.aligned(
                Stream.of("31.9", "35.723", "59")
                    .map(BigDecimal::new)
                    .map(cells::exact)
                    .toList())));
  }

  @Test
  void anyColumnHasOneRoundingAndNoFigureVanishes() {
    var random = new Random(19);
    for (int run = 0; run < 300; run++) {
      List<String> column =
          column(
              Measure.MONEY,
              random.doubles(1 + random.nextInt(9), -3, 12).map(Math::exp).toArray());
      assertEquals(
          1,
          column.stream().map(text -> text.replaceFirst("^[^.]*", "").length()).distinct().count(),
          column.toString());
      column.forEach(
          text -> assertNotEquals(0, Double.parseDouble(text.replace(",", "")), column.toString()));
    }
  }
}
