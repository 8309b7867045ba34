package org.watertight.presentation.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.presentation.Results;

/**
 * The block diagram of one audit. It leaves out the items that are not given, and splits real
 * losses where their components are known.
 */
public record BalanceBlocks(List<BalanceLayout.Block> blocks, int rows) {
  private static final List<Figure> COMPONENTS =
      List.of(
          Figure.BACKGROUND,
          Figure.REPORTED,
          Figure.UNREPORTED,
          Figure.STORAGE,
          Figure.HIDDEN_LOSSES);

  public static BalanceBlocks of(BalanceLayout layout, Results results) {
    Predicate<BalanceLayout.Block> isKnown = block -> results.get(block.figure()).isKnown();
    int items = layout.itemColumn();
    List<BalanceLayout.Block> blocks = new ArrayList<>(layout.blocks());
    blocks.removeIf(
        isKnown
            .negate()
            .and(block -> block.column() == items || block.figure() == Figure.EXPORTED));
    fillSources(blocks, isKnown);

    int[] heights = new int[BalanceLayout.ROWS];
    blocks.stream()
        .filter(block -> block.column() == items || block.figure() == Figure.EXPORTED)
        .forEach(block -> heights[block.row()] = 1);
    // Beside exports, billed use that is only given as a total needs a block of its own.
    if (layout == BalanceLayout.IWA && heights[0] == 1 && heights[1] + heights[2] == 0) {
      blocks.add(
          new BalanceLayout.Block(Figure.BILLED, BalanceLayout.Tone.REVENUE, items, 1, 1, 1));
      heights[1] = 1;
    }
    // A total without parts keeps one row, and takes their place.
    for (BalanceLayout.Block total : List.copyOf(blocks)) {
      if (total.column() == items - 1
          && sum(heights, total.row(), total.row() + total.height()) == 0) {
        heights[total.row()] = 1;
        blocks.set(
            blocks.indexOf(total), total.placed(total.column(), total.row(), 2, total.height()));
      }
    }
    List<Figure> components =
        results.get(Figure.HIDDEN_LOSSES).isKnown()
            ? COMPONENTS.stream().filter(figure -> results.get(figure).isKnown()).toList()
            : List.of();
    heights[BalanceLayout.ROWS - 1] = Math.max(1, components.size());
    int rows = sum(heights, 0, BalanceLayout.ROWS);

    blocks.replaceAll(
        block ->
            block.placed(
                block.column(),
                sum(heights, 0, block.row()),
                block.figure() == Figure.REAL_LOSSES && !components.isEmpty() ? 1 : block.width(),
                sum(heights, block.row(), block.row() + block.height())));
    components.forEach(
        figure ->
            blocks.add(
                new BalanceLayout.Block(
                    figure,
                    BalanceLayout.Tone.REAL,
                    items,
                    rows - components.size() + components.indexOf(figure),
                    1,
                    1)));
    shareSources(blocks, rows);
    blocks.sort(
        Comparator.comparingInt(BalanceLayout.Block::column)
            .thenComparingInt(BalanceLayout.Block::row));
    return new BalanceBlocks(List.copyOf(blocks), rows);
  }

  /** Where no source is given, the system input takes their column. */
  private static void fillSources(
      List<BalanceLayout.Block> blocks, Predicate<BalanceLayout.Block> isKnown) {
    blocks.removeIf(isKnown.negate().and(BalanceBlocks::isSource));
    if (blocks.stream().noneMatch(BalanceBlocks::isSource)) {
      blocks.replaceAll(
          block ->
              block.figure() == Figure.SYSTEM_INPUT
                  ? block.placed(0, block.row(), block.column() + 1, block.height())
                  : block);
    }
  }

  /** The sources do not line up with the rows on their right, so they share the height evenly. */
  private static void shareSources(List<BalanceLayout.Block> blocks, int rows) {
    List<BalanceLayout.Block> sources = blocks.stream().filter(BalanceBlocks::isSource).toList();
    for (int i = 0; i < sources.size(); i++) {
      int top = i * rows / sources.size();
      blocks.set(
          blocks.indexOf(sources.get(i)),
          sources.get(i).placed(0, top, 1, (i + 1) * rows / sources.size() - top));
    }
  }

  private static boolean isSource(BalanceLayout.Block block) {
    return block.figure() == Figure.OWN_SOURCES || block.figure() == Figure.IMPORTED;
  }

  private static int sum(int[] heights, int from, int to) {
    return Arrays.stream(heights, from, to).sum();
  }
}
