package org.watertight.presentation.chart;

import java.util.Locale;

/** A chart that can paint itself. */
public sealed interface Drawing permits Chart, Curves, Drawing.Fitted {
  /** A chart whose content decides its height. */
  sealed interface Fitted extends Drawing permits StackedBars, FourWays {
    /** The height that it needs at this width. */
    int height(Surface surface, Locale locale, int width);

    /** What it shows, in words, for a screen reader. */
    String describe();
  }

  String title();

  String note();

  /** Fills the surface's width, between two heights. */
  void paint(Surface surface, Locale locale, int width, int top, int bottom);
}
