package org.watertight.presentation.chart;

import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The four ways to cut real losses, as arrows that press on a box, after Lambert. The areas of the
 * boxes are to scale.
 *
 * @param boxes the real losses first, then the smaller volumes that lie within them
 * @param arrows the lines of text for the arrows from above, the left, the right and below
 */
public record FourWays(String title, String note, List<Box> boxes, List<List<String>> arrows)
    implements Drawing.Fitted {
  /** A volume, in any unit. */
  public record Box(String label, double volume, Surface.Ink ink) {}

  /** The sizes, in lines of text. */
  private static final int BOX_HEIGHT = 7;

  private static final int BOX_WIDTH = 15;
  private static final int ARROW = 2;

  @Override
  public int height(Surface surface, Locale locale, int width) {
    return (arrows.getFirst().size() + arrows.getLast().size() + 2 * ARROW + BOX_HEIGHT + 2)
        * surface.lineHeight();
  }

  @Override
  public void paint(Surface surface, Locale locale, int width, int top, int bottom) {
    int line = surface.lineHeight();
    int across = Math.min(BOX_WIDTH * line, width / 4);
    int down = BOX_HEIGHT * line;
    int left = (width - across) / 2;
    int upper = top + (arrows.getFirst().size() + ARROW) * line;
    int arrow = ARROW * line;
    for (Box box : boxes) {
      double side = Math.sqrt(box.volume / boxes.getFirst().volume);
      surface.box(
          left + (int) (across * (1 - side) / 2),
          upper + (int) (down * (1 - side) / 2),
          (int) (across * side),
          (int) (down * side),
          box.ink);
    }
    int middle = upper + down / 2;
    arrow(surface, width / 2, upper - 3, 0, 1);
    arrow(surface, left - 3, middle, 1, 0);
    arrow(surface, left + across + 3, middle, -1, 0);
    arrow(surface, width / 2, upper + down + 3, 0, -1);
    lines(surface, arrows.get(0), top, text -> (width - text) / 2);
    lines(
        surface,
        arrows.get(1),
        middle - arrows.get(1).size() * line / 2,
        text -> left - arrow - 4 - text);
    lines(
        surface,
        arrows.get(2),
        middle - arrows.get(2).size() * line / 2,
        text -> left + across + arrow + 4);
    lines(surface, arrows.get(3), upper + down + arrow, text -> (width - text) / 2);
    int y = upper + down + arrow + arrows.get(3).size() * line + line / 2;
    int x =
        Math.max(
            0,
            (width - boxes.stream().mapToInt(box -> surface.width(box.label) + 2 * line).sum())
                / 2);
    for (Box box : boxes) {
      surface.box(x, y + line / 6, line * 2 / 3, line * 2 / 3, box.ink);
      surface.text(box.label, x + line, y, Surface.Ink.TEXT);
      x += surface.width(box.label) + 2 * line;
    }
  }

  /** From its tip, pointing one step across or down. */
  private static void arrow(Surface surface, int x, int y, int across, int down) {
    int unit = surface.lineHeight() / 4;
    int[] back = {0, 3, 3, 7, 7, 3, 3};
    int[] aside = {0, 3, 1, 1, -1, -1, -3};
    surface.area(
        IntStream.range(0, back.length)
            .map(i -> x + unit * (down * aside[i] - across * back[i]))
            .toArray(),
        IntStream.range(0, back.length)
            .map(i -> y + unit * (across * aside[i] - down * back[i]))
            .toArray(),
        Surface.Ink.FIRST);
  }

  /**
   * @param start gives where a text of some width starts
   */
  private static void lines(Surface surface, List<String> lines, int top, IntUnaryOperator start) {
    for (int index = 0; index < lines.size(); index++) {
      String text = lines.get(index);
      surface.text(
          text,
          Math.max(0, start.applyAsInt(surface.width(text))),
          top + index * surface.lineHeight(),
          index == 0 ? Surface.Ink.FIRST : Surface.Ink.TEXT);
    }
  }

  @Override
  public String describe() {
    return Stream.concat(boxes.stream().map(Box::label), arrows.stream().flatMap(List::stream))
        .collect(Collectors.joining(". "));
  }
}
