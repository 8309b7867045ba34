package org.watertight.presentation.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.analysis.rules.Rules;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;

/** The balance as the familiar block diagram, on a grid of equal rows. */
public enum BalanceLayout {
  IWA(
      List.of(
          new Block(Figure.SYSTEM_INPUT, Tone.SUPPLY, 0, 0, 1, 9),
          new Block(Figure.AUTHORISED, Tone.AUTHORISED, 1, 0, 1, 5),
          new Block(Figure.WATER_LOSSES, Tone.LOSS, 1, 5, 1, 4),
          new Block(Figure.BILLED_AUTHORISED, Tone.REVENUE, 2, 0, 1, 3),
          new Block(Figure.EXPORTED, Tone.REVENUE, 3, 0, 1, 1),
          new Block(
              Figure.BILLED_AUTHORISED,
              Optional.of("display.balance.revenue-water"),
              Tone.REVENUE,
              4,
              0,
              1,
              3)),
      2),
  AWWA(
      List.of(
          new Block(Figure.OWN_SOURCES, Tone.SUPPLY, 0, 0, 1, 6),
          new Block(Figure.IMPORTED, Tone.SUPPLY, 0, 6, 1, 3),
          new Block(Figure.SYSTEM_INPUT, Tone.SUPPLY, 1, 0, 1, 9),
          new Block(Figure.EXPORTED, Tone.REVENUE, 2, 0, 5, 1),
          new Block(Figure.WATER_SUPPLIED, Tone.SUPPLY, 2, 1, 1, 8),
          new Block(
              Figure.AUTHORISED_WITHOUT_EXPORTS,
              Optional.of("display.balance.authorised"),
              Tone.AUTHORISED,
              3,
              1,
              1,
              4),
          new Block(Figure.WATER_LOSSES, Tone.LOSS, 3, 5, 1, 4),
          new Block(Figure.BILLED, Optional.of("display.balance.billed"), Tone.REVENUE, 4, 1, 1, 2),
          new Block(
              Figure.BILLED,
              Optional.of("display.balance.revenue-water"),
              Tone.REVENUE,
              6,
              1,
              1,
              2)),
      4);

  public static final int ROWS = 9;

  /** What a block stands for, which decides its colour. */
  public enum Tone {
    SUPPLY,
    AUTHORISED,
    REVENUE,
    UNBILLED,
    LOSS,
    APPARENT,
    REAL
  }

  /**
   * One block, with its place and its size in cells.
   *
   * @param labelKey where the diagram does not call the figure by its own name
   */
  public record Block(
      Figure figure,
      Optional<String> labelKey,
      Tone tone,
      int column,
      int row,
      int width,
      int height) {
    Block(Figure figure, Tone tone, int column, int row, int width, int height) {
      this(figure, Optional.empty(), tone, column, row, width, height);
    }

    Block placed(int newColumn, int newRow, int newWidth, int newHeight) {
      return new Block(figure, labelKey, tone, newColumn, newRow, newWidth, newHeight);
    }

    public String label() {
      return labelKey.map(Labels::text).orElseGet(figure::label);
    }
  }

  private final List<Block> blocks;
  private final int columns;

  /** Both layouts end in the same three columns, which start at the one given. */
  BalanceLayout(List<Block> own, int column) {
    columns = column + 3;
    List<Block> common =
        List.of(
            new Block(Figure.UNBILLED, Tone.UNBILLED, column, 3, 1, 2),
            new Block(Figure.APPARENT_LOSSES, Tone.APPARENT, column, 5, 1, 3),
            new Block(Figure.REAL_LOSSES, Tone.REAL, column, 8, 2, 1),
            new Block(Figure.BILLED_METERED, Tone.REVENUE, column + 1, 1, 1, 1),
            new Block(Figure.BILLED_UNMETERED, Tone.REVENUE, column + 1, 2, 1, 1),
            new Block(Figure.UNBILLED_METERED, Tone.UNBILLED, column + 1, 3, 1, 1),
            new Block(Figure.UNBILLED_UNMETERED, Tone.UNBILLED, column + 1, 4, 1, 1),
            new Block(Figure.UNAUTHORISED, Tone.APPARENT, column + 1, 5, 1, 1),
            new Block(Figure.METER_INACCURACIES, Tone.APPARENT, column + 1, 6, 1, 1),
            new Block(Figure.DATA_HANDLING, Tone.APPARENT, column + 1, 7, 1, 1),
            new Block(Figure.NRW, Tone.LOSS, column + 2, 3, 1, 6));
    blocks =
        Stream.concat(own.stream(), common.stream())
            .sorted(Comparator.comparingInt(Block::column).thenComparingInt(Block::row))
            .toList();
  }

  /**
   * The IWA's layout has exports within authorised consumption, so it fits only a convention that
   * counts them there.
   */
  public static BalanceLayout of(Rules rules) {
    return rules.supply() == Figure.SYSTEM_INPUT ? IWA : AWWA;
  }

  /** Column by column, from the top. */
  public List<Block> blocks() {
    return blocks;
  }

  public int columns() {
    return columns;
  }

  /** The column of single items, whose blocks are one row high and so need the most width. */
  public int itemColumn() {
    return columns - 2;
  }
}
